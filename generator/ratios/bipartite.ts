// Parameters for the bipartite ratio (5.10).
import type { Theta } from '../../verifier/claims/ratios/theta.ts';
import { beside, deltaAt, knotsFunction, leastHMax, type ThetaFunction } from './objectives.ts';
import { bisect, decimal, maximise, minimise, type Optimum, slopeAt } from './optimise.ts';

/** A field that is absent is free. */
export interface HeavyEdges {
  readonly hMax?: number;
  readonly thetaStar?: number;
}

export const worstDelta = (theta: ThetaFunction, hMax: number): Optimum =>
  minimise((x) => deltaAt(x, theta(x), theta(1 - x)), hMax, theta.kinks);

/** The best choice of what is free, and the value of (5.10) there. */
export function bestHeavyEdges(theta: ThetaFunction, given: HeavyEdges): Required<HeavyEdges> & { value: number } {
  const onHeavy = (thetaStar: number): number => (1 + Math.sqrt(thetaStar)) / 2;
  const thetaStarFor = (h: number): number => given.thetaStar ?? bisect((t) => onHeavy(t) >= beside(h, t), 0, 1);
  const outer = (h: number): number => Math.min(beside(h, thetaStarFor(h)), onHeavy(thetaStarFor(h)));
  // A larger h_max raises the outer terms and lowers the minimum of δ.
  const hMax = given.hMax ?? bisect((h) => outer(h) >= Math.min(outer(1), worstDelta(theta, h).value), 0.8660254038, 1);
  return { hMax, thetaStar: thetaStarFor(hMax), value: Math.min(outer(hMax), worstDelta(theta, hMax).value) };
}

/**
 * The best φ of three pieces, through (t, v) and (1−t, L−v). For a target r, δ(0) = r gives L, and δ(t) = r gives v.
 * The pieces are symmetric, and convex on the first half, so φ is superadditive.
 */
export function bestKnots(given: HeavyEdges): Theta {
  const knotsFor = (
    r: number,
    t = Math.max(1e-3, 1 - leastHMax(r, given.thetaStar ?? (2 * r - 1) ** 2)),
  ): number[][] => {
    const total = -Math.log(2 * r - 1);
    const v = bisect((trial) => deltaAt(t, -Math.expm1(-trial), -Math.expm1(trial - total)) >= r, 0, 0.99 * t * total);
    const [T, V, L] = [t, v, total].map((number) => Number(decimal(number)));
    return [
      [0, 0],
      [T, V],
      [1 - T, L - V],
      [1, L],
    ];
  };
  const bestTarget = (t?: number): Optimum =>
    maximise((r) => bestHeavyEdges(knotsFunction(knotsFor(r, t)), given).value, 0.7, 0.9, 1e-9);
  // With h_max free, the best t is 1 − h_max.
  const t = given.hMax === undefined ? undefined : maximise((trial) => bestTarget(trial).value, 1e-3, 0.45, 1e-8).at;
  return { knots: knotsFor(bestTarget(t).at, t).map(([x, y]) => [decimal(x), decimal(y)]) };
}

/** The point just below H(r), and the Lagrange multipliers where the three constraints come closest to holding. */
export function threePointWeights(r: number): Record<string, string> {
  const x = Math.floor(leastHMax(r, (2 * r - 1) ** 2) * 1e9 - 1) / 1e9;
  const constraints = [
    (z1: number, z2: number) => (1 - z1) * (1 - z2) - (2 * r - 1),
    (z1: number, z2: number) => deltaAt(1 - x, z1, z2) - r,
    (z1: number, z2: number) => deltaAt(x, z2, z1) - r,
  ];
  const bestZ2 = (z1: number): Optimum => maximise((z2) => Math.min(...constraints.map((c) => c(z1, z2))), 1e-6, 0.9);
  const z1 = maximise((trial) => bestZ2(trial).value, 1e-6, 0.5).at;
  const z2 = bestZ2(z1).at;
  const gradients = constraints.map((c) => [slopeAt((t) => c(t, z2), z1), slopeAt((t) => c(z1, t), z2)]);
  const weights = gradients.map((_, i) => {
    const [a, b] = [gradients[(i + 1) % 3], gradients[(i + 2) % 3]];
    return Math.abs(a[0] * b[1] - a[1] * b[0]);
  });
  const [w1, w2, w3] = weights.map((weight) => decimal(weight / (weights[0] + weights[1] + weights[2])));
  return { x: decimal(x), w1, w2, w3 };
}
