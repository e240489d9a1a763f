// The names that a statement brings in, and its `let` lines, such as `c = 1/3` or `f(u) = c*u`.
import { quote } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { dependsOn, type Expression, variable } from './expression.ts';
import { type Context, Parser } from './parser.ts';
import { type Callable, definedFunction, isReserved, parameterIndex, type Scope } from './scope.ts';
import type { Tokens } from './tokens.ts';

/** A `let` line that has been read up to its "=". */
export interface Definition {
  readonly name: string;
  readonly parameters: readonly string[];
  /** Stands at the start of the body. */
  readonly tokens: Tokens;
}

/** Takes a name that is neither reserved nor among `taken`. */
export function takeNewName(tokens: Tokens, taken: readonly string[]): string {
  const name = tokens.take('name');
  if (isReserved(name.text) || taken.includes(name.text)) {
    tokens.fail(`the name ${quote(name.text)} is already in use`, name);
  }
  return name.text;
}

/** Reads the name, the parameters and the "=". */
export function parseHead(tokens: Tokens, taken: readonly string[]): Definition {
  const name = takeNewName(tokens, taken);
  const parameters: string[] = [];
  if (tokens.accept('(')) {
    for (;;) {
      const parameter = takeNewName(tokens, parameters);
      parameters.push(parameter);
      if (parameters.length >= LIMITS.arguments) break;
      if (!tokens.accept(',')) break;
    }
    tokens.expect(')');
  }
  tokens.expect('=');
  return { name, parameters, tokens };
}

/** Reads the rest of the line, and returns what the name stands for. `variables` names those of the domain. */
export function parseBody(
  { name, parameters, tokens }: Definition,
  scope: Scope,
  variables: readonly string[],
  context: Context,
): Expression | Callable {
  const innerScope = new Map(scope);
  for (const [i, parameter] of parameters.entries()) innerScope.set(parameter, variable(parameterIndex(i)));
  const body = new Parser(tokens, innerScope, context).sum();
  for (const [i, parameter] of parameters.entries()) {
    // An unused argument would vanish from the formula even where it is undefined.
    if (!dependsOn(body, parameterIndex(i))) tokens.fail(`${name} does not use its parameter ${parameter}`);
    // A variable that the parameter hides can still come in through an earlier definition.
    const usesHiddenVariable = variables.some((other, index) => other === parameter && dependsOn(body, index));
    if (usesHiddenVariable) tokens.fail(`in ${name}, ${parameter} would be both the parameter and the variable`);
  }
  tokens.take('end');
  return parameters.length > 0 ? definedFunction(body, parameters.length) : body;
}
