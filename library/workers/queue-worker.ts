import { type Job, Worker } from 'bullmq';
import type { Batch } from '../../generator/census/witness-search.ts';
import { connect, QUEUE_NAME } from './queue.ts';
import type { Session } from '../session.ts';

/** A killed worker's jobs go back to the queue after about this long. */
const LOCK_MILLISECONDS = 10_000;

/** Answers batches until the process is ended. A kill loses nothing. */
export async function serveQueue(session: Session, url: string, log: (line: string) => void): Promise<never> {
  const { connection, address } = await connect(url);
  let answered = 0;
  const answer = async ({ data }: Job<Batch>): Promise<string> => {
    const { line } = await session.threads.run('findWitnesses', data);
    answered++;
    session.progress('batches answered', answered, 0);
    return line;
  };
  const worker = new Worker(QUEUE_NAME, answer, {
    connection,
    concurrency: Math.ceil(session.threads.width / 4),
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: LOCK_MILLISECONDS / 2,
  });
  worker.on('error', () => session.progress(`waiting for Redis at ${address}`, 0, 0));
  log(`Taking witness searches from Redis at ${address}.`);
  return new Promise(() => undefined);
}
