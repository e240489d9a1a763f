// Completes the shares of a level-1 dual to a positive semidefinite matrix.
import { dualValue, isPositiveDual, type LevelOneDual } from '../../../verifier/energy/level-one.ts';
import type { Edge } from '../../../verifier/energy/weighted-graph.ts';
import type { Random } from '../../random.ts';
import { type Operator, topEigenpair } from '../lanczos.ts';

/** With rows scaled by their sizes, the matrix has its eigenvalues within this of zero. */
const RADIUS = 2;

/**
 * A dual whose matrix may have slightly negative eigenvalues. The repair raises each diagonal entry by the same share
 * of its row's size.
 */
export class RoughDual {
  /** The bound after the repair, in the graph's units. It is an estimate, which errs low. */
  readonly bound: number;
  readonly #edges: readonly Edge[];
  readonly #dual: LevelOneDual;
  /** Σ max(mean weight, |share|) at each vertex. A tiny row is solved only roughly, and must not set the shift. */
  readonly #sizes: Float64Array;
  readonly #shift: number;

  constructor(edges: readonly Edge[], dual: LevelOneDual, random: Random) {
    this.#edges = edges;
    this.#dual = dual;
    this.#sizes = new Float64Array(dual.diagonal.length);
    const meanWeight = edges.reduce((sum, { weight }) => sum + weight, 0) / edges.length;
    edges.forEach(({ u, v }, e) => {
      const size = Math.max(meanWeight, Math.abs(dual.shares[e]));
      this.#sizes[u] += size;
      this.#sizes[v] += size;
    });
    const start = this.#sizes.map(() => random.normal());
    this.#shift = Math.max(0, topEigenpair(this.#reversed(), start, 1e-5, 10).value - RADIUS);
    this.bound = Number(dualValue(edges, this.#shifted(this.#shift)));
  }

  /** RADIUS less the scaled matrix. Its top eigenvalue gives that matrix's least. */
  #reversed(): Operator {
    const { diagonal, shares } = this.#dual;
    const us = Int32Array.from(this.#edges, ({ u }) => u);
    const vs = Int32Array.from(this.#edges, ({ v }) => v);
    const scales = this.#sizes.map((size) => (size === 0 ? 0 : 1 / Math.sqrt(size)));
    const entries = Float64Array.from(shares, (share, e) => share * scales[us[e]] * scales[vs[e]]);
    const factors = scales.map((scale, v) => RADIUS - diagonal[v] * scale * scale);
    return (x) => {
      const image = new Float64Array(x.length);
      for (let v = 0; v < x.length; v++) image[v] = factors[v] * x[v];
      for (let e = 0; e < entries.length; e++) {
        image[us[e]] -= entries[e] * x[vs[e]];
        image[vs[e]] -= entries[e] * x[us[e]];
      }
      return image;
    };
  }

  #shifted(shift: number): LevelOneDual {
    const diagonal = this.#dual.diagonal.map((entry, v) => Math.ceil(entry + shift * this.#sizes[v]) + 0);
    return { ...this.#dual, diagonal };
  }

  /** A dual that passes the verifier's test. A failed test is dear on a large graph, so the room starts wider there. */
  repaired(): LevelOneDual {
    for (let room = 5e-8 * this.#sizes.length + this.#shift / 50; room < 10 * RADIUS; room *= 3) {
      const dual = this.#shifted(this.#shift + room);
      if (isPositiveDual(this.#edges, dual)) return dual;
    }
    throw new Error('the level-1 solver diverged');
  }
}
