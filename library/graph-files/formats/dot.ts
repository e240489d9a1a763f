// The DOT language of Graphviz.
import { type ClusterStatementASTNode, type DotASTNode, type EdgeASTNode, parse } from '@ts-graphviz/ast';
import { expectInput, Refusal } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import { atLine, type Listing } from '../listing.ts';
import type { Field } from '../weights.ts';

/** The parser holds some 450 bytes for each name, edge and attribute, so this keeps it within a small heap. */
const MOST_NODES = 500_000;

function parseDot(text: string): DotASTNode['children'] {
  try {
    return parse(text, { maxASTNodes: MOST_NODES, maxInputSize: 0, maxEdgeChainDepth: 1000 }).children;
  } catch (error) {
    const { message, cause } = error as Error & { cause?: Error & { location?: { start: { line: number } } } };
    if (/node count/.test(message + cause?.message))
      throw new Refusal(
        'error',
        `a DOT file may have ${MOST_NODES} names, edges and attributes; write so large a graph as an edge list`,
      );
    const place = cause?.location ? `line ${cause.location.start.line}: ` : '';
    const fault = message.replace(/^Expected .* but (.*) found\.$/, 'unexpected $1').slice(0, 200);
    const unread = 'such as two lists of attributes, [a][b], or edges inside an end, a -- {b -- c}';
    throw new Refusal('error', `${place}${fault}: this is faulty DOT, or a form that is not read, ${unread}`);
  }
}

type Attributes = ReadonlyMap<string, string>;

/** Later attributes replace earlier ones. */
function withAttributes(defaults: Attributes, { children }: Pick<EdgeASTNode, 'children'>): Attributes {
  const own = children.flatMap((child): Field[] =>
    child.type === 'Attribute' ? [[child.key.value, child.value.value]] : [],
  );
  return new Map([...defaults, ...own]);
}

function listChain(listing: Listing, edge: EdgeASTNode, fields: readonly Field[]): void {
  const { line } = edge.location!.start;
  const groups = edge.targets.map((target) =>
    (target.type === 'NodeRef' ? [target] : target.children).map(({ id }) => id),
  );
  // The parser would take the word for a vertex.
  const hasSubgraph = groups.flat().some(({ value, quoted }) => !quoted && value.toLowerCase() === 'subgraph');
  expectInput(!hasSubgraph, `line ${line}: write the end of an edge as {a b}, without the word "subgraph"`);
  for (let i = 1; i < groups.length; i++)
    for (const from of groups[i - 1]) for (const to of groups[i]) listing.edge(line, from.value, to.value, fields);
}

/** `edge [weight=2]` holds for the edges after it, up to the end of its subgraph. */
function listStatements(listing: Listing, statements: readonly ClusterStatementASTNode[], inherited: Attributes): void {
  let defaults = inherited;
  for (const statement of statements) {
    if (statement.type === 'Node') atLine(statement.location!.start.line, () => listing.vertex(statement.id.value));
    if (statement.type === 'AttributeList' && statement.kind === 'Edge') defaults = withAttributes(defaults, statement);
    if (statement.type === 'Attribute') listing.graphField(statement.key.value, statement.value.value);
    if (statement.type === 'AttributeList' && statement.kind === 'Graph')
      for (const [name, text] of withAttributes(new Map(), statement)) listing.graphField(name, text);
    if (statement.type === 'Edge') listChain(listing, statement, [...withAttributes(defaults, statement)]);
    if (statement.type === 'Subgraph') listStatements(listing, statement.children, defaults);
  }
}

export function readDot({ text }: GraphFile, listing: Listing): void {
  for (const graph of parseDot(text)) {
    if (graph.type !== 'Graph') continue;
    if (graph.directed) listing.markDirected();
    // Only a strict graph merges its repeated edges.
    if (!graph.strict) listing.parallel = graph.directed ? 'same direction' : 'always';
    listStatements(listing, graph.children, new Map());
  }
}
