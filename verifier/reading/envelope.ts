// What every certificate starts with.
import { isRecord, readChoice, readFields } from './json.ts';
import { expectInput } from '../refusal.ts';

/** The two fields that mark a JSON object as a certificate. */
export const FORMAT = { format: 'qmc-cert', version: 1 } as const;

const KINDS = ['paper-claim', 'inequality', 'ratio', 'ratio-limit', 'census', 'bound', 'solution'] as const;

type Format = typeof FORMAT;

/** A certificate of which only the envelope has been checked. */
export interface Certificate extends Format {
  readonly kind: (typeof KINDS)[number];
  readonly statement: unknown;
  /** A census has none here: its witnesses follow, line by line. */
  readonly witness?: unknown;
}

/** Checks the format, the version, the kind, and that there are just the fields of that kind. */
export function readEnvelope(value: unknown): Certificate {
  expectInput(isRecord(value) && value.format === FORMAT.format, 'this is not a qmc-cert certificate');
  readChoice(value.version, 'the version', [FORMAT.version]);
  const kind = readChoice(value.kind, 'the kind', KINDS);
  const body = kind === 'census' ? ['statement'] : ['statement', 'witness'];
  readFields(value, 'the certificate', ['format', 'version', 'kind', ...body]);
  return { ...FORMAT, kind, statement: value.statement, witness: value.witness };
}
