import type { Algorithm } from './algorithm.ts';
import { BIPARTITE } from './bipartite.ts';
import { GENERAL } from './general.ts';
import { TRIANGLE_FREE } from './triangle-free.ts';

/** Every algorithm. Each of the paper's three has the name of its class of graphs. */
export const ALGORITHMS = {
  general: GENERAL,
  'triangle-free': TRIANGLE_FREE,
  bipartite: BIPARTITE,
} satisfies Record<string, Algorithm>;

export type AlgorithmName = keyof typeof ALGORITHMS;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS) as AlgorithmName[];
