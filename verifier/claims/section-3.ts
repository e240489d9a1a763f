// General graphs: the odd sets, the graph counts, and α(μ).
import type { Argument, Step } from '../analysis/argument.ts';
import { countAllGraphs, countReducedGraphs } from '../census/counting.ts';
import { checkMonogamyIdentities } from '../census/identities.ts';
import { checkPairsReachHalf } from '../census/singlets.ts';
import { demand } from '../refusal.ts';
import type { Machine } from '../tasks.ts';
import { RHO } from './algorithms/general.ts';
import { ASSUMED } from './assumed.ts';
import type { Claim } from './claim.ts';
import { within } from './steps.ts';

/** μ, α(μ) rounded down, p* and x*, as printed. */
export const TABLE_3_1 = [
  ['4/5', '0.595', '0.672', '0.152'],
  ['6/7', '0.599', '0.697', '0.153'],
  ['8/9', '0.601', '0.709', '0.146'],
  ['10/11', '0.602', '0.716', '0.139'],
  ['12/13', '0.602', '0.721', '0.142'],
  ['14/15', '0.603', '0.724', '0.131'],
  ['1', '0.606', '0.744', '0.115'],
] as const;

const ALL_X = ['x in (-1, 1]'];

/** α(μ) ≥ alpha, by the weight p. */
export const alphaAtLeast = (mu: string, alpha: string, p: string): Step[] => [
  { ...within(p, '0', '1'), name: `μ = ${mu}: range of p` },
  { name: `μ = ${mu}: from below`, claim: `rho(x, ${mu}, ${p}) >= ${alpha}`, for: ALL_X, decisive: true },
];

/** The parameters of a column: a point p with a value that it reaches, and four points x. */
export const COLUMN_PARAMETERS = ['p', 'reached', 'saddle', 'left', 'right', 'best'] as const;

function columnSteps([mu, alpha, printedP, printedX]: (typeof TABLE_3_1)[number], column: number): Step[] {
  const [p, reached, saddle, left, right, best] = COLUMN_PARAMETERS.map((name) => `${name}${column}`);
  const rho = (x: string, weight: string): string => `rho(${x}, ${mu}, ${weight})`;
  const steps: Step[] = [
    ...[p, saddle, left, right].map((name) => within(name, '0', '1')),
    // The objective is linear in p, so α is at most its greater value at p = 0 and p = 1, for any one x.
    { name: 'from above', claim: `max(${rho(saddle, '0')}, ${rho(saddle, '1')}) < ${alpha} + 0.001`, decisive: true },
    // One p reaches a value that no p further than 0.0005 from the printed one does.
    { name: 'a value reached', claim: `${rho('x', p)} >= ${reached}`, for: ALL_X },
    { name: 'smaller p are worse', claim: `${rho(left, 'p')} < ${reached}`, for: [`p in [0, ${printedP} - 0.0005]`] },
    { name: 'larger p are worse', claim: `${rho(right, 'p')} < ${reached}`, for: [`p in [${printedP} + 0.0005, 1]`] },
    // At the printed p, one x does better than every x further than 0.0005 from the printed one.
    within(best, '0', '1'),
    {
      name: 'smaller x are worse',
      claim: `${rho('x', printedP)} > ${rho(best, printedP)}`,
      for: [`x in (-1, ${printedX} - 0.0005]`],
    },
    {
      name: 'larger x are worse',
      claim: `${rho('x', printedP)} > ${rho(best, printedP)}`,
      for: [`x in [${printedX} + 0.0005, 1]`],
    },
  ];
  return [...alphaAtLeast(mu, alpha, printedP), ...steps.map((step) => ({ ...step, name: `μ = ${mu}: ${step.name}` }))];
}

const TABLE_ARGUMENT: Argument = {
  parameters: TABLE_3_1.flatMap((_, column) => COLUMN_PARAMETERS.map((name) => `${name}${column}`)),
  indirect: true, // The decisive steps are about α, and not about p* or x*.
  let: [RHO],
  steps: TABLE_3_1.flatMap(columnSteps),
};

/** s, |G_s| and the number of graphs with properties 1 to 3 of Lemma 3.9, as printed. */
const TABLE_3_2: [number, bigint, number?][] = [
  [3, 4n, 0],
  [5, 34n, 1],
  [7, 1044n, 6],
  [9, 274668n, 219],
  [11, 1018997864n, 26360],
  [13, 50502031367952n],
  [15, 31426485969804308768n],
];

function checkCount(what: string, counted: number | bigint, printed: number | bigint): void {
  demand(counted === printed, `${what} is ${counted}, not ${printed}`);
}

