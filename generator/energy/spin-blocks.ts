// Solves SDP² in its spin blocks, by Douglas–Rachford splitting.
import { blockOrders, twoBody } from '../../verifier/energy/spin-blocks.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import type { Progress } from '../../verifier/runner.ts';
import { withBlocks } from '../sdp/team.ts';
import type { UpperWitness } from '../witness-formats.ts';
import { SpinSolver } from './spin-solver.ts';

const MAX_STEPS = 4000;
/** Between two checks of the gap, each of which costs a few steps. */
const STEPS_PER_CHECK = 40;

/** A witness for the upper bound, and a feasible point whose value is near it. */
export interface LevelTwoSolution {
  readonly witness: UpperWitness;
  /** a_ij at a feasible point. */
  readonly correlations: number[][];
  /** The relative distance from that point's value to the bound, in floating point. */
  readonly gap: number;
}

function correlationsOf(n: number, moments: Float64Array, factor: number): number[][] {
  const vertices = [...Array<undefined>(n).keys()];
  return vertices.map((i) => vertices.map((j) => (i === j ? 1 : factor * moments[twoBody(i, j)])));
}

function iterate(solver: SpinSolver, vertices: number, wantedGap: number, progress?: Progress): LevelTwoSolution {
  let gap = 1;
  for (let steps = 1; ; steps++) {
    const resolution = Math.min(0.001, Math.max(1e-5, gap / 20));
    solver.step(resolution);
    progress?.(`solving the level-2 SDP (gap ${gap.toExponential(1)}), step`, steps, 0);
    if (steps % STEPS_PER_CHECK !== 0) continue;

    const { blocks, bound } = solver.dual();
    const factor = solver.feasibleFactor();
    const value = solver.value(1);
    const feasibleValue = solver.value(factor);
    gap = (bound - feasibleValue) / bound;
    const goesOn = gap > wantedGap && steps < MAX_STEPS;
    if (!goesOn) {
      const correlations = correlationsOf(vertices, solver.moments, factor);
      return { witness: { method: 'level-2', blocks }, correlations, gap };
    }

    // Move the penalty in favour of whichever side is further from feasible.
    const dualError = Math.abs(bound - value);
    const primalError = value - feasibleValue;
    if (steps > STEPS_PER_CHECK && dualError > 3 * primalError) solver.scalePenalty(0.8);
    else if (primalError > 1.5 * dualError) solver.scalePenalty(1.25);
  }
}

/**
 * For a graph with an edge, on up to `jobs` threads, whose number does not change the result. Small graphs are cheap, so
 * they are solved more closely.
 */
export function solveLevelTwo(graph: WeightedGraph, progress?: Progress, jobs = 1): LevelTwoSolution {
  const wantedGap = graph.vertices <= 10 ? 1e-4 : 1e-3;
  return withBlocks(blockOrders(graph.vertices), jobs, (blocks) =>
    iterate(new SpinSolver(graph, blocks), graph.vertices, wantedGap, progress),
  );
}
