import type { AlgorithmName } from '../../verifier/claims/algorithms/list.ts';
import type { RatioParameters } from '../../verifier/claims/ratios/statement.ts';
import type { AlgorithmSearch } from './algorithm.ts';
import { BIPARTITE } from './bipartite.ts';
import { GENERAL } from './general.ts';
import { TRIANGLE_FREE } from './triangle-free.ts';

const SEARCHES: Record<AlgorithmName, AlgorithmSearch> = {
  general: GENERAL,
  'triangle-free': TRIANGLE_FREE,
  bipartite: BIPARTITE,
};

export const searchFor = (named: Pick<RatioParameters, 'class' | 'algorithm'>): AlgorithmSearch =>
  SEARCHES[named.algorithm ?? named.class];
