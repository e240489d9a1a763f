// LaTeX as tokens. KaTeX parses it, so a command takes the arguments that it takes in the typeset formula.
import katex from 'katex';
import { quote } from '../../verifier/reading/json.ts';
import { Refusal } from '../../verifier/refusal.ts';
import { GAP, LAYOUT_SYMBOLS, withLayoutMarked, withoutLayout } from './layout.ts';
import { BAR, GROUP, Line, type Pitfall, refusePitfalls, type Token } from './line.ts';

/** The fields of KaTeX's parse tree that are read here. */
interface Node {
  readonly type: string;
  readonly loc?: { readonly start: number; readonly lexer: { readonly input: string } };
  readonly text?: string;
  readonly name?: string;
  readonly font?: string;
  readonly body?: Node | Node[];
  readonly base?: Node;
  readonly sub?: Node;
  readonly sup?: Node;
  readonly numer?: Node;
  readonly denom?: Node;
  readonly hasBarLine?: boolean;
  readonly index?: Node;
  readonly left?: string;
  readonly right?: string;
  readonly delim?: string;
  readonly mclass?: string;
  readonly dimension?: { readonly number: number; readonly unit: string };
}

/** KaTeX's types leave this function out. Its version is pinned, and the tests cover each kind of node. */
const { __parse: parse } = katex as unknown as { __parse: (text: string, options: object) => Node[] };

const PITFALLS: readonly Pitfall[] = [
  [/%/, 'in LaTeX % hides the rest of the line'],
  [/\^\s*(\d[\d.]*\d|[-(]|\p{L}[\p{L}\d])/u, 'LaTeX raises only the first character: write the exponent in braces'],
  [/(?<=e|(?<![\p{L}\d_])\d+)\^\s*\d\p{L}/u, 'this power can be read in two ways: write the exponent in braces'],
  [/_\s*\d\d/, 'LaTeX lowers only the first character: write the subscript in braces'],
  [/\\sqrt\s*(\(|\d[\p{L}\d.])|\\sqrt\s+\p{L}[\p{L}\d]/u, 'this root can be read in two ways: write braces'],
  [/\\(g?def|[ex]def|let|(re)?newcommand)(?![a-z])/, 'macros are not supported: use --let'],
];

const SPELLINGS = {
  '*': '\\cdot \\times \\ast · ⋅ × ∗',
  '/': '\\div ÷',
  '-': '− –',
  '<=': '\\le \\leq \\leqslant \\leqq ≤ ⩽',
  '>=': '\\ge \\geq \\geqslant \\geqq ≥ ⩾',
  '{': '\\{ \\lbrace',
  '}': '\\} \\rbrace',
  '[': '\\lbrack',
  ']': '\\rbrack',
  '|': '\\vert \\mid',
  in: '\\in ∈',
  and: '\\land \\wedge ∧',
  for: '\\forall',
  ...LAYOUT_SYMBOLS,
};
const SYMBOLS = new Map(
  Object.entries(SPELLINGS).flatMap(([usual, others]) => others.split(' ').map((other) => [other, usual])),
);

const UPRIGHT_FONTS = ['mathrm', 'mathit', '\\text', '\\textrm', '\\textnormal', '\\textit'];

/** A wider space may part two formulas, and must not make a product of them. */
const isThin = ({ number, unit }: NonNullable<Node['dimension']>): boolean =>
  number <= 0 || (unit === 'mu' && number < 9) || (unit === 'em' && number < 0.5);

const listOf = (body: Node['body']): Node[] => [body ?? []].flat();

/** The characters of a subscript or a word, if it holds nothing else. */
function spelling(node: Node): string | undefined {
  if (node.type === 'spacing' || node.type === 'kern') return ' ';
  const own = node.text ?? node.name;
  if (own !== undefined) return own.replace('\\', '');
  if (!['ordgroup', 'font', 'text', 'operatorname', 'op'].includes(node.type)) return undefined;
  const parts = listOf(node.body).map(spelling);
  return parts.includes(undefined) ? undefined : parts.join('');
}

class Flattener {
  readonly tokens: Token[] = [];
  readonly #source: string;
  readonly #parsedText: string;
  #column = 1;

  constructor(source: string, parsedText: string) {
    this.#source = source;
    this.#parsedText = parsedText;
  }

  #push(kind: Token['kind'], text: string): void {
    this.tokens.push({ kind, text, column: this.#column });
  }

  #refuse(what: string): never {
    const place: Token = { kind: 'symbol', text: '', column: this.#column };
    return new Line(this.#source, 'latex', []).fail(`${what} is not supported`, place);
  }

  addAll(body: Node['body']): void {
    for (const node of listOf(body)) this.#add(node);
  }

  #add(node: Node): void {
    // A node that a macro made has its place in that macro's text.
    if (node.loc?.lexer.input === this.#parsedText) this.#column = node.loc.start + 1;
    switch (node.type) {
      case 'mathord':
      case 'textord':
      case 'atom':
        return this.#character(node.text!);
      case 'op':
        return node.name ? this.#push('name', node.name) : this.#word(node);
      case 'operatorname':
      case 'font':
      case 'text':
        return this.#word(node);
      case 'ordgroup':
        return listOf(node.body).length > 0 ? this.#group(node) : undefined;
      case 'styling':
        return this.addAll(node.body);
      case 'supsub':
        return this.#scripts(node);
      case 'genfrac':
        if (!node.hasBarLine) this.#refuse('a binomial coefficient');
        return this.#command('\\frac', node.numer!, node.denom!);
      case 'sqrt':
        if (node.index) return this.#command('\\root', node.index, node.body as Node);
        return this.#command('\\sqrt', node.body as Node);
      case 'leftright':
        this.#delimiter(node.left!, 'mopen');
        this.addAll(node.body);
        return this.#delimiter(node.right!, 'mclose');
      case 'delimsizing':
        return this.#delimiter(node.delim!, node.mclass!);
      case 'kern':
        return isThin(node.dimension!) ? undefined : this.#push('symbol', GAP);
      case 'spacing':
        return undefined;
      default:
        this.#refuse('this LaTeX command');
    }
  }

  /** Letters and digits that touch in the source are one token. */
  #character(text: string): void {
    const last = this.tokens.at(-1);
    const touches = last !== undefined && last.column + last.text.length === this.#column;
    const extend = (): void => void this.tokens.splice(-1, 1, { ...last!, text: last!.text + text });
    const isLetter = /^[^\P{L}π]$/u.test(text);
    const isDigit = /^[\d.]$/.test(text);

    if (touches && last.isRun && !last.text.includes('_') && (isLetter || /^\d$/.test(text))) extend();
    else if (touches && last.kind === 'number' && isDigit) extend();
    else if (touches && text === '=' && ['<', '>'].includes(last.text)) extend();
    else if (isLetter) this.tokens.push({ kind: 'name', text, column: this.#column, isRun: true });
    else if (isDigit) this.#push('number', text);
    else if (SYMBOLS.has(text)) this.#push('symbol', SYMBOLS.get(text)!);
    else if (text === BAR.open || text === BAR.close) this.#push('symbol', text);
    else this.#push(/^(\\[A-Za-z]+|π|∞)$/.test(text) ? 'name' : 'symbol', text === 'π' ? '\\pi' : text);
  }

  /** Upright text is one name, as in \operatorname{erf}, or words such as "for all". */
  #word(node: Node): void {
    const text = spelling(node)?.trim() ?? this.#refuse('a formula inside text');
    if (node.font === 'mathbb' && text === 'R') return this.#push('name', 'ℝ');
    if (node.font && !UPRIGHT_FONTS.includes(node.font)) this.#refuse(`the font ${quote(node.font)}`);
    if (/^for( all| every| any)?$/.test(text)) return this.#push('symbol', 'for');
    if (!/^\p{L}[\p{L}\d]*$/u.test(text)) this.#refuse(`the text ${quote(text)}`);
    this.#push('name', text === 'e' && node.font !== 'mathit' ? '\\mathrm{e}' : text);
  }

  #group(node: Node): void {
    this.#push('symbol', GROUP.open);
    this.addAll(node.type === 'ordgroup' ? node.body : node);
    this.#push('symbol', GROUP.close);
  }

  #command(name: string, ...operands: Node[]): void {
    this.#push('symbol', name);
    for (const operand of operands) this.#group(operand);
  }

  #delimiter(text: string, side: string): void {
    const isBar = ['|', '\\vert'].includes(text);
    if (isBar && side === 'mopen') this.#push('symbol', BAR.open);
    else if (isBar && side === 'mclose') this.#push('symbol', BAR.close);
    else this.#push('symbol', SYMBOLS.get(text) ?? text);
  }

  #scripts({ base, sub, sup }: Node): void {
    const before = this.tokens.at(-1);
    this.addAll(base);
    const hasBase = this.tokens.at(-1) !== before;
    if (sup && !hasBase) this.#refuse('an exponent without a base');
    if (sub) this.#subscript(sub, hasBase);
    if (sup) this.#command('^', sup);
  }

  /** A subscript is part of a name, except for the base of a logarithm and the 2 of ₂F₁. */
  #subscript(sub: Node, hasBase: boolean): void {
    const last = this.tokens.at(-1);
    if (!hasBase || last?.kind !== 'name' || last.text === '\\log') return this.#command('_', sub);
    const index = spelling(sub) ?? '';
    if (!/^[\p{L}\d]+$/u.test(index)) this.#refuse('this subscript');
    this.tokens.splice(-1, 1, { ...last, text: `${last.text}_${index}` });
  }
}

