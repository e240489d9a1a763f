// The further functions that a user's formula may call. A statement's own names hide them.
import { type Expression, integer, power } from '../analysis/expression.ts';
import type { Callable, Scope } from '../analysis/scope.ts';
import type { Rational } from '../numbers/rational.ts';
import { expectInput } from '../refusal.ts';
import { applied, exp, log, minus, negated, over, plus, sqrt, times } from './formulas.ts';
import { ERFC } from './functions/erfc.ts';
import { Hypergeometric, hypergeometricPolynomial, isPole } from './functions/hypergeometric.ts';
import { LogGamma } from './functions/log-gamma.ts';

const MAX_PARAMETER = 50n;
const MAX_DENOMINATOR = 10n ** 12n;

const half = (x: Expression): Expression => over(x, integer(2));

/** Each formula is defined just where its function is, except that gamma needs a positive argument. */
const FUNCTIONS: Record<string, (x: Expression) => Expression> = {
  sinh: (x) => half(minus(exp(x), exp(negated(x)))),
  cosh: (x) => half(plus(exp(x), exp(negated(x)))),
  tanh: (x) => minus(over(integer(2), plus(integer(1), exp(times(integer(-2), x)))), integer(1)),
  asinh: (x) => log(plus(x, sqrt(plus(power(x, 2n), integer(1))))),
  acosh: (x) => log(plus(x, sqrt(minus(power(x, 2n), integer(1))))),
  atanh: (x) => half(minus(log(plus(integer(1), x)), log(minus(integer(1), x)))),
  log2: (x) => over(log(x), log(integer(2))),
  log10: (x) => over(log(x), log(integer(10))),
  erf: (x) => minus(integer(1), applied(ERFC, x)),
  erfc: (x) => applied(ERFC, x),
  gamma: (x) => exp(applied(new LogGamma(0), x)),
};

function readParameter({ operator, value }: Expression): Rational {
  expectInput(operator === 'constant', 'the first three arguments of hyp2f1 must be rational numbers');
  const isSmall = value.n <= MAX_PARAMETER * value.d && value.d <= MAX_DENOMINATOR;
  expectInput(isSmall, `a parameter of hyp2f1 is beyond ${MAX_PARAMETER}, or has a denominator beyond 1e12`);
  return value;
}

function hyp2f1(operands: Expression[]): Expression {
  const [a, b, c] = operands.slice(0, 3).map(readParameter);
  const z = operands[3];
  expectInput(!isPole(c), 'the third argument of hyp2f1 cannot be 0 or a negative integer');
  if (isPole(a)) return hypergeometricPolynomial([a, b, c], z);
  if (isPole(b)) return hypergeometricPolynomial([b, a, c], z);
  return applied(new Hypergeometric([a, b, c]), z);
}

export function addNames(scope: Scope): void {
  for (const [name, formula] of Object.entries(FUNCTIONS)) scope.set(name, { arity: 1, call: ([x]) => formula(x) });
  const ofThePaper = scope.get('hyp2f1') as Callable;
  scope.set('hyp2f1', { arity: 4, call: (operands) => ofThePaper.call(operands) ?? hyp2f1(operands) });
}
