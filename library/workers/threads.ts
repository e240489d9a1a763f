import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { packagePath } from '../../generator/package-root.ts';
import { readInteger } from '../../verifier/reading/json.ts';
import { Refusal } from '../../verifier/refusal.ts';
import { inlineRunner, type Runner } from '../../verifier/runner.ts';
import { allTasks, type Reply, type Request } from './thread.ts';

export type Threads = Runner<typeof allTasks>;

export const MAX_JOBS = 256;

/** Lends `jobs` threads to some work. They start with the first task; one job means this thread alone. */
export async function withThreads<T>(jobs: number | undefined, work: (threads: Threads) => Promise<T>): Promise<T> {
  const count = readInteger(jobs ?? Math.min(availableParallelism(), 16), 'the number of jobs', 1, MAX_JOBS);
  if (count === 1) return work(inlineRunner(allTasks));
  let pool: Promise<Piscina<Request, Reply>> | undefined;
  const filename = packagePath('dist', 'library', 'workers', 'thread.js');
  const run = async (name: Request['name'], ...input: unknown[]): Promise<unknown> => {
    pool ??= import('piscina').then(
      ({ Piscina }) => new Piscina({ filename, minThreads: count, maxThreads: count, concurrentTasksPerWorker: 2 }),
    );
    const reply = await (await pool).run({ name, input });
    if ('verdict' in reply) throw new Refusal(reply.verdict, reply.message);
    return reply.result;
  };
  try {
    return await work({ width: 4 * count, run: run as Threads['run'] });
  } finally {
    await (await pool)?.destroy();
  }
}
