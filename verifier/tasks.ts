import { censusTasks } from './graphs/census.ts';
import { countingTasks } from './graphs/counting.ts';

/** The verifier's long computations, which a runner may spread over threads. */
export const verifierTasks = { ...censusTasks, ...countingTasks };
