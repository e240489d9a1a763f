import { type Certificate, FORMAT } from '../verifier/reading/envelope.ts';
import { isRecord } from '../verifier/reading/json.ts';

/** JSON with one field a line, down to `levels`. Proof trees and matrices below that stay on one line each. */
function layOut(value: unknown, levels: number, indent: string): string {
  const fields = isRecord(value) ? Object.entries(value).filter(([, field]) => field !== undefined) : [];
  if (levels === 0 || fields.length === 0) return JSON.stringify(value);
  const inner = `${indent}  `;
  const lines = fields.map(([key, field]) => `${inner}${JSON.stringify(key)}: ${layOut(field, levels - 1, inner)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}

/** The file of a certificate of any kind but a census. */
export function certificateText(kind: Certificate['kind'], statement: unknown, witness: unknown): string {
  return `${layOut({ ...FORMAT, kind, statement, witness }, 3, '')}\n`;
}
