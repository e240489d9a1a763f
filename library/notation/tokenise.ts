// Recognises the notation of a line, and cuts it into tokens. latex.ts does the cutting for LaTeX.
import { Tokens } from '../../verifier/analysis/tokens.ts';
import { KEYWORDS, Line, type Notation, type Pitfall, refusePitfalls, type Token } from './line.ts';

/** With the digits after it, since \[Theta]0 is one name. */
const MATHEMATICA_CHARACTER = /\\\[([A-Z][A-Za-z]+)\]([\d.]*)/g;

/** The first that matches decides. The verifier's language takes precedence: see `isPlain` in statement.ts. */
const MARKS: readonly (readonly [Notation, RegExp])[] = [
  ['mathematica', new RegExp(MATHEMATICA_CHARACTER.source)],
  ['latex', /[\\$]|[_^]\{/],
  ['python', /(?<![\p{L}\d_])\p{L}[\p{L}\d_]*\.\p{L}|=\s*lambda\s[^:]*:|^\s*def\s/u],
  ['mathematica', /(?<![A-Za-z])([A-Z]\w+\[|(Pi|Infinity|GoldenRatio|Degree)\b|E\s*\^)|\w_\s*\]|\d\.?\*\^/],
];

const NUMBER_OR_PRODUCT = 'this number can be read in two ways: write a power of 10, or * before e';

/** Outside Python, 2e-1 may be 2·e − 1. Nobody writes 1·e. A number may touch a command, as in \le2e-1. */
const NUMBER_OR_MULTIPLE_OF_E: Pitfall = [
  /(?=[\d.])(?<=^|[^\p{L}\d_.]|\\[A-Za-z]+)(?!1[eE][-−–]?\d)[\d.]+[eE][-−–+]?\d/u,
  NUMBER_OR_PRODUCT,
];

const PITFALLS: Record<Notation, readonly Pitfall[]> = {
  plain: [[/(?<![\p{L}\d_.])(?!1e)\d+e(\+\d|[-−–]1)(?!\d)/u, NUMBER_OR_PRODUCT]],
  latex: [
    NUMBER_OR_MULTIPLE_OF_E,
    // People also typeset 2e-3 as 2\mathrm{e}-3 or 2e{-3}, and 1e-3 as 1e^{-3}.
    [/[\d.](\\(math|text)[a-z]*\{[eE]\}\{?|[eE]\{)[-−–+]?\d/, NUMBER_OR_PRODUCT],
    [/(?<![\d._^]|frac\s*)1(e|\\(math|text)[a-z]*\{e\})\^/, NUMBER_OR_PRODUCT],
  ],
  mathematica: [
    NUMBER_OR_MULTIPLE_OF_E,
    [/\*\*/, 'in Mathematica ** is no power: write ^'],
    [/\/\//, 'a function after // is not supported'],
    [/\|\|/, 'in Mathematica || means "or", which is not supported'],
    [/--|\+\+/, 'in Mathematica this changes a variable: write brackets'],
  ],
  python: [
    [/\^/, 'in Python ^ is "exclusive or": write ** for a power'],
    [/\/\//, 'in Python // rounds down, which is not supported: write / for a quotient'],
    [/%/, 'remainders are not supported'],
    [/\|/, 'in Python | means "or": write abs(…)'],
  ],
};

const MATHEMATICA_SYMBOLS = new Map(
  Object.entries({
    Pi: 'π',
    Gamma: 'γ',
    ExponentialE: 'E',
    LessEqual: '≤',
    GreaterEqual: '≥',
    Element: '∈',
    Infinity: '∞',
    Times: '*',
    And: '∧',
  }),
);

/** Mathematica's \[Alpha] and \[CapitalTheta] get the names that LaTeX's \alpha and \Theta get. */
function mathematicaCharacter(name: string): string {
  const letter = name.startsWith('Capital') ? name.slice('Capital'.length) : name.toLowerCase();
  return MATHEMATICA_SYMBOLS.get(name) ?? letter;
}

/** The text with the spellings that the verifier's tokeniser lacks replaced. Columns stay as they were. */
function respelled(source: string, notation: Notation): string {
  const text = source.replaceAll('&&', '∧ ').replaceAll(':=', ' =');
  if (notation === 'python') {
    const withoutSeparators = (number: string): string => number.replaceAll('_', '').padEnd(number.length);
    return text.replace(/(?<![\p{L}\d_])[\d.]+(_[\d.]+)+(e[+-]?\d+)?/giu, withoutSeparators);
  }
  if (notation !== 'mathematica') return text;
  return text
    .replace(MATHEMATICA_CHARACTER, (all: string, name: string, digits: string) =>
      ` ${mathematicaCharacter(name)}${digits}`.padEnd(all.length),
    )
    .replace(/([\d.]+)(?:`[\d.]*)?(?:\*\^([+-]?\d+))?/g, (all: string, digits: string, exponent?: string) =>
      (exponent ? `${digits}e${exponent}` : digits).padEnd(all.length),
    );
}

function wordTokens(text: string): Token[] {
  const cursor = new Tokens(text);
  const tokens: Token[] = [];
  while (cursor.next.kind !== 'end') {
    const token = cursor.take(cursor.next.kind);
    const [owner, dot] = tokens.slice(-2);
    if (token.kind === 'name' && owner?.kind === 'name' && dot?.text === '.') {
      tokens.splice(-2, 2, { ...owner, text: `${owner.text}.${token.text}` });
    } else if (token.text === '∞') {
      tokens.push({ ...token, kind: 'name' });
    } else {
      tokens.push(token.text === '∧' ? { ...token, text: 'and' } : token);
    }
  }
  return tokens;
}

export const notationOf = (source: string): Notation => MARKS.find(([, mark]) => mark.test(source))?.[0] ?? 'plain';

/** Messages quote `shown`, which has the same columns as the source. */
export async function tokenise(source: string, notation: Notation, shown = source): Promise<Line> {
  refusePitfalls(source, PITFALLS[notation]);
  const latex = notation === 'latex' ? await import('./latex.ts') : undefined;
  const tokens = latex ? latex.latexTokens(source) : wordTokens(respelled(source, notation));
  const marked = tokens.map((token): Token => (KEYWORDS.includes(token.text) ? { ...token, kind: 'symbol' } : token));
  return new Line(shown, notation, marked);
}
