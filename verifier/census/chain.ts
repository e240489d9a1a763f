// The averaging chain for an odd size s; docs/census.md has the argument.
//
// Fix L feasible at level k ≥ 2, let G be the graph of the pairs with h > 0, and let f(W) be the sum of h⁺ in W.
// G is triangle-free, and we may take its degrees to lie from 2 to (s−1)/2: otherwise a cover gives f(V) ≤ (s−1)/2.
// A stage bounds f(W) for |W| = n: by the table's value if G[W] is in the table, and else by T_n = n(n−1)/(2s).
// Bounds are integers in units of 1/(2000·s), which makes T_n and all thousandths exact.
import { mapInOrder, type Progress, type Runner, taskRanges } from '../runner.ts';
import { type Atlas, atlasTasks, boundInAtlas, makeAtlas, UNCLEAR } from './atlas.ts';
import { canonicalKey, KEY_WORDS } from './canonical.ts';
import { extensions, extensionTasks, graphsInRange, singleVertex } from './extension.ts';
import { cardFingerprints } from './fingerprint.ts';
import { type Graph, vertexOfHighestDegree, withoutVertex } from './graph.ts';
import { graphAt, type GraphTable, indexOfKey } from './table.ts';

const CANDIDATES_PER_TASK = 4096;
/** Beyond this, the graphs in range are too many to list. */
const LARGEST_ATLAS_VERTICES = 12;

/** The candidates on one number of vertices, each with its bound as its value. `size` is the s of the chain. */
export type Stage = { readonly size: number; readonly candidates: GraphTable };

/** T_n, in the chain's units. */
export const threshold = (vertices: number): number => 1000 * vertices * (vertices - 1);

/** Converts a bound in thousandths to the units of the chain for `size`. */
export const unitsOfThousandths = (thousandths: number, size: number): number => 2 * size * thousandths;

/** The single vertex, with f = 0. */
export const firstStage = (size: number): Stage => ({ size, candidates: singleVertex() });

/** The indices of the graphs whose bound exceeds T_n. The single vertex survives, as averaging needs n ≥ 3. */
export function survivors(stage: Stage): number[] {
  const { vertices, count, values } = stage.candidates;
  const found: number[] = [];
  for (let index = 0; index < count; index++) {
    if (vertices === 1 || values[index] > threshold(vertices)) found.push(index);
  }
  return found;
}

/** The stage's bound on f for the graph whose key starts at `offset` in `words`, whether a candidate or not. */
function boundOfKey({ candidates }: Stage, words: Int32Array, offset: number): number {
  const index = indexOfKey(candidates, words, offset);
  // No vertex-deleted subgraph of a non-candidate survives, so f ≤ n·T_{n−1}/(n−2) = T_n.
  return index < 0 ? threshold(candidates.vertices) : candidates.values[index];
}

/** Likewise for a graph on the stage's number of vertices. */
export const boundOf = (stage: Stage, graph: Graph): number => boundOfKey(stage, canonicalKey(graph), 0);

/** Records f ≤ bound for a candidate. */
export function tighten({ candidates }: Stage, index: number, bound: number): void {
  candidates.values[index] = Math.min(candidates.values[index], bound);
}

/** The bound on a graph in range that the previous stage gives with no witness. The atlas is that stage's. */
function inheritedBound(previous: Stage, graph: Graph, atlas?: Atlas): number {
  const n = graph.length;
  const fingerprints = atlas && cardFingerprints(graph);
  let deckSum = 0;
  let starBound = Infinity;
  // Any order would do. The star rule is likeliest to end the loop at a vertex of high degree.
  const first = vertexOfHighestDegree(graph);
  for (let i = 0; i < n; i++) {
    const v = (first + i) % n;
    // A graph in range stays so when a vertex is deleted, so the atlas applies.
    const listed = fingerprints ? boundInAtlas(atlas, fingerprints[v]) : UNCLEAR;
    const cardBound = listed === UNCLEAR ? boundOf(previous, withoutVertex(graph, v)) : listed;
    deckSum += cardBound;
    // Star rule: f(W) ≤ f(W − v) + 1.
    starBound = Math.min(starBound, cardBound + unitsOfThousandths(1000, previous.size));
    // No later stage needs a sharper bound than T_s.
    if (n === previous.size && starBound <= threshold(n)) return starBound;
  }
  if (n < 3) return starBound;
  // Deck average: each pair lies in n − 2 of the sets W − v, so (n−2)·f(W) = Σ f(W − v).
  const deckBound = Math.ceil(deckSum / (n - 2));
  return Math.min(starBound, deckBound);
}

/** For the candidates with indices in [from, to). */
function inheritedBounds(previous: Stage, candidates: GraphTable, from: number, to: number, atlas?: Atlas): Int32Array {
  const bounds = new Int32Array(to - from);
  for (let index = from; index < to; index++) {
    bounds[index - from] = inheritedBound(previous, graphAt(candidates, index), atlas);
  }
  return bounds;
}

/** The parts of `nextStage` that a runner may spread over threads. */
export const chainTasks = { ...extensionTasks, ...atlasTasks, inheritedBounds };

type ChainRunner = Runner<typeof chainTasks>;

/** The stage's atlas, where it saves time. On s − 1 vertices, listing the graphs would cost more than it saves. */
export async function atlasOf(stage: Stage, runner: ChainRunner): Promise<Atlas | undefined> {
  const { vertices } = stage.candidates;
  if (vertices > Math.min(stage.size - 2, LARGEST_ATLAS_VERTICES)) return undefined;
  const graphs = await graphsInRange(stage.size, vertices, runner);
  for (let index = 0; index < graphs.count; index++) {
    graphs.values[index] = boundOfKey(stage, graphs.keys, index * KEY_WORDS);
  }
  return makeAtlas(graphs, runner);
}

/** Enumerates the candidates with one more vertex, and gives each its inherited bound. */
export async function nextStage(previous: Stage, runner: ChainRunner, progress: Progress): Promise<Stage> {
  const { size } = previous;
  const step = `s = ${size}, n = ${previous.candidates.vertices + 1}`;

  const parents = survivors(previous);
  const report = (done: number): void => progress(`${step}: extending survivors`, done, parents.length);
  const [candidates, atlas] = await Promise.all([
    extensions(previous.candidates, parents, { size }, runner, report),
    atlasOf(previous, runner),
  ]);

  const parts = mapInOrder(taskRanges(candidates.count, CANDIDATES_PER_TASK, runner), runner.width, ([from, to]) =>
    runner.run('inheritedBounds', previous, candidates, from, to, atlas),
  );
  let done = 0;
  for await (const bounds of parts) {
    candidates.values.set(bounds, done);
    done += bounds.length;
    progress(`${step}: averaging decks`, done, candidates.count);
  }
  return { size, candidates };
}
