// The paper's objectives in floating point, for choosing parameters. Nothing is proved from these.
import type { Theta } from '../../verifier/claims/ratios/theta.ts';
import { decimalText, readRational } from '../../verifier/numbers/rational.ts';

export const toNumber = (text: string, what = 'a number'): number =>
  Number(decimalText(readRational(text, what), 'down', 18));

/** The mean energy of an edge with h = x in the rounded product state. */
export function q(x: number): number {
  const t = Math.max(-1, Math.min(1, (1 + 2 * x) / 3));
  if (Math.abs(t) < 1e-3) return 1 + (8 / (3 * Math.PI)) * t * (1 + (t * t) / 10);
  return 1 + ((2 / Math.PI) * ((2 * t * t - 1) * Math.asin(t) + t * Math.sqrt(1 - t * t))) / (t * t);
}

export interface ThetaFunction {
  (x: number): number;
  /** Where Θ(x) or Θ(1−x) has a kink. */
  readonly kinks?: readonly number[];
}

export const FAMILY_FUNCTIONS = {
  exponential:
    (rate: number): ThetaFunction =>
    (x) =>
      -Math.expm1(-rate * x),
  linear:
    (rate: number): ThetaFunction =>
    (x) =>
      rate * x,
  quadratic:
    (rate: number): ThetaFunction =>
    (x) =>
      rate * x * x,
};

/** 1 − exp(−φ), with φ linear between the knots [x, φ(x)]. */
export function knotsFunction(knots: readonly (readonly number[])[]): ThetaFunction {
  const theta = (x: number): number => {
    const knotBelow = knots.findLastIndex(([start]) => start <= x);
    const piece = Math.min(knots.length - 2, Math.max(0, knotBelow));
    const [x0, y0] = knots[piece];
    const [x1, y1] = knots[piece + 1];
    return -Math.expm1(-(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)));
  };
  return Object.assign(theta, { kinks: knots.flatMap(([x]) => [x, 1 - x]) });
}

export function thetaFunction(theta: Theta): ThetaFunction {
  if ('family' in theta) return FAMILY_FUNCTIONS[theta.family](toNumber(theta.rate));
  return knotsFunction(theta.knots.map((knot) => knot.map((number) => toNumber(number))));
}

/** An objective of x ≥ 0 and p. For x < 0 it is larger than at 0. */
export interface Objective {
  (x: number, p: number): number;
  readonly kinks?: readonly number[];
}

/** ζ at x ≥ 0, from a = Θ(x) and b = Θ(1−x). */
export function zetaAt(mu: number, x: number, p: number, a: number, b: number): number {
  const beta = q(x) * (1 - b / 2 + (2 / Math.PI + mu * (1 - 2 / Math.PI) * x) * Math.sqrt(a * (1 - b)));
  return (p * beta + (1 - p) * (1 + 3 * mu * x)) / (2 + 2 * x);
}

/** With Θ = 0, ζ is the objective of α(μ). */
export function objective(mu: number, theta: ThetaFunction = () => 0): Objective {
  return Object.assign((x: number, p: number) => zetaAt(mu, x, p, theta(x), theta(1 - x)), { kinks: theta.kinks });
}

/** δ(x) of (5.4), from a = Θ(x) and b = Θ(1−x). */
export const deltaAt = (x: number, a: number, b: number): number =>
  (2 - b + 2 * Math.sqrt(Math.max(0, a * (1 - b)))) / (2 + 2 * x);

/** The first term of (5.10), for an edge beside a heavy one. */
export const beside = (hMax: number, thetaStar: number): number =>
  (2 - thetaStar) / (2 + Math.sqrt(3 * (1 - hMax * hMax)) - hMax);

/** The least h_max at which `beside` reaches r. */
export function leastHMax(r: number, thetaStar: number): number {
  const c = Math.max(-1, Math.min(0, (2 - thetaStar) / r - 2));
  return (Math.sqrt(12 - 3 * c * c) - c) / 4;
}
