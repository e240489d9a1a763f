// The method of the paper's Appendix B for s = 13, on a sample: Lanczos on all 2¹³ states, with its rule for skipping.
import { topEigenpair } from '../generator/energy/lanczos.ts';
import { seededRandom } from '../generator/random.ts';
import { canonicalKey } from '../verifier/census/canonical.ts';
import { countingTasks } from '../verifier/census/counting.ts';
import { edgeSets, type Graph, lowestVertex, readGraph6 } from '../verifier/census/graph.ts';
import { addKeys, emptyTable } from '../verifier/census/table.ts';
import { geng, medianTimed } from './measure.ts';

const ORDER = 13;
const GRAPHS_IN_PAPER = 6_453_062;
const [RUNS, RUN_LENGTH] = [10, 80];

/** Whether the paper computes an eigenvalue bound for this graph. */
function remains(graph: Graph): boolean {
  const table = emptyTable(ORDER, 1);
  addKeys(table, canonicalKey(graph));
  return countingTasks.classify(table, 0, 1)[0] === 'remaining';
}

function largestEigenvalue(edges: readonly number[], start: Float64Array): number {
  const apply = (x: Float64Array): Float64Array => {
    const image = new Float64Array(x.length);
    for (const ends of edges) {
      // Visits just the strings that have the lower end set and the upper one clear.
      const [low, others] = [1 << lowestVertex(ends), (x.length - 1) & ~ends];
      for (let rest = others, count = x.length >> 2; count > 0; count--, rest = (rest - 1) & others) {
        const difference = 2 * (x[rest | low] - x[(rest | low) ^ ends]);
        image[rest | low] += difference;
        image[(rest | low) ^ ends] -= difference;
      }
    }
    return image;
  };
  return topEigenpair(apply, start).value;
}

/** (B.2): added edges raise λmax by at most 4 each, or by 2(d + 1) if they form a star of d edges. */
function riseBound(added: readonly number[]): number {
  return added.length > 0 && added.reduce((common, ends) => common & ends) !== 0
    ? 2 * (added.length + 1)
    : 4 * added.length;
}

/** Goes through the graphs as the paper does, and returns the number that it could not skip. */
function countEigenvalues(graphs: readonly number[][], start: Float64Array): number {
  let known = { edges: [] as number[], value: 0 };
  let count = 0;
  for (const edges of graphs) {
    const bound = known.value + riseBound(edges.filter((ends) => !known.edges.includes(ends)));
    if (bound / 2 - edges.length <= (ORDER - 1) / 2) continue;
    known = { edges, value: largestEigenvalue(edges, start) };
    count++;
  }
  return count;
}

export function appendixBaseline(): { seconds: number; sampled: number; computed: number } {
  const random = seededRandom(1);
  const start = Float64Array.from({ length: 1 << ORDER }, () => random.normal());
  let [seconds, sampled, computed] = [0, 0, 0];
  for (let run = 0; run < RUNS; run++) {
    const slice = geng('-Ctd2D6', String(ORDER), `${97 * run + 13}/1000`)
      .map(readGraph6)
      .filter(remains);
    const graphs = slice
      .slice(slice.length >> 1)
      .slice(0, RUN_LENGTH)
      .map(edgeSets);
    sampled += graphs.length;
    const [time, count] = medianTimed(() => countEigenvalues(graphs, start));
    seconds += time;
    computed += count;
  }
  return { seconds: (seconds / sampled) * GRAPHS_IN_PAPER, sampled, computed };
}
