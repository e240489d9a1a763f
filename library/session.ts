import { packagePath } from '../generator/package-root.ts';
import { readInteger } from '../verifier/reading/json.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import { Refusal } from '../verifier/refusal.ts';
import type { Result } from '../verifier/result.ts';
import type { Progress } from '../verifier/runner.ts';
import { completeVerifier } from '../verifier/complete.ts';
import type { Verifier } from '../verifier/verifier.ts';
import { verifyAny } from './bundle.ts';
import type { Outcome, RunOptions } from './outcome.ts';
import { readHashed } from './files/read.ts';
import { type Threads, withThreads } from './workers/threads.ts';

export const SHIPPED_CERTIFICATES = packagePath('certificates');

export interface FileResult extends Result {
  readonly file?: string;
  readonly sha256?: string;
}

/** One verifier with its threads, for the length of a command. */
export class Session {
  readonly verifier: Verifier;
  readonly progress: Progress;
  readonly digits?: number;
  /** The most threads that the user allows. */
  readonly jobs: number;
  readonly #censusFiles = new Set<string>();

  constructor(
    readonly threads: Threads,
    { digits, jobs, progress = () => undefined }: RunOptions,
  ) {
    this.digits = digits === undefined ? undefined : readInteger(digits, 'digits', 16, LIMITS.digits);
    this.jobs = jobs ?? Infinity;
    this.progress = progress;
    this.verifier = completeVerifier({ runner: threads, progress, digits });
  }

  async verifyFile(file: string): Promise<FileResult> {
    let sha256: string | undefined;
    const result = await verifyAny(
      this.verifier,
      readHashed(file, (hash) => (sha256 = hash)),
    );
    return { ...result, file, sha256 };
  }

  /** Verifies a certificate that was just generated, and hands it on only if it holds. */
  async certified(certificate: string): Promise<Outcome> {
    const result = await this.verifier.verify(certificate);
    if (result.verdict === 'verified') return { ...result, certificate };
    return {
      ...result,
      verdict: 'undecided',
      reason: `the certificate that was found did not verify: ${result.reason}`,
    };
  }

  /** Verifies a census for later ratios to rest on, or refuses. */
  async addCensus(file: string): Promise<void> {
    if (this.#censusFiles.has(file)) return;
    const { verdict, reason, stages } = await this.verifyFile(file);
    if (stages) {
      this.#censusFiles.add(file);
      return;
    }
    if (verdict === 'verified' || verdict === 'refuted') throw new Refusal('error', `${file} is not a census`);
    throw new Refusal(verdict, `${file}: ${reason}`);
  }
}

export const withSession = <T>(options: RunOptions, work: (session: Session) => Promise<T>): Promise<T> =>
  withThreads(options.jobs, (threads) => work(new Session(threads, options)));
