// The BullMQ queue that carries witness searches to other machines. Only this file and its two users load Redis.
import { Redis } from 'ioredis';
import { expectInput, Refusal } from '../../verifier/refusal.ts';

/** The number changes whenever batches or answers do, so that workers of another release take no job. */
export const QUEUE_NAME = 'qmc-cert-witnesses-1';

/** An open connection to Redis. */
export interface Server {
  readonly connection: Redis;
  /** The host and port, with no credentials. */
  readonly address: string;
}

function readRedisUrl(text: string): URL {
  const fault =
    'the Redis URL must be redis://[user:password@]host[:port][/db], with special characters percent-encoded';
  expectInput(URL.canParse(text), fault);
  const url = new URL(text);
  expectInput(/^rediss?:$/.test(url.protocol) && url.hostname !== '', fault);
  // An unescaped "/", "?" or "#" in a password would make part of it pass for the host.
  expectInput(/^(\/\d*)?$/.test(url.pathname) && url.search === '' && url.hash === '', fault);
  return url;
}

async function greet(connection: Redis): Promise<void> {
  await connection.connect();
  await connection.ping();
}

/** Connects, or refuses at once. Later outages are waited out. No message holds the URL, which may hold a password. */
export async function connect(url: string): Promise<Server> {
  const { host: address, href } = readRedisUrl(url);
  let hasConnected = false;
  let cause = 'no answer';
  let connection: Redis | undefined;
  try {
    // ioredis turns TLS on only for "rediss://" in lower case, which is how `href` spells it.
    connection = new Redis(href, {
      lazyConnect: true,
      connectTimeout: 5000,
      maxRetriesPerRequest: null,
      retryStrategy: (attempt) => (hasConnected ? Math.min(200 * attempt, 5000) : null),
    });
    connection.on('error', (error: NodeJS.ErrnoException) => {
      // Redis starts its own errors with a word in capitals.
      cause = error.code ?? /^[A-Z]+/.exec(error.message)?.[0] ?? cause;
    });
    const silence = new Promise((_, reject) => setTimeout(reject, 6000).unref());
    await Promise.race([greet(connection), silence]);
  } catch {
    connection?.disconnect();
    const reason = /AUTH|PASS/.test(cause) ? 'the credentials were refused' : cause;
    throw new Refusal('error', `cannot use Redis at ${address}: ${reason}`);
  }
  hasConnected = true;
  return { connection, address };
}
