import type { AlgorithmName } from '../../verifier/claims/algorithms/list.ts';
import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { AlgorithmSearch } from './algorithm.ts';
import { BEST_OF_THREE } from './best-of-three.ts';
import { BIPARTITE } from './bipartite.ts';
import { ENTANGLED_PAIRS } from './entangled-pairs.ts';
import { GENERAL } from './general.ts';
import { NONLINEAR_STAR } from './nonlinear-star.ts';
import { TRIANGLE_FREE } from './triangle-free.ts';

const SEARCHES: Record<AlgorithmName, AlgorithmSearch> = {
  general: GENERAL,
  'triangle-free': TRIANGLE_FREE,
  bipartite: BIPARTITE,
  'entangled-pairs': ENTANGLED_PAIRS,
  'best-of-three': BEST_OF_THREE,
  'nonlinear-star': NONLINEAR_STAR,
};

export const searchFor = (named: Pick<RatioParameters, 'class' | 'algorithm'>): AlgorithmSearch =>
  SEARCHES[named.algorithm ?? named.class];
