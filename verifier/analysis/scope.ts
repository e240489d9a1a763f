// The names that a formula may use.
import { LIMITS } from '../reading/limits.ts';
import { rational } from '../numbers/rational.ts';
import { constant, integer, isConstant, make, mapOperands, memoised, power } from './expression.ts';
import type { Expression, Operator } from './expression.ts';

/** A function that a formula may call, built in or defined. */
export interface Callable {
  /** The number of arguments, or undefined for two or more. */
  readonly arity?: number;
  /** Undefined if the arguments are not supported. */
  call(operands: Expression[]): Expression | undefined;
}

/** What each name stands for. */
export type Scope = Map<string, Expression | Callable>;

/** In the body of a function, its parameters are variables beyond those of the domain. */
export const parameterIndex = (position: number): number => LIMITS.variables + position;

/** The function whose calls put their arguments in place of the parameters in `body`. */
export function definedFunction(body: Expression, arity: number): Callable {
  function call(operands: Expression[]): Expression {
    const substitute = memoised<Expression>((f, again) => {
      if (f.operator !== 'variable') return mapOperands(f, again);
      const position = Number(f.value.n) - parameterIndex(0);
      return position >= 0 ? operands[position] : f;
    });
    return substitute(body);
  }
  return { arity, call };
}

const unary = (operator: Operator): Callable => ({ arity: 1, call: (operands) => make(operator, operands) });

/** min(a, b, c) = min(min(a, b), c) */
const repeated = (operator: Operator): Callable => ({
  call: (operands) => operands.reduce((a, b) => make(operator, [a, b])),
});

/** Operators that a formula writes in another way than by calling their name, or cannot write at all. */
type Uncalled =
  | ('constant' | 'variable' | 'pi')
  | ('neg' | 'add' | 'sub' | 'mul' | 'div' | 'power' | 'realPower')
  | ('hyp' | 'hypSlope' | 'special' | 'hull' | 'unknown');

/** Every other operator is a function of the same name. */
const OPERATOR_FUNCTIONS: Record<Exclude<Operator, Uncalled>, Callable> = {
  sqrt: unary('sqrt'),
  exp: unary('exp'),
  log: unary('log'),
  sin: unary('sin'),
  cos: unary('cos'),
  asin: unary('asin'),
  acos: unary('acos'),
  atan: unary('atan'),
  abs: unary('abs'),
  min: repeated('min'),
  max: repeated('max'),
};

const tan = (operands: Expression[]): Expression => make('div', [make('sin', operands), make('cos', operands)]);

/** (3.3) of the paper: q(x) = 1 + (8/(3π))·t·F(t²), with t = (1+2x)/3. */
function q([x]: Expression[]): Expression {
  const thriceT = make('add', [integer(1), make('mul', [integer(2), x])]);
  const t = make('div', [thriceT, integer(3)]);
  const factor = make('div', [constant(rational(8n, 3n)), make('pi')]);
  const hyp = make('hyp', [power(t, 2n)]);
  const excess = make('mul', [factor, make('mul', [t, hyp])]);
  return make('add', [integer(1), excess]);
}

const HYP_PARAMETERS = [rational(1n, 2n), rational(1n, 2n), rational(5n, 2n)];

function hyp2f1(operands: Expression[]): Expression | undefined {
  const isSupported = HYP_PARAMETERS.every((value, i) => isConstant(operands[i], value));
  return isSupported ? make('hyp', [operands[3]]) : undefined;
}

/** A new scope with the built-in names, which the caller may change. */
export function builtInScope(): Scope {
  const scope: Scope = new Map(Object.entries(OPERATOR_FUNCTIONS));
  scope.set('tan', { arity: 1, call: tan });
  scope.set('hyp2f1', { arity: 4, call: hyp2f1 });
  scope.set('q', { arity: 1, call: q });
  scope.set('pi', make('pi'));
  scope.set('e', make('exp', [integer(1)]));
  return scope;
}

/** Whether a statement is barred from giving this name a meaning of its own. */
export function isReserved(name: string): boolean {
  // These are the words of a printed statement.
  if (['for', 'in', 'where'].includes(name)) return true;
  // These are common names for other things, so they give way.
  if (name === 'e' || name === 'q') return false;
  return builtInScope().has(name);
}
