// The ways in which a literal lists edges.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { type Ends, findEnds } from '../column-names.ts';
import { isInteger } from '../labels.ts';
import { atLine, type Listing, weighted } from '../listing.ts';
import { parseLiteral } from '../literals/parser.ts';
import {
  fieldsAt,
  fieldsOf,
  isList,
  isMapping,
  isNull,
  isScalar,
  labelOf,
  type List,
  lookUp,
  type Mapping,
  textOf,
  type Value,
} from '../literals/value.ts';
import { oddLabel } from '../tables/doubts.ts';
import type { Field } from '../weights.ts';
import { doubtKeys } from './adjacency-list.ts';

/** The fields that stand apart from the edges, for one of `count` edges. */
type Beside = (index: number, count: number) => Field[];

interface Edge {
  readonly line: number;
  readonly ends: readonly Value[];
  readonly fields: readonly Field[];
}

export function withoutKeys(mapping: Mapping, names: readonly RegExp[]): Mapping {
  const isKept = mapping.keys.map((key) => !names.some((name) => name.test(textOf(key).toLowerCase())));
  const kept = (_: Value, i: number): boolean => isKept[i];
  return { ...mapping, keys: mapping.keys.filter(kept), values: mapping.values.filter(kept) };
}

/** What follows an edge's vertices: a dictionary, a weight, or rustworkx's None. */
function payload(value: Value | undefined): readonly Field[] {
  if (value === undefined || isNull(value)) return [];
  return isMapping(value) ? fieldsOf(value) : weighted(textOf(value));
}

/** `(u, v)`, `(u, v, payload)`, `((u, v), payload)`, or a multigraph's `(u, v, key, dictionary)`. */
function edgeOfTuple(listing: Listing, { line, items }: List): Edge {
  const [first, second] = items;
  const isPairWithWeight = items.length === 2 && isList(first) && !isList(second) && !listing.has(labelOf(first));
  const parts = isPairWithWeight ? [...first.items, second] : items;
  const hasKey = parts.length === 4 && isMapping(parts[3]);
  expectInput(
    [2, 3].includes(parts.length) || hasKey,
    `line ${line}: an edge needs two vertices and may have a weight`,
  );
  if (hasKey) listing.parallel = 'always';
  if (parts.length === 3 && !isMapping(parts[2])) listing.weightPlace = 'the third entry of each edge';
  return { line, ends: parts.slice(0, 2), fields: payload(parts[hasKey ? 3 : 2]) };
}

/** Most edges have the same keys as the one before, and finding the ends among them is slow. */
function endFinder(): (names: readonly string[]) => Ends | undefined {
  let known = '';
  let ends: Ends | undefined;
  return (names) => {
    if (names.join('\n') !== known) ends = findEnds(names);
    known = names.join('\n');
    return ends;
  };
}

function edgeOfRecord(record: Mapping, endsAmong: ReturnType<typeof endFinder>): Edge {
  const { line, keys, values } = record;
  const names = keys.map(textOf);
  const ends = endsAmong(names);
  if (ends) {
    expectInput(new Set(names).size === names.length, `line ${line}: a field occurs twice`);
    const fields = names.flatMap((name, i) => (ends.includes(i) ? [] : fieldsAt(name, values[i])));
    return { line, ends: ends.map((i) => values[i]), fields };
  }
  // Cytoscape keeps all of an edge under `data`, and others give its two ends as one pair.
  const holder = /^(data|edge|nodes|sites|qubits|vertices|pair)$/;
  const inner = lookUp(record, holder);
  const others = fieldsOf(withoutKeys(record, [holder]));
  if (isList(inner) && inner.items.length === 2) return { line, ends: inner.items, fields: others };
  const fault = `line ${line}: an edge needs "source" and "target", but this has ${quote(names.join(', '))}`;
  expectInput(isMapping(inner), fault);
  const edge = edgeOfRecord(inner, findEnds);
  return { ...edge, fields: [...edge.fields, ...others] };
}

function* edgesOfList(listing: Listing, { line, items }: List): Generator<Edge> {
  const endsAmong = endFinder();
  for (const item of items) {
    if (isScalar(item))
      expectInput(false, `line ${line}: expected a list of edges, but one item is ${quote(textOf(item))}`);
    yield isList(item) ? edgeOfTuple(listing, item) : edgeOfRecord(item, endsAmong);
  }
}

/** `{"source": […], "target": […]}`. pandas gives each column as a mapping from the row's index. */
function* edgesOfColumns({ line, keys, values }: Mapping, ends: Ends): Generator<Edge> {
  const cellsOf = (value: Value): readonly Value[] =>
    isList(value) ? value.items : isMapping(value) ? value.values : [];
  const indexOf = (value: Value): string =>
    isMapping(value) ? value.keys.map(textOf).join() : String(cellsOf(value).length);
  expectInput(
    values.every((value) => indexOf(value) === indexOf(values[ends[0]])),
    `line ${line}: the columns differ in their rows`,
  );
  for (const row of cellsOf(values[ends[0]]).keys()) {
    const cells = values.map((value) => cellsOf(value)[row]);
    const fields = keys.flatMap((key, i) => (ends.includes(i) ? [] : fieldsAt(textOf(key), cells[i])));
    yield { line, ends: ends.map((i) => cells[i]), fields };
  }
}

