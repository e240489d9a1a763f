import { readGraph6 } from '../../verifier/census/graph.ts';
import type { PerronHints } from '../../verifier/census/witness.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { type Policy, runPolicies } from './perron-lanes.ts';

/** In thousandths. More slack means fewer sweeps for each witness, but more witnesses. */
const SLACK = 40;
/** Added to a bound that held, so that a search from scratch ends early too. */
const SAFETY = 4;
/** Far below the verifier's cap. */
const SWEEPS = LIMITS.perronSweeps / 8;

/**
 * Finds a bound in thousandths a little above the Perron root. It is `target` where that is within reach but the
 * usual slack would overshoot it.
 */
export function* searchPerronBound(target: number): Policy<number | undefined> {
  let trial = Math.max(target, 1000);
  for (let sweeps = 1; sweeps <= SWEEPS; sweeps++) {
    const { holds, root } = yield trial;
    const next = Math.max(500, Math.ceil(root + SLACK * Math.ceil(sweeps / 16)));
    const aimsAtTarget = sweeps <= 16 && root + 2 * SAFETY <= target && target < next + SAFETY;
    if (holds && (aimsAtTarget ? trial + SAFETY <= target : trial < next + SLACK)) return trial + SAFETY;
    trial = aimsAtTarget ? Math.max(500, target - SAFETY) : next;
  }
  return undefined;
}

function* searchVector(thousandths: number): Policy<Int32Array | undefined> {
  for (let sweeps = 0; sweeps < SWEEPS; sweeps++) {
    // One thousandth makes up for single precision.
    const sweep = yield thousandths - 1;
    if (sweep.holds) return sweep.vector();
  }
  return undefined;
}

const HINTS_AT_ONCE = 256;

/** Offers the verifier a vector for each Perron witness in a line. It checks each exactly, and can do without. */
export function perronHints(line: string, vertices: number): PerronHints {
  let witnesses: { graph: string; perron?: number }[] | undefined;
  const vectors = new Map<number, Int32Array | undefined>();
  return (index) => {
    try {
      witnesses ??= JSON.parse(line) as NonNullable<typeof witnesses>;
      if (!vectors.has(index)) {
        const jobs = witnesses.slice(index, index + HINTS_AT_ONCE).flatMap(({ graph, perron }, offset) => {
          return perron ? [{ index: index + offset, graph: readGraph6(graph), policy: searchVector(perron) }] : [];
        });
        const fitting = jobs.filter(({ graph }) => graph.length === vertices);
        vectors.clear();
        runPolicies(fitting).forEach((vector, i) => vectors.set(fitting[i].index, vector));
      }
      return vectors.get(index);
    } catch {
      return undefined; // A later witness is malformed, which the verifier will report when it gets there.
    }
  };
}
