// Minimises a smooth function of many variables, by limited-memory BFGS.
import { addMultiple, dot } from './vectors.ts';

/** Returns its value at x, and writes its gradient there. */
export type Smooth = (x: Float64Array, gradient: Float64Array) => number;

const MEMORY = 5;
const MOST_HALVINGS = 20;

/** One step, and the change of the gradient along it. */
interface Move {
  readonly step: Float64Array;
  readonly change: Float64Array;
  /** step·change, which is positive. */
  readonly curvature: number;
}

/** Overwrites the gradient with the Newton step that the moves suggest, up to its sign. */
function applyInverseHessian(direction: Float64Array, moves: readonly Move[], scales: Float64Array): void {
  const factors: number[] = [];
  for (let k = moves.length - 1; k >= 0; k--) {
    factors[k] = dot(moves[k].step, direction) / moves[k].curvature;
    addMultiple(direction, -factors[k], moves[k].change);
  }
  let size = 1;
  const last = moves.at(-1);
  if (last) {
    let square = 0;
    for (let i = 0; i < scales.length; i++) square += scales[i] * last.change[i] * last.change[i];
    size = last.curvature / square;
  }
  for (let i = 0; i < direction.length; i++) direction[i] *= size * scales[i];
  moves.forEach(({ step, change, curvature }, k) => {
    addMultiple(direction, factors[k] - dot(change, direction) / curvature, step);
  });
}

/**
 * Moves x downhill for up to `steps` steps, or until a step would gain less than `leastGain`. `scales` guesses the
 * inverse of each second derivative; a variable whose scale is 0 stays as it is.
 */
export function descend(f: Smooth, x: Float64Array, scales: Float64Array, steps: number, leastGain: number): void {
  const moves: Move[] = [];
  const gradient = new Float64Array(x.length);
  const direction = new Float64Array(x.length);
  const trial = new Float64Array(x.length);
  const trialGradient = new Float64Array(x.length);
  let value = f(x, gradient);

  /** The length of a step that gains a fair part of what the slope promises, or 0. */
  const searchLine = (slope: number): number => {
    for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      const length = 2 ** -halvings;
      trial.set(x);
      addMultiple(trial, -length, direction);
      const trialValue = f(trial, trialGradient);
      if (trialValue <= value - 1e-4 * length * slope) {
        value = trialValue;
        return length;
      }
    }
    return 0;
  };

  for (let taken = 0; taken < steps; taken++) {
    direction.set(gradient);
    applyInverseHessian(direction, moves, scales);
    const slope = dot(direction, gradient);
    if (!(slope > leastGain) || searchLine(slope) === 0) return;

    const oldest = moves.length === MEMORY ? moves.shift() : undefined;
    const step = oldest?.step ?? new Float64Array(x.length);
    const change = oldest?.change ?? new Float64Array(x.length);
    for (let i = 0; i < x.length; i++) {
      step[i] = trial[i] - x[i];
      change[i] = scales[i] === 0 ? 0 : trialGradient[i] - gradient[i];
    }
    const curvature = dot(step, change);
    if (curvature > 0) moves.push({ step, change, curvature });
    x.set(trial);
    gradient.set(trialGradient);
  }
}
