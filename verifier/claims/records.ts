// The ratios of three algorithms that are newer than the paper's.
import type { Claim } from './claim.ts';
import { type RatioParameters, ratioClaim } from './ratios/statement.ts';

interface RatioRecord extends Pick<Claim, 'id' | 'place' | 'headline'> {
  readonly parameters: RatioParameters;
  readonly ratio: string;
  readonly level: number;
}

export const RECORDS: readonly RatioRecord[] = [
  {
    id: 'entangled-pairs-level-2',
    place: 'improves on Theorem 3.11',
    headline: 'All graphs: ratio 0.6113 at level 2',
    parameters: { class: 'general', algorithm: 'entangled-pairs', mu: '14/15', sigma: '0.281' },
    ratio: '0.6113',
    level: 2,
  },
  {
    id: 'entangled-pairs-high-level',
    place: 'improves on Theorem 3.11',
    headline: 'All graphs: ratio 0.614 at level 118',
    parameters: { class: 'general', algorithm: 'entangled-pairs', mu: '0.99332', sigma: '0.2786' },
    ratio: '0.614',
    level: 118,
  },
  {
    id: 'best-of-three-level-2',
    place: 'improves on Theorem 4.3',
    headline: 'Triangle-free graphs: ratio 0.6143 at level 2 (unrefereed)',
    parameters: {
      class: 'triangle-free',
      algorithm: 'best-of-three',
      mu: '14/15',
      theta: { family: 'exponential', rate: '0.056' },
      sigma: '0.33',
    },
    ratio: '0.6143',
    level: 2,
  },
  {
    id: 'best-of-three-high-level',
    place: 'improves on Theorem 4.3',
    headline: 'Triangle-free graphs: ratio 0.6164 at level 648 (unrefereed)',
    parameters: {
      class: 'triangle-free',
      algorithm: 'best-of-three',
      mu: '0.9986',
      theta: { family: 'exponential', rate: '0.0501' },
      sigma: '0.3134',
    },
    ratio: '0.6164',
    level: 648,
  },
  {
    id: 'nonlinear-star',
    place: 'improves on Theorem 5.6',
    headline: 'Bipartite graphs: ratio 0.8395 at level 2 (a reconstruction)',
    parameters: { class: 'bipartite', algorithm: 'nonlinear-star', a: '0.839511', b: '0.67', c: '0.049' },
    ratio: '0.8395',
    level: 2,
  },
];

function claimOf({ id, place, headline, parameters, ratio, level }: RatioRecord): Claim {
  // The census only words the statement here. `uses` and `needsMu` make the audit verify that it gives μ.
  const { statement, argument, assumes } = ratioClaim({ ...parameters, atLeast: ratio }, [{ size: 11, level: 2 }]);
  const claim: Claim = { id, group: 'beyond', place, headline, statement, argument, assumes };
  return parameters.mu === undefined ? claim : { ...claim, uses: ['mu-level-2'], needsMu: [[parameters.mu, level]] };
}

export const RECORD_CLAIMS = RECORDS.map(claimOf);
