import { setTimeout as sleep } from 'node:timers/promises';
import { type Job, Worker } from 'bullmq';
import type { Batch } from '../../generator/census/witness-search.ts';
import type { Session } from '../session.ts';
import { connect, HEARTBEAT, QUEUE_NAME, type Server } from './queue.ts';
import { cannotUseRedis, faultInReply } from './redis-faults.ts';
import { threadCount, type Threads, withPool } from './threads.ts';

/** A killed worker's jobs go back to the queue after about this long. */
const LOCK_MILLISECONDS = 10_000;
/** After a fault that may pass. BullMQ would ask again at once, without end. */
const REST_MILLISECONDS = 2000;
/** The same fault is named at most this often. */
const REPEAT_MILLISECONDS = 60_000;

type Log = (line: string) => void;

function withoutRepeats(log: Log): Log {
  const saidAt = new Map<string, number>();
  return (line) => {
    if (Date.now() - (saidAt.get(line) ?? 0) < REPEAT_MILLISECONDS) return;
    saidAt.set(line, Date.now());
    log(line);
  };
}

/** Lets coordinators know that a worker is here, until the timer is cleared. That is only a hint, and may fail. */
function startHeartbeat({ connection }: Server, onFailure: (error: unknown) => void): NodeJS.Timeout {
  const beat = (): void => {
    // During an outage the commands would pile up.
    if (connection.status !== 'ready') return;
    connection.set(HEARTBEAT.key, 1, 'PX', HEARTBEAT.lastsMilliseconds).catch(onFailure);
  };
  beat();
  return setInterval(beat, HEARTBEAT.everyMilliseconds);
}

async function rest(worker: Worker): Promise<void> {
  if (worker.isPaused()) return;
  await worker.pause(true);
  await sleep(REST_MILLISECONDS);
  await worker.resume();
}

/** Ends only by refusing, at a fault that will not pass. */
async function answerBatches(
  server: Server,
  threads: Threads,
  progress: Session['progress'],
  log: Log,
): Promise<never> {
  const { connection, address, skipVersionCheck } = server;
  let answered = 0;
  const answer = async ({ data }: Job<Batch>): Promise<string> => {
    const { line } = await threads.run('findWitnesses', data);
    answered++;
    progress('batches answered', answered, 0);
    return line;
  };
  const worker = new Worker(QUEUE_NAME, answer, {
    connection,
    skipVersionCheck,
    concurrency: threadCount(threads),
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: LOCK_MILLISECONDS / 2,
  });
  log(`Taking witness searches from Redis at ${address}.`);

  const logOnce = withoutRepeats(log);
  const sayIfPassing = (error: unknown): void => {
    const fault = faultInReply(error);
    if (fault && fault.outlook !== 'lasting') logOnce(`Waiting for Redis at ${address}: ${fault.cause}.`);
  };
  const heartbeat = startHeartbeat(server, sayIfPassing);
  try {
    return await new Promise<never>((_, reject) => {
      worker.on('error', (error) => {
        const fault = faultInReply(error);
        if (fault === undefined) {
          if (connection.status !== 'ready') logOnce(`Waiting for Redis at ${address}: the connection is lost.`);
        } else if (fault.outlook === 'lasting') {
          reject(cannotUseRedis(address, fault.cause));
        } else {
          sayIfPassing(error);
          rest(worker).catch(reject);
        }
      });
    });
  } finally {
    clearInterval(heartbeat);
    await worker.close(true).catch(() => undefined);
  }
}

/** Answers batches until the process is ended. A kill loses nothing. */
export async function serveQueue(session: Session, url: string, log: Log): Promise<never> {
  const server = await connect(url);
  try {
    // Even one job gets a thread of its own, as this one must stay free to renew the locks on batches.
    return await withPool(threadCount(session.threads), (pool) => answerBatches(server, pool, session.progress, log));
  } finally {
    server.connection.disconnect();
  }
}
