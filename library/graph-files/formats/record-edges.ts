// The ways in which a literal lists edges.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { areVertexWords, type Ends, findEnds, roleOf } from '../column-names.ts';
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
import { oddLabel, oddWord } from '../tables/doubts.ts';
import { headerOf } from '../tables/header.ts';
import { noteHeader } from '../tables/heading.ts';
import type { Row } from '../tables/row.ts';
import type { Field } from '../weights.ts';
import { doubtKeys, doubtLists } from './adjacency-list.ts';
import type { Beside } from './beside-edges.ts';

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
  if (![2, 3].includes(parts.length) && !hasKey)
    expectInput(false, `line ${line}: an edge needs two vertices and may have a weight`);
  if (hasKey) listing.parallel = 'always';
  if (parts.length === 3 && !isMapping(parts[2])) listing.weightPlace = 'the third entry of each edge';
  return { line, ends: parts.slice(0, 2), fields: payload(parts[hasKey ? 3 : 2]) };
}

/** Most edges have the same keys as the one before, and finding the ends among them is slow. */
function endFinder(): (names: readonly string[]) => Ends | undefined {
  let known: readonly string[] = [];
  let ends: Ends | undefined;
  return (names) => {
    if (names.length !== known.length || names.some((name, i) => name !== known[i])) ends = findEnds(names);
    known = names;
    return ends;
  };
}

