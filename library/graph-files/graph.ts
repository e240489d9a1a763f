// Turns what a file lists into a graph, by the rules that all formats share, and says what was done.
import type { GraphData } from '../../generator/witness-formats.ts';
import { quote } from '../../verifier/reading/json.ts';
import { exactText, ONE, type Rational, readRational, ZERO } from '../../verifier/numbers/rational.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { withDecimalPoints } from './decimals.ts';
import type { GraphFormat } from './format-names.ts';
import { isInteger, lookAlikes } from './labels.ts';
import { atLine, type ListedEdge, type Listing, pairKey } from './listing.ts';
import { chooseWeight, listNames, WEIGHT, weightText } from './weights.ts';

/** How a graph was read from its file. None of this is part of the certificate. */
export interface GraphReading {
  readonly format: GraphFormat;
  /** `source` is `none` if all are 1 by default. The range is that of the graph's edges, if it has any. */
  readonly weights: { readonly source: string; readonly least?: string; readonly greatest?: string };
  /** What was merged, dropped or passed over. */
  readonly notes: readonly string[];
  /** What may not be as the file's author meant. */
  readonly warnings: readonly string[];
}

export interface LabelledGraph extends GraphData {
  /** The file's name for each vertex. */
  readonly labels: readonly string[];
  readonly reading: GraphReading;
}

type WeightedEdge = Pick<ListedEdge, 'line' | 'u' | 'v'> & { readonly weight: Rational };

const textOf = (weight: Rational): string => (weight.d === 1n ? String(weight.n) : exactText(weight));

/** Such as `3 edges, the first on line 7`. */
function someEdges(edges: readonly { line: number }[]): string {
  return edges.length === 1
    ? `1 edge, on line ${edges[0].line}`
    : `${edges.length} edges, the first on line ${edges[0].line}`;
}

const nameOf = ({ labels }: Listing, { u, v }: ListedEdge | WeightedEdge): string =>
  `the edge from ${quote(labels[u])} to ${quote(labels[v])}`;

function withGraphFields({ edges, graphFields }: Listing): readonly ListedEdge[] {
  return graphFields.length === 0
    ? edges
    : edges.map((edge) => ({ ...edge, fields: [...edge.fields, ...graphFields] }));
}

function readWeights(listing: Listing, edges: readonly ListedEdge[], field: string | undefined): WeightedEdge[] {
  const written = edges.map(({ line, fields }) => ({
    line,
    text: field === undefined ? undefined : atLine(line, () => weightText(fields, field)),
  }));
  const lacking = written.filter(({ text }) => text === undefined);
  if (field !== undefined && lacking.length > 0)
    listing.warnings.add(`no weight is given, and 1 is taken, for ${someEdges(lacking)}`);
  // Most files have few different weights.
  const known = new Map<string, Rational>();
  return withDecimalPoints(written).map((text, e) => {
    const { line, u, v } = edges[e];
    if (text === undefined) return { line, u, v, weight: ONE };
    const weight =
      known.get(text) ?? atLine(line, () => readRational(text.replace('−', '-').replace(/^\+/, ''), 'the weight'));
    known.set(text, weight);
    if (weight.compare(ZERO) < 0)
      expectInput(false, `line ${line}: ${nameOf(listing, edges[e])} has the negative weight ${text}`);
    return { line, u, v, weight };
  });
}

