// Exports a bundle to Coq, with one file for each of its certificates.
import { format, parse } from 'node:path';
import type { Source } from '../verifier/reading/source.ts';
import { conjunction, openSource } from './bundle.ts';
import { type CoqExport, exportCertificate } from './export.ts';
import type { Session } from './session.ts';

/** As `exportCertificate`. The first certificate of a bundle goes to `target`, and the others to numbered files. */
export async function exportAny(session: Session, source: Source, target: string): Promise<CoqExport> {
  const opened = await openSource(source);
  if (!Array.isArray(opened)) return exportCertificate(session, opened, target);
  const { dir, name, ext } = parse(target);
  const parts: CoqExport[] = [];
  for (const [i, certificate] of opened.entries()) {
    const path = i === 0 ? target : format({ dir, name: `${name}_part_${i + 1}`, ext });
    parts.push(await exportCertificate(session, certificate, path));
  }
  const result = conjunction(parts);
  if (result.verdict !== 'verified') return result;
  const notes = parts.flatMap((part) => part.notes ?? []);
  return { ...result, notes, files: parts.flatMap((part) => part.files ?? []).reverse() };
}
