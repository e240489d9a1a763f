import type { Inequality } from '../verifier/analysis/inequality.ts';
import { refused, type Result } from '../verifier/result.ts';
import type { Progress } from '../verifier/runner.ts';

/** A result, with the certificate that was verified to reach it. */
export interface Outcome extends Result {
  /** The text of a certificate file. */
  readonly certificate?: string;
  /** The inequality that a counterexample or an undecided box belongs to. */
  readonly inequality?: Inequality;
  /** Set on a ratio that is refuted only for the best values found of its free parameters. */
  readonly partial?: boolean;
}

export interface RunOptions {
  /** Use interval arithmetic with this many decimal digits instead of doubles. */
  readonly digits?: number;
  /** The number of threads. The default is one for each core. */
  readonly jobs?: number;
  readonly progress?: Progress;
}

/** Bad input and reached limits are results too, so that the library does not throw on them. */
export async function orRefused<T extends Result>(statement: string, work: () => T | Promise<T>): Promise<T | Result> {
  try {
    return await work();
  } catch (error) {
    return refused(statement, error);
  }
}
