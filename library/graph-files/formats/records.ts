// JSON objects and Python dictionaries: node-link data and its kin, columns, and mappings from vertices or from edges.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput, Refusal } from '../../../verifier/refusal.ts';
import { findEnds } from '../column-names.ts';
import type { GraphFile } from '../graph-file.ts';
import { looksNumeric } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { parseLiteral } from '../literals/parser.ts';
import {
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
import { fieldsBeside } from './beside-edges.ts';
import { applyRecordCounts } from './record-counts.ts';
import { listEdges, listNeighbourRecords, withColumnNames, withoutKeys } from './record-edges.ts';

const EDGES = /^(edges|links|bonds|edge_?list|edge_?index|coupling_?map|weighted_?edges)$/;
const NODES = /^(nodes|vertices)$/;
const ADJACENCY = /^(adjacency|adj)(_?list)?$/;
const COLUMNS = /^(edge_?)?(columns|cols|column_?names|header|fields)$/;
const WRAPPER = /^(graph|elements)$/;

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

/** The names of the edges' columns. `fields` may also be magnetic ones, which are numbers. */
function columnNames(record: Mapping): readonly Value[] | undefined {
  const columns = lookUp(record, COLUMNS);
  const areNames =
    isList(columns) &&
    columns.items.length > 1 &&
    !columns.items.some((name) => !isScalar(name) || looksNumeric(textOf(name)));
  return areNames ? columns.items : undefined;
}

function edgesAsGiven(record: Mapping, edges: List | Mapping): List | Mapping {
  if (!isList(edges)) return edges;
  const isTransposed = lookUp(record, /^edge_?index$/) !== undefined && edges.items.length === 2;
  if (isTransposed) return { kind: 'mapping', line: edges.line, keys: ['source', 'target'], values: edges.items };
  const columns = columnNames(record);
  return columns ? withColumnNames(edges, columns) : edges;
}

function readGraphRecord(listing: Listing, record: Mapping, wrapper?: Mapping): void {
  const nodes = lookUp(record, NODES);
  const edges = lookUp(record, EDGES);
  const hasNodeList = nodes !== undefined && !isScalar(nodes);
  const declared = hasNodeList ? declareNodes(listing, nodes) : [];
  const isSet = (name: RegExp): boolean => /^true$/i.test(textOf(lookUp(record, name) ?? ''));
  if (isSet(/^directed$/)) listing.markDirected();
  if (isSet(/^multigraph$/)) listing.parallel = 'always';

  const beside = fieldsBeside(listing, withoutKeys(record, [edges === undefined ? ADJACENCY : EDGES, NODES]), wrapper);
  if (edges === undefined) {
    const adjacency = lookUp(record, ADJACENCY);
    expectInput(adjacency !== undefined && !isScalar(adjacency), 'node-link JSON needs a list "edges" or "links"');
    if (isList(adjacency)) {
      // These edges have no order, so weights beside them are refused.
      beside();
      listNeighbourRecords(listing, declared, adjacency);
    } else {
      listEdges(listing, adjacency, beside);
    }
  } else {
    expectInput(!isScalar(edges), `line ${record.line}: the edges must be a list`);
    listEdges(listing, edgesAsGiven(record, edges), beside);
  }
  if (hasNodeList) listing.expectDeclared();
  applyRecordCounts(listing, record, hasNodeList, wrapper);
}

const holdsGraph = (value?: Value): value is Mapping =>
  isMapping(value) &&
  value.keys.some((key) => [EDGES, NODES, /^adjacency(_?list)?$/].some((name) => name.test(textOf(key).toLowerCase())));

export function readRecords({ literal }: GraphFile, listing: Listing): void {
  expectInput(!isScalar(literal), `expected a list or an object, not ${quote(textOf(literal))}`);
  if (holdsGraph(literal)) return readGraphRecord(listing, literal);
  if (isMapping(literal)) {
    // Data sets often wrap the graph in a record of its properties.
    const wrapped = lookUp(literal, WRAPPER);
    if (holdsGraph(wrapped)) return readGraphRecord(listing, wrapped, withoutKeys(literal, [WRAPPER]));
    // pandas can write a frame as its `columns`, `index` and `data`.
    const [columns, rows] = [columnNames(literal), lookUp(literal, /^(data|rows)$/)];
    const others = withoutKeys(literal, [/^(data|rows|index)$/, COLUMNS]);
    if (columns && isList(rows))
      return listEdges(listing, withColumnNames(rows, columns), fieldsBeside(listing, others));
  }
  listEdges(listing, literal, () => () => []);
}
