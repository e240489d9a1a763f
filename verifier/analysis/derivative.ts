// Symbolic partial derivatives. Where a formula and its derivative are both defined along a segment, the formula is
// locally Lipschitz there, and its slope almost everywhere is a value of the derivative.
import { ZERO } from '../numbers/rational.ts';
import { constant, type Expression, integer, isConstant, make, type Operator, power, product } from './expression.ts';

const sum = (a: Expression, b: Expression): Expression =>
  isConstant(a, ZERO) ? b : isConstant(b, ZERO) ? a : make('add', [a, b]);
const negative = (a: Expression): Expression => make('neg', [a]);
const quotient = (a: Expression, b: Expression): Expression => make('div', [a, b]);
const lessOne = (a: Expression): Expression => make('sub', [a, integer(1)]);
const otherLeg = (a: Expression): Expression => make('sqrt', [make('sub', [integer(1), power(a, 2n)])]);

/** From a formula f, its operands a and b, and their derivatives. */
type Rule = (parts: Record<'f' | 'a' | 'b' | 'da' | 'db', Expression>) => Expression;

const CHAIN_RULES: Partial<Record<Operator, Rule>> = {
  variable: () => integer(1),
  neg: ({ da }) => negative(da),
  add: ({ da, db }) => sum(da, db),
  sub: ({ da, db }) => sum(da, negative(db)),
  mul: ({ a, b, da, db }) => sum(product(da, b), product(a, db)),
  div: ({ f, b, da, db }) => quotient(sum(da, negative(product(f, db))), b),
  power: ({ f: { value }, a, da }) =>
    value.n === 0n ? integer(0) : product(product(constant(value), power(a, value.n - 1n)), da),
  realPower: ({ f, a, b, da, db }) =>
    sum(product(product(b, make('realPower', [a, lessOne(b)])), da), product(product(f, make('log', [a])), db)),
  sqrt: ({ f, da }) => quotient(da, product(integer(2), f)),
  exp: ({ f, da }) => product(f, da),
  log: ({ a, da }) => quotient(da, a),
  sin: ({ a, da }) => product(make('cos', [a]), da),
  cos: ({ a, da }) => negative(product(make('sin', [a]), da)),
  asin: ({ a, da }) => quotient(da, otherLeg(a)),
  acos: ({ a, da }) => quotient(negative(da), otherLeg(a)),
  atan: ({ a, da }) => quotient(da, sum(integer(1), power(a, 2n))),
  hyp: ({ a, da }) => product(quotient(make('hypSlope', [a]), integer(10)), da),
  abs: ({ da }) => make('hull', [da, negative(da)]),
  min: ({ da, db }) => make('hull', [da, db]),
  max: ({ da, db }) => make('hull', [da, db]),
};

export function derivative(f: Expression, index: number): Expression {
  // A slope can jump at a kink even where both of its sides are constant.
  if (f.hasJump) return make('unknown');
  if (!((f.variables >> index) & 1)) return integer(0);
  if (f.derivatives[index]) return f.derivatives[index];
  const [[a, b], [da, db]] = [f.operands, f.operands.map((operand) => derivative(operand, index))];
  return (f.derivatives[index] = CHAIN_RULES[f.operator]?.({ f, a, b, da, db }) ?? make('unknown'));
}
