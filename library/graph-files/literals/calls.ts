// The function calls that may stand in a literal.
import { expectInput } from '../../../verifier/refusal.ts';
import { isList, type List, type Mapping, textOf, type Value } from './value.ts';

/** These hold their first argument unchanged. */
const WRAPPER = new RegExp(
  '^((np|numpy|torch|nx|networkx)\\.)?(array|asarray|matrix|tensor|list|set|frozenset|Graph|' +
    '(float|int|uint|str)(\\d*|_)|Decimal|(Out)?Edge(Data)?View|(Weighted)?EdgeList|CouplingMap)$',
);

/** Mathematica's `Graph[vertices, edges, EdgeWeight -> weights]`, where only the edges are required. */
function mathematicaGraph(line: number, parts: readonly Value[]): Mapping {
  const isOption = (part: Value): part is List =>
    isList(part) && typeof part.items[0] === 'string' && /^[A-Z][a-z]+[A-Z]|^Properties$/.test(part.items[0]);
  const lists = parts.filter((part) => !isOption(part));
  expectInput(
    lists.length === 1 || lists.length === 2,
    `line ${line}: expected Graph[edges] or Graph[vertices, edges]`,
  );
  // The options that only draw the graph are left out. Any of the others may hold weights.
  const options = parts
    .filter(isOption)
    .filter(({ items }) => /^(Edge(Weight|Cost|Capacity|Labels)|Properties|AnnotationRules)$/.test(textOf(items[0])));
  const nameOf = ({ items }: List): string => (items[0] === 'EdgeWeight' ? 'EdgeWeight' : `${textOf(items[0])}.weight`);
  return {
    kind: 'mapping',
    line,
    keys: [...['vertices', 'edges'].slice(-lists.length), ...options.map(nameOf)],
    values: [...lists, ...options.map(({ items }) => items[1])],
  };
}

/** Any other call stays text: `GridQubit(0, 1)` is a label, and `sqrt(2)` is no weight that we read. */
export function valueOfCall(name: string, bracket: string, line: number, parts: readonly Value[]): Value {
  if (name === 'Graph' && bracket === '[') return mathematicaGraph(line, parts);
  if (/^(Undirected|Directed)Edge$/.test(name) && parts.length === 2) return { kind: 'list', line, items: parts };
  if (/^(Fraction|Rational)$/.test(name) && parts.length === 2) return parts.map(textOf).join('/');
  if (WRAPPER.test(name) && parts.length === 1) return parts[0];
  return name + textOf({ kind: 'list', line, items: parts });
}
