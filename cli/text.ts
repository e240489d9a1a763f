// Results as text for people.
import type { CheckResult } from '../library/check/check.ts';
import type { ClaimResult } from '../library/audit.ts';
import type { FileResult } from '../library/session.ts';
import type { Solution } from '../library/solve.ts';
import type { Result, Verdict } from '../verifier/result.ts';

/** A result of any command. */
export type AnyResult = Result &
  Partial<ClaimResult & CheckResult & FileResult & Solution> & { readonly line?: number };

/** Users' text must not move the cursor, start a line of its own, or reorder what is shown. */
export const printable = (text: string): string =>
  text.replace(
    /(?!\u200d)[\p{Cc}\p{Cf}\u2028\u2029]/gu,
    (char) => `\\u${char.codePointAt(0)!.toString(16).padStart(4, '0')}`,
  );

export const GROUP_HEADINGS = {
  paper: "The paper's claims (arXiv:2504.11120v1)",
  erratum: 'Errata',
  beyond: 'Beyond the paper',
};

const COLOURS: Record<Verdict, number> = { verified: 32, refuted: 31, rejected: 31, error: 31, undecided: 33 };

function coloured(verdict: Verdict, stream: NodeJS.WriteStream): string {
  const isPlain = !stream.isTTY || Boolean(process.env.NO_COLOR) || process.env.TERM === 'dumb';
  return isPlain ? verdict : `\x1b[1;${COLOURS[verdict]}m${verdict}\x1b[0m`;
}

/** Small numbers in scientific notation. Every digit is kept, so a bound stays a bound. */
export function compact(decimal: string): string {
  const match = /^(-?)0\.(0{3,})(\d)(\d*)$/.exec(decimal);
  return match ? `${match[1]}${match[3]}${match[4] && `.${match[4]}`}e-${match[2].length + 1}` : decimal;
}

export const range = ([lower, upper]: readonly [string, string]): string =>
  lower === upper ? compact(lower) : `[${compact(lower)}, ${compact(upper)}]`;

function censusSummary(stages: NonNullable<Result['stages']>): string {
  const total = (field: 'candidates' | 'witnesses'): number => stages.reduce((sum, stage) => sum + stage[field], 0);
  return `${total('candidates')} candidates enumerated, ${total('witnesses')} witnesses checked, no survivor`;
}

const METHODS: Record<string, string> = {
  vector: 'the Rayleigh quotient of an integer vector',
  state: 'the energy of a product, matching or rotated state',
  sectors: 'the exact level: a PSD test in symmetry sectors',
  perron: 'the exact level: a Perron vector',
  'level-2': 'a dual of the level-2 SDP',
  stars: 'stars and triangles',
};

type Row = readonly [label: string, value: string | false | undefined];

function readingRows({ format, weights, notes, warnings }: NonNullable<Solution['reading']>): Row[] {
  const { source, least, greatest } = weights;
  const span = least === greatest ? `all ${least}` : `${least} to ${greatest}`;
  const origin = source === 'none' ? 'none read' : `from ${source}`;
  return [
    ['read as', format],
    ['weights', least === undefined ? origin : `${origin}: ${span}`],
    ...notes.map((note): Row => ['note', note]),
    ...warnings.map((warning): Row => ['warning', warning]),
  ];
}

export interface Style {
  readonly verbose?: boolean;
  /** Abbreviates an assumed result to its number in a list that is printed later. */
  readonly cite?: (assumed: string) => string;
}

/** The facts of a result, other than its verdict and statement. */
export function detailRows(result: AnyResult, { verbose, cite }: Style): (readonly [string, string])[] {
  const { counterexample, enclosure, regression, assumes = [], c, methods } = result;
  const steps = verbose ? (result.steps ?? []) : [];
  const rows: Row[] = [
    ['reason', result.reason],
    [
      'at',
      !result.reason &&
        counterexample &&
        Object.entries(counterexample)
          .map((pair) => pair.join(' = '))
          .join(', '),
    ],
    ['difference', enclosure && `${range(enclosure)}, the side that should be larger minus the other`],
    ['regression', regression && `was ${regression.old}`],
    ['', regression && `now ${regression.new}`],
    ...(result.reading ? readingRows(result.reading) : []),
    ['lower by', methods && METHODS[methods.lower]],
    ['upper by', methods && METHODS[methods.upper]],
    ['SDP gap', result.sdpGap !== undefined && `about ${result.sdpGap}, relative (not certified)`],
    [`c(G, ${c?.level})`, c && `in ${range([c.lower, c.upper])}, beside ⌊n/2⌋ = ${c.half}`],
    ['algorithm', result.algorithm],
    ['guarantee', result.guarantee && `${result.guarantee} ${result.guaranteeBasis}`],
    ['margin', result.margin !== undefined && result.margin !== '0' && `at least ${compact(result.margin)}`],
    [
      'step slack',
      result.stepMargin && `at least ${compact(result.stepMargin)} in the proof; no margin of the statement`,
    ],
    ['census', result.stages && censusSummary(result.stages)],
    ['uses', result.uses?.join(', ')],
    ...(cite
      ? [['assumes', assumes.map(cite).join(' ')] as const]
      : assumes.map((text, i): Row => [i === 0 ? 'assumes' : '', text])),
    ...(result.notes ?? []).map((note): Row => ['note', note]),
    ...Object.entries((verbose && result.parameters) || {}).map(([name, value]): Row => [
      'parameter',
      `${name} = ${value}`,
    ]),
    ...steps.map(({ name, statement, margin, value }): Row => [
      'step',
      `${name}: ${statement}; ${value ? `value ${range(value)}` : `margin ${compact(margin)}`}`,
    ]),
    ['stored', result.reused && 'its certificate was verified again'],
    ['sha256', verbose || result.stages ? result.sha256 : undefined],
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}

/** In a terminal, long lines break at spaces and stay indented. In a pipe each fact is one line. */
function wrapped(text: string, indent: number, stream: NodeJS.WriteStream): string {
  const width = Math.min(stream.columns || 80, 120) - indent;
  if (!stream.isTTY || width < 30) return text;
  return text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) |.+$`, 'gu'), (all, line?: string) =>
    line ? `${line}\n${' '.repeat(indent)}` : all,
  );
}

export function resultText(result: AnyResult, stream: NodeJS.WriteStream, style: Style): string {
  const heading = result.id
    ? `${result.id}: ${result.place}`
    : (result.name ?? result.file ?? (result.line && `line ${result.line}`));
  const indent = ' '.repeat(11);
  const lines = [...(heading ? [heading] : []), result.statement].map((line) => wrapped(printable(line), 11, stream));
  for (const [label, value] of detailRows(result, style))
    lines.push(label.padEnd(12) + wrapped(printable(value), 23, stream));
  return `${coloured(result.verdict, stream)}${indent.slice(result.verdict.length)}${lines.join(`\n${indent}`)}\n`;
}
