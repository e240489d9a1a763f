// The states of the algorithms, and their energy in closed form; docs/energy-certificates.md derives it.
import { readFields, readIntegers, readList } from '../reading/json.ts';
import { Arithmetic, type Interval } from '../numbers/interval.ts';
import type { Rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { Rotations, STATE_SCALE } from './rotations.ts';
import { type Edge, readEdge, type WeightedGraph } from './weighted-graph.ts';

/**
 * Start from |0…0⟩. Apply exp(iθ_e·X_u·X_v/2) on each edge, and then on each vertex the unitary
 * (a − i·b·X − i·c·Y − i·d·Z)/√(a² + b² + c² + d²). The two ends of a singlet are in (|01⟩ − |10⟩)/√2 instead.
 */
export interface State {
  /** [a, b, c, d] for each vertex. */
  readonly frames: readonly (readonly number[])[];
  /** Places in the list of edges. */
  readonly singlets: readonly number[];
  /** STATE_SCALE·tan(θ_e/2) for each edge, or none at all. */
  readonly angles: readonly number[];
}

function readFrame(value: unknown): number[] {
  const frame = readIntegers(value, 'a frame', STATE_SCALE, 4);
  const isNonzero = frame.some((entry) => entry !== 0);
  demand(isNonzero, 'a frame is zero');
  return frame;
}

const isMatching = (edges: readonly Edge[]): boolean =>
  new Set(edges.flatMap(({ u, v }) => [u, v])).size === 2 * edges.length;

/** Reads a state, and refuses one for which the closed form of `stateEnergy` does not hold. */
export function readState(value: unknown, graph: WeightedGraph): State {
  const fields = readFields(value, 'the state', ['frames', 'singlets', 'angles']);
  const edges = graph.light;
  const frames = readList(fields.frames, 'the frames', graph.vertices).map(readFrame);
  const singlets = readList(fields.singlets, 'the singlets').map((e) => readEdge(e, 'a singlet', graph));
  demand(isMatching(singlets.map((e) => edges[e])), 'the singlets are not a matching');
  const hasAngles = readList(fields.angles, 'the angles').length > 0;
  if (!hasAngles) return { frames, singlets, angles: [] };

  const angles = readIntegers(fields.angles, 'the angles', STATE_SCALE, edges.length);
  demand(singlets.length === 0, 'a state with angles has no singlets');
  return { frames, singlets, angles };
}

/** Where the frame's rotation takes the x, y and z axes, each times a² + b² + c² + d². */
export function axesOf([a, b, c, d]: readonly number[]): number[][] {
  return [
    [a * a + b * b - c * c - d * d, 2 * (b * c + a * d), 2 * (b * d - a * c)],
    [2 * (b * c - a * d), a * a - b * b + c * c - d * d, 2 * (c * d + a * b)],
    [2 * (b * d + a * c), 2 * (c * d - a * b), a * a - b * b - c * c + d * d],
  ];
}

/**
 * A lower bound on ⟨H⟩, in the graph's units. With x, y, z the axes of a frame, an edge has 1 − ⟨σ_u·σ_v⟩, where each
 * expectation such as ⟨Y_u·X_v⟩ counts y_u·x_v times. A singlet has 4, and any other edge at one of its ends has 1.
 */
export function stateEnergy(graph: WeightedGraph, { frames, singlets, angles }: State): Rational {
  const edges = graph.light;
  const arithmetic = new Arithmetic();
  const { integer, one } = arithmetic;
  const ratio = (above: number, below: number): Interval => arithmetic.div(integer(above), integer(below));
  const sum = (terms: Interval[]): Interval => terms.reduce((a, b) => arithmetic.add(a, b), arithmetic.zero);
  const dot = (a: Interval[], b: Interval[]): Interval => sum(a.map((entry, i) => arithmetic.mul(entry, b[i])));

  const axes = frames.map((frame) => {
    const norm = frame.reduce((total, entry) => total + entry * entry, 0);
    return axesOf(frame).map((axis) => axis.map((entry) => ratio(entry, norm)));
  });

  const rotations = angles.length > 0 ? new Rotations(arithmetic, graph.vertices, edges, angles) : undefined;

  const singletAt = new Map<number, number>();
  for (const e of singlets) {
    singletAt.set(edges[e].u, e);
    singletAt.set(edges[e].v, e);
  }

  const edgeEnergy = (e: number): Interval => {
    const { u, v } = edges[e];
    if (singletAt.get(u) === e) return integer(4);
    if (singletAt.has(u) || singletAt.has(v)) return integer(1);
    const [xu, yu, zu] = axes[u];
    const [xv, yv, zv] = axes[v];
    if (!rotations) return arithmetic.sub(one, dot(zu, zv));
    const { zz, yy, yx, xy } = rotations.expectations(e);
    const correlation = sum([
      arithmetic.mul(dot(zu, zv), zz),
      arithmetic.mul(dot(yu, yv), yy),
      arithmetic.mul(dot(yu, xv), yx),
      arithmetic.mul(dot(xu, yv), xy),
    ]);
    return arithmetic.sub(one, correlation);
  };

  const energy = sum(edges.map(({ weight }, e) => arithmetic.mul(edgeEnergy(e), integer(weight))));
  return arithmetic.rationalEnds(energy).lo!;
}
