// The augmented Lagrangian of the star and triangle inequalities, as a function of each edge's h. The greatest weight
// is 1 here.
import type { Triangle } from '../../../verifier/energy/stars.ts';
import type { WeightedGraph } from '../../../verifier/energy/weighted-graph.ts';
import { FULL_WEIGHT, incidence } from '../structure.ts';
import { firstTriangles } from '../triangles.ts';

/** Of a star's scale, relative to the mean weight. Below it, a light vertex would hardly feel its inequalities. */
const LEAST_SCALE = 0.1;

/** The inequalities at one vertex: Σ h⁺ ≤ 1, and h ≥ −1 on each edge. */
interface Star {
  readonly edges: Int32Array;
  /** The size of the weights nearby. */
  readonly scale: number;
  /** One for each edge. */
  readonly multipliers: Float64Array;
  /** The multipliers that the last evaluation suggests. */
  readonly suggested: Float64Array;
}

/** The least τ ≥ 0 with Σ (x − τ)⁺ ≤ 1. Each pass raises τ, and drops the entries that it has passed. */
function waterLevel(x: Float64Array): number {
  let level = 0;
  for (;;) {
    let sum = 0;
    let count = 0;
    for (let i = 0; i < x.length; i++) {
      if (x[i] <= level) continue;
      sum += x[i];
      count++;
    }
    const next = (sum - 1) / count;
    if (!(next > level)) return level;
    level = next;
  }
}

/** Σ weight·h, less a smooth penalty for each inequality. */
export class Lagrangian {
  /** The derivative by each h, at the last evaluation: the share of the weight that no inequality bears. */
  readonly slopes: Float64Array;
  /** For each edge, the mean scale of the stars at its ends. */
  readonly stiffness: Float64Array;
  /** How steep the penalties are, relative to the weights nearby. */
  penalty = 2;
  /** The weight of a term −weight·h²/2. It fades, but steers to an even solution where there are many. */
  #evenness = 0.5;
  readonly #weights: Float64Array;
  readonly #stars: Star[];
  /** Three places of edges for each triangle. */
  readonly #sides: Int32Array;
  readonly #triangleMultipliers: Float64Array;
  readonly #suggestedForTriangles: Float64Array;

  constructor(graph: WeightedGraph) {
    const weights = Float64Array.from(graph.heavy, ({ weight }) => weight / FULL_WEIGHT);
    this.slopes = new Float64Array(weights.length);
    this.#weights = weights;
    const meanWeight = (edges: number[]): number => edges.reduce((sum, e) => sum + weights[e] / edges.length, 0);
    const leastScale = LEAST_SCALE * meanWeight([...weights.keys()]);
    this.#stars = incidence(graph).map((edges) => ({
      edges: Int32Array.from(edges),
      scale: Math.max(leastScale, meanWeight(edges)),
      multipliers: new Float64Array(edges.length),
      suggested: new Float64Array(edges.length),
    }));
    this.stiffness = Float64Array.from(graph.heavy, ({ u, v }) => (this.#stars[u].scale + this.#stars[v].scale) / 2);
    this.#sides = firstTriangles(graph).sides;
    this.#triangleMultipliers = new Float64Array(this.#sides.length / 3);
    this.#suggestedForTriangles = new Float64Array(this.#sides.length / 3);
  }

  /** The value at h, up to a constant. It also sets `slopes`. */
  evaluate(h: Float64Array): number {
    const weights = this.#weights;
    let value = 0;
    for (let e = 0; e < h.length; e++) {
      value += weights[e] * h[e] * (1 - (this.#evenness * h[e]) / 2);
      this.slopes[e] = weights[e] * (1 - this.#evenness * h[e]);
    }
    for (const star of this.#stars) value -= this.#starPenalty(star, h);
    return value - this.#trianglePenalties(h);
  }

  /** ρ/2 times the squared distance from h + multipliers/ρ to the set that the star allows. */
  #starPenalty({ edges, scale, multipliers, suggested }: Star, h: Float64Array): number {
    const rho = this.penalty * scale;
    for (let k = 0; k < edges.length; k++) suggested[k] = h[edges[k]] + multipliers[k] / rho;
    const level = waterLevel(suggested);
    let square = 0;
    for (let k = 0; k < edges.length; k++) {
      const shifted = suggested[k];
      const excess = shifted > 0 ? Math.min(shifted, level) : Math.min(shifted + 1, 0);
      square += excess * excess;
      suggested[k] = rho * excess;
      this.slopes[edges[k]] -= suggested[k];
    }
    return (rho * square) / 2;
  }

  #trianglePenalties(h: Float64Array): number {
    const { slopes, stiffness } = this;
    const sides = this.#sides;
    let total = 0;
    for (let t = 0; 3 * t < sides.length; t++) {
      const a = sides[3 * t];
      const b = sides[3 * t + 1];
      const c = sides[3 * t + 2];
      const rho = (this.penalty * (stiffness[a] + stiffness[b] + stiffness[c])) / 6;
      const multiplier = Math.max(0, this.#triangleMultipliers[t] + rho * (h[a] + h[b] + h[c]));
      this.#suggestedForTriangles[t] = multiplier;
      if (multiplier === 0) continue;
      total += (multiplier * multiplier) / (2 * rho);
      slopes[a] -= multiplier;
      slopes[b] -= multiplier;
      slopes[c] -= multiplier;
    }
    return total;
  }

  /** Takes on the multipliers that the last evaluation suggests. */
  advance(): void {
    for (const { multipliers, suggested } of this.#stars) multipliers.set(suggested);
    this.#triangleMultipliers.set(this.#suggestedForTriangles);
    this.#evenness *= 0.4;
  }

  /** The multipliers as a witness has them, in the graph's units. */
  multipliers(): { stars: number[]; triangles: Triangle[] } {
    const inUnits = (multiplier: number): number => Math.round(FULL_WEIGHT * multiplier);
    const stars = this.#stars.map(({ multipliers }) => inUnits(multipliers.reduce((a, b) => Math.max(a, b), 0)));
    const triangles: Triangle[] = [];
    this.#triangleMultipliers.forEach((multiplier, t) => {
      if (inUnits(multiplier) === 0) return;
      const [a, b, c] = this.#sides.subarray(3 * t, 3 * t + 3);
      triangles.push([a, b, c, inUnits(multiplier)]);
    });
    return { stars, triangles };
  }

  /** Whether h meets every inequality. */
  allows(h: Float64Array): boolean {
    const sides = this.#sides;
    for (let k = 0; k < sides.length; k += 3) {
      if (h[sides[k]] + h[sides[k + 1]] + h[sides[k + 2]] > 0) return false;
    }
    const holds = ({ edges }: Star): boolean => edges.reduce((sum, e) => sum + Math.max(0, h[e]), 0) <= 1;
    return h.every((value) => value >= -1) && this.#stars.every(holds);
  }
}
