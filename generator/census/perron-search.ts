// What to try next in the search for a Perron bound, or for a vector that proves one.
import { LIMITS } from '../../verifier/reading/limits.ts';
import type { Policy } from './perron-lanes.ts';

/** In thousandths. More slack means fewer sweeps for each witness, but more witnesses. */
const SLACK = 40;
/** Added to a bound that held, so that a search from scratch ends early too. */
const SAFETY = 4;
/** Far below the verifier's cap. */
const SWEEPS = LIMITS.perronSweeps / 8;
/** After each run of this many sweeps, the slack grows. */
const PATIENCE = 16;
const LEAST_TRIAL = 500;

/**
 * Finds a bound in thousandths a little above the Perron root. It is `target` where that is within reach but the
 * usual slack would overshoot it.
 */
export function* searchPerronBound(target: number): Policy<number | undefined> {
  let trial = Math.max(target, 1000);
  for (let sweeps = 1; sweeps <= SWEEPS; sweeps++) {
    const { holds, root } = yield trial;
    const slack = SLACK * Math.ceil(sweeps / PATIENCE);
    const usualTrial = Math.max(LEAST_TRIAL, Math.ceil(root + slack));
    const isTargetInReach = sweeps <= PATIENCE && root + 2 * SAFETY <= target;
    const aimsAtTarget = isTargetInReach && target < usualTrial + SAFETY;
    const isLowEnough = aimsAtTarget ? trial + SAFETY <= target : trial < usualTrial + SLACK;
    if (holds && isLowEnough) return trial + SAFETY;
    trial = aimsAtTarget ? Math.max(LEAST_TRIAL, target - SAFETY) : usualTrial;
  }
  return undefined;
}

/** Finds a vector that is likely to prove the bound. */
export function* searchPerronVector(thousandths: number): Policy<Int32Array | undefined> {
  for (let sweeps = 0; sweeps < SWEEPS; sweeps++) {
    // One thousandth makes up for single precision.
    const sweep = yield thousandths - 1;
    if (sweep.holds) return sweep.vector();
  }
  return undefined;
}
