import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import type { WitnessSupplier } from '../../generator/census/census.ts';
import type { Batch } from '../../generator/census/witness-search.ts';
import type { Session } from '../session.ts';
import { batchName } from './checkpoint.ts';
import { connect, HEARTBEAT, QUEUE_NAME } from './queue.ts';
import { cannotUseRedis, faultInReply } from './redis-faults.ts';
import { type Ask, untrustedSupplier } from './untrusted-supplier.ts';
import { WorkerWatch } from './worker-watch.ts';

/** Batches in the queue at once, and so the most worker threads that one coordinator keeps busy. */
const WIDTH = 256;
/** A batch takes seconds. A worker that holds one for this long has hung. */
const PATIENCE_MILLISECONDS = 300_000;
/** Answers that no coordinator came back for. */
const KEEP = { age: 24 * 3600 };
/** BullMQ copies each answer into a stream of events, which nothing here reads. */
const EVENTS_KEPT = 0;

/** Puts a batch in the queue, and waits for its reply for as long as the run is open. */
async function replyTo(queue: Queue, batch: Batch, jobId: string, isOpen: () => boolean): Promise<unknown> {
  let heldSince = Date.now();
  let pause = 10;
  // Polling needs no event to arrive, so it survives a restart of either side.
  while (isOpen()) {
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
}

/** Lends a supplier of witnesses that hands each search to `qmc-cert worker` processes. */
export async function withQueue<T>(
  session: Session,
  url: string,
  warn: (line: string) => void,
  work: (supplier: WitnessSupplier) => Promise<T>,
): Promise<T> {
  const server = await connect(url);
  const { connection, address, skipVersionCheck } = server;
  const queue = new Queue(QUEUE_NAME, { connection, skipVersionCheck, streams: { events: { maxLen: EVENTS_KEPT } } });
  queue.on('error', () => session.progress(`waiting for Redis at ${address}`, 0, 0));
  const workers = new WorkerWatch(server, warn);
  let isOpen = true;
  let batchesOut = 0;

  const askUntilServed: Ask = async (batch, attempt) => {
    // A restarted coordinator asks under the same name, and so finds the job that is under way or done.
    const jobId = `${batchName(batch)}-${attempt}`;
    for (;;) {
      try {
        return await replyTo(queue, batch, jobId, () => isOpen);
      } catch (error) {
        const fault = faultInReply(error);
        if (fault === undefined) throw error;
        if (fault.outlook !== 'brief') throw cannotUseRedis(address, fault.cause);
        await sleep(1000);
      }
    }
  };
  const ask: Ask = async (batch, attempt) => {
    batchesOut++;
    const reply = await askUntilServed(batch, attempt);
    batchesOut--;
    workers.noteAnswer();
    return reply;
  };

  /** The run does not depend on these, so their failure must not end it. */
  const doChores = async (): Promise<void> => {
    if (connection.status !== 'ready') return;
    // A server that was restarted has forgotten how many events to keep.
    await Promise.allSettled([queue.trimEvents(EVENTS_KEPT), batchesOut > 0 && workers.look()]);
  };
  const chores = setInterval(() => void doChores(), HEARTBEAT.everyMilliseconds);

  try {
    return await work(untrustedSupplier(session.threads, ask, WIDTH, warn));
  } finally {
    isOpen = false;
    batchesOut = 0;
    clearInterval(chores);
    await Promise.race([doChores(), sleep(1000, undefined, { ref: false })]);
    await queue.close();
    connection.disconnect();
  }
}
