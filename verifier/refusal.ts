/** The ways in which a check ends without a result. */
export type RefusalVerdict = 'rejected' | 'error' | 'undecided';

/** Ends a check with a verdict other than "verified". Its message is the reason that the user sees. */
export class Refusal extends Error {
  constructor(
    readonly verdict: RefusalVerdict,
    message: string,
  ) {
    super(message);
  }
}

/** A step of a proof: if it fails, the certificate does not prove its statement. */
export function demand(condition: boolean, failure: string): asserts condition {
  if (!condition) throw new Refusal('rejected', failure);
}

/** A rule on the form or size of input. */
export function expectInput(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Refusal('error', fault);
}

/** A cap on work that shows only while checking. */
export function withinCap(condition: boolean, cap: string): asserts condition {
  if (!condition) throw new Refusal('undecided', cap);
}

/** Prefixes a refusal with the place where it arose. Other errors pass unchanged. */
export function locate(place: string, error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  return new Refusal(error.verdict, `${place}: ${error.message}`);
}

/** Runs a step, and names the place in any refusal that it throws. */
export function at<T>(place: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw locate(place, error);
  }
}
