// Reads a formula in any notation, and writes it in the verifier's. The grammar is the verifier's, with additions.
import { LIMITS } from '../../verifier/reading/limits.ts';
import { withPairedBars } from './bars.ts';
import { BAR, BRACKETS, CLOSING_BRACKETS, GROUP, type Line, STARTS_A_FACTOR, type Token } from './line.ts';
import { entryOf, expand, isFunction, ownName, type OwnNames, withRunsSplit } from './names.ts';
import { arityOf, call, isAtom, isSum, negative, type Plain, power, product, quotient, sum } from './plain.ts';

/** After these, 2x and πx are one argument by custom. After \ln they are not. */
const TRIGONOMETRIC = /^\\?(sin|cos|tan|cot|sec|csc)h?$/;

const LOGARITHM = /^\\?(ln|log)$/;

/** Not 1, as nobody writes 1x. */
const COEFFICIENT = /^(?!1$)([\d.]+|pi|[\d.]+\*pi)$/;

const NUMBER = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

const TWO_READINGS = 'can be read in two ways';

interface Factor {
  readonly f: Plain;
  /** Whether it ends in an exponent or a radicand that has no brackets. */
  readonly endsOpen: boolean;
}

class FormulaReader {
  readonly #line: Line;
  readonly #own: OwnNames;
  #nesting = 0;

  constructor(line: Line, own: OwnNames) {
    this.#line = line;
    this.#own = own;
  }

  sum(): Plain {
    let f = this.#product();
    for (;;) {
      const sign = this.#line.accept('+', '-');
      if (!sign) return f;
      f = sum(f, sign, this.#product());
    }
  }

  get #isLatex(): boolean {
    return this.#line.notation === 'latex';
  }

  #isFunction({ kind, text }: Token): boolean {
    return kind === 'name' && isFunction(text, this.#line.notation, this.#own);
  }

