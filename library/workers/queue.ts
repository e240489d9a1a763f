// The BullMQ queue that carries witness searches to other machines. Only this file and its two users load Redis.
import { Redis } from 'ioredis';
import { expectInput, Refusal } from '../../verifier/refusal.ts';

/** The number changes whenever batches or answers do, so that workers of another release take no job. */
export const QUEUE_NAME = 'qmc-cert-witnesses-1';

export interface Server {
  readonly connection: Redis;
  /** The host and port, with no credentials. */
  readonly address: string;
}

/** Connects, or refuses at once. Later outages are waited out. No message holds the URL, which may hold a password. */
export async function connect(url: string): Promise<Server> {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  // An unescaped "/", "?" or "#" in a password would make part of it pass for the host.
  const isPlain =
    parsed &&
    /^rediss?:$/.test(parsed.protocol) &&
    /^(\/\d*)?$/.test(parsed.pathname) &&
    !parsed.search &&
    !parsed.hash;
  expectInput(
    Boolean(isPlain && parsed.hostname),
    'the Redis URL must be redis://[user:password@]host[:port][/db], with special characters percent-encoded',
  );
  const address = parsed!.host;
  let hasConnected = false;
  let cause = 'no answer';
  let connection: Redis | undefined;
  try {
    // ioredis turns TLS on only for "rediss://" in lower case, which is how `href` spells it.
    connection = new Redis(parsed!.href, {
      lazyConnect: true,
      connectTimeout: 5000,
      maxRetriesPerRequest: null,
      retryStrategy: (attempt) => (hasConnected ? Math.min(200 * attempt, 5000) : null),
    });
    connection.on(
      'error',
      (error: NodeJS.ErrnoException) => (cause = error.code ?? /^[A-Z]+/.exec(error.message)?.[0] ?? cause),
    );
    const silence = new Promise((_, reject) => setTimeout(reject, 6000).unref());
    await Promise.race([connection.connect().then(() => connection!.ping()), silence]);
  } catch {
    connection?.disconnect();
    throw new Refusal(
      'error',
      `cannot use Redis at ${address}: ${/AUTH|PASS/.test(cause) ? 'the credentials were refused' : cause}`,
    );
  }
  hasConnected = true;
  return { connection, address };
}
