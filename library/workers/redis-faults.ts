// What went wrong with Redis, in our own words. The server's may quote a command's arguments or the user's name.
import { Refusal } from '../../verifier/refusal.ts';

export interface RedisFault {
  readonly cause: string;
  /** A brief fault ends by itself, and a passing one may. A lasting one needs other settings. */
  readonly outlook: 'brief' | 'passing' | 'lasting';
}

/** The first match decides. An error inside a script may come wrapped in other words. */
const KNOWN_REPLIES: readonly (RedisFault & { readonly reply: RegExp })[] = [
  { reply: /WRONGPASS|NOAUTH|invalid password/, cause: 'the credentials were refused', outlook: 'lasting' },
  { reply: /DB index|SELECT is not allowed/, cause: 'the server has no such database', outlook: 'lasting' },
  {
    reply: /(NOPERM|unknown command).*['`]eval(sha)?['`]/i,
    cause: 'this user may not run scripts (EVAL and EVALSHA), which the queue needs',
    outlook: 'lasting',
  },
  {
    reply: /NOPERM.*keys?\b|can't access at least one of the keys/,
    cause: 'this user may not use the keys bull:qmc-cert-*',
    outlook: 'lasting',
  },
  {
    reply: /NOPERM|ACL failure|user executing the script/,
    cause: 'this user may not run a command that the queue needs; ACL LOG on the server names it',
    outlook: 'lasting',
  },
  { reply: /\bOOM\b/, cause: 'the server has reached its maxmemory; free some memory or raise it', outlook: 'passing' },
  { reply: /READONLY/, cause: 'the server is a read-only replica', outlook: 'passing' },
  { reply: /MISCONF/, cause: 'the server cannot save to its disk, and so refuses writes', outlook: 'passing' },
  { reply: /max number of clients/, cause: 'the server has reached its maxclients', outlook: 'passing' },
  { reply: /^(LOADING|BUSY)\b/, cause: 'the server is loading its data, or busy with a script', outlook: 'brief' },
  { reply: /^(MOVED|CROSSSLOT|CLUSTERDOWN)\b/, cause: 'Redis Cluster is not supported', outlook: 'lasting' },
];

/** Undefined unless the error is a reply from the server. */
export function faultInReply(error: unknown): RedisFault | undefined {
  if (!(error instanceof Error) || error.name !== 'ReplyError') return undefined;
  const known = KNOWN_REPLIES.find(({ reply }) => reply.test(error.message));
  // Redis starts its errors with a word in capitals.
  const code = /^[A-Z]+/.exec(error.message)?.[0] ?? 'an error';
  return known ?? { cause: `the server replied with ${code}`, outlook: 'lasting' };
}

/** Why a connection failed, if the error tells. */
export function connectionFault(error: unknown): string | undefined {
  const { code } = error as NodeJS.ErrnoException;
  if (code === undefined) return faultInReply(error)?.cause;
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') return 'its TLS certificate is for another name';
  if (/SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(code)) {
    return 'its TLS certificate is not trusted; set NODE_EXTRA_CA_CERTS to the file of its authority';
  }
  return code;
}

export const cannotUseRedis = (address: string, cause: string): Refusal =>
  new Refusal('error', `cannot use Redis at ${address}: ${cause}`);
