import { CLAIMS } from './claims/catalogue.ts';
import type { Certificate } from './reading/envelope.ts';
import { isRecord } from './reading/json.ts';
import { type Source, withCertificate } from './reading/source.ts';

const CENSUS_TURN = -1;

/** The turn of all that is neither a census nor a claim of the audit. */
const OTHER_TURN = 0;

function turnOf({ kind, statement }: Certificate): number {
  if (kind === 'census') return CENSUS_TURN;
  if (!isRecord(statement)) return OTHER_TURN;
  const position = CLAIMS.findIndex(({ id }) => id === statement.id);
  return position < 0 ? OTHER_TURN : position + 1;
}

/** An unreadable file gets any turn. Verifying it will say what is wrong. */
const readTurn = (source: Source): Promise<number> => withCertificate(source, turnOf).catch(() => OTHER_TURN);

/** Censuses first, then the audit's claims in their order, so that each follows what it rests on. Any order is sound. */
export async function checkingOrder(certificates: readonly (() => Source)[]): Promise<number[]> {
  const indices = [...certificates.keys()];
  if (certificates.length <= 1) return indices;
  const turns: number[] = [];
  for (const open of certificates) {
    const turn = await readTurn(open());
    turns.push(turn);
  }
  return indices.sort((a, b) => turns[a] - turns[b]);
}
