// Proves one end of an enclosure. An end is reported only with the verifier's verdict on each of its inequalities.
import { toDouble } from '../../generator/best/estimate.ts';
import { roundDown, roundUp } from '../../generator/best/rounding.ts';
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { exactText, ONE, powerOfTen, type Rational, rational, readRational } from '../../verifier/numbers/rational.ts';
import { orRefused, type Outcome } from '../outcome.ts';
import { plainInequalities } from '../written.ts';

/** Proves an inequality, in at least this many digits. */
export type Prove = (inequality: Inequality, digits?: number) => Promise<Outcome>;

export interface ProvedEnd {
  readonly value: Rational;
  /** The verdicts on the bound, and then on its conditions. */
  readonly proofs: readonly Outcome[];
  /** Why a closer bound was not proved. */
  readonly shortfall?: string;
}

export interface FailedEnd {
  readonly reason: string;
  /** The variables of the bound, at a point where it is false. */
  readonly counterexample?: readonly number[];
}

export type End = ProvedEnd | FailedEnd;

/** A bound for any number, and the inequalities without which it says nothing about the problem. */
export interface EndStatements {
  readonly bound: (value: string) => Inequality;
  readonly conditions?: readonly Inequality[];
  readonly digits?: number;
}

/** The greatest power of ten that is at most a tenth of the tolerance. Both ends are multiples of it. */
export function gridStep(tolerance: Rational): Rational {
  let step = powerOfTen(Math.ceil(Math.log10(toDouble(tolerance))));
  while (step.mul(rational(10n)).compare(tolerance) > 0) step = step.div(rational(10n));
  return step;
}

/** The multiple of the step that lies next beyond `value`, after moving that by `room`. */
export function beyond(value: Rational, side: 'lower' | 'upper', room: Rational, step: Rational): Rational {
  const direction = side === 'upper' ? ONE : ONE.neg();
  const moved = value.add(room.mul(direction));
  return side === 'upper' ? roundUp(moved, step) : roundDown(moved, step);
}

function failureOf({ verdict, reason, counterexample }: Outcome): FailedEnd {
  if (verdict !== 'refuted' || !counterexample) return { reason: reason! };
  const values = Object.values(counterexample).map((text) => toDouble(readRational(text, 'a counterexample')));
  return { reason: reason!, counterexample: values };
}

export async function proveEnd(prove: Prove, statements: EndStatements, value: Rational): Promise<End> {
  const { bound, conditions = [], digits } = statements;
  const proofs: Outcome[] = [];
  for (const condition of conditions) {
    // A constraint may be a chain.
    for (const link of await plainInequalities(condition)) {
      const outcome = await prove(link, digits);
      if (outcome.verdict !== 'verified') return { reason: `it needs ${link.claim}, and ${outcome.reason}` };
      proofs.push(outcome);
    }
  }
  const outcome = await orRefused('a bound', () => prove(bound(exactText(value)), digits));
  return outcome.verdict === 'verified' ? { value, proofs: [outcome, ...proofs] } : failureOf(outcome);
}
