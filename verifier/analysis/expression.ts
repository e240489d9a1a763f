// Formulas as graphs of operations, in which equal subformulas are one object.
import { LIMITS } from '../limits.ts';
import { isModest } from '../numbers/interval.ts';
import { ONE, type Rational, rational, ZERO } from '../numbers/rational.ts';
import { withinCap } from '../refusal.ts';

export type Unary =
  'neg' | 'abs' | 'sqrt' | 'exp' | 'log' | 'sin' | 'cos' | 'asin' | 'acos' | 'atan' | 'hyp' | 'hypSlope';

/** `hull` arises only in derivatives: at a kink, it is one of its arguments or something in between. */
export type Binary = 'add' | 'sub' | 'mul' | 'div' | 'min' | 'max' | 'realPower' | 'hull';

/** `unknown` is a derivative that we do not have. It never evaluates. */
export type Operator = Unary | Binary | 'constant' | 'variable' | 'power' | 'pi' | 'unknown';

export interface Expression {
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  /** The value of a constant, the index of a variable, or the exponent of a power. */
  readonly value: Rational;
  readonly id: number;
  readonly depth: number;
  /** The variables in it, as a bit mask. */
  readonly variables: number;
  /** Whether it holds a `hull`, and so need not be continuous. */
  readonly hasJump: boolean;
  /** Filled on demand, by variable. */
  readonly derivatives: Expression[];
}

const interned = new Map<string, Expression>();
let made = 0;

/** Grows by one with each new formula, so a caller can cap the memory that it uses. */
export const formulasMade = (): number => made;

export function make(operator: Operator, operands: readonly Expression[] = [], value = ZERO): Expression {
  if (operands.length > 0 && operands.every((operand) => operand.operator === 'constant' && isModest(operand.value))) {
    const [a, b] = operands.map((operand) => operand.value);
    if (operator === 'neg') return constant(a.neg());
    if (operator === 'add' || operator === 'sub' || operator === 'mul') return constant(a[operator](b));
    if (operator === 'div' && b.n !== 0n) return constant(a.div(b));
  }
  const key = `${operator} ${operands.map(({ id }) => id).join()} ${value.s * value.n}/${value.d}`;
  let expression = interned.get(key);
  if (!expression) {
    const depth = 1 + Math.max(0, ...operands.map((operand) => operand.depth));
    withinCap(depth <= 4 * LIMITS.formulaDepth, 'a derivative is nested too deeply');
    const own = operator === 'variable' ? 1 << Number(value.n) : 0;
    const variables = operands.reduce((mask, operand) => mask | operand.variables, own);
    const hasJump = operator === 'hull' || operands.some((operand) => operand.hasJump);
    expression = { operator, operands, value, id: made++, depth, variables, hasJump, derivatives: [] };
    if (interned.size > 200_000) interned.clear(); // Sharing saves time, but nothing depends on it.
    interned.set(key, expression);
  }
  return expression;
}

export const constant = (value: Rational): Expression => make('constant', [], value);

export const integer = (value: number): Expression => constant(rational(BigInt(value)));

export const variable = (index: number): Expression => make('variable', [], rational(BigInt(index)));

export const power = (base: Expression, exponent: bigint): Expression => make('power', [base], rational(exponent));

export const isConstant = (expression: Expression, value: Rational): boolean =>
  expression.operator === 'constant' && expression.value.compare(value) === 0;

/** a·b. A zero factor drops the other, so use this only where that one is known to be defined. */
export function product(a: Expression, b: Expression): Expression {
  if (isConstant(a, ZERO) || isConstant(b, ONE)) return a;
  return isConstant(b, ZERO) || isConstant(a, ONE) ? b : make('mul', [a, b]);
}

/** Wraps a function of expressions so that it visits each shared subformula once. */
export function memoised<T>(
  visit: (expression: Expression, again: (operand: Expression) => T) => T,
): (expression: Expression) => T {
  const results = new Map<Expression, T>();
  const again = (expression: Expression): T => {
    if (!results.has(expression)) results.set(expression, visit(expression, again));
    return results.get(expression)!;
  };
  return again;
}

export function withOperands(expression: Expression, operands: readonly Expression[]): Expression {
  const same = operands.every((operand, i) => operand === expression.operands[i]);
  return same ? expression : make(expression.operator, operands, expression.value);
}

export function countOperations(root: Expression): number {
  let count = 0;
  memoised<void>((expression, again) => {
    count++;
    expression.operands.forEach((operand) => again(operand));
  })(root);
  return count;
}