  /** Where the next token that is typeset stands, as an opening brace is not. */
  #offsetPastBrace(): number {
    return this.#line.next.text === GROUP.open ? 1 : 0;
  }

  #factorFollows(): boolean {
    const { next, last, notation, source } = this.#line;
    if (next.kind !== 'number') return next.kind === 'name' || STARTS_A_FACTOR.includes(next.text);
    const isApart = last.kind !== 'number' && /[\s})]/.test(source[next.column - 2]);
    return isApart && (notation === 'latex' || notation === 'mathematica');
  }

  /** Mathematica prints 1/2 x for (1/2)·x. Only a call in square brackets shows that a line is its output. */
  #isMathematicaProduct(): boolean {
    const { next, notation, source } = this.#line;
    return notation === 'mathematica' && /\w\[/.test(source) && /[\s\\]/.test(source[next.column - 2]);
  }

  #product(): Plain {
    const line: Line = this.#line;
    let { f, endsOpen } = this.#factor();
    for (;;) {
      const sign = line.accept('*', '/');
      if (!sign && !this.#factorFollows()) return f;
      if (!sign) this.#checkUnmarkedProduct(endsOpen);
      const next = this.#factor();
      f = sign === '/' ? quotient(f, next.f) : product(f, next.f);
      endsOpen = next.endsOpen || sign === '/';
    }
  }

  #checkUnmarkedProduct(endsOpen: boolean): void {
    const line: Line = this.#line;
    const followsNumber = line.last.kind === 'number';
    // 1e - 5, 2½, and 2{3}.
    const start = this.#offsetPastBrace();
    const looksLikeOneNumber = followsNumber && line.peek(start).kind === 'number';
    const looksLikeExponent = followsNumber && /^[eE]$/.test(line.next.text) && line.notation === 'plain';
    const looksLikeMixedNumber =
      followsNumber &&
      line.peek(start).text === '\\frac' &&
      [start + 2, start + 5].every((at) => line.peek(at).kind === 'number' && line.peek(at + 1).text === GROUP.close);
    if (
      looksLikeExponent ||
      looksLikeMixedNumber ||
      looksLikeOneNumber ||
      (endsOpen && !this.#isMathematicaProduct())
    ) {
      line.fail(`this product ${TWO_READINGS}: write ${this.#isLatex ? '\\cdot' : '*'} or brackets`);
    }
  }

  #factor(): Factor {
    this.#nesting++;
    if (this.#nesting > LIMITS.formulaDepth)
      this.#line.fail(`the formula is nested deeper than ${LIMITS.formulaDepth}`);
    const prefix = this.#line.accept('-', '+', '√');
    const factor = prefix ? this.#prefixed(prefix) : this.#power();
    this.#nesting--;
    return factor;
  }

  #prefixed(prefix: '-' | '+' | '√'): Factor {
    const { f, endsOpen } = this.#factor();
    if (prefix !== '√') return { f: prefix === '-' ? negative(f) : f, endsOpen };
    const isBare = !CLOSING_BRACKETS.includes(this.#line.last.text);
    if (isBare && f.includes('^')) this.#line.fail('write brackets after √');
    return { f: call('sqrt', [f]), endsOpen: endsOpen || isBare };
  }

  #power(): Factor {
    const line: Line = this.#line;
    const base = this.#atom();
    const sign = line.accept('^', '²', '³');
    if (!sign) return { f: base, endsOpen: false };
    if (sign !== '^') return { f: power(base, sign === '²' ? '2' : '3'), endsOpen: false };
    if (this.#isLatex) return { f: this.#superscript(base), endsOpen: false };
    const { f } = this.#factor();
    return { f: this.#raised(base, f), endsOpen: !CLOSING_BRACKETS.includes(line.last.text) };
  }

  #raised(base: Plain, exponent: Plain): Plain {
    const isEuler = base === 'exp(1)' || (base === 'e' && !this.#own.has('e'));
    return isEuler ? call('exp', [exponent]) : power(base, exponent);
  }

  #superscript(base: Plain): Plain {
    const line: Line = this.#line;
    const isPositivePart = line.peek(1).text === '+' && line.peek(2).text === GROUP.close;
    if (!isPositivePart) return this.#raised(base, this.#group());
    for (const text of [GROUP.open, '+', GROUP.close]) line.expect(text);
    return call('max', [base, '0']);
  }

  #enclosed(opening: string): Plain {
    this.#line.expect(opening);
    const inside = this.sum();
    this.#line.expect(BRACKETS.get(opening)!);
    return inside;
  }

  #group(): Plain {
    return this.#enclosed(GROUP.open);
  }

  #atom(): Plain {
    const line: Line = this.#line;
    const { kind, text } = line.next;
    if (kind === 'number') return this.#number();
    if (kind === 'name') return this.#named();
    if (text === BAR.open) return call('abs', [this.#enclosed(text)]);
    if (text === GROUP.open) return this.#invisibleBrackets();
    if (line.accept('\\frac')) return quotient(this.#group(), this.#group());
    if (line.accept('\\sqrt')) return call('sqrt', [this.#group()]);
    if (line.accept('\\root')) {
      const degree = this.#group();
      return power(this.#group(), quotient('1', degree));
    }
    if (!BRACKETS.has(text)) line.unexpected('a number, a name or a bracket');
    const isList = text !== '(' && (line.notation === 'python' || line.notation === 'mathematica');
    if (isList) line.fail('lists and indices are not supported: write round brackets');
    return this.#enclosed(text);
  }

  #number(): Plain {
    const line: Line = this.#line;
    const { text } = line.next;
    if (!NUMBER.test(text)) line.fail(`${text} is not a number`);
    if (line.last.text === ',' && /^0\d/.test(text)) line.fail(`this comma ${TWO_READINGS}`);
    return line.take('number').text;
  }

  /** 2{x+1} is typeset as 2x+1, so braces are read only where leaving them out would change nothing. */
  #invisibleBrackets(): Plain {
    const line: Line = this.#line;
    const { last: before, next: opening } = line;
    const first = line.peek(1).text;
    const startsWithFunction = this.#isFunction(line.peek(1));
    const inside = this.#group();
    const raisesBareArgument = startsWithFunction && line.peek(-2).kind !== 'symbol' && line.next.text === '^';
    const isBracketed = ['(', '[', '{', '\\frac'].includes(first) && line.peek(-2).kind === 'symbol';
    if ((isAtom(inside) && !raisesBareArgument) || (isBracketed && this.#isOnePiece(opening))) return inside;

    const startsTerm = before.kind === 'end' || before.text === '+' || BRACKETS.has(before.text);
    const endsTerm = !this.#factorFollows() && !['*', '/'].includes(line.next.text);
    const isLoose = isSum(inside) || first === '-' || inside.includes('/');
    const matters = line.next.text === '^' || before.text === '/' || (isLoose && !(startsTerm && endsTerm));
    if (matters) line.fail(`braces are not typeset, so this ${TWO_READINGS}`, opening, 'write round brackets');
    return inside;
  }

  /** Whether the group that was just read, from this token on, is one pair of brackets or one fraction. */
  #isOnePiece(opening: Token): boolean {
    const { tokens, last } = this.#line;
    const inside = tokens.slice(tokens.indexOf(opening) + 1, tokens.indexOf(last));
    const closings = this.#line.with(inside).split(CLOSING_BRACKETS);
    const expected = inside[0].text === '\\frac' ? 2 : 1;
    return closings.cuts.length === expected && closings.parts[expected].tokens.length === 0;
  }

  #named(): Plain {
    const line: Line = this.#line;
    const token = line.take('name');
    const name = ownName(token.text, this.#own);
    if (name === undefined) return this.#builtIn(token);
    if (this.#own.get(name) === 'function') return call(name, this.#bracketedArguments(token));

    const start = this.#offsetPastBrace();
    const isShort = [start + 2, start + 3].some((offset) => [')', ']'].includes(line.peek(offset).text));
    const looksCalled = ['(', '['].includes(line.peek(start).text) && (isShort || /^[fg]$/i.test(name));
    if (looksCalled && this.#own.get(name) === 'formula') {
      line.fail(`${name} takes no argument: write * for a product, or define ${name}(…)`, token);
    }
    return name;
  }

  #builtIn(token: Token): Plain {
    const line: Line = this.#line;
    const entry = entryOf(line, token, this.#own);
    if ('extreme' in entry) return call(entry.extreme, this.#listArguments(token, entry.needsList));
    const apply = (operands: Plain[]): Plain => {
      const template = entry.templates.find((candidate) => arityOf(candidate) === operands.length);
      const counts = entry.templates.map(arityOf).join(' or ');
      if (!template) line.fail(`${token.text} is read with ${counts} argument${counts === '1' ? '' : 's'}`, token);
      return expand(line, token, template, operands, this.#own);
    };
    if (!this.#isFunction(token)) return apply([]);
    if (this.#isLatex) return this.#latexCall(token, apply);
    return apply(line.next.text === BAR.open ? [this.#barredArgument(token)] : this.#bracketedArguments(token));
  }

  #refuseArgument(token: Token): never {
    return this.#line.fail(`the argument of ${token.text} ${TWO_READINGS}`, token, 'write it in brackets');
  }

  /** Whether a factor follows that could belong to an argument without brackets. */
  #argumentMayContinue(): boolean {
    return this.#factorFollows() && !this.#isFunction(this.#line.next);
  }

  /** The argument in ln|x|. What follows must show that it has ended. */
  #barredArgument(token: Token): Plain {
    const f = this.#atom();
    if (this.#argumentMayContinue() || ['/', '^', '²', '³'].includes(this.#line.next.text)) this.#refuseArgument(token);
    return f;
  }

  /** With the base of a logarithm, and a power such as that of \sin^2 x. */
  #latexCall(token: Token, apply: (operands: Plain[]) => Plain): Plain {
    const line: Line = this.#line;
    const base = token.text === '\\log' && line.accept('_') ? this.#group() : undefined;
    // \log^{(2)} is a derivative, or the logarithm of the logarithm.
    const isOrder = line.peek(2).text === '(';
    const exponent = line.accept('^') && this.#group();
    if (exponent !== undefined && (isOrder || !/^\d+$/.test(exponent))) {
      line.fail(`this power of ${token.text} ${TWO_READINGS}`, token, 'name the inverse, as in \\arcsin, or raise (…)');
    }
    const operands = this.#hasLatexBrackets() ? this.#bracketedArguments(token) : [this.#bareArgument(token)];
    // Textbooks write \ln(1 + 1/x)^x for the logarithm of the power.
    const isRaised = line.next.text === '^' && line.last.text !== GROUP.close;
    if (isRaised && LOGARITHM.test(token.text) && !isAtom(operands[0])) {
      line.fail(`this power ${TWO_READINGS}`, token, `write ${token.text}((…)^n) or (${token.text}(…))^n`);
    }
    const natural = apply(operands);
    const value = base === undefined ? natural : quotient(natural, call('log', [base]));
    return exponent === undefined ? value : power(value, exponent);
  }

  /** Brackets, or brackets alone in braces, as in \sin{(x)}. */
  #hasLatexBrackets(): boolean {
    const { next, rest } = this.#line;
    if (next.text !== GROUP.open) return ['(', '[', '{'].includes(next.text);
    const inside = rest.with(rest.split([GROUP.close]).parts[0].tokens.slice(1));
    const { parts } = inside.split([')']);
    return inside.next.text === '(' && parts.length === 2 && parts[1].tokens.length === 0;
  }

  /** The argument in \sin x, \ln x^2 or \cos 2\pi x. What follows must show that it has ended. */
  #bareArgument(token: Token): Plain {
    const line: Line = this.#line;
    const isGrouped = line.next.text === GROUP.open;
    const isNested = this.#isFunction(line.next);
    if (!isGrouped && !this.#factorFollows() && line.next.kind !== 'number') line.unexpected('an argument');
    let f = isGrouped ? this.#invisibleBrackets() : this.#factor().f;
    const isCoefficient = (): boolean => TRIGONOMETRIC.test(token.text) && !isGrouped && COEFFICIENT.test(f);
    while (isCoefficient() && this.#argumentMayContinue()) f = product(f, this.#factor().f);
    const mayBeScaled = isCoefficient() && line.next.text === '*' && !this.#isFunction(line.peek(1));
    const mayContinue = isNested ? this.#factorFollows() : this.#argumentMayContinue();
    if (mayContinue || mayBeScaled || ['/', '^'].includes(line.next.text)) this.#refuseArgument(token);
    return f;
  }

  #operandsUntil(closing: string, separators: readonly string[] = [',']): Plain[] {
    const operands = [this.sum()];
    while (this.#line.accept(...separators)) operands.push(this.sum());
    this.#line.expect(closing);
    return operands;
  }

  #openCall(token: Token): string {
    const line: Line = this.#line;
    if (this.#isLatex) return line.expect('(', '[', '{');
    if (line.notation === 'python') return line.expect('(');
    // In Mathematica, Sin(x) is a product.
    const isMathematicaName = ownName(token.text, this.#own) === undefined && /^[A-Z]/.test(token.text);
    return isMathematicaName ? line.expect('[') : line.expect('(', '[');
  }

  #bracketedArguments(token: Token): Plain[] {
    const isGrouped = this.#line.accept(GROUP.open);
    const closing = BRACKETS.get(this.#openCall(token))!;
    const operands = this.#operandsUntil(closing, token.text.endsWith('hyp2f1') ? [',', ';'] : [',']);
    if (isGrouped) this.#line.expect(GROUP.close);
    return operands;
  }

  /** The arguments of min or max, which Python and Mathematica may give as one list. */
  #listArguments(token: Token, needsList = false): Plain[] {
    const line: Line = this.#line;
    const listOpening = line.notation === 'python' ? '[' : line.notation === 'mathematica' ? '{' : undefined;
    if (line.peek(1).text !== listOpening) {
      if (needsList)
        line.fail(`the second argument of ${token.text} is an axis`, token, 'give it a list, as in [a, b]');
      return this.#bracketedArguments(token);
    }
    const closing = BRACKETS.get(this.#openCall(token))!;
    const operands = this.#operandsUntil(BRACKETS.get(line.expect(listOpening))!);
    line.expect(closing);
    return operands;
  }
}

/** The plain form of a line, or a part of one, that holds one formula and nothing else. */
export function plainFormula(written: Line, own: OwnNames): Plain {
  const isValue = ({ text }: Token): boolean => !isFunction(text, written.notation, own);
  const line = withPairedBars(withRunsSplit(written, own), isValue);
  const formula = new FormulaReader(line, own).sum();
  line.take('end');
  return formula;
}
