// The table of formats. To add one, write its test and its reader in formats/, and name it in format-names.ts and here.
import type { GraphFormat } from './format-names.ts';
import { isAdjacencyList, readAdjacencyList } from './formats/adjacency-list.ts';
import { isDimacs, readDimacs } from './formats/dimacs.ts';
import { isEdgeList, readEdgeList } from './formats/edge-list.ts';
import { isGml, readGml } from './formats/gml.ts';
import { isMatrixMarket, readMatrixMarket } from './formats/matrix-market.ts';
import { isMatrix, readMatrix } from './formats/matrix.ts';
import { isNauty, isSparse6, readNauty } from './formats/nauty.ts';
import { areNeighbourRows, isMetis, readMetis, readNeighbourRows } from './formats/neighbour-rows.ts';
import { isPajek, readPajek } from './formats/pajek.ts';
import { hasRecordPerLine, isRecords, readRecords } from './formats/records.ts';
import { isRudy, readRudy, RUDY_EXTENSIONS } from './formats/rudy.ts';
import { isTgf, readTgf } from './formats/tgf.ts';
import type { GraphFile } from './graph-file.ts';
import type { Listing } from './listing.ts';

export type Reader = (file: GraphFile, listing: Listing) => void;

export interface Format {
  /** As in "it looks like …". */
  readonly title: string;
  /** `marks` are its own, and no other format is tried. A `shape` may fit several, so all those are tried. */
  readonly knownBy: 'marks' | 'shape';
  /** These settle which of several shapes is meant. */
  readonly extensions?: readonly string[];
  fits(file: GraphFile): boolean;
  /** A reader that needs a package loads it here. */
  reader(): Reader | Promise<Reader>;
  hasGraphPerLine?(file: GraphFile): boolean;
}

const isDot = ({ text }: GraphFile): boolean =>
  /^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"|[\p{L}\d_.]*)\s*\{/iu.test(
    text
      .slice(0, 100_000)
      .replace(/\/\*[^]*?(\*\/|$)|^[ \t]*(#|\/\/).*/gm, '')
      .trimStart()
      .slice(0, 1000),
  );

const isGraphml = ({ text, opening }: GraphFile): boolean =>
  opening[0].text.startsWith('<') && /<(\w+:)?graphml\b/.test(text);

const nauty = { knownBy: 'marks', reader: () => readNauty, hasGraphPerLine: () => true } as const;
const edgeList = { knownBy: 'shape', reader: () => readEdgeList } as const;

/** Marks are looked for in this order. If no shape can be read, the fault is that of the first which fits. */
export const FORMATS: Readonly<Record<GraphFormat, Format>> = {
  mtx: { title: 'Matrix Market', knownBy: 'marks', fits: isMatrixMarket, reader: () => readMatrixMarket },
  graphml: {
    title: 'GraphML',
    knownBy: 'marks',
    fits: isGraphml,
    reader: async () => (await import('./formats/graphml.ts')).readGraphml,
  },
  gml: { title: 'GML', knownBy: 'marks', fits: isGml, reader: () => readGml },
  dot: { title: 'DOT', knownBy: 'marks', fits: isDot, reader: async () => (await import('./formats/dot.ts')).readDot },
  pajek: { title: 'Pajek', knownBy: 'marks', fits: isPajek, reader: () => readPajek },
  dimacs: { title: 'DIMACS', knownBy: 'marks', fits: isDimacs, reader: () => readDimacs },
  sparse6: { ...nauty, title: 'sparse6', fits: isSparse6 },
  graph6: { ...nauty, title: 'graph6', fits: isNauty },
  json: {
    title: 'JSON or a like literal',
    knownBy: 'marks',
    fits: isRecords,
    reader: () => readRecords,
    hasGraphPerLine: hasRecordPerLine,
  },
  matrix: { title: 'an adjacency matrix', knownBy: 'shape', fits: isMatrix, reader: () => readMatrix },
  rudy: {
    title: 'edges under a count line',
    knownBy: 'shape',
    extensions: RUDY_EXTENSIONS,
    fits: isRudy,
    reader: () => readRudy,
  },
  edgelist: { ...edgeList, title: 'an edge list', fits: (file) => file.table.delimiter === ' ' && isEdgeList(file) },
  csv: { ...edgeList, title: 'a table of edges', fits: (file) => file.table.delimiter !== ' ' && isEdgeList(file) },
  adjlist: {
    title: 'an adjacency list',
    knownBy: 'shape',
    extensions: ['.adjlist'],
    fits: isAdjacencyList,
    reader: () => readAdjacencyList,
  },
  metis: { title: 'METIS', knownBy: 'shape', extensions: ['.graph', '.metis'], fits: isMetis, reader: () => readMetis },
  neighbours: {
    title: 'a row of neighbours for each vertex',
    knownBy: 'shape',
    fits: areNeighbourRows,
    reader: () => readNeighbourRows,
  },
  tgf: {
    title: 'the Trivial Graph Format, where a line with only # ends the vertices',
    knownBy: 'shape',
    extensions: ['.tgf'],
    fits: isTgf,
    reader: () => readTgf,
  },
};
