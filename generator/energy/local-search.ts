// Compares the states of one graph, and improves them by moving all their angles and frames together.
import type { State } from '../../verifier/energy/state.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { seededRandom } from '../random.ts';
import { descend, type Smooth } from './descent.ts';
import { toInteger } from './frames.ts';
import { type Shape, shapeOf, StateModel } from './state-model.ts';
import { FULL_WEIGHT } from './structure.ts';

/** Steps times the model's cost. Large graphs get fewer steps, by a count, so that runs are repeatable. */
const WORK = 2e7;
const LEAST_STEPS = 30;
const MOST_STEPS = 500;
/** A start is shaken by this much, as a symmetric one may be a saddle point. */
const NOISE = 0.01;
/** The search moves x, with tan(θ/2) = REACH·2x/(1 + x²). So θ stays short of a right angle. */
const REACH = 0.9999;
/** Near x = 1 the angle hardly moves, so a singlet starts from here. */
const WIDEST_START = 0.5;

const halfTangentAt = (x: number): number => (2 * REACH * x) / (1 + x * x);
const halfTangentSlope = (x: number): number => (2 * REACH * (1 - x * x)) / (1 + x * x) ** 2;

function startFor(halfTangent: number): number {
  const x = halfTangent / (1 + Math.sqrt(1 - halfTangent * halfTangent));
  return Math.max(-WIDEST_START, Math.min(WIDEST_START, x));
}

function stateOf({ frames, halfTangents }: Shape): State {
  const integerFrames = Array.from({ length: frames.length / 4 }, (_, v) => {
    const frame = [...frames.subarray(4 * v, 4 * v + 4)];
    return frame.map((entry) => toInteger(entry / Math.hypot(...frame)));
  });
  return { frames: integerFrames, singlets: [], angles: Array.from(halfTangents, toInteger) };
}

export class StateSearch {
  readonly #graph: WeightedGraph;
  readonly #model: StateModel;
  readonly #energies = new WeakMap<State, number>();

  constructor(graph: WeightedGraph) {
    this.#graph = graph;
    this.#model = new StateModel(graph);
  }

  #energy(state: State): number {
    const energy = this.#energies.get(state) ?? this.#model.energy(shapeOf(this.#graph, state));
    this.#energies.set(state, energy);
    return energy;
  }

  /** The first of the states with the greatest energy in floating point. There must be one. */
  best(states: readonly State[]): State {
    return states.reduce((best, next) => (this.#energy(next) > this.#energy(best) ? next : best));
  }

  /** A state near a local maximum, or the start itself if that is as good. */
  improve(start: State): State {
    const { frames, halfTangents } = shapeOf(this.#graph, start);
    const scales = this.#scales(halfTangents);
    // The variables are the frames, and then x for each edge.
    const point = new Float64Array(scales.length);
    point.set(frames);
    point.set(halfTangents.map(startFor), frames.length);
    const random = seededRandom(1);
    scales.forEach((scale, i) => {
      if (scale > 0) point[i] += NOISE * random.normal();
    });

    const steps = Math.min(MOST_STEPS, Math.max(LEAST_STEPS, WORK / this.#model.cost));
    descend(this.#loss, point, scales, steps, 1e-10 * this.#energy(start));
    return this.best([start, stateOf(this.#shapeAt(point))]);
  }

  #shapeAt(point: Float64Array): Shape {
    const firstAngle = 4 * this.#graph.vertices;
    return { frames: point.subarray(0, firstAngle), halfTangents: point.subarray(firstAngle).map(halfTangentAt) };
  }

  readonly #loss: Smooth = (point, gradient) => {
    const firstAngle = 4 * this.#graph.vertices;
    const parts = { frames: gradient.subarray(0, firstAngle), halfTangents: gradient.subarray(firstAngle) };
    const energy = this.#model.energy(this.#shapeAt(point), parts);
    for (let i = 0; i < firstAngle; i++) gradient[i] = -gradient[i];
    for (let i = firstAngle; i < point.length; i++) gradient[i] *= -halfTangentSlope(point[i]);
    return -energy;
  };

  /** For `descend`. A spin is about as stiff as the field of its neighbours, were they random. */
  #scales(startingAngles: Float64Array): Float64Array {
    const { vertices, heavy } = this.#graph;
    const squares = new Float64Array(vertices);
    for (const { u, v, weight } of heavy) {
      squares[u] += (weight / FULL_WEIGHT) ** 2;
      squares[v] += (weight / FULL_WEIGHT) ** 2;
    }
    const fields = squares.map(Math.sqrt);
    const scales = new Float64Array(4 * vertices + heavy.length);
    fields.forEach((field, v) => scales.fill(field === 0 ? 0 : 1 / (4 * field), 4 * v, 4 * v + 4));
    heavy.forEach(({ u, v }, e) => {
      const isFree = this.#model.takesAllAngles || startingAngles[e] !== 0;
      if (isFree) scales[4 * vertices + e] = 1 / (16 * (fields[u] + fields[v]));
    });
    return scales;
  }
}
