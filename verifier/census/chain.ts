// The averaging chain for an odd size s; docs/census.md has the argument.
//
// Fix L feasible at level k ≥ 2, let G be the graph of the pairs with h > 0, and let f(W) be the sum of h⁺ in W.
// G is triangle-free, and we may take its degrees to lie from 2 to (s−1)/2: otherwise a cover gives f(V) ≤ (s−1)/2.
// A stage bounds f(W) for |W| = n: by the table's value if G[W] is in the table, and else by T_n = n(n−1)/(2s).
// Bounds are integers in units of 1/(2000·s), which makes T_n and all thousandths exact.
import { mapInOrder, type Progress, ranges, type Runner } from '../runner.ts';
import { canonicalKey } from './canonical.ts';
import { extensions, extensionTasks, singleVertex } from './extension.ts';
import { type Graph, withoutVertex } from './graph.ts';
import { graphAt, type GraphTable, indexOfKey } from './table.ts';

/** `size` is the s of the chain. */
export type Stage = { readonly size: number; readonly candidates: GraphTable };

/** T_n, in the chain's units. */
export const threshold = (vertices: number): number => 1000 * vertices * (vertices - 1);

export const unitsOfThousandths = (thousandths: number, size: number): number => 2 * size * thousandths;

/** The single vertex, with f = 0. */
export const firstStage = (size: number): Stage => ({ size, candidates: singleVertex() });

/** The indices of the graphs whose bound exceeds T_n. The single vertex survives, as averaging needs n ≥ 3. */
export function survivors({ candidates: { vertices, size, values } }: Stage): number[] {
  const found: number[] = [];
  for (let i = 0; i < size; i++) if (vertices === 1 || values[i] > threshold(vertices)) found.push(i);
  return found;
}

export function boundOf({ candidates }: Stage, graph: Graph): number {
  const index = indexOfKey(candidates, canonicalKey(graph));
  // No vertex-deleted subgraph of a non-candidate survives, so f ≤ n·T_{n−1}/(n−2) = T_n.
  return index < 0 ? threshold(graph.length) : candidates.values[index];
}

/** Records f ≤ bound for a candidate. */
export function tighten({ candidates }: Stage, index: number, bound: number): void {
  candidates.values[index] = Math.min(candidates.values[index], bound);
}

/** The bound on a graph that the previous stage gives with no witness. */
function inheritedBound(previous: Stage, graph: Graph): number {
  const n = graph.length;
  let [sum, star] = [0, Infinity];
  for (let v = 0; v < n; v++) {
    const card = boundOf(previous, withoutVertex(graph, v));
    sum += card;
    // Star rule: f(W) ≤ f(W − v) + 1.
    star = Math.min(star, card + unitsOfThousandths(1000, previous.size));
    // No later stage needs a sharper bound than T_s.
    if (n === previous.size && star <= threshold(n)) return star;
  }
  // Deck average: each pair lies in n − 2 of the sets W − v, so (n−2)·f(W) = Σ f(W − v).
  return n < 3 ? star : Math.min(star, Math.ceil(sum / (n - 2)));
}

function inheritedBounds(previous: Stage, candidates: GraphTable, from: number, to: number): Int32Array {
  return new Int32Array(to - from).map((_, i) => inheritedBound(previous, graphAt(candidates, from + i)));
}

export const chainTasks = { ...extensionTasks, inheritedBounds };

type ChainRunner = Runner<typeof chainTasks>;

/** Enumerates the candidates with one more vertex, and gives each its inherited bound. */
export async function nextStage(previous: Stage, runner: ChainRunner, progress: Progress): Promise<Stage> {
  const [{ size }, parents] = [previous, survivors(previous)];
  const step = `s = ${size}, n = ${previous.candidates.vertices + 1}`;
  const report = (done: number): void => progress(`${step}: extending survivors`, done, parents.length);
  const candidates = await extensions([previous.candidates, parents], { size }, runner, report);
  const parts = mapInOrder(ranges(candidates.size, 4096), runner.width, ([from, to]) =>
    runner.run('inheritedBounds', previous, candidates, from, to),
  );
  let done = 0;
  for await (const bounds of parts) {
    candidates.values.set(bounds, done);
    progress(`${step}: averaging decks`, (done += bounds.length), candidates.size);
  }
  return { size, candidates };
}