async function checkTable32({ runner, progress }: Machine): Promise<void> {
  for (const [size, all, reduced] of TABLE_3_2) {
    checkCount(`the number of graphs on ${size} vertices`, countAllGraphs(size), all);
    if (reduced === undefined) continue;
    const { total } = await countReducedGraphs(size, runner, progress);
    checkCount(`the reduced count for s = ${size}`, total, reduced);
  }
}

export const SECTION_3: Claim[] = [
  {
    id: 'star-bound',
    group: 'paper',
    place: '(3.8) and Lemma A.1',
    headline: 'At level 2, a triangle has Σ h ≤ 0, and a star of degree ≤ 15 has Σ h ≤ 1',
    statement: 'At level 2: −1 ≤ h ≤ 1, a triangle has Σ h ≤ 0, and a star of degree at most 15 has Σ h ≤ 1.',
    assumes: [ASSUMED.swapAlgebra],
    compute: () => checkMonogamyIdentities(15),
  },
  {
    id: 'table-3.1',
    group: 'paper',
    place: 'Table 3.1',
    headline: 'The seven columns of α(μ), p* and x* are right',
    statement:
      'For all seven μ: the printed α(μ) is the true value rounded down, the printed p* is the maximiser rounded, ' +
      'and the printed x* is the minimiser at the printed p*, rounded.',
    argument: TABLE_ARGUMENT,
  },
  {
    id: 'table-3.2',
    group: 'paper',
    place: 'Table 3.2',
    headline: 'The counts of all graphs are right, and the reduced counts for s ≤ 11',
    statement: 'The column |G_s| is right for s = 3, 5, …, 15, and the other column is right for s ≤ 11.',
    notes: ['The entry 9035088 for s = 13 was not counted here; appendix-B counts it, under --full.'],
    compute: checkTable32,
  },
  {
    id: 'lemma-3.10',
    group: 'paper',
    place: 'Lemma 3.10',
    headline: 'max c(G, k) = ⌊s/2⌋ for s ≤ 10 at level 2, and for s ≤ 14 at level s',
    statement:
      'Over all graphs G on s vertices, max c(G, k) = ⌊s/2⌋ for 2 ≤ s ≤ 10 and k ≥ 2, and for 11 ≤ s ≤ 14 and k = s.',
    uses: ['star-bound'],
    censuses: [
      { size: 9, level: 2 },
      { size: 13, level: 'exact' },
    ],
    compute: () => checkPairsReachHalf(14),
  },
  {
    id: 'lemma-3.12',
    group: 'paper',
    place: 'Lemma 3.12',
    headline: 'Σ h⁺ ≤ ⌊s/2⌋ for s ≤ 10 at level 2, and for s ≤ 14 at level s',
    statement:
      'Σ h⁺ over the pairs of s vertices is at most ⌊s/2⌋, tightly, ' +
      'for s ≤ 10 at every level k ≥ 2, and for s ≤ 14 at every level k ≥ s.',
    uses: ['lemma-3.10'],
  },
  {
    id: 'theorem-3.11',
    group: 'paper',
    place: 'Theorem 3.11',
    headline: 'All graphs: ratio 0.602 at level 2, and 0.603 at level 13',
    statement:
      'Algorithm 3.1 has ratio at least α(10/11) ≥ 0.602 at every level k ≥ 2, ' +
      'and at least α(14/15) ≥ 0.603 at every level k ≥ 13.',
    uses: ['lemma-3.10'],
    assumes: [ASSUMED.general, ASSUMED.polytope, ASSUMED.starBound],
    needsMu: [
      ['10/11', 2],
      ['14/15', 13],
    ],
    argument: {
      parameters: [],
      let: [RHO],
      steps: [...alphaAtLeast('10/11', '0.602', '0.716'), ...alphaAtLeast('14/15', '0.603', '0.724')],
    },
  },
];

export const APPENDIX_B: Claim = {
  id: 'appendix-B',
  group: 'paper',
  place: 'Table 3.2 and Appendix B',
  headline: '9035088 graphs on 13 vertices, of which 6453062 remain',
  statement:
    '9035088 graphs on 13 vertices have properties 1 to 3. Of those, 959842 fail property 4 on a pair, ' +
    '1622184 more have τ ≤ 6, and 6453062 remain.',
  async compute({ runner, progress }) {
    const counts = await countReducedGraphs(13, runner, progress);
    checkCount('the reduced count', counts.total, 9035088);
    checkCount('the number that fail on a pair', counts.failingPair, 959842);
    checkCount('the number with τ ≤ 6', counts.smallCover, 1622184);
    checkCount('the number that remain', counts.remaining, 6453062);
  },
};
