// Speeds up the verifier, by finding its Perron vectors in SIMD lanes.
import { type Graph, readGraph6 } from '../../verifier/census/graph.ts';
import type { PerronHints } from '../../verifier/census/witness.ts';
import { type Policy, runPolicies } from './perron-lanes.ts';
import { searchPerronVector } from './perron-search.ts';

const HINTS_AT_ONCE = 256;

type Entry = { readonly graph: string; readonly perron?: number };
type Hint = Int32Array | undefined;

/** The hints for a run of witnesses that starts at `from`, by index. */
function findHints(witnesses: readonly Entry[], from: number, vertices: number): Map<number, Hint> {
  const jobs: { index: number; graph: Graph; policy: Policy<Hint> }[] = [];
  witnesses.slice(from, from + HINTS_AT_ONCE).forEach(({ graph: name, perron }, offset) => {
    if (!perron) return;
    const graph = readGraph6(name);
    if (graph.length === vertices) jobs.push({ index: from + offset, graph, policy: searchPerronVector(perron) });
  });
  const vectors = runPolicies(jobs);
  return new Map(jobs.map(({ index }, job) => [index, vectors[job]]));
}

/** Offers the verifier a vector for each Perron witness in a line. It checks each exactly, and can do without. */
export function perronHints(line: string, vertices: number): PerronHints {
  let witnesses: Entry[] | undefined;
  let hints = new Map<number, Hint>();
  return (index) => {
    try {
      witnesses ??= JSON.parse(line) as Entry[];
      if (!hints.has(index)) hints = findHints(witnesses, index, vertices);
      return hints.get(index);
    } catch {
      return undefined; // A later witness is malformed, which the verifier will report when it gets there.
    }
  };
}
