// Recognises the format of a graph file from its content.
import { readChoice } from '../../verifier/json.ts';
import { at, expectInput } from '../../verifier/refusal.ts';
import { plainText } from '../plain-text.ts';
import type { LabelledGraph, Line } from './builder.ts';
import { readEdgeTable } from './edge-table.ts';
import { NAUTY_LINE, readNautyLine } from './nauty.ts';
import { readNodeLink } from './node-link.ts';
import { isDimacsComment, isDimacsHeader, isRudyHeader, readDimacs, readRudy, words } from './numbered.ts';
import { refuseOversize } from './oversize.ts';

export const GRAPH_FORMATS = ['graph6', 'sparse6', 'dimacs', 'rudy', 'edgelist', 'csv', 'json'] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

export const GRAPH_FILE_LENGTH = 32_000_000;

/** One graph of a file. It is parsed only when asked for, so that a bad line spoils no other. */
export interface GraphEntry {
  /** Set if the file holds several graphs. */
  readonly line?: number;
  read(): LabelledGraph;
}

/** The first line "n m" of a rudy file looks like an edge. */
function isRudy([header, ...rest]: readonly Line[]): boolean {
  if (!isRudyHeader(header) || rest.some((line) => !/^\d+\s+\d+(\s+[^\s{]+)?$/.test(line.text))) return false;
  const [order, size] = words(header).map(Number);
  const inRange = rest.every((line) =>
    words(line).every((word, i) => i === 2 || (Number(word) >= 1 && Number(word) <= order)),
  );
  const allWeighted = rest.length > 0 && rest.every((line) => words(line).length === 3);
  // An edge list in which only the first edge has no weight is far less likely than a rudy file, whole or damaged.
  if (size === rest.length && (allWeighted || (inRange && size === order))) return true;
  const isOpen = (size === rest.length && inRange) || (allWeighted && inRange);
  const mismatch = size === rest.length ? '' : ` (then ${size} edges are announced, but ${rest.length} follow)`;
  expectInput(
    !isOpen,
    `line ${header.number} is ambiguous: it may be a rudy header${mismatch} or an edge; pass --format rudy or --format edgelist`,
  );
  return false;
}

function recognise(lines: readonly Line[]): GraphFormat {
  if (/^[{[/]/.test(lines[0].text) && lines.some(({ text }) => text.includes('"'))) return 'json';
  if (lines.slice(0, 2).every(({ text }) => NAUTY_LINE.test(text))) return 'graph6';
  const first = lines.find((line) => !isDimacsComment(line));
  const hasEdgeLines =
    lines.filter(({ text }) => /^e\s+\d+\s+\d+/i.test(text)).length > lines.length / 2 && lines.length > 2;
  if (lines.some(isDimacsHeader) || (first && hasEdgeLines)) return 'dimacs';
  return isRudy(lines) ? 'rudy' : 'edgelist';
}

export function readGraphs(text: string, format?: GraphFormat): GraphEntry[] {
  expectInput(
    text.length <= GRAPH_FILE_LENGTH,
    `the graph is longer than the limit of ${GRAPH_FILE_LENGTH} characters`,
  );
  refuseOversize(text);
  const plain = plainText(text, /^p\s+[a-z]+\s+\d+\s+\d+\s*$/im.test(text) ? /^\s*c\s/i : /^\s*[#%]/);
  const lines = plain
    .split('\n')
    .flatMap((line, i): Line[] => (/^\s*([#%]|$)/.test(line) ? [] : [{ number: i + 1, text: line.trim() }]));
  expectInput(lines.length > 0, 'the file holds no graph');
  const chosen = format === undefined ? recognise(lines) : readChoice(format, 'the format', GRAPH_FORMATS);
  const each = (list: Line[], read: (line: Line) => LabelledGraph): GraphEntry[] =>
    list.map((line) => ({ line: list.length > 1 ? line.number : undefined, read: () => read(line) }));

  if (chosen === 'graph6' || chosen === 'sparse6') {
    const graphs = lines.filter((line) => !/^>>\w+<<$/.test(line.text));
    expectInput(graphs.length > 0, 'the file holds no graph');
    return each(graphs, (line) => at(`line ${line.number}`, () => readNautyLine(line.text)));
  }
  if (chosen === 'json' && lines.every((line) => /^\{.*\}$/.test(line.text)))
    return each(lines, (line) => readNodeLink(line.text, line.number));
  if (chosen === 'json') return [{ read: () => readNodeLink(plain, 1) }];
  return [{ read: () => (chosen === 'dimacs' ? readDimacs : chosen === 'rudy' ? readRudy : readEdgeTable)(lines) }];
}
