// What the level-2 census of size 11 gives with the two lemmas on levels. None of it uses an eigenvalue.
import { checkPairsReachHalf } from '../census/singlets.ts';
import { rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { RHO } from './algorithms/general.ts';
import { ASSUMED } from './assumed.ts';
import type { Claim } from './claim.ts';
import { ODD_CYCLE, oddCycleCost, TWO_MORE_LEVELS } from './level-lemmas.ts';
import { alphaAtLeast } from './section-3.ts';

export const LEVEL_CLAIMS: Claim[] = [
  {
    id: 'two-more-levels',
    group: 'beyond',
    place: 'extends Lemma 3.10',
    headline: 'c(G, k) ≤ ⌊s/2⌋ for s ≤ k + 10 at even k: a second proof of Lemma 3.10',
    statement:
      'c(G, k) ≤ ⌊s/2⌋ for every graph G on s ≤ k + 10 vertices, at every even level k ≥ 2. ' +
      'With singlets for the equality, this proves Lemma 3.10 again, independently of its two censuses.',
    uses: ['level-2-s11'],
    assumes: [TWO_MORE_LEVELS.assumed],
    // The first pair starts the induction on k. The second is all that Lemma 3.10 asks beyond it.
    needsHalf: [
      [12, 2],
      [14, 11],
    ],
    compute() {
      TWO_MORE_LEVELS.checkIdentities();
      checkPairsReachHalf(14);
    },
  },
  {
    id: 'mu-level-2',
    group: 'beyond',
    place: 'sharpens Lemma 3.4',
    headline: 'μ = 14/15 holds at level 2, and (k+12)/(k+13) at every even level k',
    statement:
      'μ·h⁺ lies in the matching polytope for μ = 14/15 at level 2, and for μ = (k+12)/(k+13) at every even level k ≥ 2.',
    uses: ['two-more-levels'],
    assumes: [ODD_CYCLE.assumed],
    needsMu: [['14/15', 2]],
    compute() {
      ODD_CYCLE.checkIdentities();
      // Odd sizes up to k + 9 allow μ = 1, and those from k + 13 on allow this μ by the stars alone. Size k + 11 has
      // F ≤ (k + 11 − D₁₃)/2, which is enough if (k+12)·D₁₃ ≥ 2. The left side is least at k = 2.
      demand(
        rational(14n).mul(oddCycleCost(13n)).compare(rational(2n)) >= 0,
        'an odd cycle on 13 vertices costs too little',
      );
    },
  },
  {
    id: 'paper-ratios-level-2',
    group: 'beyond',
    place: 'sharpens Theorems 3.11 and 4.3',
    headline: "The paper's ratios 0.603 and 0.61383 hold at level 2",
    statement:
      'At every level k ≥ 2, Algorithm 3.1 has ratio at least 0.603, and Algorithm 4.1, with the repair F1 and ' +
      'Θ(x) = 1 − exp(−x/20), has ratio at least 0.61383 on triangle-free graphs.',
    uses: ['mu-level-2', 'equation-4.15'],
    assumes: [ASSUMED.general, ASSUMED.triangleFree, ASSUMED.families],
    needsMu: [['14/15', 2]],
    argument: {
      parameters: [],
      indirect: true, // The steps here are only about the first of the two ratios.
      let: [RHO],
      steps: alphaAtLeast('14/15', '0.603', '0.724'),
    },
  },
];
