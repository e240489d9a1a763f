// The public interface of the verifier alone, `qmc-cert/verifier`. It needs no Node API and starts no thread.
import { checkingOrder } from './order.ts';
import type { Result } from './result.ts';
import type { Source } from './reading/source.ts';
import { completeVerifier } from './complete.ts';

export type { Result, Verdict } from './result.ts';
export type { Source } from './reading/source.ts';

/** The options of `verify` and `verifyAll`. */
export interface VerifyOptions {
  /** Check inequalities with this many decimal digits, whatever the certificate asks for. */
  readonly digits?: number;
  /** Told of long steps. `total` is 0 where it is not known. */
  readonly progress?: (step: string, done: number, total: number) => void;
}

/** Checks one certificate, given as text or as a stream of text. */
export function verify(certificate: Source, { digits, progress }: VerifyOptions = {}): Promise<Result> {
  return completeVerifier({ digits, progress }).verify(certificate);
}

/** Checks certificates that may rest on one another. Each function opens one, and is called twice. */
export async function verifyAll(files: readonly (() => Source)[], options: VerifyOptions = {}): Promise<Result[]> {
  const { digits, progress } = options;
  const verifier = completeVerifier({ digits, progress });
  const order = await checkingOrder(files);
  const results: Result[] = [];
  for (const index of order) {
    const source = files[index]();
    results[index] = await verifier.verify(source);
  }
  return results;
}
