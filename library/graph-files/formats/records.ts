// JSON objects and Python dictionaries: node-link data and its kin, columns, and mappings from vertices or from edges.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput, Refusal } from '../../../verifier/refusal.ts';
import { findEnds, roleOf } from '../column-names.ts';
import { applyCounts } from '../counts.ts';
import type { GraphFile } from '../graph-file.ts';
import { isWhole, wholeNumber } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { parseLiteral } from '../literals/parser.ts';
import {
  fieldsAt,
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
import type { Field } from '../weights.ts';
import { listEdges, listNeighbourRecords, withoutKeys } from './record-edges.ts';

const EDGES = /^(edges|links|bonds|edge_?list|edge_?index|coupling_?map|weighted_?edges)$/;
const NODES = /^(nodes|vertices)$/;
const VERTEX_COUNT = /^(n|(n|num|number)_?(of_)?(nodes|vertices|sites|qubits|spins))$/;
const EDGE_COUNT = /^(m|(n|num|number)_?(of_)?(edges|bonds))$/;

export const isRecords = (file: GraphFile): boolean => file.isLiteral && (hasRecordPerLine(file) || !file.grid);

/** JSON Lines, unless the lines are the edges of one graph. */
export function hasRecordPerLine({ opening: [first, second] }: GraphFile): boolean {
  if (!second?.text.startsWith('{') || !/^\{.*\}$/.test(first.text)) return false;
  try {
    const record = parseLiteral({ text: first.text, firstLine: first.number });
    return isMapping(record) && !(findEnds(record.keys.map(textOf)) && record.values.slice(0, 2).every(isScalar));
  } catch (error) {
    // A bad line spoils no other.
    if (error instanceof Refusal) return /^\{.*\}$/.test(second.text);
    throw error;
  }
}

/** Cytoscape keeps all of a node under `data`. A node with no id goes by its name or, as in D3, by its place. */
function idOfNode(node: Value, index: number): Value {
  if (!isMapping(node)) return node;
  const data = lookUp(node, /^data$/);
  const id = lookUp(node, /^id$/) ?? lookUp(node, /^key$/) ?? (isMapping(data) ? lookUp(data, /^id$/) : undefined);
  expectInput(id === undefined || !isNull(id), `line ${node.line}: "id" is missing`);
  return id ?? String(index);
}

function declareNodes(listing: Listing, nodes: List | Mapping): string[] {
  const ids = isList(nodes) ? nodes.items.map(idOfNode) : nodes.keys;
  for (const id of ids) listing.declare(nodes.line, labelOf(id));
  return [...listing.labels];
}

/**
 * What stands beside the edges and may be their weights: a list with an entry for each, or a coupling for them all.
 * The latter gets a name that is not known as a weight's, so that the user decides.
 */
function fieldsBeside(record: Mapping): (index: number, count: number) => Field[] {
  const attributes = lookUp(record, /^(graph|attrs|attributes)$/);
  const entries = [record, ...(isMapping(attributes) ? [attributes] : [])].flatMap((mapping) => {
    const { keys, values } = withoutKeys(mapping, [EDGES, NODES]);
    return keys.map((key, i) => ({ name: textOf(key), value: values[i] }));
  });
  const named = entries.map((entry) => ({ ...entry, isWeight: roleOf(entry.name) === 'weight' }));
  const lists = named.filter(({ value, isWeight }) => isList(value) && (isWeight || value.items.every(isScalar)));
  const constants = named
    .filter(({ value, isWeight }) => isWeight && !isList(value) && Number(textOf(value)) !== 1)
    .map(({ name, value }): Field => [`${name} of the graph`, textOf(value).slice(0, 500)]);
  return (index, count) => [
    ...constants,
    ...lists.flatMap(({ name, value, isWeight }) => {
      const { line, items } = value as List;
      if (items.length === count) return fieldsAt(name, items[index]);
      if (isWeight) expectInput(false, `line ${line}: ${quote(name)} has ${items.length} entries, for ${count} edges`);
      return [];
    }),
  ];
}

function countAt(record: Mapping, name: RegExp): number | undefined {
  const value = lookUp(record, name);
  return typeof value === 'string' && isWhole(value) ? wholeNumber(value) : undefined;
}

function readGraphRecord(listing: Listing, record: Mapping): void {
  const nodes = lookUp(record, NODES);
  const edges = lookUp(record, EDGES);
  const hasNodeList = nodes !== undefined && !isScalar(nodes);
  const declared = hasNodeList ? declareNodes(listing, nodes) : [];
  const isSet = (name: RegExp): boolean => /^true$/i.test(textOf(lookUp(record, name) ?? ''));
  if (isSet(/^directed$/)) listing.markDirected();
  if (isSet(/^multigraph$/)) listing.parallel = 'always';

  if (edges === undefined) {
    const adjacency = lookUp(record, /^(adjacency|adj)(_?list)?$/);
    expectInput(adjacency !== undefined && !isScalar(adjacency), 'node-link JSON needs a list "edges" or "links"');
    if (isList(adjacency)) listNeighbourRecords(listing, declared, adjacency);
    else listEdges(listing, adjacency, fieldsBeside(record));
  } else {
    expectInput(!isScalar(edges), `line ${record.line}: the edges must be a list`);
    const isTransposed = lookUp(record, /^edge_?index$/) !== undefined && isList(edges) && edges.items.length === 2;
    const columns =
      isTransposed && ({ kind: 'mapping', line: edges.line, keys: ['source', 'target'], values: edges.items } as const);
    listEdges(listing, columns || edges, fieldsBeside(record));
  }
  if (hasNodeList) return listing.expectDeclared();
  const vertices = countAt(record, NODES) ?? countAt(record, VERTEX_COUNT);
  applyCounts(listing, { line: record.line, vertices, edges: countAt(record, EDGE_COUNT) });
}

const holdsGraph = (value?: Value): value is Mapping =>
  isMapping(value) &&
  value.keys.some((key) => [EDGES, NODES, /^adjacency(_?list)?$/].some((name) => name.test(textOf(key).toLowerCase())));

export function readRecords({ literal }: GraphFile, listing: Listing): void {
  expectInput(!isScalar(literal), `expected a list or an object, not ${quote(textOf(literal))}`);
  if (holdsGraph(literal)) return readGraphRecord(listing, literal);
  // Data sets often wrap the graph in a record of its properties.
  const wrapped = isMapping(literal) ? lookUp(literal, /^(graph|elements)$/) : undefined;
  if (holdsGraph(wrapped)) return readGraphRecord(listing, wrapped);
  listEdges(listing, literal, () => []);
}
