import type { Graph } from '../../verifier/graphs/graph.ts';
import { LIMITS } from '../../verifier/limits.ts';
import { neighbourSum, type PerronMatrix, perronMatrix, provesPerronBound } from '../../verifier/quantum/perron.ts';

/** In thousandths. More slack means fewer sweeps for each witness, but more witnesses. */
const SLACK = 45;
const LEAST_SLACK = 6;
/** Far below the verifier's cap, so that checking stays quick. */
const SWEEPS = LIMITS.perronSweeps / 16;

/** A Gauss–Seidel sweep at a trial bound. If no entry grew, the bound holds. */
function trialSweep({ rows, mirror, uncut, x, edges }: PerronMatrix, bound: number): { holds: boolean; root: number } {
  let [drift, norm, grew] = [0, 0, 0];
  for (let row = 0; row < rows.length; row++) {
    const z = rows[row];
    const diagonal = bound / 1000 + uncut[row];
    let entry = (neighbourSum(x, edges, z) * (1 / diagonal) + 1) | 0;
    if (entry >>> 0 >= 2 ** 24) [entry, grew] = [2 ** 24 - 1, -1];
    drift += diagonal * (entry - x[z]) * entry;
    norm += entry * entry;
    grew |= x[z] - entry;
    x[z] = x[z ^ mirror] = entry;
  }
  // To first order, the changes add up to twice the distance from the bound to the Perron root.
  return { holds: grew >= 0, root: bound + (500 * drift) / norm };
}

/**
 * A bound in thousandths a little above the Perron root, or undefined if there is none below `ceiling`. It is
 * `target` where that is within reach but the usual slack would overshoot it.
 */
export function findPerronBound(graph: Graph, target: number, ceiling: number): number | undefined {
  const matrix = perronMatrix(graph);
  let bound = Math.max(target, 1000);
  for (let sweeps = 1; sweeps <= 2 * SWEEPS; sweeps++) {
    const { holds, root } = trialSweep(matrix, bound);
    if (holds && bound - root < 2 * SLACK) {
      // A few thousandths more let the verifier's own search end early too.
      const found = bound + LEAST_SLACK;
      if (found > target && root + LEAST_SLACK <= target && provesPerronBound(graph, target, SWEEPS)) return target;
      return found < ceiling ? found : undefined;
    }
    bound = Math.max(500, Math.ceil(root + SLACK * Math.ceil(sweeps / 12)));
  }
  return undefined;
}
