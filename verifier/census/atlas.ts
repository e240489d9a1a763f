// An atlas tells a graph's bound from its fingerprint, which costs far less than its canonical form.
//
// It is made from a list of every graph in range, candidate or not. Each fingerprint names a slot. The slot holds the
// bound that all listed graphs in it have, or UNCLEAR if they differ. A graph in range is isomorphic to a listed one,
// and so has that one's slot and bound. Hence the atlas gives the graph's own bound or UNCLEAR, and never another.
import { mapInOrder, type Runner, taskRanges } from '../runner.ts';
import { fingerprint } from './fingerprint.ts';
import { graphAt, type GraphTable, sharableIntegers } from './table.ts';

/** These marks cannot be taken for bounds, as no negative bound is recorded. */
export const UNCLEAR = -1;
const UNUSED = -2;

/** With fewer, more graphs share a slot by chance. */
const SLOTS_PER_GRAPH = 16;
const GRAPHS_PER_TASK = 16_384;

export type Atlas = Int32Array;

const slotOf = (atlas: Atlas, graphFingerprint: number): number => (graphFingerprint >>> 1) % atlas.length;

/** For the graphs with indices in [from, to). */
function fingerprints(graphs: GraphTable, from: number, to: number): Int32Array {
  const found = new Int32Array(to - from);
  for (let index = from; index < to; index++) found[index - from] = fingerprint(graphAt(graphs, index));
  return found;
}

/** The part of `makeAtlas` that a runner may spread over threads. */
export const atlasTasks = { fingerprints };

function record(atlas: Atlas, graphFingerprint: number, bound: number): void {
  const slot = slotOf(atlas, graphFingerprint);
  const agrees = atlas[slot] === UNUSED || atlas[slot] === bound;
  // A sum of squares can give a negative bound, where no L has the graph's signs.
  atlas[slot] = agrees && bound >= 0 ? bound : UNCLEAR;
}

/** `graphs` must hold every graph that will be looked up, each with its bound as its value. */
export async function makeAtlas(graphs: GraphTable, runner: Runner<typeof atlasTasks>): Promise<Atlas> {
  // An odd length lets every bit of a fingerprint count.
  const atlas = sharableIntegers(SLOTS_PER_GRAPH * graphs.count + 1).fill(UNUSED);
  const parts = mapInOrder(taskRanges(graphs.count, GRAPHS_PER_TASK, runner), runner.width, ([from, to]) =>
    runner.run('fingerprints', graphs, from, to),
  );
  let index = 0;
  for await (const part of parts) {
    for (const graphFingerprint of part) {
      record(atlas, graphFingerprint, graphs.values[index]);
      index++;
    }
  }
  return atlas;
}

/** The bound of the listed graphs with this fingerprint, or UNCLEAR. */
export function boundInAtlas(atlas: Atlas, graphFingerprint: number): number {
  const bound = atlas[slotOf(atlas, graphFingerprint)];
  return bound === UNUSED ? UNCLEAR : bound;
}
