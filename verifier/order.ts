import { CLAIMS } from './claims/catalogue.ts';
import { isRecord } from './reading/json.ts';
import { type Source, withCertificate } from './reading/source.ts';

/** An unreadable file gets any turn. Verifying it will say what is wrong. */
const turnOf = (source: Source): Promise<number> =>
  withCertificate(source, ({ kind, statement }) =>
    kind === 'census' ? -1 : 1 + CLAIMS.findIndex(({ id }) => isRecord(statement) && id === statement.id),
  ).catch(() => 0);

/** Censuses first, then the audit's claims in their order, so that each follows what it rests on. Any order is sound. */
export async function checkingOrder(certificates: readonly (() => Source)[]): Promise<number[]> {
  const turns: number[] = [];
  for (const open of certificates) turns.push(certificates.length > 1 ? await turnOf(open()) : 0);
  return [...turns.keys()].sort((a, b) => turns[a] - turns[b]);
}
