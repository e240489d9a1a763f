// Collects a graph from any format, and applies the rules that all formats share.
import type { GraphData } from '../../generator/witness-formats.ts';
import { quote } from '../../verifier/json.ts';
import { limitInput, LIMITS } from '../../verifier/limits.ts';
import { exactText, ONE, type Rational, readRational, ZERO } from '../../verifier/numbers/rational.ts';
import { at, expectInput } from '../../verifier/refusal.ts';

export interface LabelledGraph extends GraphData {
  /** The file's name for each vertex. */
  readonly labels: readonly string[];
}

/** A line of a file that is not blank, trimmed. */
export interface Line {
  readonly number: number;
  readonly text: string;
}

export const isInteger = (text: string): boolean => /^-?\d+$/.test(text);

export const limitEdges = (count: number): void => limitInput('edges', count, 'the graph has more than # edges');

export class GraphBuilder {
  private readonly indices = new Map<string, number>();
  private readonly edges = new Map<number, { u: number; v: number; weight: Rational; place: string }>();

  /** Declares the vertices first, …, first + count − 1. */
  constructor(count = 0, first = 0) {
    expectInput(count <= LIMITS.vertices, `the graph has ${count} vertices, and the limit is ${LIMITS.vertices}`);
    for (let v = 0; v < count; v++) this.vertex(String(first + v));
  }

  get edgeCount(): number {
    return this.edges.size;
  }

  has(label: string): boolean {
    return this.indices.has(label);
  }

  vertex(label: string): number {
    expectInput(label !== '', 'a vertex has no name');
    if (!this.indices.has(label)) this.indices.set(label, this.indices.size);
    limitInput('vertices', this.indices.size, 'the graph has more than # vertices');
    return this.indices.get(label)!;
  }

  /** An edge may be listed again with the same weight, as files that give both directions do. */
  edge(place: string, from: string, to: string, weightText?: string): void {
    at(place, () => {
      const name = (): string => `the edge from ${quote(from)} to ${quote(to)}`;
      const [u, v] = [this.vertex(from), this.vertex(to)];
      expectInput(u !== v, `a loop at the vertex ${quote(from)} is not allowed`);
      const weight =
        weightText === undefined ? ONE : readRational(weightText.replace('−', '-').replace(/^\+/, ''), 'the weight');
      if (weight.compare(ZERO) < 0) expectInput(false, `${name()} has the negative weight ${weightText}`);
      const key = Math.min(u, v) * LIMITS.vertices + Math.max(u, v);
      const earlier = this.edges.get(key);
      if (!earlier) this.edges.set(key, { u, v, weight, place });
      else if (earlier.weight.compare(weight) !== 0) {
        expectInput(
          false,
          `${name()} has the weight ${exactText(weight)}, but a duplicate on ${earlier.place} has ${exactText(earlier.weight)}`,
        );
      }
      limitEdges(this.edges.size);
    });
  }

  /** Integer labels are put in order, and so are the edges, so that the order of the lines changes nothing. */
  finish(): LabelledGraph {
    expectInput(this.indices.size > 0, 'the file holds no vertex');
    const labels = [...this.indices.keys()];
    if (labels.every(isInteger)) labels.sort((a, b) => Number(a) - Number(b));
    const renumbered: number[] = [];
    labels.forEach((label, v) => (renumbered[this.indices.get(label)!] = v));
    const edges = [...this.edges.values()]
      .filter(({ weight }) => weight.n !== 0n)
      .map(
        ({ u, v, weight }) =>
          [
            Math.min(renumbered[u], renumbered[v]),
            Math.max(renumbered[u], renumbered[v]),
            weight.d === 1n ? String(weight.n) : exactText(weight),
          ] as const,
      );
    return { vertices: labels.length, edges: edges.sort((a, b) => a[0] - b[0] || a[1] - b[1]), labels };
  }
}
