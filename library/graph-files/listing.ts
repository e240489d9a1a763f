// What a reader finds in a file: vertices, and edges as they are listed. The limits apply here, to every format.
import { quote } from '../../verifier/reading/json.ts';
import { limitInput, LIMITS } from '../../verifier/reading/limits.ts';
import { expectInput, locate } from '../../verifier/refusal.ts';
import { lastPart, mentionsWeight } from './column-names.ts';
import type { GraphFormat } from './format-names.ts';
import { LABEL_LENGTH, vertexName } from './labels.ts';
import { limitEntries } from './source.ts';
import { type Field, holdsNumber, WEIGHT } from './weights.ts';

export interface ListedEdge {
  readonly line: number;
  readonly u: number;
  readonly v: number;
  readonly fields: readonly Field[];
}

export interface Settings {
  /** The user's `--weight`. */
  readonly weight?: string;
  readonly format: GraphFormat;
  /** The user named the format, and so has settled what would be doubts. */
  readonly isFormatGiven: boolean;
}

/** One is enough to make the user decide, and each is copied to every edge. */
const MOST_GRAPH_FIELDS = 5;

const NO_FIELDS: readonly Field[] = [];

/** The fields of an edge in a format that has only a weight. */
export const weighted = (text: string | undefined): readonly Field[] =>
  text === undefined ? NO_FIELDS : [[WEIGHT, text]];

/** The same for both directions. */
export const pairKey = ({ u, v }: { u: number; v: number }): number =>
  Math.min(u, v) * LIMITS.vertices + Math.max(u, v);

export function atLine<T>(line: number, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw locate(`line ${line}`, error);
  }
}

export class Listing {
  /** By index, in order of appearance. */
  readonly labels: string[] = [];
  readonly edges: ListedEdge[] = [];
  /** These hold for every edge. */
  readonly graphFields: Field[] = [];
  readonly notes = new Set<string>();
  readonly warnings = new Set<string>();
  /** Names for people, where a file refers to its vertices by other ids. */
  readonly names = new Map<string, string>();
  /** Where the format has its weights, if it does not name them. */
  weightPlace?: string;
  /** Whether a repeat is a second edge, whose weight would add to the first: never, in the same direction, or always. */
  parallel: 'never' | 'same direction' | 'always' = 'never';
  /** The format lists each edge at both ends, so that is not worth a note. */
  isMirrored = false;

  private readonly indices = new Map<string, number>();
  private readonly declared = new Set<string>();
  private readonly pairs = new Set<number>();
  private readonly spellings = new Map<string, string>();

  constructor(readonly settings: Settings) {}

  /** The number of edges, with repeats counted once. */
  get pairCount(): number {
    return this.pairs.size;
  }

  has(label: string): boolean {
    return this.indices.has(label);
  }

  vertex(label: string): number {
    const known = this.indices.get(label);
    if (known !== undefined) return known;
    expectInput(label !== '', 'a vertex has no name');
    expectInput(label.length <= LABEL_LENGTH, `a vertex has a name of more than ${LABEL_LENGTH} characters`);
    limitInput('vertices', this.labels.length + 1, 'the graph has more than # vertices');
    this.indices.set(label, this.labels.length);
    return this.labels.push(label) - 1;
  }

  /** Adds the vertices first, …, first + count − 1. */
  numberVertices(count: number, first: number): void {
    expectInput(count <= LIMITS.vertices, `the graph has ${count} vertices, and the limit is ${LIMITS.vertices}`);
    for (let v = 0; v < count; v++) this.vertex(String(first + v));
  }

  /** An entry in a list of the vertices. */
  declare(line: number, id: string, name?: string): void {
    expectInput(!this.declared.has(id), `line ${line}: the vertex ${quote(id)} is declared twice`);
    atLine(line, () => this.vertex(id));
    this.declared.add(id);
    if (name) this.names.set(id, name);
  }

  /** The label for a cell of a table, where 7, 7.0 and 07 are one vertex. */
  labelOfCell(cell: string): string {
    const label = vertexName(cell);
    const spelling = label !== cell && /^0\d/.test(cell) ? cell : label;
    const other = this.spellings.get(label);
    if (other === undefined) this.spellings.set(label, spelling);
    else if (other !== spelling && this.warnings.size === 0)
      this.warnings.add(`${quote(other)} and ${quote(spelling)} are read as one vertex`);
    return label;
  }

  edge(line: number, from: string, to: string, fields = NO_FIELDS): void {
    atLine(line, () => {
      const edge = { line, u: this.vertex(from), v: this.vertex(to), fields };
      if (edge.u === edge.v) expectInput(false, `a loop at the vertex ${quote(from)} is not allowed`);
      this.pairs.add(pairKey(edge));
      limitInput('edges', this.pairs.size, 'the graph has more than # edges');
      this.edges.push(edge);
      limitEntries(this.edges.length);
    });
  }

  /** An attribute of the whole graph. A coupling gets a name that is not known as a weight's, so that the user decides. */
  graphField(name: string, text: string): void {
    const isCoupling = mentionsWeight(lastPart(name)) && holdsNumber(text) && Number(text) !== 1;
    if (isCoupling && this.graphFields.length < MOST_GRAPH_FIELDS)
      this.graphFields.push([`${name} of the graph`, text.slice(0, 500)]);
  }

  /** For a format that lists its vertices. The list may follow the edges, so this comes last. */
  expectDeclared(): void {
    for (const { line, u, v } of this.edges) {
      const stranger = [this.labels[u], this.labels[v]].find((label) => !this.declared.has(label));
      if (stranger !== undefined)
        expectInput(false, `line ${line}: the vertex ${quote(stranger)} is not among the nodes`);
    }
  }

  markDirected(): void {
    this.notes.add('the directions of the edges are ignored');
  }

  /** The file may mean something else than this format makes of it. That is a refusal, unless the user named the format. */
  doubt(question: string, advice = `pass --format ${this.settings.format} to read it as it stands`): void {
    expectInput(this.settings.isFormatGiven, `${question}; ${advice}`);
    this.warnings.add(question);
  }
}
