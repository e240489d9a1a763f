// The certificates of the audit's claims.
import { BEST_TRIANGLE_FREE } from '../verifier/claims/beyond.ts';
import type { Claim } from '../verifier/claims/claim.ts';
import { RECORDS } from '../verifier/claims/records.ts';
import { COLUMN_PARAMETERS, TABLE_3_1 } from '../verifier/claims/section-3.ts';
import { HALF_PLANES } from '../verifier/claims/section-5.ts';
import { Refusal } from '../verifier/refusal.ts';
import type { Values } from './algorithms/algorithm.ts';
import { searchFor } from './algorithms/list.ts';
import { TRIANGLE_FREE, twoPointWeight } from './algorithms/triangle-free.ts';
import { describeFailure, proveArgument } from './analysis/prove-argument.ts';
import { certificateText } from './certificate-text.ts';
import { findFarkasVector } from './analysis/farkas.ts';
import { threePointWeights } from './ratios/bipartite.ts';
import { bestP, worstX } from './ratios/mixture.ts';
import { objective, toNumber } from './ratios/objectives.ts';
import { decimal } from './ratios/optimise.ts';

function tableParameters(): Values {
  const entries = TABLE_3_1.flatMap(([mu, , printedP], column) => {
    const rho = objective(toNumber(mu));
    const { at: p, value } = bestP(rho);
    const worstAt = (offset: number): number => worstX(rho, Number(printedP) + offset).at;
    const values = {
      p,
      reached: value - 5e-9,
      saddle: worstX(rho, p).at,
      left: worstAt(-0.0005),
      right: worstAt(0.0005),
      best: worstAt(0),
    };
    return COLUMN_PARAMETERS.map(
      (name) => [`${name}${column}`, decimal(values[name], name === 'reached' ? 10 : 7)] as const,
    );
  });
  return Object.fromEntries(entries);
}

const PARAMETERS: Record<string, () => Values | Promise<Values>> = {
  'table-3.1': tableParameters,
  'equation-4.15': () =>
    TRIANGLE_FREE.atLeastValues({ ...BEST_TRIANGLE_FREE, theta: { family: 'exponential', rate: '1/20' } }),
  'theorem-4.5': () => twoPointWeight(14 / 15),
  'lemma-A.4': async () => Object.fromEntries((await findFarkasVector(HALF_PLANES)).map((y, i) => [`y${i + 1}`, y])),
  'theorem-5.7': () => threePointWeights(0.8339),
  'triangle-free-lower': () => TRIANGLE_FREE.atLeastValues(BEST_TRIANGLE_FREE),
  'triangle-free-upper': () => twoPointWeight(14 / 15),
  'bipartite-upper': () => threePointWeights(0.82928),
  ...Object.fromEntries(
    RECORDS.map(({ id, parameters }) => [id, () => searchFor(parameters).atLeastValues(parameters)]),
  ),
};

/** For a claim that has an argument. */
export async function paperCertificate({ id, argument }: Claim): Promise<string> {
  const found = proveArgument(argument!, (await PARAMETERS[id]?.()) ?? {}, { sharp: true });
  if ('step' in found) throw new Refusal('undecided', `${id}: ${describeFailure(found)}`);
  return certificateText('paper-claim', { id }, found);
}
