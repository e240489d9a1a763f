// The closed form for the energy of a state, in floating point and with its gradient.
import { STATE_SCALE } from '../../verifier/energy/rotations.ts';
import { axesOf, type State } from '../../verifier/energy/state.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { OPPOSITE_FRAMES } from './frames.ts';
import { FULL_WEIGHT } from './structure.ts';
import { firstTriangles } from './triangles.ts';

/** A state in doubles, or the derivatives by its parts. */
export interface Shape {
  /** Four entries for each vertex: a quaternion of any length. */
  readonly frames: Float64Array;
  /** tan(θ/2) for each edge, strictly between −1 and 1. */
  readonly halfTangents: Float64Array;
}

const NEARLY_ONE = 1 - 1e-9;

/** A singlet becomes a pair of opposite spins, rotated by nearly a right angle. */
export function shapeOf({ heavy }: WeightedGraph, { frames, singlets, angles }: State): Shape {
  const quaternions = [...frames];
  const halfTangents = new Float64Array(heavy.length);
  angles.forEach((angle, e) => {
    halfTangents[e] = (NEARLY_ONE * angle) / STATE_SCALE;
  });
  for (const e of singlets) {
    quaternions[heavy[e].u] = OPPOSITE_FRAMES[0];
    quaternions[heavy[e].v] = OPPOSITE_FRAMES[1];
    halfTangents[e] = NEARLY_ONE;
  }
  const normalised = quaternions.flatMap((frame) => frame.map((entry) => entry / Math.hypot(...frame)));
  return { frames: Float64Array.from(normalised), halfTangents };
}

// Where each axis starts among the nine numbers of a vertex.
const X = 0;
const Y = 3;
const Z = 6;

/** For one graph, with the greatest weight 1. A, B and P± are those of verifier/energy/rotations.ts. */
export class StateModel {
  /** If not, the graph has too many triangles, and the model holds only for angles on a matching. */
  readonly takesAllAngles: boolean;
  /** About how many edges' worth of work one evaluation takes. */
  readonly cost: number;
  readonly #edges: WeightedGraph['heavy'];
  /** For each corner of each triangle: the edge opposite, and then the two edges at the corner. */
  readonly #corners: Int32Array;
  // By vertex. A name that starts with `by` is the derivative of the energy by that quantity.
  readonly #axes: Float64Array;
  readonly #byAxes: Float64Array;
  readonly #allCosines: Float64Array;
  readonly #byLogAllCosines: Float64Array;
  // By edge.
  readonly #cosines: Float64Array;
  readonly #tangents: Float64Array;
  readonly #plus: Float64Array;
  readonly #minus: Float64Array;
  readonly #byPlus: Float64Array;
  readonly #byMinus: Float64Array;
  readonly #byAngle: Float64Array;

  constructor(graph: WeightedGraph) {
    const { sides, isAll } = firstTriangles(graph);
    const corners: number[] = [];
    for (let k = 0; isAll && k < sides.length; k += 3) {
      const [a, b, c] = sides.subarray(k, k + 3);
      corners.push(a, b, c, b, c, a, c, a, b);
    }
    this.takesAllAngles = isAll;
    this.cost = graph.heavy.length + 4 * graph.vertices + corners.length / 12;
    this.#edges = graph.heavy;
    this.#corners = Int32Array.from(corners);
    this.#axes = new Float64Array(9 * graph.vertices);
    this.#byAxes = new Float64Array(9 * graph.vertices);
    this.#allCosines = new Float64Array(graph.vertices);
    this.#byLogAllCosines = new Float64Array(graph.vertices);
    const byEdge = (): Float64Array => new Float64Array(graph.heavy.length);
    this.#cosines = byEdge();
    this.#tangents = byEdge();
    this.#plus = byEdge();
    this.#minus = byEdge();
    this.#byPlus = byEdge();
    this.#byMinus = byEdge();
    this.#byAngle = byEdge();
  }

  /** The energy. Its derivatives are written to `gradient`, if that is given. */
  energy(shape: Shape, gradient?: Shape): number {
    this.#setAxes(shape.frames);
    this.#setProducts(shape.halfTangents);
    this.#byAxes.fill(0);
    this.#byLogAllCosines.fill(0);
    let energy = 0;
    for (let e = 0; e < this.#edges.length; e++) energy += this.#edgeEnergy(e);
    if (gradient) {
      this.#writeFrameGradient(shape.frames, gradient.frames);
      this.#writeAngleGradient(shape.halfTangents, gradient.halfTangents);
    }
    return energy;
  }

  #setAxes(frames: Float64Array): void {
    for (let v = 0; 4 * v < frames.length; v++) {
      const frame = [frames[4 * v], frames[4 * v + 1], frames[4 * v + 2], frames[4 * v + 3]];
      const norm = frame.reduce((sum, entry) => sum + entry * entry, 0);
      axesOf(frame).forEach((axis, k) => {
        for (let i = 0; i < 3; i++) this.#axes[9 * v + 3 * k + i] = axis[i] / norm;
      });
    }
  }