/** The two vertices in a key such as `(0, 1)`, `"(0, 1)"`, `"0,1"` or `"0-1"`. */
function pairInKey(key: Value, line: number): readonly Value[] | undefined {
  if (isList(key)) return key.items.length === 2 ? key.items : undefined;
  const text = textOf(key);
  if (/^[([].*[)\]]$/.test(text)) return pairInKey(parseLiteral({ text, firstLine: line }), line);
  return /^(\w+) ?(?:,|--?) ?(\w+)$/.exec(text)?.slice(1);
}

/** `{(0, 1): 2.5}` */
function* edgesOfPairKeys({ line, keys, values }: Mapping): Generator<Edge> {
  for (const [i, key] of keys.entries()) {
    const ends = pairInKey(key, line);
    if (!ends)
      expectInput(
        false,
        `line ${line}: this record is no graph: its key ${quote(textOf(key))} is no edge, and has no list of neighbours`,
      );
    yield { line, ends, fields: payload(values[i]) };
  }
}

/** `{0: [1, 2]}`, `{0: [(1, 2.5)]}` or `{0: {1: {'weight': 2.5}}}` */
function* edgesOfNeighbours({ keys, values }: Mapping): Generator<Edge> {
  for (const [i, vertex] of keys.entries()) {
    const neighbours = values[i] as List | Mapping;
    const { line } = neighbours;
    if (isMapping(neighbours)) {
      for (const [j, other] of neighbours.keys.entries())
        yield { line, ends: [vertex, other], fields: payload(neighbours.values[j]) };
      continue;
    }
    for (const other of neighbours.items) {
      const hasWeight = isScalar(vertex) && isList(other) && other.items.length === 2;
      yield {
        line,
        ends: [vertex, hasWeight ? other.items[0] : other],
        fields: hasWeight ? payload(other.items[1]) : [],
      };
    }
  }
}

function addEdges(listing: Listing, edges: Iterable<Edge>, count: number, beside: Beside): void {
  let index = 0;
  for (const { line, ends, fields } of edges) {
    expectInput(
      !ends.some((end) => isNull(end) || isMapping(end)),
      `line ${line}: an end of an edge is missing, or is no vertex`,
    );
    const others = beside(index, count);
    listing.edge(line, labelOf(ends[0]), labelOf(ends[1]), others.length > 0 ? [...fields, ...others] : fields);
    index++;
  }
}

function listMapping(listing: Listing, mapping: Mapping, beside: Beside): void {
  const { line, keys, values } = mapping;
  const names = keys.map(labelOf);
  const isVertex = new Set(names);
  const listsKeys = (value: Value): boolean =>
    (isList(value) ? value.items : isMapping(value) ? value.keys : []).some((item) => isVertex.has(labelOf(item)));
  const ends = values.some(listsKeys) ? undefined : findEnds(names);
  if (ends && values.every(isScalar)) return addEdges(listing, [edgeOfRecord(mapping, findEnds)], 1, beside);
  if (ends) {
    const column = values[ends[0]];
    return addEdges(listing, edgesOfColumns(mapping, ends), isList(column) ? column.items.length : NaN, beside);
  }
  const hasAttributes = (value: Value): boolean =>
    isMapping(value) && !value.keys.some((key) => isList(key) || isInteger(textOf(key)));
  const isByEdge =
    values.some(isScalar) || (pairInKey(keys[0] ?? '', line) && values.every(hasAttributes) && !values.some(listsKeys));
  if (isByEdge) {
    listing.weightPlace = values.some(isScalar) ? 'the value at each edge' : undefined;
    return addEdges(listing, edgesOfPairKeys(mapping), keys.length, beside);
  }
  expectInput(isVertex.size === names.length, `line ${line}: a vertex is a key twice`);
  listing.isMirrored = true;
  for (const name of names) atLine(line, () => listing.vertex(name));
  addEdges(listing, edgesOfNeighbours(mapping), NaN, beside);
  doubtKeys(listing, names);
}

export function listEdges(listing: Listing, edges: List | Mapping, beside: Beside): void {
  const hasNodeList = listing.labels.length > 0;
  if (isList(edges)) addEdges(listing, edgesOfList(listing, edges), edges.items.length, beside);
  else listMapping(listing, edges, beside);
  const question = hasNodeList ? undefined : oddLabel(listing, new Set(listing.labels));
  if (question) listing.doubt(question);
}

/** NetworkX's adjacency data: for each node, a list of records with the neighbour's `id`. */
export function listNeighbourRecords(listing: Listing, nodes: readonly string[], { line, items }: List): void {
  expectInput(items.length === nodes.length, `line ${line}: the adjacency needs one list for each of the nodes`);
  listing.isMirrored = true;
  // Each edge of an undirected multigraph stands at both ends.
  if (listing.parallel === 'always') listing.parallel = 'same direction';
  for (const [i, neighbours] of items.entries()) {
    expectInput(isList(neighbours), `line ${line}: the adjacency needs one list for each of the nodes`);
    for (const neighbour of neighbours.items) {
      const id = isMapping(neighbour) ? lookUp(neighbour, /^id$/) : undefined;
      expectInput(id !== undefined, `line ${neighbours.line}: a neighbour needs an "id"`);
      listing.edge(neighbours.line, nodes[i], labelOf(id), fieldsOf(withoutKeys(neighbour as Mapping, [/^id$/])));
    }
  }
}
