// Two-qubit expectations after exp(iθ_e·X_u·X_v/2) on each edge of |0…0⟩; docs/energy-certificates.md derives them.
import type { Arithmetic, Interval } from '../numbers/interval.ts';
import { limitWork } from '../reading/limits.ts';
import { demand } from '../refusal.ts';
import type { Edge } from './weighted-graph.ts';

/** The greatest absolute value of an integer in a state. Sums of four products of two are exact. */
export const STATE_SCALE = 2 ** 24;

const SQUARE = STATE_SCALE * STATE_SCALE;

/** ⟨Z_u·Z_v⟩, ⟨Y_u·Y_v⟩, ⟨Y_u·X_v⟩ and ⟨X_u·Y_v⟩ on an edge uv. The other five products have expectation 0. */
export type Expectations = Readonly<Record<'zz' | 'yy' | 'yx' | 'xy', Interval>>;

/** The rotations of one state. An angle is given as STATE_SCALE·tan(θ/2), so its functions are rational. */
export class Rotations {
  readonly #arithmetic: Arithmetic;
  readonly #edges: readonly Edge[];
  readonly #angles: readonly number[];
  /** For each vertex, the places of its rotated edges, by their other ends. */
  readonly #rotatedAt: Map<number, number>[];
  /** For each vertex, the product of cos θ over its edges. */
  readonly #allCosines: Interval[] = [];
  /** The same without one rotated edge, by that edge's other end. */
  readonly #otherCosines: Map<number, Interval>[] = [];
  #corners = 0;

  constructor(arithmetic: Arithmetic, vertices: number, edges: readonly Edge[], angles: readonly number[]) {
    this.#arithmetic = arithmetic;
    this.#edges = edges;
    this.#angles = angles;
    this.#rotatedAt = Array.from({ length: vertices }, () => new Map<number, number>());
    edges.forEach(({ u, v }, e) => {
      if (angles[e] === 0) return;
      this.#rotatedAt[u].set(v, e);
      this.#rotatedAt[v].set(u, e);
    });
    for (const rotated of this.#rotatedAt) this.#multiplyCosines(rotated);
  }

  #ratio(above: number, below: number): Interval {
    return this.#arithmetic.div(this.#arithmetic.integer(above), this.#arithmetic.integer(below));
  }

  #cosine(e: number): Interval {
    const t = this.#angles[e];
    return this.#ratio(SQUARE - t * t, SQUARE + t * t);
  }

  #sine(e: number): Interval {
    const t = this.#angles[e];
    return this.#ratio(2 * STATE_SCALE * t, SQUARE + t * t);
  }

  #tangent(e: number): Interval {
    const t = this.#angles[e];
    demand(Math.abs(t) < STATE_SCALE, 'a triangle with two rotated edges has a right angle');
    return this.#ratio(2 * STATE_SCALE * t, SQUARE - t * t);
  }

  /** For the next vertex. The product without one edge is that of the edges before it, times that of those after it. */
  #multiplyCosines(rotated: ReadonlyMap<number, number>): void {
    const arithmetic = this.#arithmetic;
    const ends = [...rotated.keys()];
    const cosines = [...rotated.values()].map((e) => this.#cosine(e));
    const before = [arithmetic.one];
    cosines.forEach((cosine, k) => before.push(arithmetic.mul(before[k], cosine)));
    const others = new Map<number, Interval>();
    let after = arithmetic.one;
    for (let k = ends.length - 1; k >= 0; k--) {
      others.set(ends[k], arithmetic.mul(before[k], after));
      after = arithmetic.mul(after, cosines[k]);
    }
    this.#allCosines.push(before[ends.length]);
    this.#otherCosines.push(others);
  }

  /** For each vertex that rotated edges join to both u and v, the product of those two edges' tan θ. */
  #cornerProducts(u: number, v: number): Interval[] {
    const [few, many] = [this.#rotatedAt[u], this.#rotatedAt[v]].sort((a, b) => a.size - b.size);
    const products: Interval[] = [];
    for (const [corner, first] of few) {
      const second = many.get(corner);
      if (second !== undefined) products.push(this.#arithmetic.mul(this.#tangent(first), this.#tangent(second)));
    }
    this.#corners += products.length;
    limitWork('rotatedCorners', this.#corners, 'more than # corners of triangles lie between two rotated edges');
    return products;
  }

  /**
   * With A and B the products of cos θ over the other edges at u and at v, and P± = Π (1 ± corner product):
   * zz = A·B·(P₊ + P₋)/2, yy = A·B·(P₊ − P₋)/2, yx = A·sin θ and xy = B·sin θ.
   */
  expectations(e: number): Expectations {
    const arithmetic = this.#arithmetic;
    const { u, v } = this.#edges[e];
    const A = this.#otherCosines[u].get(v) ?? this.#allCosines[u];
    const B = this.#otherCosines[v].get(u) ?? this.#allCosines[v];
    // zz ± yy is multiplied by 1 ± p at each corner.
    let zz = arithmetic.mul(A, B);
    let yy = arithmetic.zero;
    for (const p of this.#cornerProducts(u, v)) {
      const nextZz = arithmetic.add(zz, arithmetic.mul(p, yy));
      yy = arithmetic.add(yy, arithmetic.mul(p, zz));
      zz = nextZz;
    }
    const sine = this.#sine(e);
    return { zz, yy, yx: arithmetic.mul(A, sine), xy: arithmetic.mul(B, sine) };
  }
}
