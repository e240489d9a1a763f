import { Refusal, type RefusalVerdict } from '../verifier/refusal.ts';

/** A mistyped command line is echoed in messages, and may hold the URL of a Redis server. */
const withoutCredentials = (message: string): string =>
  message.replace(/(rediss?:\/\/)(?!\[user)(\S*@|[^\s"]*…)/gi, '$1');

/** What to tell the user about an error that ended a command. */
export function failureOf(error: unknown): { verdict: RefusalVerdict; reason: string } {
  if (error instanceof Refusal) return { verdict: error.verdict, reason: withoutCredentials(error.message) };
  const fault = withoutCredentials(String(error));
  return { verdict: 'error', reason: `internal fault, please report it (QMC_CERT_DEBUG=1 shows where): ${fault}` };
}
