// Goals that are linear with rational coefficients, which Coq's `lra` decides.
import { ONE, type Rational, ZERO } from '../../../verifier/numbers/rational.ts';
import { coq, freeVariables } from '../goals.ts';
import { indexOf, type Term } from '../terms.ts';
import type { Rule } from './rule.ts';

/** The coefficient of each variable by its index, and the constant term at `CONSTANT`. */
type LinearForm = ReadonlyMap<number, Rational>;

export const CONSTANT = -1;

function combination(a: LinearForm, b: LinearForm, factor: Rational): LinearForm {
  const sum = new Map(a);
  for (const [index, coefficient] of b) sum.set(index, (sum.get(index) ?? ZERO).add(coefficient.mul(factor)));
  return sum;
}

const scaled = (a: LinearForm, factor: Rational): LinearForm => combination(new Map(), a, factor);

/** Undefined unless f is linear as written, for `lra` must see that too. */
export function linearForm(f: Term): LinearForm | undefined {
  if (f.operator === 'number') return new Map([[CONSTANT, f.value]]);
  if (f.operator === 'variable') return new Map([[indexOf(f), ONE]]);
  if (!['neg', '+', '-', '*', '/'].includes(f.operator)) return undefined;
  const [left, right] = f.operands;
  const a = linearForm(left);
  if (!a || f.operator === 'neg') return a && scaled(a, ONE.neg());
  const b = linearForm(right);
  if (!b) return undefined;
  if (f.operator === '+') return combination(a, b, ONE);
  if (f.operator === '-') return combination(a, b, ONE.neg());
  if (f.operator === '/') {
    return right.operator === 'number' && right.value.n !== 0n ? scaled(a, ONE.div(right.value)) : undefined;
  }
  if (left.variables === 0) return scaled(b, a.get(CONSTANT)!);
  return right.variables === 0 ? scaled(a, b.get(CONSTANT)!) : undefined;
}

/** A linear term is least at a corner, and exceeds that value throughout if the corner is left out. */
export const byLinearity: Rule = (goal, search) => {
  const form = linearForm(goal.f);
  if (!form) return undefined;
  let least = form.get(CONSTANT) ?? ZERO;
  let isAttained = true;
  for (const index of freeVariables(goal)) {
    const coefficient = form.get(index)!;
    if (coefficient.n === 0n) continue;
    const end = goal.ranges[index][coefficient.s > 0n ? 'lo' : 'hi'];
    if (end?.term.operator !== 'number') return undefined;
    least = least.add(coefficient.mul(end.term.value));
    if (end.open) isAttained = false;
  }
  const sign = least.compare(ZERO);
  const holds = goal.strict && isAttained ? sign > 0 : sign >= 0;
  return holds ? search.conclude(goal, coq`lra`) : undefined;
};
