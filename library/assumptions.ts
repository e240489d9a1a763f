// Where each result that the audit assumes is proved. No verdict depends on this table.
import { ASSUMED } from '../verifier/claims/assumed.ts';

type Standing =
  | {
      /** Proved in formal/. */
      readonly status: 'formal';
      /** Names in formal/Theorems.v. */
      readonly theorems: readonly string[];
      /** Set if the theorems cover the audit's uses of the result, but not every use. */
      readonly scope?: string;
      /** The audit only names the theorems. `npm run formal` checks them. */
      readonly coqWasRun: false;
    }
  | { readonly status: 'published' | 'neither' };

/** An entry of `assumes`, and whether it is proved in formal/, published, or neither. */
export type Assumption = { readonly result: string } & Standing;

const formal = (...theorems: string[]) => ({ status: 'formal', theorems, coqWasRun: false }) as const;
const PUBLISHED: Standing = { status: 'published' };
const NEITHER: Standing = { status: 'neither' };

/** docs/coq.md gives the reasons. */
export const STANDINGS: ReadonlyMap<string, Standing> = new Map<string, Standing>([
  [ASSUMED.swapAlgebra, formal('swap_relations')],
  [ASSUMED.exactness, PUBLISHED],
  // Coq runs a chain at level 2 only, but proves all that the audit's censuses conclude.
  [ASSUMED.chain, { ...formal('matching_bound'), scope: 'these sizes' }],
  [ASSUMED.starBound, formal('star_bound')],
  [ASSUMED.triangles, formal('lemma_A_1')],
  [ASSUMED.polytope, PUBLISHED],
  [ASSUMED.twoMoreLevels, formal('two_more_levels')],
  [ASSUMED.oddCycle, formal('odd_cycle_bound')],
  [ASSUMED.general, PUBLISHED],
  // The paper's Theorem 4.3 has one μ, and lacks the repair.
  [ASSUMED.triangleFree, NEITHER],
  [ASSUMED.families, formal('lemma_4_4')],
  [ASSUMED.bipartite, PUBLISHED],
  [ASSUMED.entangledPairs, PUBLISHED],
  [ASSUMED.bestOfThree, NEITHER],
  [ASSUMED.nonlinearStar, NEITHER],
  [ASSUMED.nonlinearStarBound, formal('nonlinear_star_bound', 'lemma_5_3')],
  // That the supremum is strictly below the bound is proved only for the audit's numbers.
  [ASSUMED.twoPoints, { ...formal('two_point_argument', 'triangle_free_best'), scope: 'these bounds' }],
  [ASSUMED.threePoints, { ...formal('three_point_argument', 'bipartite_best'), scope: 'these bounds' }],
  [ASSUMED.singleEdge, NEITHER],
]);

/** Nothing is claimed for a result that the table lacks. */
export const assumptionOf = (result: string): Assumption => ({ result, ...(STANDINGS.get(result) ?? NEITHER) });
