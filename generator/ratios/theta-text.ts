// From what a user types for Θ to one of the forms that the verifier knows. The verdict prints the form it checked.
import { type Expression, isConstant } from '../../verifier/analysis/expression.ts';
import { parseInequality } from '../../verifier/analysis/inequality.ts';
import type { Theta } from '../../verifier/claims/ratios/theta.ts';
import { quote } from '../../verifier/reading/json.ts';
import { exactText, ONE, type Rational, readRational } from '../../verifier/numbers/rational.ts';
import { at, expectInput, Refusal } from '../../verifier/refusal.ts';
import { searchProof } from '../analysis/prover.ts';
import type { ThetaChoice } from './choice.ts';

/** coefficient · x^degrees[0] · R^degrees[1] */
interface Monomial {
  readonly coefficient: Rational;
  readonly degrees: readonly number[];
}

const times = (a: Monomial, b: Monomial): Monomial => ({
  coefficient: a.coefficient.mul(b.coefficient),
  degrees: a.degrees.map((degree, i) => degree + b.degrees[i]),
});

function monomial({ operator, operands, value }: Expression): Monomial | undefined {
  if (operator === 'constant') return { coefficient: value, degrees: [0, 0] };
  if (operator === 'variable') return { coefficient: ONE, degrees: value.n === 0n ? [1, 0] : [0, 1] };
  if (!['neg', 'power', 'mul', 'div'].includes(operator)) return undefined;
  const [a, b] = operands.map(monomial);
  if (!a || a.degrees[0] > 2 || a.coefficient.n * a.coefficient.d > 10n ** 60n) return undefined;
  if (operator === 'neg') return { ...a, coefficient: a.coefficient.neg() };
  if (operator === 'power') return value.n === 1n ? a : value.n === 2n ? times(a, a) : undefined;
  if (!b || operator === 'mul') return b && times(a, b);
  return b.coefficient.n === 0n
    ? undefined
    : times(a, { coefficient: ONE.div(b.coefficient), degrees: b.degrees.map((degree) => -degree) });
}

/** The exponent of `1 - exp(…)` or `1 - e^(…)`. */
function exponent({ operator, operands: [one, power] }: Expression): Expression | undefined {
  if (operator !== 'sub' || !isConstant(one, ONE)) return undefined;
  const [first, second] = power.operands;
  if (power.operator === 'exp') return first;
  return power.operator === 'realPower' && first.operator === 'exp' && isConstant(first.operands[0], ONE)
    ? second
    : undefined;
}

function recognise(f: Expression): ThetaChoice | undefined {
  const inner = exponent(f);
  const term = monomial(inner ?? f);
  if (!term) return undefined;
  const [xDegree, rateDegree] = term.degrees;
  const rate = inner ? term.coefficient.neg() : term.coefficient;
  if (rate.n === 0n && xDegree >= 0 && rateDegree >= 0) return { family: 'linear', rate: '0' };
  const family = xDegree === 1 ? (inner ? 'exponential' : 'linear') : xDegree === 2 && !inner ? 'quadratic' : undefined;
  if (family && rateDegree === 0) return { family, rate: exactText(rate) };
  return family && rateDegree === 1 && rate.compare(ONE) === 0 ? { family } : undefined;
}

/** The conditions of (4.4). Each maps a counterexample in the unit square to the place to report. */
const CONDITIONS: [claim: string, fault: (s: Rational, t: Rational) => string][] = [
  ['abs(Theta(0)) <= 0', () => 'at x = 0 it is not 0'],
  ['Theta(1) <= 1', () => 'at x = 1 it exceeds 1'],
  ['Theta(s*t) <= Theta(s)', (s, t) => `it falls from x = ${exactText(s.mul(t))} to x = ${exactText(s)}`],
  [
    '(1 - Theta(s*t))*(1 - Theta(s*(1 - t))) >= 1 - Theta(s)',
    (s, t) => `(1−Θ(x))(1−Θ(y)) < 1−Θ(x+y) at x = ${exactText(s.mul(t))}, y = ${exactText(s.sub(s.mul(t)))}`,
  ],
];

export function readThetaFormula(text: string): ThetaChoice {
  const { larger } = at('--theta', () =>
    parseInequality({ claim: `${text} >= 0`, for: ['x in [0, 1]', 'R in [0, 1]'], let: [] }),
  );
  const known = recognise(larger);
  if (known) return known;
  expectInput(larger.variables < 2, 'a free rate R is supported in R*x, R*x^2 and 1-exp(-R*x)');
  for (const [claim, fault] of CONDITIONS) {
    const problem = parseInequality({ claim, for: ['s in [0, 1]', 't in [0, 1]'], let: [`Theta(x) = ${text} + 0*x`] });
    const search = searchProof(problem, { maxBoxes: 400 });
    if ('counterexample' in search)
      throw new Refusal('error', `Θ is not in A: ${fault(search.counterexample[0], search.counterexample[1])}`);
  }
  throw new Refusal(
    'undecided',
    `cannot decide whether ${quote(text)} lies in A: use R*x, R*x^2 or 1-exp(-R*x) with a rational R, or knots`,
  );
}

/** Reads `0:0,0.5:0.1,1:0.4`. */
export function readKnots(text: string): Theta {
  const knots = text.split(',').map((knot): [string, string] => {
    const parts = knot.split(':').map((part) => part.trim());
    expectInput(parts.length === 2, `a knot must be written x:φ(x), not ${quote(knot)}`);
    const [x, y] = parts.map((part) => exactText(readRational(part, 'a knot')));
    return [x, y];
  });
  return { knots };
}
