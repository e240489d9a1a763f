// A user's graph, and its weights as integers.
import { readFields, readInteger, readList } from '../reading/json.ts';
import { limitInput, LIMITS } from '../reading/limits.ts';
import { floor, ONE, type Rational, rational, readRational, ZERO } from '../numbers/rational.ts';
import { expectInput } from '../refusal.ts';

/** The weight is in units of `WeightedGraph.unit`. */
export type Edge = { readonly u: number; readonly v: number; readonly weight: number };

/**
 * Each H_e is positive semidefinite, so rounding weights down or up moves every energy, and the value of every
 * relaxation, in the same direction. Lower bounds use `light`, and upper bounds use `heavy`.
 */
export interface WeightedGraph {
  readonly vertices: number;
  /** The greatest weight over 2³². */
  readonly unit: Rational;
  readonly light: readonly Edge[];
  readonly heavy: readonly Edge[];
  /** Every weight is 1. */
  readonly isUnweighted: boolean;
}

type ExactEdge = { readonly u: number; readonly v: number; readonly exact: Rational };

function readExactEdges(value: unknown, vertices: number): ExactEdge[] {
  const list = readList(value, 'the edges');
  limitInput('edges', list.length, 'the graph has more than # edges');
  const seen = new Set<number>();
  const edges: ExactEdge[] = [];
  for (const edge of list) {
    const [first, second, text] = readList(edge, 'an edge', 3);
    const v = readInteger(second, 'the second end of an edge', 1, vertices - 1);
    const u = readInteger(first, 'the first end of an edge', 0, v - 1);
    const key = u * vertices + v;
    expectInput(!seen.has(key), `the edge ${u}–${v} is listed twice`);
    seen.add(key);
    const exact = readRational(text, 'a weight');
    expectInput(exact.compare(ZERO) > 0, `the edge ${u}–${v} has a weight that is not positive`);
    edges.push({ u, v, exact });
  }
  return edges;
}

/** With no edge, any unit will do. */
function greatestWeight(edges: readonly ExactEdge[]): Rational {
  let greatest = edges[0]?.exact ?? ONE;
  for (const { exact } of edges) {
    if (exact.compare(greatest) > 0) greatest = exact;
  }
  return greatest;
}

/** Reads the graph of a statement, and rounds its weights both ways. */
export function readWeightedGraph(value: unknown): WeightedGraph {
  const fields = readFields(value, 'the graph', ['vertices', 'edges']);
  const vertices = readInteger(fields.vertices, 'the number of vertices', 1, LIMITS.vertices);
  const edges = readExactEdges(fields.edges, vertices);
  const unit = greatestWeight(edges).div(rational(2n ** 32n));
  const light: Edge[] = [];
  const heavy: Edge[] = [];
  for (const { u, v, exact } of edges) {
    const scaled = exact.div(unit);
    const roundedDown = Number(floor(scaled));
    const roundedUp = scaled.d === 1n ? roundedDown : roundedDown + 1;
    light.push({ u, v, weight: roundedDown });
    heavy.push({ u, v, weight: roundedUp });
  }
  const isUnweighted = edges.every(({ exact }) => exact.compare(ONE) === 0);
  return { vertices, unit, light, heavy, isUnweighted };
}

/** Reads a place in the list of edges. */
export const readEdge = (value: unknown, what: string, { light }: WeightedGraph): number =>
  readInteger(value, what, 0, light.length - 1);

/** Three vertices that are pairwise adjacent, if there are any. */
export function findTriangle({ vertices, heavy }: WeightedGraph): [number, number, number] | undefined {
  const neighbours = Array.from({ length: vertices }, () => new Set<number>());
  for (const { u, v } of heavy) {
    for (const w of neighbours[u]) {
      if (neighbours[v].has(w)) return [w, u, v];
    }
    neighbours[u].add(v);
    neighbours[v].add(u);
  }
  return undefined;
}
