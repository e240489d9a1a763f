// The formula language; docs/formulas.md describes it.
import { quote } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import { readRational } from '../numbers/rational.ts';
import { derivative } from './derivative.ts';
import { constant, countOperations, type Expression, integer, make, power, variable } from './expression.ts';
import { type Callable, definedFunction, parameterIndex, type Scope } from './scope.ts';
import type { Token, Tokens } from './tokens.ts';

const CLOSING = { '(': ')', '[': ']', '{': '}' } as const;

/** Besides a name, these start a factor that follows another with no sign between them. */
const STARTS_A_FACTOR = ['(', '[', '{', '√'];

/** One number or one name in brackets. */
const PLAIN_ARGUMENT = /^\(\s*(-?[\d./]+|\p{L}[\p{L}\d_]*)\s*\)/u;

/** Numbers that are seldom written like this, unlike 1e-3 and 5e-7. */
const MULTIPLE_OF_E = /^(?!1e)\d+e(\+\d|-1)$/;

/** The word that starts at the exponent of a number, as e1 does in 2e1. */
const WORD_IN_NUMBER = /^[\d.]+(e[\p{L}\d_]*)/iu;

/** As in 1,000. */
const COMMA_IN_NUMBER = /^,0\d/;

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

/** A signed power. */
interface Factor {
  readonly f: Expression;
  /** Whether it ends in an exponent or a radicand that has no brackets. */
  readonly endsOpen: boolean;
}

/** Reads formulas from a line by recursive descent: a sum of products of factors, each a power of an atom. */
export class Parser {
  readonly #tokens: Tokens;
  readonly #scope: Scope;
  readonly #context: Context;
  /** How many factors are being read, one inside another. */
  #nesting = 0;

  constructor(tokens: Tokens, scope: Scope, context: Context) {
    this.#tokens = tokens;
    this.#scope = scope;
    this.#context = context;
  }

  /** Reads one formula, and stops before the first token that cannot continue it. */
  sum(): Expression {
    let f = this.#product();
    for (;;) {
      const sign = this.#tokens.accept('+', '-');
      if (!sign) return f;
      const term = this.#product();
      f = make(sign === '+' ? 'add' : 'sub', [f, term]);
      this.#checkDepth(f.depth);
    }
  }

