import { proveArgument } from '../generator/analysis/prove-argument.ts';
import { DEFAULT_BOXES } from '../generator/analysis/prover.ts';
import { certificateText } from '../generator/certificate-text.ts';
import { typedArgument } from '../verifier/analysis/argument.ts';
import { Box, ifEnclosed } from '../verifier/analysis/box.ts';
import { describeInequality, type Inequality, readInequality } from '../verifier/analysis/inequality.ts';
import { describeBox } from '../verifier/analysis/proof.ts';
import { refute } from '../verifier/analysis/refutation.ts';
import { extensions } from '../verifier/extensions/index.ts';
import { readInteger } from '../verifier/reading/json.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import { Functions } from '../verifier/numbers/functions.ts';
import { type Outcome, orRefused } from './outcome.ts';
import type { Session } from './session.ts';

export interface InequalityRequest {
  /** Such as `acos(1-2r)/(pi*r) >= 0.878`. */
  readonly claim: string;
  /** One range for each variable, such as `r in (0,1]`. */
  readonly for?: readonly string[];
  /** Constraints, such as `x + y <= 1`. The claim need hold, and be defined, only where they all do. */
  readonly given?: readonly string[];
  /** Named constants and functions, such as `c = 1/3` or `f(u) = c*u`. */
  readonly let?: readonly string[];
  /** Give up after this many boxes. */
  readonly maxBoxes?: number;
}

export function inequalityOf(request: InequalityRequest): Inequality {
  const lines = { claim: request.claim, for: request.for ?? [], let: request.let ?? [], given: request.given ?? [] };
  const { given, ...plain } = readInequality(lines);
  // Without constraints, the statement is one that every release reads.
  return given?.length ? { ...plain, given } : plain;
}

export async function proveInequality(
  session: Session,
  request: InequalityRequest,
  digits = session.digits,
): Promise<Outcome> {
  const inequality = inequalityOf(request);
  const statement = describeInequality(inequality);
  return orRefused(statement, async (): Promise<Outcome> => {
    const maxBoxes = readInteger(request.maxBoxes ?? DEFAULT_BOXES, 'the number of boxes', 1, LIMITS.proofNodes / 2);
    const found = proveArgument(
      typedArgument(inequality, extensions),
      {},
      { digits, maxBoxes, progress: session.progress },
    );
    if (!('step' in found)) return session.certified(certificateText('inequality', inequality, found));
    const { problem, search } = found;
    if ('counterexample' in search)
      return { ...refute(inequality, search.counterexample, digits, extensions), inequality };
    const box = describeBox(search.stuck, problem.names);
    // The search may have used up its arithmetic's allowance of work.
    const fresh = new Box(new Functions(digits), search.stuck.ranges);
    const value = ifEnclosed(() => fresh.enclose(problem.f));
    return {
      verdict: 'undecided',
      statement,
      reason: search.cause + (box && ` for ${box}`) + (search.advice ? `. ${search.advice}` : ''),
      box,
      inequality,
      enclosure: value && fresh.arithmetic.describe(value),
    };
  });
}
