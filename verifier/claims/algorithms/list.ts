import type { Algorithm } from './algorithm.ts';
import { BEST_OF_THREE } from './best-of-three.ts';
import { BIPARTITE } from './bipartite.ts';
import { ENTANGLED_PAIRS } from './entangled-pairs.ts';
import { GENERAL } from './general.ts';
import { NONLINEAR_STAR } from './nonlinear-star.ts';
import { TRIANGLE_FREE } from './triangle-free.ts';

/** Every algorithm. Each of the paper's three has the name of its class of graphs. */
export const ALGORITHMS = {
  general: GENERAL,
  'triangle-free': TRIANGLE_FREE,
  bipartite: BIPARTITE,
  'entangled-pairs': ENTANGLED_PAIRS,
  'best-of-three': BEST_OF_THREE,
  'nonlinear-star': NONLINEAR_STAR,
} satisfies Record<string, Algorithm>;

export type AlgorithmName = keyof typeof ALGORITHMS;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];