function edgeOfRecord(record: Mapping, endsAmong: ReturnType<typeof endFinder>): Edge {
  const { line, keys, values } = record;
  const names = keys.map(textOf);
  const ends = endsAmong(names);
  if (ends) {
    if (new Set(names).size < names.length) expectInput(false, `line ${line}: a field occurs twice`);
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

const cellsOf = (value: Value): readonly Value[] =>
  isList(value) ? value.items : isMapping(value) ? value.values : [];

/** `{"source": […], "target": […]}`. pandas gives each column as a mapping from the row's index. */
function* edgesOfColumns({ line, keys, values }: Mapping, ends: Ends): Generator<Edge> {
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
  const found = /^(\w+) ?(?:,|--?|<?->) ?(\w+)$/.exec(text) ?? /^(\d+)[ _](\d+)$/.exec(text);
  return found?.slice(1);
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

/** A multigraph has a dictionary for each of the parallel edges, under its key: `{0: {}, 1: {}}`. */
function parallelPayloads(value: Value): readonly Value[] {
  if (!isMapping(value) || value.keys.length === 0 || !value.values.every(isMapping)) return [value];
  const isKey = (key: Value, i: number): boolean => isInteger(textOf(key)) || cellsOf(value.values[i]).length === 0;
  return value.keys.every(isKey) ? value.values : [value];
}

/** `{0: [1, 2]}`, `{0: [(1, 2.5)]}` or `{0: {1: {'weight': 2.5}}}` */
function* edgesOfNeighbours(listing: Listing, { keys, values }: Mapping): Generator<Edge> {
  for (const [i, vertex] of keys.entries()) {
    const neighbours = values[i] as List | Mapping;
    const { line } = neighbours;
    if (isMapping(neighbours)) {
      for (const [j, other] of neighbours.keys.entries()) {
        const payloads = parallelPayloads(neighbours.values[j]);
        if (payloads.length > 1) listing.parallel = 'same direction';
        for (const value of payloads) yield { line, ends: [vertex, other], fields: payload(value) };
      }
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

function addEdges(listing: Listing, edges: Iterable<Edge>, besideEdge: ReturnType<Beside>): void {
  let index = 0;
  for (const { line, ends, fields } of edges) {
    if (ends.some((end) => isNull(end) || isMapping(end)))
      expectInput(false, `line ${line}: an end of an edge is missing, or is no vertex`);
    const others = besideEdge(index);
    listing.edge(line, labelOf(ends[0]), labelOf(ends[1]), others.length > 0 ? [...fields, ...others] : fields);
    index++;
  }
}

/** One edge with its fields, or a column for each field. */
function listColumns(listing: Listing, mapping: Mapping, ends: Ends, beside: Beside): void {
  const names = mapping.keys.map(textOf);
  const endNames = ends.map((i) => names[i]);
  if (!areVertexWords(endNames) && !names.some((name) => roleOf(name) === 'weight'))
    listing.doubt(
      `${endNames.map(quote).join(' and ')} may not be the ends of edges, so this record may be no graph`,
      'name them "source" and "target", or pass --format json to take them so',
    );
  if (mapping.values.every(isScalar)) addEdges(listing, [edgeOfRecord(mapping, findEnds)], beside(1));
  else addEdges(listing, edgesOfColumns(mapping, ends), beside(cellsOf(mapping.values[ends[0]]).length));
}

/** Such as `{"source": 0, "target": 1}`, and not a vertex's neighbours. */
function isEdgeRecord(value: Value): boolean {
  const names = isMapping(value) ? value.keys.map(textOf) : [];
  const ends = findEnds(names);
  return (
    ends !== undefined &&
    ends.every((i) => isScalar(cellsOf(value)[i])) &&
    /^(source|src|from|u)$/i.test(names[ends[0]])
  );
}

function listNeighbours(listing: Listing, mapping: Mapping, beside: Beside): void {
  const { line, keys, values } = mapping;
  const names = keys.map(labelOf);
  expectInput(new Set(names).size === names.length, `line ${line}: a vertex is a key twice`);
  listing.isMirrored = true;
  for (const name of names) atLine(line, () => listing.vertex(name));
  addEdges(listing, edgesOfNeighbours(listing, mapping), beside());
  doubtKeys(listing, names);
  if (values.every((value) => isList(value) && value.items.every(isScalar)))
    doubtLists(
      listing,
      names.map((name, i) => [name, ...cellsOf(values[i]).map(labelOf)]),
    );
}

function listMapping(listing: Listing, mapping: Mapping, beside: Beside): void {
  const { line, keys, values } = mapping;
  const names = keys.map(labelOf);
  const isKey = new Set(names);
  const listsKeys = values.some((value) =>
    (isList(value) ? value.items : isMapping(value) ? value.keys : []).some((item) => isKey.has(labelOf(item))),
  );
  const startsWithPair = pairInKey(keys[0] ?? '', line) !== undefined;
  // The keys may be the ids of edges.
  if (!listsKeys && values.length > 0 && isEdgeRecord(values[0]))
    return addEdges(listing, edgesOfList(listing, { kind: 'list', line, items: values }), beside(values.length));
  const ends = listsKeys || startsWithPair ? undefined : findEnds(names);
  if (ends) return listColumns(listing, mapping, ends, beside);
  const hasAttributes = (value: Value): boolean =>
    isMapping(value) && !value.keys.some((key) => isList(key) || isInteger(textOf(key)));
  if (values.some(isScalar) || (startsWithPair && values.every(hasAttributes) && !listsKeys)) {
    listing.weightPlace = values.some(isScalar) ? 'the value at each edge' : undefined;
    return addEdges(listing, edgesOfPairKeys(mapping), beside(keys.length));
  }
  listNeighbours(listing, mapping, beside);
}

/** Rows under the names of their columns, as records. */
export function withColumnNames(rows: List, keys: readonly Value[]): List {
  const items = rows.items.map((row): Value => {
    if (!isList(row)) return row;
    if (row.items.length !== keys.length)
      expectInput(false, `line ${row.line}: a row has ${row.items.length} entries, for ${keys.length} columns`);
    return { kind: 'mapping', line: row.line, keys, values: row.items };
  });
  return { ...rows, items };
}

/** The first of the edges may name their columns. */
function withoutHeader(listing: Listing, edges: List): List {
  const [first] = edges.items;
  if (!isList(first) || !findEnds(first.items.map(textOf)) || listing.has(labelOf(first.items[0]))) return edges;
  const rest = { ...edges, items: edges.items.slice(1) };
  const rowOf = (row: Value): Row => ({ line: first.line, cells: cellsOf(row).map(textOf), notation: 'brackets' });
  const header = headerOf(rowOf(first), [], rest.items.map(rowOf));
  if (!header) return edges;
  noteHeader(listing, header);
  return withColumnNames(rest, first.items);
}

export function listEdges(listing: Listing, edges: List | Mapping, beside: Beside): void {
  const hasNodeList = listing.labels.length > 0;
  if (isList(edges)) {
    const list = withoutHeader(listing, edges);
    addEdges(listing, edgesOfList(listing, list), beside(list.items.length));
  } else {
    listMapping(listing, edges, beside);
  }
  const question = hasNodeList ? undefined : (oddLabel(listing, new Set(listing.labels)) ?? oddWord(listing));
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