  #setProducts(halfTangents: Float64Array): void {
    const corners = this.#corners;
    const tangents = this.#tangents;
    this.#allCosines.fill(1);
    this.#edges.forEach(({ u, v }, e) => {
      const t = halfTangents[e];
      this.#cosines[e] = (1 - t * t) / (1 + t * t);
      tangents[e] = (2 * t) / (1 - t * t);
      this.#allCosines[u] *= this.#cosines[e];
      this.#allCosines[v] *= this.#cosines[e];
    });
    this.#plus.fill(1);
    this.#minus.fill(1);
    for (let k = 0; k < corners.length; k += 3) {
      const product = tangents[corners[k + 1]] * tangents[corners[k + 2]];
      this.#plus[corners[k]] *= 1 + product;
      this.#minus[corners[k]] *= 1 - product;
    }
  }

  /** The inner product of two axes, given by their places. The energy has it times `factor`. */
  #couple(first: number, second: number, factor: number): number {
    const axes = this.#axes;
    let product = 0;
    for (let i = 0; i < 3; i++) {
      product += axes[first + i] * axes[second + i];
      this.#byAxes[first + i] += factor * axes[second + i];
      this.#byAxes[second + i] += factor * axes[first + i];
    }
    return product;
  }

  /** One edge's term. It also adds that term's derivatives. */
  #edgeEnergy(e: number): number {
    const { u, v } = this.#edges[e];
    const weight = this.#edges[e].weight / FULL_WEIGHT;
    const cosine = this.#cosines[e];
    const tangent = this.#tangents[e];
    const sine = tangent * cosine;
    const A = this.#allCosines[u] / cosine;
    const B = this.#allCosines[v] / cosine;
    const half = (-weight * A * B) / 2;
    const zz = this.#couple(9 * u + Z, 9 * v + Z, half * (this.#plus[e] + this.#minus[e]));
    const yy = this.#couple(9 * u + Y, 9 * v + Y, half * (this.#plus[e] - this.#minus[e]));
    const yx = this.#couple(9 * u + Y, 9 * v + X, -weight * A * sine);
    const xy = this.#couple(9 * u + X, 9 * v + Y, -weight * B * sine);
    this.#byPlus[e] = half * (zz + yy);
    this.#byMinus[e] = half * (zz - yy);

    const withBoth = this.#byPlus[e] * this.#plus[e] + this.#byMinus[e] * this.#minus[e];
    const withA = withBoth - weight * yx * A * sine;
    const withB = withBoth - weight * xy * B * sine;
    this.#byLogAllCosines[u] += withA;
    this.#byLogAllCosines[v] += withB;
    // The second term takes out this edge's own cosine, which A and B lack.
    this.#byAngle[e] = -weight * cosine * (yx * A + xy * B) + tangent * (withA + withB);
    return weight + withA + withB - withBoth;
  }

  /** With the torque τ = Σ axis × derivative, the gradient by a quaternion q is 2·τ·q/|q|². */
  #writeFrameGradient(frames: Float64Array, gradient: Float64Array): void {
    const axes = this.#axes;
    const pull = this.#byAxes;
    for (let v = 0; 4 * v < frames.length; v++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let at = 9 * v; at < 9 * v + 9; at += 3) {
        x += axes[at + 1] * pull[at + 2] - axes[at + 2] * pull[at + 1];
        y += axes[at + 2] * pull[at] - axes[at] * pull[at + 2];
        z += axes[at] * pull[at + 1] - axes[at + 1] * pull[at];
      }
      const [a, b, c, d] = [frames[4 * v], frames[4 * v + 1], frames[4 * v + 2], frames[4 * v + 3]];
      const factor = 2 / (a * a + b * b + c * c + d * d);
      gradient[4 * v] = -factor * (x * b + y * c + z * d);
      gradient[4 * v + 1] = factor * (x * a + y * d - z * c);
      gradient[4 * v + 2] = factor * (y * a + z * b - x * d);
      gradient[4 * v + 3] = factor * (z * a + x * c - y * b);
    }
  }

  #writeAngleGradient(halfTangents: Float64Array, gradient: Float64Array): void {
    const corners = this.#corners;
    const tangents = this.#tangents;
    // It first gathers the derivatives by tan θ, through the corners.
    gradient.fill(0);
    for (let k = 0; k < corners.length; k += 3) {
      const opposite = corners[k];
      const first = corners[k + 1];
      const second = corners[k + 2];
      const product = tangents[first] * tangents[second];
      const byProduct =
        (this.#byPlus[opposite] * this.#plus[opposite]) / (1 + product) -
        (this.#byMinus[opposite] * this.#minus[opposite]) / (1 - product);
      gradient[first] += byProduct * tangents[second];
      gradient[second] += byProduct * tangents[first];
    }
    this.#edges.forEach(({ u, v }, e) => {
      const throughCorners = gradient[e] / (this.#cosines[e] * this.#cosines[e]);
      const throughCosines = -tangents[e] * (this.#byLogAllCosines[u] + this.#byLogAllCosines[v]);
      const t = halfTangents[e];
      gradient[e] = (2 * (this.#byAngle[e] + throughCorners + throughCosines)) / (1 + t * t);
    });
  }
}
