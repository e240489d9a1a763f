// NetworkX's node-link JSON. Numbers are taken from the text, so that weights stay exact.
import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { quote } from '../../verifier/json.ts';
import { expectInput, Refusal } from '../../verifier/refusal.ts';
import { GraphBuilder, type LabelledGraph } from './builder.ts';
import { withDecimalPoints } from './decimals.ts';

function parseJsonTree(text: string, lineOf: (offset: number) => number): Node | undefined {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    if (errors.length === 0) return root;
  } catch (error) {
    if (error instanceof RangeError) throw new Refusal('error', 'the JSON is nested too deeply');
    throw error;
  }
  throw new Refusal(
    'error',
    `line ${lineOf(errors[0].offset)}: not valid JSON (${printParseErrorCode(errors[0].error)})`,
  );
}

/** `firstLine` is where the text starts in its file. */
export function readNodeLink(text: string, firstLine: number): LabelledGraph {
  let [cursor, line] = [0, firstLine];
  const lineOf = (offset: number): number => {
    if (offset < cursor) [cursor, line] = [0, firstLine];
    for (; cursor < offset; cursor++) if (text[cursor] === '\n') line++;
    return line;
  };
  const field = (node: Node | undefined, name: string): Node | undefined => {
    const properties = node?.type === 'object' ? node.children! : [];
    const found = properties.filter(({ children }) => (children![0].value as string).trim().toLowerCase() === name);
    if (found.length > 1) expectInput(false, `line ${lineOf(found[1].offset)}: the field ${quote(name)} occurs twice`);
    return found[0]?.children![1];
  };
  const written = (node: Node): string =>
    node.type === 'string'
      ? (node.value as string).trim().normalize()
      : text.slice(node.offset, node.offset + node.length).replace(/\s/g, '');
  const label = (node: Node | undefined, owner: Node, name: string): string => {
    if (!node || node.type === 'null')
      throw new Refusal('error', `line ${lineOf(owner.offset)}: ${quote(name)} is missing`);
    return node.type === 'number' ? written(node).replace(/\.0+$/, '') : written(node);
  };

  const root = parseJsonTree(text, lineOf);
  // Data sets often wrap the graph in a record of its properties.
  const top = field(root, 'nodes') ? root : field(root, 'graph');
  const [nodes, lists] = [field(top, 'nodes'), ['edges', 'links'].flatMap((name) => field(top, name) ?? [])];
  expectInput(
    nodes?.type === 'array' && lists.length === 1 && lists[0].type === 'array',
    'node-link JSON needs a list "nodes", and one list "edges" or "links"',
  );
  const graph = new GraphBuilder();
  for (const node of nodes.children!)
    graph.vertex(label(node.type === 'object' ? field(node, 'id') : node, node, 'id'));

  const [links, isMultigraph] = [lists[0].children!, field(top, 'multigraph')?.value === true];
  const lines = links.map(({ offset }) => lineOf(offset));
  const weightOf = (link: Node): string | undefined =>
    [field(link, 'weight')].map((weight) => weight && written(weight))[0];
  const weights = withDecimalPoints(links.map((link, e) => ({ line: lines[e], text: weightOf(link) })));
  links.forEach((link, e) => {
    const [from, to] = ['source', 'target'].map((name) => label(field(link, name), link, name));
    const stranger = [from, to].find((end) => !graph.has(end));
    if (stranger !== undefined)
      expectInput(false, `line ${lines[e]}: the vertex ${quote(stranger)} is not among the nodes`);
    graph.edge(`line ${lines[e]}`, from, to, weights[e]);
    expectInput(
      !isMultigraph || graph.edgeCount === e + 1,
      `line ${lines[e]}: a parallel edge of a multigraph; add its weight to the other's`,
    );
  });
  return graph.finish();
}
