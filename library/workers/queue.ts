// The BullMQ queue that carries witness searches to other machines. Only this file and its users load Redis.
import { Redis } from 'ioredis';
import { cannotUseRedis, connectionFault, faultInReply } from './redis-faults.ts';
import { readRedisUrl } from './redis-url.ts';

/** The number changes whenever batches or answers do, so that workers of another release take no job. */
export const QUEUE_NAME = 'qmc-cert-witnesses-1';

/** Workers keep setting this key, which soon expires. Unlike a list of clients, it needs no admin command. */
export const HEARTBEAT = { key: `bull:${QUEUE_NAME}:heartbeat`, everyMilliseconds: 2000, lastsMilliseconds: 10_000 };

const LEAST_MAJOR_VERSION = 5;
const GREETING_MILLISECONDS = 6000;

/** An open connection to Redis. */
export interface Server {
  readonly connection: Redis;
  /** Where it is, with no credentials. */
  readonly address: string;
  /** The user may not ask for the version, so BullMQ must not either. */
  readonly skipVersionCheck: boolean;
}

/** Tries what a run will need. Returns the server's version, if this user may know it. */
async function greet(connection: Redis, database: number): Promise<string | undefined> {
  // ioredis carries on in database 0 if its own SELECT fails.
  if (database !== 0) await connection.select(database);
  await connection.eval('return 1', 1, HEARTBEAT.key);
  const info = await connection.info('server').catch(() => '');
  return /^redis_version:([\d.]+)/m.exec(info)?.[1];
}

/** Connects, or refuses at once. Later outages are waited out. */
export async function connect(url: string): Promise<Server> {
  const { address, settings } = readRedisUrl(url);
  let hasConnected = false;
  // No lazyConnect: a worker's second connection would inherit it, and give up for good if its first attempt failed.
  const connection = new Redis({
    ...settings,
    connectTimeout: 5000,
    maxRetriesPerRequest: null,
    // It needs INFO, which a user may lack. A server that is still loading says so in its replies.
    enableReadyCheck: false,
    retryStrategy: (attempt) => (hasConnected ? Math.min(200 * attempt, 5000) : null),
  });
  let firstFault: string | undefined;
  connection.on('error', (error) => {
    firstFault ??= connectionFault(error);
  });

  let version: string | undefined;
  try {
    const silence = new Promise<never>((_, reject) => {
      setTimeout(() => reject(new Error('timed out')), GREETING_MILLISECONDS).unref();
    });
    version = await Promise.race([greet(connection, settings.db), silence]);
  } catch (error) {
    connection.disconnect();
    throw cannotUseRedis(address, firstFault ?? faultInReply(error)?.cause ?? 'no answer');
  }
  if (version !== undefined && parseInt(version) < LEAST_MAJOR_VERSION) {
    connection.disconnect();
    throw cannotUseRedis(address, `its version is ${version}, and the queue needs ${LEAST_MAJOR_VERSION}.0 or later`);
  }
  hasConnected = true;
  return { connection, address, skipVersionCheck: version === undefined };
}
