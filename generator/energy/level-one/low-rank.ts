// A point of level 1 as one short unit vector for each vertex, after Burer and Monteiro.
import type { WeightedGraph } from '../../../verifier/energy/weighted-graph.ts';
import type { Random } from '../../random.ts';
import { descend } from '../descent.ts';
import { addMultiple, dot } from '../vectors.ts';
import type { Lagrangian } from './lagrangian.ts';

/** The rows of a matrix, as views. */
function rowsOf(matrix: Float64Array, rank: number): Float64Array[] {
  return Array.from({ length: matrix.length / rank }, (_, v) => matrix.subarray(v * rank, (v + 1) * rank));
}

/** Starts at random, and climbs a Lagrangian. The greatest weight is 1 here. */
export class LowRankPoint {
  readonly vectors: Float64Array[];
  /** h = (−1 − 3·v_u·v_v)/2 on each edge. */
  readonly h: Float64Array;
  /** With the Lagrangian's slopes on the edges, the diagonal of a matrix that nearly maps the vectors to zero. */
  readonly diagonal: Float64Array;
  readonly #lagrangian: Lagrangian;
  readonly #rank: number;
  readonly #us: Int32Array;
  readonly #vs: Int32Array;
  /** The vectors in one array. */
  readonly #units: Float64Array;
  /** Σ slope·vector over the neighbours of each vertex. */
  readonly #fields: Float64Array;
  readonly #fieldRows: Float64Array[];
  readonly #scales: Float64Array;

  constructor({ vertices, heavy }: WeightedGraph, lagrangian: Lagrangian, rank: number, random: Random) {
    this.#lagrangian = lagrangian;
    this.#rank = rank;
    this.#us = Int32Array.from(heavy, ({ u }) => u);
    this.#vs = Int32Array.from(heavy, ({ v }) => v);
    this.#units = new Float64Array(vertices * rank).map(() => random.normal() / Math.sqrt(rank));
    this.#fields = new Float64Array(vertices * rank);
    this.#fieldRows = rowsOf(this.#fields, rank);
    this.vectors = rowsOf(this.#units, rank);
    this.h = new Float64Array(heavy.length);
    this.diagonal = new Float64Array(vertices);

    const strengths = new Float64Array(vertices);
    heavy.forEach(({ u, v }, e) => {
      strengths[u] += lagrangian.stiffness[e];
      strengths[v] += lagrangian.stiffness[e];
    });
    this.#scales = new Float64Array(vertices * rank);
    rowsOf(this.#scales, rank).forEach((row, v) => row.fill(strengths[v] === 0 ? 0 : 0.3 / strengths[v]));
  }

  /** `steps` and `leastGain` are those of `descend`. The Lagrangian's last evaluation is then at this point. */
  climb(steps: number, leastGain: number): void {
    const x = this.#units.slice();
    descend((point, gradient) => this.#loss(point, gradient), x, this.#scales, steps, leastGain);
    this.#loss(x, new Float64Array(x.length));
  }

  /** Moves to the directions of the rows of x, and returns minus the Lagrangian there. */
  #loss(x: Float64Array, gradient: Float64Array): number {
    const rank = this.#rank;
    this.#units.set(x);
    const lengths = this.vectors.map((vector) => Math.sqrt(dot(vector, vector)));
    this.vectors.forEach((vector, v) => addMultiple(vector, 1 / lengths[v] - 1, vector));
    this.#setEdgeValues();
    const value = this.#lagrangian.evaluate(this.h);
    this.#setFields();
    this.vectors.forEach((vector, v) => {
      const field = this.#fieldRows[v];
      const entry = -dot(field, vector);
      const factor = 1.5 / lengths[v];
      this.diagonal[v] = entry;
      for (let k = 0; k < rank; k++) gradient[v * rank + k] = factor * (field[k] + entry * vector[k]);
    });
    return -value;
  }

  #setEdgeValues(): void {
    const { vectors, h } = this;
    for (let e = 0; e < h.length; e++) h[e] = (-1 - 3 * dot(vectors[this.#us[e]], vectors[this.#vs[e]])) / 2;
  }

  #setFields(): void {
    const { slopes } = this.#lagrangian;
    const rank = this.#rank;
    const units = this.#units;
    const fields = this.#fields.fill(0);
    for (let e = 0; e < slopes.length; e++) {
      const slope = slopes[e];
      const first = this.#us[e] * rank;
      const second = this.#vs[e] * rank;
      for (let k = 0; k < rank; k++) {
        fields[first + k] += slope * units[second + k];
        fields[second + k] += slope * units[first + k];
      }
    }
  }
}
