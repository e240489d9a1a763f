// Finds the one reading of a graph file, or refuses and says what the file looks like.
import { extname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { readChoice, readText } from '../../verifier/reading/json.ts';
import { expectInput, locate, Refusal } from '../../verifier/refusal.ts';
import { plainText } from '../files/plain-text.ts';
import { GRAPH_FORMATS, type GraphFormat } from './format-names.ts';
import { FORMATS, type Reader } from './formats.ts';
import { DIMACS_HEADER } from './formats/dimacs.ts';
import { GraphFile } from './graph-file.ts';
import { buildGraph, type LabelledGraph } from './graph.ts';
import { Listing } from './listing.ts';
import { OTHER_FILES } from './other-files.ts';
import { dataLines } from './source.ts';

export const GRAPH_FILE_LENGTH = 32_000_000;

export interface ReadOptions {
  /** The default is to recognise it. */
  readonly format?: GraphFormat;
  /** The field that holds the weights, or `none`. The default is to recognise it. */
  readonly weight?: string;
  /** Its extension may settle the format. */
  readonly fileName?: string;
}

/** One graph of a file. It is parsed only when asked for, so that a bad line spoils no other. */
export interface GraphEntry {
  /** Set if the file holds several graphs. */
  readonly line?: number;
  read(): LabelledGraph;
}

interface Candidate {
  readonly format: GraphFormat;
  readonly reader: Reader;
}

const ALL_FORMATS = Object.keys(FORMATS) as GraphFormat[];

/** The formats that the file may be in. */
function recognise(file: GraphFile): GraphFormat[] {
  const fits = (format: GraphFormat, knownBy: string): boolean =>
    FORMATS[format].knownBy === knownBy && FORMATS[format].fits(file);
  // A literal or a bare word may well hold Pauli strings, so those formats wait for the other files to be ruled out.
  const isLoose = (format: GraphFormat): boolean => ['json', 'graph6'].includes(format);
  const marked = ALL_FORMATS.find((format) => !isLoose(format) && fits(format, 'marks'));
  if (marked) return [marked];
  const other = OTHER_FILES.find((kind) => kind.test(file));
  expectInput(
    !other,
    `this looks like ${other?.title}, which is not read as a graph; ${other?.advice}, or pass --format, such as --format edgelist`,
  );
  const loose = ALL_FORMATS.find((format) => isLoose(format) && fits(format, 'marks'));
  if (loose) return [loose];
  const shaped = ALL_FORMATS.filter((format) => fits(format, 'shape'));
  expectInput(
    shaped.length > 0,
    `this looks like a table, but not of a graph; pass --format with one of ${GRAPH_FORMATS.join(', ')}`,
  );
  const named = shaped.find((format) => FORMATS[format].extensions?.includes(file.settings.extension ?? ''));
  return named ? [named] : shaped;
}

function readAs(file: GraphFile, { format, reader }: Candidate, isFormatGiven: boolean): LabelledGraph {
  const listing = new Listing({ weight: file.settings.weight, format, isFormatGiven });
  reader(file, listing);
  return buildGraph(listing, format);
}

/** Readings that give the same graph are one. */
function onlyReading(file: GraphFile, candidates: readonly Candidate[]): LabelledGraph {
  const graphs: LabelledGraph[] = [];
  const faults: unknown[] = [];
  for (const candidate of candidates) {
    try {
      graphs.push(readAs(file, candidate, false));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faults.push(locate(`read as ${FORMATS[candidate.format].title}`, error));
    }
  }
  if (graphs.length === 0) throw faults[0];
  const [first] = graphs;
  const rival = graphs.find(
    ({ vertices, edges }) => vertices !== first.vertices || !isDeepStrictEqual(edges, first.edges),
  );
  if (!rival) return first;
  const [one, other] = [first, rival].map(({ reading }) => reading.format);
  const question = `the file is ambiguous: it may be ${FORMATS[one].title}, or ${FORMATS[other].title}`;
  throw new Refusal('error', `${question}; pass --format ${one} or --format ${other}`);
}

function openFile(text: string, { format, weight, fileName = '' }: ReadOptions): GraphFile {
  expectInput(
    text.length <= GRAPH_FILE_LENGTH,
    `the graph is longer than the limit of ${GRAPH_FILE_LENGTH} characters`,
  );
  expectInput(
    !/^(PK\cC\cD|\ufffd(NUMPY|HDF|\cD|\cE)|MATLAB \d)/.test(text),
    'this looks like a spreadsheet, an archive or binary data; save the graph as text',
  );
  const plain = plainText(text, DIMACS_HEADER.test(text) ? /^\s*c\s/i : /^\s*[#%]/);
  const extension = extname(fileName.toLowerCase().replace(/\.gz$/, ''));
  const file = new GraphFile(plain, 1, {
    extension,
    format,
    weight: weight === undefined ? undefined : readText(weight, 'the weight'),
  });
  expectInput(file.opening.length > 0, 'the file holds no graph');
  return file;
}

/** The lines of a file with one graph in each. nauty's header may have a line of its own. */
function* graphLines(file: GraphFile): Generator<GraphFile> {
  for (const { number, text } of dataLines(file))
    if (!/^>>\w+<<$/.test(text)) yield new GraphFile(text, number, file.settings);
}

function* entriesOf(
  files: Iterable<GraphFile>,
  hasSeveral: boolean,
  read: (file: GraphFile) => LabelledGraph,
): Generator<GraphEntry> {
  for (const file of files) yield { line: hasSeveral ? file.firstLine : undefined, read: () => read(file) };
}

/** `plainText` removes these, which joins labels that differ in them. */
function withInvisibleNoted(graph: LabelledGraph, text: string): LabelledGraph {
  if (!/\S[\u200b\ufeff]|\u200b/.test(text)) return graph;
  const warnings = [
    ...graph.reading.warnings,
    'invisible zero-width spaces were removed, so labels that differ only in them are one vertex',
  ];
  return { ...graph, reading: { ...graph.reading, warnings } };
}

export async function readGraphs(text: string, options: ReadOptions = {}): Promise<Iterable<GraphEntry>> {
  const file = openFile(text, options);
  let given = options.format === undefined ? undefined : readChoice(options.format, 'the format', GRAPH_FORMATS);
  // A list of lists is JSON whether it holds edges or a matrix, so that name settles nothing.
  if (given === 'json' && file.isLiteral && !FORMATS.json.fits(file)) given = undefined;
  const formats = given ? [given] : recognise(file);
  const candidates: Candidate[] = [];
  for (const format of formats) candidates.push({ format, reader: await FORMATS[format].reader() });
  const read = (part: GraphFile): LabelledGraph =>
    given ? readAs(part, candidates[0], true) : onlyReading(part, candidates);

  if (!FORMATS[formats[0]].hasGraphPerLine?.(file)) return [{ read: () => withInvisibleNoted(read(file), text) }];
  const [first, second] = graphLines(file);
  expectInput(first !== undefined, 'the file holds no graph');
  return entriesOf(graphLines(file), second !== undefined, read);
}
