// The formula language; docs/formulas.md describes it.
import { quote } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { readRational, TWO } from '../numbers/rational.ts';
import { derivative } from './derivative.ts';
import { constant, countOperations, type Expression, integer, make, power, variable } from './expression.ts';
import { type Callable, defined, parameterIndex, type Scope } from './scope.ts';
import type { Token, Tokens } from './tokens.ts';

const CLOSING = { '(': ')', '[': ']', '{': '}' } as const;

const PLAIN_ARGUMENT = /^\(\s*(-?[\d./]+|\p{L}[\p{L}\d_]*)\s*\)/u;

/** Numbers that are seldom written like this, unlike 1e-3 and 5e-7. */
const MULTIPLE_OF_E = /^(?!1e)\d+e(\+\d|-1)$/;

/** Shared by all the lines of a statement, so that nested functions cannot expand without end. */
export interface Context {
  operationsLeft: number;
  /** The variables, definitions and parameters of the whole statement. */
  readonly ownNames: readonly string[];
  /** The names that `let` gives to formulas, which take no arguments. */
  readonly formulaNames: readonly string[];
  readonly mentionsE: boolean;
  /** Whether f′ may be written. Only the verifier's own claims do so, for functions that they show to be smooth. */
  readonly allowsDerivatives: boolean;
}

export class Parser {
  private nesting = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly scope: Scope,
    private readonly context: Context,
  ) {}

  private shallow(f: Expression): Expression {
    const tooDeep = Math.max(f.depth, this.nesting) > LIMITS.formulaDepth;
    return tooDeep ? this.tokens.fail(`the formula is nested deeper than ${LIMITS.formulaDepth}`) : f;
  }

  sum(): Expression {
    let f = this.product();
    for (let sign; (sign = this.tokens.accept('+', '-'));)
      f = this.shallow(make(sign === '+' ? 'add' : 'sub', [f, this.product()]));
    return f;
  }

  private product(): Expression {
    const { tokens } = this;
    let [f, isAmbiguous] = this.factor();
    for (;;) {
      const sign = tokens.accept('*', '/');
      if (!sign && tokens.next.kind !== 'name' && !['(', '[', '{', '√'].includes(tokens.next.text)) return f;
      // People read 1/2x, e^2x, √2x and 1e - 5 in two ways, and we must not prove the one they did not mean.
      const isExponent = tokens.last.kind === 'number' && /^[eE]$/.test(tokens.next.text);
      if (!sign && (isAmbiguous || isExponent))
        tokens.fail('this product can be read in two ways: write * or brackets');
      const [g, endsOpen] = this.factor();
      f = this.shallow(f === g && sign !== '/' ? power(f, 2n) : make(sign === '/' ? 'div' : 'mul', [f, g]));
      isAmbiguous = endsOpen || sign === '/';
    }
  }

  private closed = (): boolean => ')]}'.includes(this.tokens.last.text);

  /** A signed power, and whether it ends in an exponent or a radicand that has no brackets. */
  private factor(): [Expression, boolean] {
    this.nesting++;
    this.shallow(integer(0));
    const prefix = this.tokens.accept('-', '+', '√');
    const [f, endsOpen] = prefix ? this.prefixed(prefix) : this.power();
    this.nesting--;
    return [this.shallow(f), endsOpen];
  }

  private prefixed(prefix: string): [Expression, boolean] {
    const [f, endsOpen] = this.factor();
    if (prefix !== '√') return [prefix === '-' ? make('neg', [f]) : f, endsOpen];
    if (f.operator === 'power' && !this.closed()) this.tokens.fail('write brackets after √');
    return [make('sqrt', [f]), endsOpen || !this.closed()];
  }

  private power(): [Expression, boolean] {
    const [base, sign] = [this.atom(), this.tokens.accept('^', '²', '³')];
    if (sign === '^') return [this.raised(base, this.tokens.next, this.factor()[0]), !this.closed()];
    return [sign ? power(base, sign === '²' ? 2n : 3n) : base, false];
  }

  private raised(base: Expression, place: Token, exponent: Expression): Expression {
    if (exponent.operator !== 'constant') return make('realPower', [base, exponent]);
    const { s, n, d } = exponent.value;
    if (n > d * BigInt(LIMITS.integerPower)) this.tokens.fail(`an exponent is beyond ${LIMITS.integerPower}`, place);
    if (d > TWO.n) return make('realPower', [base, exponent]);
    const positive = power(d === 1n ? base : make('sqrt', [base]), n);
    return s < 0n ? make('div', [integer(1), positive]) : positive;
  }

  private atom(): Expression {
    const { tokens } = this;
    if (tokens.next.kind === 'number') return this.number();
    const bracket = tokens.accept('(', '[', '{');
    if (bracket) {
      const inside = this.sum();
      tokens.expect(CLOSING[bracket]);
      return inside;
    }
    if (tokens.next.kind !== 'name') tokens.unexpected('a number, a name or a bracket');
    const name = tokens.take('name');
    const meaning = this.scope.get(name.text) ?? tokens.fail(`the name ${quote(name.text)} is not defined`, name);
    if ('call' in meaning) return this.call(name, meaning);
    // After f = x + 1, nobody means f(0) as a product.
    const looksCalled = (/^[fg]$/i.test(name.text) ? /^\(/ : PLAIN_ARGUMENT).test(tokens.rest);
    if (looksCalled && meaning.variables !== 0 && this.context.formulaNames.includes(name.text))
      tokens.fail(`${name.text} takes no argument: write * for a product, or define ${name.text}(…)`, name);
    return meaning;
  }

  private number(): Expression {
    const [{ tokens }, { ownNames, mentionsE }] = [this, this.context];
    // 2e1 may mean 2*e1, and 2e-1 may mean 2*e - 1.
    const [, word = ''] = /^[\d.]+(e[\p{L}\d_]*)/iu.exec(tokens.rest) ?? [];
    const isName = /e/i.test(tokens.next.text) && (ownNames.includes(word) || ownNames.includes(word[0]));
    if (isName || (mentionsE && MULTIPLE_OF_E.test(tokens.next.text)))
      tokens.fail(`this number can be read in two ways, as ${ownNames.includes(word) ? word : word[0]} is a name`);
    return constant(readRational(tokens.take('number').text, 'a number'));
  }

  private call(name: Token, callable: Callable): Expression {
    const { tokens, context } = this;
    while (context.allowsDerivatives && tokens.accept("'")) {
      callable = defined(derivative(callable.call([variable(parameterIndex(0))])!, parameterIndex(0)), 1);
    }
    tokens.expect('(');
    const operands = [this.sum()];
    // In max(0,5; x) and min(1,000, x), a comma may be part of a number.
    const separators = name.text === 'hyp2f1' ? [',', ';'] : [tokens.next.text === ';' ? ';' : ','];
    while (!/^,0\d/.test(tokens.rest) && tokens.accept(...separators))
      if (operands.push(this.sum()) > LIMITS.arguments) tokens.fail('too many arguments');
    tokens.expect(')');
    const { arity } = callable;
    if (arity ? operands.length !== arity : operands.length < 2)
      tokens.fail(`${name.text} takes ${arity ?? 'two or more'} argument${arity === 1 ? '' : 's'}`, name);
    const f = this.shallow(callable.call(operands) ?? tokens.fail('only hyp2f1(1/2, 1/2, 5/2, z) is supported', name));
    context.operationsLeft -= countOperations(f);
    if (context.operationsLeft >= 0) return f;
    return tokens.fail(`the functions expand to over ${LIMITS.formulaOperations} operations`, name);
  }
}
