// Solves level 1 with the star and triangle inequalities, by the method of multipliers in low rank.
import { dualValue } from '../../../verifier/energy/level-one.ts';
import type { WeightedGraph } from '../../../verifier/energy/weighted-graph.ts';
import type { Progress } from '../../../verifier/runner.ts';
import { seededRandom } from '../../random.ts';
import { leastShift } from '../../sdp/shift.ts';
import type { UpperWitness } from '../../witness-formats.ts';
import { FULL_WEIGHT } from '../structure.ts';
import { RoughDual } from './dual.ts';
import { Lagrangian } from './lagrangian.ts';
import { LowRankPoint } from './low-rank.ts';

const WANTED_GAP = 1e-3;
/** Between two updates of the multipliers. */
const STEPS_PER_ROUND = 40;
const LEAST_PENALTY = 0.1;
const MOST_PENALTY = 100;
const MOST_ROUNDS = 100;
const LEAST_ROUNDS = 12;
/** In multiplications. Large graphs get fewer rounds, by a count and not by the clock, so that runs are repeatable. */
const WORK = 2e10;

/** A witness for the upper bound, and a point that is nearly feasible. */
export interface LevelOneSolution {
  readonly witness: UpperWitness;
  readonly vectors: Float64Array[];
  /** The relative distance from the best feasible value to the bound, in floating point. */
  readonly gap: number;
}

/** The energy at h, in the graph's units. */
const energyAt = ({ heavy }: WeightedGraph, h: Float64Array): number =>
  heavy.reduce((sum, { weight }, e) => sum + weight * (2 + 2 * h[e]), 0);

/** A feasible point near h, by mixing in the maximally mixed state, which has h = −1/2. */
function madeFeasible(lagrangian: Lagrangian, h: Float64Array): Float64Array {
  const mixed = (millionths: number): Float64Array => h.map((value) => (value + 0.5) / (1 + 1e-6 * millionths) - 0.5);
  return mixed(leastShift((millionths) => lagrangian.allows(mixed(millionths)), 2000, 1.2));
}

/** For a graph with an edge. */
export function solveLevelOne(graph: WeightedGraph, progress?: Progress): LevelOneSolution {
  const { vertices, heavy } = graph;
  // Without the inequalities some optimum has a rank below √(2n). Those that are tight can raise it.
  const rank = Math.min(vertices, Math.ceil(Math.sqrt(2 * vertices)) + 8);
  const workPerRound = STEPS_PER_ROUND * rank * (3 * heavy.length + 30 * vertices);
  const rounds = Math.min(MOST_ROUNDS, Math.max(LEAST_ROUNDS, WORK / workPerRound));
  const totalWeight = heavy.reduce((sum, { weight }) => sum + weight / FULL_WEIGHT, 0);

  const random = seededRandom(1);
  const lagrangian = new Lagrangian(graph);
  const point = new LowRankPoint(graph, lagrangian, rank, random);
  let best: RoughDual | undefined;
  let feasibleValue = 0;
  let gap = 1;
  for (let round = 1; round <= rounds && gap > WANTED_GAP; round++) {
    progress?.(`solving the level-1 SDP (gap ${gap.toExponential(1)}), round`, round, 0);
    point.climb(STEPS_PER_ROUND, 1e-11 * totalWeight);
    lagrangian.advance();
    const shares = Array.from(lagrangian.slopes, (slope) => Math.round(FULL_WEIGHT * slope) + 0);
    const diagonal = Array.from(point.diagonal, (entry) => FULL_WEIGHT * entry);
    const dual = new RoughDual(heavy, { diagonal, shares, ...lagrangian.multipliers() }, random);
    if (!best || dual.bound < best.bound) best = dual;
    const feasibleNow = energyAt(graph, madeFeasible(lagrangian, point.h));
    feasibleValue = Math.max(feasibleValue, feasibleNow);
    gap = 1 - feasibleValue / best.bound;

    // Move the penalty in favour of whichever side is further from feasible.
    const value = energyAt(graph, point.h);
    const dualError = Math.abs(dual.bound - value);
    const primalError = value - feasibleNow;
    if (dualError > 2 * primalError) lagrangian.penalty = Math.max(LEAST_PENALTY, 0.75 * lagrangian.penalty);
    else if (primalError > 2 * dualError) lagrangian.penalty = Math.min(MOST_PENALTY, 1.25 * lagrangian.penalty);
  }
  const dual = best!.repaired();
  const bound = Number(dualValue(heavy, dual));
  return { witness: { method: 'level-1', ...dual }, vectors: point.vectors, gap: 1 - feasibleValue / bound };
}