function parseTree(source: string, text: string): Node[] {
  try {
    return parse(text, { strict: 'ignore' });
  } catch (error) {
    const fault = error instanceof katex.ParseError ? error.rawMessage : 'it is nested too deeply';
    throw new Refusal('error', `cannot read the LaTeX ${quote(source)}: ${fault}`);
  }
}

/** Joins the tokens of 1e-9, and those of ₂F₁. */
function joined(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    result.push(token);
    const lastFew = (count: number): string =>
      result
        .slice(-count)
        .map(({ text }) => text)
        .join(' ');
    const replace = (count: number, kind: Token['kind'], text: string): void =>
      void result.splice(-count, count, { kind, text, column: result.at(-count)!.column });
    if (/^1 [eE] - \d+$/.test(lastFew(4))) replace(4, 'number', `1e-${token.text}`);
    if (/^1 [eE]\d+$/.test(lastFew(2))) replace(2, 'number', `1${token.text}`);
    if (lastFew(5) === `_ ${GROUP.open} 2 ${GROUP.close} F_1`) replace(5, 'name', '\\hyp2f1');
  }
  return result;
}

export function latexTokens(source: string): Token[] {
  refusePitfalls(source, PITFALLS);
  const text = withLayoutMarked(source).replace(/:=|\\coloneqq/, (sign) => '='.padEnd(sign.length));
  const flattener = new Flattener(source, text);
  flattener.addAll(parseTree(source, text));
  return withoutLayout(new Line(source, 'latex', joined(flattener.tokens)));
}
