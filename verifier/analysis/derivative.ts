// Symbolic partial derivatives. Where a formula and its derivative are both defined along a segment, the formula is
// locally Lipschitz there, and its slope almost everywhere is a value of the derivative.
import { ZERO } from '../numbers/rational.ts';
import { constant, dependsOn, integer, isConstant, make, power, product } from './expression.ts';
import type { Expression, Operator } from './expression.ts';

function sum(a: Expression, b: Expression): Expression {
  if (isConstant(a, ZERO)) return b;
  if (isConstant(b, ZERO)) return a;
  return make('add', [a, b]);
}

const negative = (a: Expression): Expression => make('neg', [a]);
const quotient = (a: Expression, b: Expression): Expression => make('div', [a, b]);
const lessOne = (a: Expression): Expression => make('sub', [a, integer(1)]);

/** √(1 − a²) */
const otherLeg = (a: Expression): Expression => make('sqrt', [make('sub', [integer(1), power(a, 2n)])]);

/** From a formula f, its operands a and b, and their derivatives. */
type Rule = (parts: Record<'f' | 'a' | 'b' | 'da' | 'db', Expression>) => Expression;

const notAvailable = (): Expression => make('unknown');

const CHAIN_RULES: Record<Operator, Rule> = {
  constant: () => integer(0),
  pi: () => integer(0),
  variable: () => integer(1),
  neg: ({ da }) => negative(da),
  add: ({ da, db }) => sum(da, db),
  sub: ({ da, db }) => sum(da, negative(db)),
  mul: ({ a, b, da, db }) => sum(product(da, b), product(a, db)),
  div: ({ f, b, da, db }) => quotient(sum(da, negative(product(f, db))), b),
  power({ f, a, da }) {
    const exponent = f.value;
    if (exponent.n === 0n) return integer(0);
    const outer = product(constant(exponent), power(a, exponent.n - 1n));
    return product(outer, da);
  },
  realPower({ f, a, b, da, db }) {
    const byBase = product(product(b, make('realPower', [a, lessOne(b)])), da);
    const byExponent = product(product(f, make('log', [a])), db);
    return sum(byBase, byExponent);
  },
  sqrt: ({ f, da }) => quotient(da, product(integer(2), f)),
  exp: ({ f, da }) => product(f, da),
  log: ({ a, da }) => quotient(da, a),
  sin: ({ a, da }) => product(make('cos', [a]), da),
  cos: ({ a, da }) => negative(product(make('sin', [a]), da)),
  asin: ({ a, da }) => quotient(da, otherLeg(a)),
  acos: ({ a, da }) => quotient(negative(da), otherLeg(a)),
  atan: ({ a, da }) => quotient(da, sum(integer(1), power(a, 2n))),
  hyp: ({ a, da }) => product(quotient(make('hypSlope', [a]), integer(10)), da),
  special: ({ f, a, da }) => product(f.special!.slope(a), da),
  abs: ({ da }) => make('hull', [da, negative(da)]),
  min: ({ da, db }) => make('hull', [da, db]),
  max: ({ da, db }) => make('hull', [da, db]),
  hypSlope: notAvailable,
  hull: notAvailable,
  unknown: notAvailable,
};

/** The partial derivative of f in the variable with this index. */
export function derivative(f: Expression, index: number): Expression {
  // A slope can jump at a kink even where both of its sides are constant.
  if (f.hasJump) return notAvailable();
  if (!dependsOn(f, index)) return integer(0);
  const known = f.derivatives[index];
  if (known) return known;

  const [a, b] = f.operands;
  const [da, db] = f.operands.map((operand) => derivative(operand, index));
  const result = CHAIN_RULES[f.operator]({ f, a, b, da, db });
  f.derivatives[index] = result;
  return result;
}
