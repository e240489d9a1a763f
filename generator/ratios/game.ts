// The best mixture of three states against the worst edge, as a game with three strategies.
import { minimise } from './optimise.ts';

export type Triple = readonly [number, number, number];

/** The energy of each state on an edge with h = x ≥ 0, over the SDP's 2 + 2x. */
export interface Payoffs {
  (x: number): Triple;
  readonly kinks?: readonly number[];
}

interface Strategy {
  readonly weights: Triple;
  readonly value: number;
}

const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const minus = (a: Triple, b: Triple): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

const AXES: Triple[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** The weights that maximise the least of a few linear functions. They lie where two ties or zero weights meet. */
function bestWeights(rows: readonly Triple[]): Strategy {
  const normals = [...AXES, ...rows.flatMap((row, i) => rows.slice(0, i).map((other) => minus(row, other)))];
  let best: Strategy = { weights: AXES[0], value: -Infinity };
  for (let i = 0; i < normals.length; i++) {
    for (let j = 0; j < i; j++) {
      const [a, b, c] = cross(normals[i], normals[j]);
      const weights: Triple = [a / (a + b + c), b / (a + b + c), c / (a + b + c)];
      if (!(Math.min(...weights) >= 0)) continue;
      const value = rows.reduce((least, row) => Math.min(least, dot(row, weights)), Infinity);
      if (value > best.value) best = { weights, value };
    }
  }
  return best;
}

export interface GameSolution extends Strategy {
  /** Three values of x against which no mixture does more than 10⁻¹⁰ better. */
  readonly points: Triple;
}

/** Plays against three points, and exchanges one of them for the worst x until that changes nothing. */
export function solveGame(payoffs: Payoffs): GameSolution {
  let points = [0, 0.25, 0.5];
  let best: Strategy = { weights: AXES[0], value: -Infinity };
  for (let round = 0; round < 60; round++) {
    const { weights, value: ceiling } = bestWeights(points.map(payoffs));
    const valueAt = (x: number): number => dot(payoffs(x), weights);
    points = points.sort((a, b) => valueAt(a) - valueAt(b)).slice(0, 3);
    const worst = minimise(valueAt, 1, payoffs.kinks);
    if (worst.value > best.value) best = { weights, value: worst.value };
    if (ceiling - best.value < 1e-10) break;
    points.push(worst.at);
  }
  return { ...best, points: [points[0], points[1], points[2]] };
}

/** The weights of three points for which the best of the states does worst. */
export function pointWeights(payoffs: Payoffs, points: Triple): Triple {
  const [first, second, third] = points.map(payoffs);
  return bestWeights([0, 1, 2].map((state) => [-first[state], -second[state], -third[state]])).weights;
}
