// From a Redis URL to the settings of a connection. No message holds the URL, which may hold a password.
import { isIP } from 'node:net';
import { expectInput, Refusal } from '../../verifier/refusal.ts';

const USAGE =
  'the Redis URL must be redis[s]://[user:password@]host[:port][/db], with special characters percent-encoded';
const DEFAULT_PORT = 6379;

export interface RedisPlace {
  /** The host and port, and the database unless it is the first. It has no credentials. */
  readonly address: string;
  readonly settings: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: { readonly servername?: string };
  };
}

function decodeCredential(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    throw new Refusal('error', 'the user or password in the Redis URL has a % that starts no escape; write it as %25');
  }
}

export function readRedisUrl(text: string): RedisPlace {
  expectInput(URL.canParse(text), USAGE);
  const url = new URL(text);
  expectInput(/^rediss?:$/.test(url.protocol) && url.hostname !== '', USAGE);
  // An unescaped "/", "?" or "#" in a password would make part of it pass for the host.
  expectInput(/^(\/\d{0,9})?$/.test(url.pathname) && url.search === '' && url.hash === '', USAGE);

  const host = url.hostname.replace(/^\[(.*)\]$/, '$1');
  const db = Number(url.pathname.slice(1));
  // A server with several names picks its certificate by this one. TLS allows no IP address here.
  const tls = isIP(host) ? {} : { servername: host };
  return {
    address: db === 0 ? url.host : `${url.host}/${db}`,
    settings: {
      host,
      port: url.port === '' ? DEFAULT_PORT : Number(url.port),
      db,
      username: decodeCredential(url.username),
      password: decodeCredential(url.password),
      tls: url.protocol === 'rediss:' ? tls : undefined,
    },
  };
}
