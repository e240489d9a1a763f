import { CLAIMS } from './claims/catalogue.ts';
import { isRecord } from './json.ts';
import { CertificateReader, type Source } from './source.ts';

async function turnOf(source: Source): Promise<number> {
  const reader = new CertificateReader(source);
  try {
    const { kind, statement } = await reader.envelope();
    return kind === 'census' ? -1 : 1 + CLAIMS.findIndex(({ id }) => isRecord(statement) && id === statement.id);
  } catch {
    return 0; // Verifying it will say what is wrong.
  } finally {
    await reader.close();
  }
}

/** Censuses first, then the audit's claims in their order, so that each follows what it rests on. Any order is sound. */
export async function checkingOrder(certificates: readonly (() => Source)[]): Promise<number[]> {
  const turns: number[] = [];
  for (const open of certificates) turns.push(certificates.length > 1 ? await turnOf(open()) : 0);
  return [...turns.keys()].sort((a, b) => turns[a] - turns[b]);
}
