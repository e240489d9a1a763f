import { censusTasks } from './census/census.ts';
import { countingTasks } from './census/counting.ts';
import type { Progress, Runner } from './runner.ts';

/** The verifier's long computations, which a runner may spread over threads. */
export const verifierTasks = { ...censusTasks, ...countingTasks };

/** Where the long computations run, and what is told of their progress. */
export type Machine = { readonly runner: Runner<typeof verifierTasks>; readonly progress: Progress };