/** An edge may be listed again with the same weight, as files that give both directions do. It then counts once. */
function mergeRepeats(listing: Listing, edges: readonly WeightedEdge[]): WeightedEdge[] {
  const merged = new Map<number, WeightedEdge>();
  const reversed = new Map<number, WeightedEdge>();
  const repeated: WeightedEdge[] = [];
  for (const edge of edges) {
    const key = pairKey(edge);
    const earlier = merged.get(key);
    if (!earlier) {
      merged.set(key, edge);
      continue;
    }
    const isSameDirection = earlier.u === edge.u || reversed.has(key);
    const isParallel = listing.parallel === 'always' || (listing.parallel === 'same direction' && isSameDirection);
    const place = (): string => `line ${edge.line}: ${nameOf(listing, edge)}`;
    if (isParallel)
      expectInput(
        false,
        `${place()} is parallel to one on line ${earlier.line}; list it once, with the sum of their weights`,
      );
    if (earlier.weight.compare(edge.weight) !== 0) {
      const other = `a duplicate on line ${earlier.line} has ${textOf(earlier.weight)}`;
      expectInput(false, `${place()} has the weight ${textOf(edge.weight)}, but ${other}`);
    }
    if (isSameDirection) repeated.push(edge);
    else reversed.set(key, edge);
  }
  if (reversed.size > 0 && !listing.isMirrored)
    listing.notes.add(`listed in both directions, and merged: ${someEdges([...reversed.values()])}`);
  if (repeated.length > 0)
    listing.warnings.add(`repeated in the same direction, and merged without adding weights: ${someEdges(repeated)}`);
  return [...merged.values()];
}

function dropZeros(listing: Listing, edges: readonly WeightedEdge[]): WeightedEdge[] {
  const zeros = edges.filter(({ weight }) => weight.n === 0n);
  if (zeros.length > 0) listing.notes.add(`dropped for the weight 0: ${someEdges(zeros)}`);
  return edges.filter(({ weight }) => weight.n !== 0n);
}

function weightRange(edges: readonly WeightedEdge[]): { least?: string; greatest?: string } {
  if (edges.length === 0) return {};
  let least = edges[0].weight;
  let greatest = least;
  for (const { weight } of edges) {
    if (weight.compare(least) < 0) least = weight;
    if (weight.compare(greatest) > 0) greatest = weight;
  }
  return { least: textOf(least), greatest: textOf(greatest) };
}

/** Names stand in for ids only if they tell all vertices apart. */
function labelsForPeople({ labels, names }: Listing): string[] {
  const named = labels.map((label) => names.get(label) ?? label);
  return new Set(named).size === labels.length ? named : [...labels];
}

/** Integer labels are put in order, and so are the edges, so that the order of the lines changes nothing. */
function numbered(labels: readonly string[], edges: readonly WeightedEdge[]): Omit<LabelledGraph, 'reading'> {
  const order = [...labels.keys()];
  if (labels.every(isInteger)) order.sort((a, b) => Number(labels[a]) - Number(labels[b]));
  const numberOf: number[] = [];
  order.forEach((index, v) => (numberOf[index] = v));
  const texts = new Map([...new Set(edges.map(({ weight }) => weight))].map((weight) => [weight, textOf(weight)]));
  const list = edges.map(
    ({ u, v, weight }) =>
      [Math.min(numberOf[u], numberOf[v]), Math.max(numberOf[u], numberOf[v]), texts.get(weight)!] as const,
  );
  list.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return { vertices: labels.length, edges: list, labels: order.map((index) => labels[index]) };
}

export function buildGraph(listing: Listing, format: GraphFormat): LabelledGraph {
  expectInput(listing.labels.length > 0, 'the file holds no vertex');
  const describe = (name: string): string => (name === WEIGHT && listing.weightPlace) || `the field ${quote(name)}`;
  const listed = withGraphFields(listing);
  const { name, ignored } = chooseWeight(listed, listing.settings.weight);
  if (ignored.length > 0)
    listing.notes.add(
      `not used as weights: ${ignored.length === 1 ? describe(ignored[0]) : `the fields ${listNames(ignored)}`}`,
    );
  const edges = dropZeros(listing, mergeRepeats(listing, readWeights(listing, listed, name)));
  const warning = lookAlikes(listing.labels);
  if (warning) listing.warnings.add(warning);
  const weights = { source: name === undefined ? 'none' : describe(name), ...weightRange(edges) };
  return {
    ...numbered(labelsForPeople(listing), edges),
    reading: { format, weights, notes: [...listing.notes], warnings: [...listing.warnings] },
  };
}
