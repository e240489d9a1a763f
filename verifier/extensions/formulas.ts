// Short ways to build formulas.
import { constant, type Expression, make, mapOperands, memoised } from '../analysis/expression.ts';
import type { Special } from '../analysis/hooks.ts';
import { rational, ZERO } from '../numbers/rational.ts';

export const plus = (a: Expression, b: Expression): Expression => make('add', [a, b]);
export const minus = (a: Expression, b: Expression): Expression => make('sub', [a, b]);
export const times = (a: Expression, b: Expression): Expression => make('mul', [a, b]);
export const over = (a: Expression, b: Expression): Expression => make('div', [a, b]);
export const negated = (a: Expression): Expression => make('neg', [a]);
export const exp = (a: Expression): Expression => make('exp', [a]);
export const log = (a: Expression): Expression => make('log', [a]);
export const sqrt = (a: Expression): Expression => make('sqrt', [a]);
export const fraction = (n: number, d: number): Expression => constant(rational(BigInt(n), BigInt(d)));
export const applied = (special: Special, a: Expression): Expression => make('special', [a], ZERO, special);

/** Rewrites formulas. Each subformula for which `replacement` gives a formula is replaced by it. */
export function replacing(replacement: (f: Expression) => Expression | undefined): (f: Expression) => Expression {
  return memoised<Expression>((f, again) => replacement(f) ?? mapOperands(f, again));
}

/** Each distinct subformula, after its operands, from left to right. */
export function subformulas(root: Expression): Expression[] {
  const all: Expression[] = [];
  const collect = memoised<void>((f, again) => {
    for (const operand of f.operands) again(operand);
    all.push(f);
  });
  collect(root);
  return all;
}
