// Formulas as graphs of operations, in which equal subformulas are one object.
import { LIMITS } from '../reading/limits.ts';
import { isModest } from '../numbers/interval.ts';
import { ONE, type Rational, rational, ZERO } from '../numbers/rational.ts';
import { withinCap } from '../refusal.ts';

export const ELEMENTARY = ['sqrt', 'exp', 'log', 'sin', 'cos', 'asin', 'acos', 'atan', 'abs'] as const;

type Unary = (typeof ELEMENTARY)[number] | 'neg' | 'power' | 'hyp' | 'hypSlope';

/** `hull` arises only in derivatives: at a kink, it is one of its arguments or something in between. */
type Binary = 'add' | 'sub' | 'mul' | 'div' | 'min' | 'max' | 'realPower' | 'hull';

/** `unknown` is a derivative that we do not have. It never evaluates. */
export type Operator = Unary | Binary | 'constant' | 'variable' | 'pi' | 'unknown';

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
  if (operands.every((operand) => operand.operator === 'constant' && isModest(operand.value))) {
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
    if (interned.size > 200_000) interned.clear(); // Sharing helps a proof, but soundness does not need it.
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

export function mapOperands(f: Expression, change: Visit<Expression>): Expression {
  const operands = f.operands.map(change);
  return operands.every((operand, i) => operand === f.operands[i]) ? f : make(f.operator, operands, f.value);
}

export function countOperations(root: Expression): number {
  const all = new Set([root]);
  for (const f of all) for (const operand of f.operands) all.add(operand);
  return all.size;
}
