import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { packagePath } from '../../generator/package-root.ts';
import { readInteger } from '../../verifier/reading/json.ts';
import { Refusal } from '../../verifier/refusal.ts';
import { inlineRunner, type Runner } from '../../verifier/runner.ts';
import { allTasks, type Reply, type Request } from './thread.ts';

/** Runs the verifier's and the generator's tasks. */
export type Threads = Runner<typeof allTasks>;

/** The most threads that may be asked for. */
export const MAX_JOBS = 256;

/** Kept under way, so that no thread waits for the oldest task to be collected. */
const TASKS_PER_THREAD = 4;

type Pool = Piscina<Request, Reply>;

async function startPool(count: number): Promise<Pool> {
  const { Piscina } = await import('piscina');
  const filename = packagePath('dist', 'library', 'workers', 'thread.js');
  return new Piscina({ filename, minThreads: count, maxThreads: count, concurrentTasksPerWorker: 2 });
}

/** Lends `count` threads other than this one to some work. They start with the first task. */
export async function withPool<T>(count: number, work: (threads: Threads) => Promise<T>): Promise<T> {
  let starting: Promise<Pool> | undefined;
  const run = async (name: Request['name'], ...input: unknown[]): Promise<unknown> => {
    starting ??= startPool(count);
    const pool = await starting;
    const reply = await pool.run({ name, input });
    if ('verdict' in reply) throw new Refusal(reply.verdict, reply.message);
    return reply.result;
  };
  try {
    return await work({ width: TASKS_PER_THREAD * count, run: run as Threads['run'] });
  } finally {
    const pool = await starting;
    await pool?.destroy();
  }
}

/** Lends `jobs` threads to some work. One job means this thread alone. */
export async function withThreads<T>(jobs: number | undefined, work: (threads: Threads) => Promise<T>): Promise<T> {
  const count = readInteger(jobs ?? Math.min(availableParallelism(), 16), 'the number of jobs', 1, MAX_JOBS);
  return count === 1 ? work(inlineRunner(allTasks)) : withPool(count, work);
}

export const threadCount = ({ width }: Threads): number => Math.ceil(width / TASKS_PER_THREAD);
