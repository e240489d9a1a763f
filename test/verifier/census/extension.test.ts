import { expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { canonicalKey } from '../../../verifier/census/canonical.ts';
import { extensionTasks, graphsInRange, newNeighbourhoods } from '../../../verifier/census/extension.ts';
import { bitCount, withoutVertex, withVertex } from '../../../verifier/census/graph.ts';
import { addKeys, allKeys, emptyTable, graphAt, indexOfKey } from '../../../verifier/census/table.ts';
import { inlineRunner } from '../../../verifier/runner.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';
import { pick } from '../../support/random-formulas.ts';

test('new neighbourhoods respect both degree bounds', () => {
  const path = rowsOf(4, [
    [0, 1],
    [1, 2],
  ]);
  expect(newNeighbourhoods(path, 0, 2).sort((a, b) => a - b)).toEqual([0, 1, 4, 5, 8, 9, 12]);
  expect(newNeighbourhoods(path, 1, 3).sort((a, b) => a - b)).toEqual([8, 9, 10, 12, 13]);
  expect([
    newNeighbourhoods(rowsOf(4, cycle(4)), 2, 3),
    newNeighbourhoods(
      rowsOf(4, [
        [0, 1],
        [1, 2],
        [2, 3],
      ]),
      2,
      2,
    ),
  ]).toEqual([[5, 10], [9]]);
});

const graphsOf = (table) => Array.from({ length: table.count }, (_, index) => graphAt(table, index));

/** With no shortcut. */
function everyExtension(parents, minDegree, maxDegree) {
  const table = emptyTable(parents[0].length + 1);
  for (const parent of parents)
    for (const set of newNeighbourhoods(parent, minDegree, maxDegree))
      addKeys(table, canonicalKey(withVertex(parent, set)));
  return table;
}

test('passing over twins loses no extension, and keeps their order', async () => {
  for (const parent of graphsOf(await graphsInRange(9, 7, inlineRunner(extensionTasks))))
    expect(extensionTasks.extensionKeys([parent], { size: 9 })).toEqual(allKeys(everyExtension([parent], 1, 4)));
});

test.each([7, 9, 11])('adding vertices of least degree reaches every graph in range for s = %d', async (size) => {
  const names = (graphs) => graphs.map(String).sort();
  let triangleFree = [[0]];
  for (let n = 2; n <= Math.min(size, 8); n++) {
    triangleFree = graphsOf(everyExtension(triangleFree, 0, n));
    const isInRange = (row) => bitCount(row) >= 2 - (size - n) && bitCount(row) <= (size - 1) / 2;
    const listed = graphsOf(await graphsInRange(size, n, inlineRunner(extensionTasks)));
    expect(names(listed)).toEqual(names(triangleFree.filter((graph) => graph.every(isInRange))));
  }
});

/** A graph in range for s = 15, grown one vertex at a time. Many of its vertices are born as twins. */
function randomGraphInRange(vertices, random) {
  let graph = [0];
  while (graph.length < vertices) {
    const allowed = newNeighbourhoods(graph, graph.length - 12, 7);
    const copies = allowed.filter((set) => set !== 0 && graph.includes(set));
    const choices = copies.length > 0 && random.uniform() < 0.4 ? copies : allowed;
    graph = choices.length === 0 ? [0] : withVertex(graph, pick(random, choices));
  }
  return graph;
}

test.each([9, 11, 12, 13, 14, 15])('a graph in range on %d vertices extends each of its cards', (vertices) => {
  const graph = randomGraphInRange(vertices, seededRandom(vertices));
  const leastDegree = Math.min(...graph.map(bitCount));
  const isListed = (v, leastOnly) => {
    const children = emptyTable(vertices, 16);
    addKeys(children, extensionTasks.extensionKeys([withoutVertex(graph, v)], { size: 15, leastOnly }));
    return indexOfKey(children, canonicalKey(graph)) >= 0;
  };
  expect(graph.map((_, v) => isListed(v, false))).not.toContain(false);
  expect(graph.map((_, v) => isListed(v, true))).toEqual(graph.map((row) => bitCount(row) === leastDegree));
});
