// Formulas as graphs of operations, in which equal subformulas are one object.
import { LIMITS } from '../reading/limits.ts';
import { isModest } from '../numbers/interval.ts';
import { ONE, type Rational, rational, ZERO } from '../numbers/rational.ts';
import { withinCap } from '../refusal.ts';
import type { Special } from './hooks.ts';

type Elementary = 'sqrt' | 'exp' | 'log' | 'sin' | 'cos' | 'asin' | 'acos' | 'atan' | 'abs';

/** `power` has an integer exponent ≥ 0. `hyp` is F(z) = ₂F₁(1/2, 1/2; 5/2; z), and `hypSlope` is 10·F′(z). */
type Unary = Elementary | 'neg' | 'power' | 'hyp' | 'hypSlope' | 'special';

/** `hull` arises only in derivatives: at a kink, it is one of its arguments or something in between. */
type Binary = 'add' | 'sub' | 'mul' | 'div' | 'min' | 'max' | 'realPower' | 'hull';

/** `unknown` is a derivative that we do not have. It never evaluates. */
type Nullary = 'constant' | 'variable' | 'pi' | 'unknown';

/** Add one here, and the compiler names each table that needs a case for it. */
export type Operator = Nullary | Unary | Binary;

/** An operator applied to its operands. Only `make` creates one. */
export interface Expression {
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  /** The value of a constant, the index of a variable, or the exponent of a power. */
  readonly value: Rational;
  /** The function that the operator `special` applies. */
  readonly special?: Special;
  readonly id: number;
  readonly depth: number;
  /** The variables in it, as a bit mask. */
  readonly variables: number;
  /** Whether it holds a `hull` or an `unknown`, and so need not be continuous. */
  readonly hasJump: boolean;
  /** Filled on demand, by variable. */
  readonly derivatives: Expression[];
}

/** Sharing helps a proof, but soundness does not need it. So past this many formulas the table starts afresh. */
const MAX_INTERNED = 200_000;

const interned = new Map<string, Expression>();
let made = 0;

/** Grows by one with each new formula, so a caller can cap the memory that it uses. */
export const formulasMade = (): number => made;

/** The exact result of one of the four operations on short constants. Anything else is left as a formula. */
function foldConstants(operator: Operator, operands: readonly Expression[]): Rational | undefined {
  const areConstants = operands.every((operand) => operand.operator === 'constant' && isModest(operand.value));
  if (!areConstants) return undefined;
  const [a, b] = operands.map((operand) => operand.value);
  if (operator === 'neg') return a.neg();
  if (operator === 'add' || operator === 'sub' || operator === 'mul') return a[operator](b);
  if (operator === 'div' && b.n !== 0n) return a.div(b);
  return undefined;
}

function create(operator: Operator, operands: readonly Expression[], value: Rational, special?: Special): Expression {
  const depth = 1 + Math.max(0, ...operands.map((operand) => operand.depth));
  withinCap(depth <= 4 * LIMITS.formulaDepth, 'a derivative is nested too deeply');
  let variables = operator === 'variable' ? 1 << Number(value.n) : 0;
  for (const operand of operands) variables |= operand.variables;
  const hasJump = operator === 'hull' || operator === 'unknown' || operands.some((operand) => operand.hasJump);
  const id = made;
  made++;
  return { operator, operands, value, special, id, depth, variables, hasJump, derivatives: [] };
}

/** The formula that applies an operator to these operands. One that was made before is used again. */
export function make(
  operator: Operator,
  operands: readonly Expression[] = [],
  value = ZERO,
  special?: Special,
): Expression {
  const folded = foldConstants(operator, operands);
  if (folded) return constant(folded);

  const key = `${special?.name ?? operator} ${operands.map(({ id }) => id).join()} ${value.s * value.n}/${value.d}`;
  const known = interned.get(key);
  if (known) return known;

  const expression = create(operator, operands, value, special);
  if (interned.size > MAX_INTERNED) interned.clear();
  interned.set(key, expression);
  return expression;
}

export const constant = (value: Rational): Expression => make('constant', [], value);

export const integer = (value: number): Expression => constant(rational(BigInt(value)));

/** The variable that has this place among the ranges of a box. */
export const variable = (index: number): Expression => make('variable', [], rational(BigInt(index)));

/** For an exponent ≥ 0. */
export const power = (base: Expression, exponent: bigint): Expression => make('power', [base], rational(exponent));

/** Whether the variable with this index occurs in f. */
export const dependsOn = (f: Expression, index: number): boolean => ((f.variables >> index) & 1) === 1;

/** Whether a formula is the constant with this value. */
export const isConstant = (expression: Expression, value: Rational): boolean =>
  expression.operator === 'constant' && expression.value.compare(value) === 0;

/** a·b. A zero factor drops the other, so use this only where that one is known to be defined. */
export function product(a: Expression, b: Expression): Expression {
  if (isConstant(a, ZERO) || isConstant(b, ONE)) return a;
  if (isConstant(b, ZERO) || isConstant(a, ONE)) return b;
  return make('mul', [a, b]);
}

type Visit<T> = (f: Expression) => T;

/** Wraps a function of expressions so that it visits each shared subformula once. */
export function memoised<T>(visit: (f: Expression, again: Visit<T>) => T): Visit<T> {
  const results = new Map<Expression, T>();
  const again: Visit<T> = (f) => {
    if (!results.has(f)) results.set(f, visit(f, again));
    return results.get(f)!;
  };
  return again;
}

/** f with `change` applied to each of its operands. */
export function mapOperands(f: Expression, change: Visit<Expression>): Expression {
  const operands = f.operands.map(change);
  const isUnchanged = operands.every((operand, i) => operand === f.operands[i]);
  return isUnchanged ? f : make(f.operator, operands, f.value, f.special);
}

/** The number of distinct subformulas. */
export function countOperations(root: Expression): number {
  const all = new Set([root]);
  // A loop over a set also visits what is added on the way.
  for (const f of all) {
    for (const operand of f.operands) all.add(operand);
  }
  return all.size;
}