  #checkDepth(depth: number): void {
    if (depth > LIMITS.formulaDepth) this.#tokens.fail(`the formula is nested deeper than ${LIMITS.formulaDepth}`);
  }

  #followsClosingBracket(): boolean {
    return [')', ']', '}'].includes(this.#tokens.last.text);
  }

  #product(): Expression {
    const tokens: Tokens = this.#tokens;
    const first = this.#factor();
    let f = first.f;
    let endsOpen = first.endsOpen;
    for (;;) {
      const sign = tokens.accept('*', '/');
      if (!sign) {
        const factorFollows = tokens.next.kind === 'name' || STARTS_A_FACTOR.includes(tokens.next.text);
        if (!factorFollows) return f;
        // People read 1/2x, e^2x, √2x and 1e - 5 in two ways, and we must not prove the one they did not mean.
        const looksLikeExponent = tokens.last.kind === 'number' && /^[eE]$/.test(tokens.next.text);
        if (endsOpen || looksLikeExponent) tokens.fail('this product can be read in two ways: write * or brackets');
      }
      const next = this.#factor();
      if (sign === '/') f = make('div', [f, next.f]);
      else if (f === next.f) f = power(f, 2n);
      else f = make('mul', [f, next.f]);
      this.#checkDepth(f.depth);
      endsOpen = next.endsOpen || sign === '/';
    }
  }

  #factor(): Factor {
    this.#nesting++;
    this.#checkDepth(this.#nesting);
    const prefix = this.#tokens.accept('-', '+', '√');
    const factor = prefix ? this.#prefixed(prefix) : this.#power();
    this.#nesting--;
    this.#checkDepth(factor.f.depth);
    return factor;
  }

  #prefixed(prefix: '-' | '+' | '√'): Factor {
    const { f, endsOpen } = this.#factor();
    if (prefix === '+') return { f, endsOpen };
    if (prefix === '-') return { f: make('neg', [f]), endsOpen };
    const isBare = !this.#followsClosingBracket();
    // √x² may mean √(x²) or (√x)².
    if (f.operator === 'power' && isBare) this.#tokens.fail('write brackets after √');
    return { f: make('sqrt', [f]), endsOpen: endsOpen || isBare };
  }

  #power(): Factor {
    const base = this.#atom();
    const sign = this.#tokens.accept('^', '²', '³');
    if (!sign) return { f: base, endsOpen: false };
    if (sign === '²') return { f: power(base, 2n), endsOpen: false };
    if (sign === '³') return { f: power(base, 3n), endsOpen: false };
    const place = this.#tokens.next;
    const exponent = this.#factor();
    return { f: this.#raised(base, exponent.f, place), endsOpen: !this.#followsClosingBracket() };
  }

  /** A whole or half exponent gives an integer power, of the base or of its root. Any other gives a real power. */
  #raised(base: Expression, exponent: Expression, place: Token): Expression {
    if (exponent.operator !== 'constant') return make('realPower', [base, exponent]);
    const { s, n, d } = exponent.value;
    if (n > d * BigInt(LIMITS.integerPower)) this.#tokens.fail(`an exponent is beyond ${LIMITS.integerPower}`, place);
    if (d > 2n) return make('realPower', [base, exponent]);
    const root = d === 1n ? base : make('sqrt', [base]);
    const positivePower = power(root, n);
    return s < 0n ? make('div', [integer(1), positivePower]) : positivePower;
  }

  #atom(): Expression {
    const tokens: Tokens = this.#tokens;
    if (tokens.next.kind === 'number') return this.#number();
    if (tokens.next.kind === 'name') return this.#named();
    const bracket = tokens.accept('(', '[', '{');
    if (!bracket) tokens.unexpected('a number, a name or a bracket');
    const inside = this.sum();
    tokens.expect(CLOSING[bracket]);
    return inside;
  }

  #number(): Expression {
    const tokens: Tokens = this.#tokens;
    const { ownNames, mentionsE } = this.#context;
    // 2e1 may mean 2*e1, and 2e-1 may mean 2*e - 1.
    const word = WORD_IN_NUMBER.exec(tokens.rest)?.[1] ?? '';
    const name = ownNames.includes(word) ? word : word[0];
    const hidesOwnName = /e/i.test(tokens.next.text) && ownNames.includes(name);
    const hidesE = mentionsE && MULTIPLE_OF_E.test(tokens.next.text);
    if (hidesOwnName || hidesE) tokens.fail(`this number can be read in two ways, as ${name} is a name`);
    const number = tokens.take('number');
    return constant(readRational(number.text, 'a number'));
  }

  #named(): Expression {
    const tokens: Tokens = this.#tokens;
    const name = tokens.take('name');
    const meaning = this.#scope.get(name.text);
    if (!meaning) tokens.fail(`the name ${quote(name.text)} is not defined`, name);
    if ('call' in meaning) return this.#call(name, meaning);
    // After f = x + 1, nobody means f(0) as a product.
    const suggestsFunction = /^[fg]$/i.test(name.text);
    const looksCalled = suggestsFunction ? tokens.rest.startsWith('(') : PLAIN_ARGUMENT.test(tokens.rest);
    if (looksCalled && meaning.variables !== 0 && this.#context.formulaNames.includes(name.text)) {
      tokens.fail(`${name.text} takes no argument: write * for a product, or define ${name.text}(…)`, name);
    }
    return meaning;
  }

  #call(name: Token, meaning: Callable): Expression {
    const tokens: Tokens = this.#tokens;
    const callable = this.#context.allowsDerivatives ? this.#primed(meaning) : meaning;
    const operands = this.#arguments(name);
    this.#checkArity(name, callable, operands.length);
    const f = callable.call(operands);
    if (!f) tokens.fail('only hyp2f1(1/2, 1/2, 5/2, z) is supported', name);
    this.#checkDepth(f.depth);
    this.#context.operationsLeft -= countOperations(f);
    if (this.#context.operationsLeft < 0) {
      tokens.fail(`the functions expand to over ${LIMITS.formulaOperations} operations`, name);
    }
    return f;
  }

  /** Reads any primes after the name of a function of one argument, and differentiates it once for each. */
  #primed(callable: Callable): Callable {
    const index = parameterIndex(0);
    let result = callable;
    while (this.#tokens.accept("'")) {
      const body = result.call([variable(index)])!;
      result = definedFunction(derivative(body, index), 1);
    }
    return result;
  }

  #arguments(name: Token): Expression[] {
    const tokens: Tokens = this.#tokens;
    tokens.expect('(');
    const operands = [this.sum()];
    // In max(0,5; x) and min(1,000, x), a comma may be part of a number. So only hyp2f1 may mix its separators.
    const firstSeparator = tokens.next.text === ';' ? ';' : ',';
    const separators = name.text === 'hyp2f1' ? [',', ';'] : [firstSeparator];
    while (!COMMA_IN_NUMBER.test(tokens.rest)) {
      if (!tokens.accept(...separators)) break;
      const operand = this.sum();
      operands.push(operand);
      if (operands.length > LIMITS.arguments) tokens.fail('too many arguments');
    }
    tokens.expect(')');
    return operands;
  }

  #checkArity(name: Token, { arity }: Callable, count: number): void {
    const fits = arity === undefined ? count >= 2 : count === arity;
    if (fits) return;
    const noun = arity === 1 ? 'argument' : 'arguments';
    this.#tokens.fail(`${name.text} takes ${arity ?? 'two or more'} ${noun}`, name);
  }
}
