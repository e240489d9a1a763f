import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { WitnessSupplier } from '../../generator/census/census.ts';
import type { Batch } from '../../generator/census/witness-search.ts';
import { batchName } from './checkpoint.ts';
import { connect, QUEUE_NAME } from './queue.ts';
import type { Session } from '../session.ts';
import { type Ask, untrustedSupplier } from './untrusted-supplier.ts';

/** Batches in the queue at once, and so the most worker threads that one coordinator keeps busy. */
const WIDTH = 256;
/** A batch takes seconds. A worker that holds one for this long has hung. */
const PATIENCE_MILLISECONDS = 300_000;
/** Answers that no coordinator came back for. */
const KEEP = { age: 24 * 3600 };

/** Lends a supplier of witnesses that hands each search to `qmc-cert worker` processes. */
export async function withQueue<T>(
  session: Session,
  url: string,
  warn: (line: string) => void,
  work: (supplier: WitnessSupplier) => Promise<T>,
): Promise<T> {
  const { connection, address } = await connect(url);
  const queue = new Queue<Batch, unknown>(QUEUE_NAME, { connection });
  queue.on('error', () => session.progress(`waiting for Redis at ${address}`, 0, 0));
  let isOpen = true;

  // Polling needs no event to arrive, so it survives a restart of either side.
  const ask: Ask = async (batch, attempt) => {
    // A restarted coordinator asks under the same name, and so finds the job that is under way or done.
    const jobId = `${batchName(batch)}-${attempt}`;
    let heldSince = Date.now();
    let pause = 10;
    while (isOpen) {
      const state = await queue.getJobState(jobId);
      if (state === 'unknown') {
        await queue.add('witnesses', batch, { jobId, removeOnComplete: KEEP, removeOnFail: KEEP });
      }
      if (state !== 'active') heldSince = Date.now();
      const hasHung = Date.now() - heldSince > PATIENCE_MILLISECONDS;
      if (state === 'completed' || state === 'failed' || hasHung) {
        const job = await queue.getJob(jobId);
        await queue.remove(jobId);
        return job?.returnvalue;
      }
      await sleep(pause);
      pause = Math.min(1.5 * pause, 1000);
    }
    return new Promise(() => undefined); // The run has ended, and nothing waits for this answer.
  };

  try {
    const workers = await queue.getWorkersCount();
    if (workers === 0) {
      warn(`No worker is at ${address} yet; start some with "qmc-cert worker --redis URL".`);
    }
    return await work(untrustedSupplier(session.threads, ask, WIDTH, warn));
  } finally {
    isOpen = false;
    await queue.close();
    connection.disconnect();
  }
}
