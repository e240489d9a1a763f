// The names that a formula may use.
import { LIMITS } from '../reading/limits.ts';
import { readRational } from '../numbers/rational.ts';
import { constant, ELEMENTARY, integer, isConstant, make, mapOperands, memoised, power } from './expression.ts';
import type { Expression } from './expression.ts';

export interface Callable {
  /** The number of arguments, or undefined for two or more. */
  readonly arity?: number;
  /** Undefined if the arguments are not supported. */
  call(operands: Expression[]): Expression | undefined;
}

export type Scope = Map<string, Expression | Callable>;

/** In the body of a function, its parameters are variables beyond those of the domain. */
export const parameterIndex = (position: number): number => LIMITS.variables + position;

export function defined(body: Expression, arity: number): Callable {
  const call = (operands: Expression[]): Expression =>
    memoised<Expression>((f, again) => {
      const position = f.operator === 'variable' ? Number(f.value.n) - parameterIndex(0) : -1;
      return position >= 0 ? operands[position] : mapOperands(f, again);
    })(body);
  return { arity, call };
}

/** (3.3) of the paper: q(x) = 1 + (8/(3π))·t·F(t²), with t = (1+2x)/3. */
function q([x]: Expression[]): Expression {
  const t = make('div', [make('add', [integer(1), make('mul', [integer(2), x])]), integer(3)]);
  const factor = make('div', [constant(readRational('8/3', 'a factor')), make('pi')]);
  return make('add', [integer(1), make('mul', [factor, make('mul', [t, make('hyp', [power(t, 2n)])])])]);
}

const HYP_PARAMETERS = ['1/2', '1/2', '5/2'].map((text) => readRational(text, 'a parameter'));

const hyp2f1 = (operands: Expression[]): Expression | undefined =>
  HYP_PARAMETERS.every((value, i) => isConstant(operands[i], value)) ? make('hyp', [operands[3]]) : undefined;

export function builtInScope(): Scope {
  const scope: Scope = new Map();
  scope.set('pi', make('pi'));
  for (const name of ELEMENTARY) scope.set(name, { arity: 1, call: (operands) => make(name, operands) });
  for (const name of ['min', 'max'] as const)
    scope.set(name, { call: (all) => all.reduce((a, b) => make(name, [a, b])) });
  scope.set('tan', { arity: 1, call: (operands) => make('div', [make('sin', operands), make('cos', operands)]) });
  scope.set('hyp2f1', { arity: 4, call: hyp2f1 });
  scope.set('q', { arity: 1, call: q });
  scope.set('e', make('exp', [integer(1)]));
  return scope;
}

/** `e` and `q` are common names for other things, so they give way. The three words are those of a printed statement. */
export const isReserved = (name: string): boolean =>
  ['for', 'in', 'where'].includes(name) || (name !== 'e' && name !== 'q' && builtInScope().has(name));
