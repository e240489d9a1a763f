// The facts of a result as labelled rows, for the terminal, the reports and the browser page alike.
import type { ClaimResult } from '../../library/audit.ts';
import type { CheckResult } from '../../library/check/check.ts';
import type { FileResult } from '../../library/session.ts';
import type { Solution } from '../../library/solve.ts';
import type { Result } from '../../verifier/result.ts';
import { withStanding } from './assumptions.ts';
import { compactDecimal, intervalText } from './numbers.ts';

/** A result of any command. */
export type AnyResult = Result &
  Partial<ClaimResult & CheckResult & FileResult & Solution> & { readonly line?: number };

export interface DetailOptions {
  /** Add the parameters, the steps and the hash. */
  readonly verbose?: boolean;
  /** Abbreviates an assumed result to its number in a list that is printed later. */
  readonly cite?: (assumed: string) => string;
}

/** A row with an empty label continues the one before. */
export type Row = readonly [label: string, value: string];

/** A row that is dropped if it has no value. */
type OptionalRow = readonly [label: string, value: string | false | undefined];

const METHODS: Record<string, string> = {
  vector: 'the Rayleigh quotient of an integer vector',
  state: 'the energy of a product, matching, paired or rotated state',
  sectors: 'the exact level: a PSD test in symmetry sectors',
  perron: 'the exact level: a Perron vector',
  'level-2': 'a dual of the level-2 SDP',
  'level-1': 'a dual of the level-1 SDP, with stars and triangles',
  stars: 'stars and triangles',
};

/** One label over several values. */
export const rowsUnder = (label: string, values: readonly string[]): Row[] =>
  values.map((value, i) => [i === 0 ? label : '', value]);

function failureRows({ reason, counterexample = {}, enclosure, regression }: AnyResult): OptionalRow[] {
  const coordinates = Object.entries(counterexample).map(([name, value]) => `${name} = ${value}`);
  return [
    ['reason', reason],
    ['at', !reason && coordinates.join(', ')],
    ['difference', enclosure && `${intervalText(enclosure)}, the side that should be larger minus the other`],
    ...rowsUnder('regression', regression ? [`was ${regression.old}`, `now ${regression.new}`] : []),
  ];
}

function readingRows({ reading }: AnyResult): Row[] {
  if (!reading) return [];
  const { source, least, greatest } = reading.weights;
  const span = least === greatest ? `all ${least}` : `${least} to ${greatest}`;
  const origin = source === 'none' ? 'none read' : `from ${source}`;
  return [
    ['read as', reading.format],
    ['weights', least === undefined ? origin : `${origin}: ${span}`],
    ...reading.notes.map((note): Row => ['note', note]),
    ...reading.warnings.map((warning): Row => ['warning', warning]),
  ];
}

function energyRows(result: AnyResult): OptionalRow[] {
  const { methods, sdpGap, c, algorithm, improved, guarantee, guaranteeBasis, noGuarantee } = result;
  return [
    ['lower by', methods && METHODS[methods.lower]],
    ['upper by', methods && METHODS[methods.upper]],
    ['SDP gap', sdpGap !== undefined && `about ${sdpGap}, relative (not certified)`],
    [`c(G, ${c?.level})`, c && `in ${intervalText([c.lower, c.upper])}, beside ⌊n/2⌋ = ${c.half}`],
    ['algorithm', improved ? `${algorithm}, and then local search` : algorithm],
    ['guarantee', guarantee && `${guarantee} ${guaranteeBasis}`],
    ['guarantee', noGuarantee && `none: ${noGuarantee}`],
  ];
}

function marginRows({ margin, stepMargin }: AnyResult): OptionalRow[] {
  return [
    ['margin', margin !== undefined && margin !== '0' && `at least ${compactDecimal(margin)}`],
    ['step slack', stepMargin && `at least ${compactDecimal(stepMargin)} in the proof; no margin of the statement`],
  ];
}

/** The point that `best` found. */
function optimumRows({ problem, parameters = {} }: AnyResult): OptionalRow[] {
  const values = Object.entries(parameters).map(([name, value]) => `${name} = ${value}`);
  return [['best at', problem && values.join(', ')]];
}

function censusRows({ stages }: AnyResult): Row[] {
  if (!stages) return [];
  const candidates = stages.reduce((sum, stage) => sum + stage.candidates, 0);
  const witnesses = stages.reduce((sum, stage) => sum + stage.witnesses, 0);
  return [['census', `${candidates} candidates enumerated, ${witnesses} witnesses checked, no survivor`]];
}

function premiseRows(result: AnyResult, cite: DetailOptions['cite']): Row[] {
  const { uses = [], assumes = [], assumptions, notes = [] } = result;
  const inFull = assumptions?.map(withStanding) ?? assumes;
  return [
    ['uses', uses.join(', ')],
    ...rowsUnder('assumes', cite ? [assumes.map(cite).join(' ')] : inFull),
    ...notes.map((note): Row => ['note', note]),
  ];
}

function proofRows({ parameters = {}, steps = [] }: AnyResult): Row[] {
  const parameterRows = Object.entries(parameters).map(([name, value]): Row => ['parameter', `${name} = ${value}`]);
  const stepRows = steps.map(({ name, statement, margin, value }): Row => {
    const finding = value ? `value ${intervalText(value)}` : `margin ${compactDecimal(margin)}`;
    return ['step', `${name}: ${statement}; ${finding}`];
  });
  return [...parameterRows, ...stepRows];
}

/** The facts of a result, other than its verdict and statement. */
export function detailRows(result: AnyResult, { verbose, cite }: DetailOptions = {}): Row[] {
  const rows: OptionalRow[] = [
    ...failureRows(result),
    ...readingRows(result),
    ...energyRows(result),
    ...marginRows(result),
    ...optimumRows(result),
    ...censusRows(result),
    ...premiseRows(result, cite),
    ...(verbose ? proofRows(result) : []),
    ['stored', result.reused && 'its certificate was verified again'],
    ['sha256', verbose || result.stages ? result.sha256 : undefined],
  ];
  return rows.filter((row): row is Row => Boolean(row[1]));
}
