import { describe, expect, test } from 'vitest';
import { writeGraph6 } from '../../generator/census/graph6.ts';
import { seededRandom } from '../../generator/random.ts';
import { canonicalKey, graphOfKey } from '../../verifier/census/canonical.ts';
import { countAllGraphs, countingTasks, countReducedGraphs } from '../../verifier/census/counting.ts';
import { coverBound } from '../../verifier/census/cover.ts';
import { newNeighbourhoods } from '../../verifier/census/extension.ts';
import { readGraph6, setSize, withoutVertex, withVertex } from '../../verifier/census/graph.ts';
import { addKeys, allKeys, emptyTable, graphAt, indexOfKey } from '../../verifier/census/table.ts';
import { inlineRunner, mapInOrder, ranges } from '../../verifier/runner.ts';
import { cycle, edgesOf, rowsOf } from '../support/oracles.ts';

const keyOf = (graph) => canonicalKey(graph).join();

function shuffled(graph, random) {
  const order = graph
    .map((_, v) => [random.uniform(), v])
    .sort((a, b) => a[0] - b[0])
    .map(([, v]) => v);
  return rowsOf(
    graph.length,
    edgesOf(graph).map(([u, v]) => [order[u], order[v]]),
  );
}

const shifted = (edges, by) => edges.map(([u, v]) => [u + by, v + by]);

describe('the canonical form', () => {
  test('finds the known numbers of triangle-free graphs', () => {
    let graphs = [[0]];
    const counts = [];
    while (counts.length < 7) {
      const table = emptyTable(graphs[0].length + 1, 1);
      for (const graph of graphs)
        for (const set of newNeighbourhoods(graph, 0, 9)) addKeys(table, canonicalKey(withVertex(graph, set)));
      graphs = Array.from({ length: table.size }, (_, index) => graphAt(table, index));
      counts.push(graphs.length);
    }
    expect(counts).toEqual([2, 3, 7, 14, 38, 107, 410]);
  });

  test('tells the 34 graphs on 5 vertices apart', () => {
    const pairs = edgesOf([31, 31, 31, 31, 31]);
    expect(
      new Set(
        Array.from({ length: 1024 }, (_, mask) =>
          keyOf(
            rowsOf(
              5,
              pairs.filter((_, k) => (mask >> k) & 1),
            ),
          ),
        ),
      ).size,
    ).toBe(34);
  });

  test('does not depend on what earlier graphs left in its scratch space', () => {
    for (let n = 5; n < 15; n++) {
      const after = (earlier) => [keyOf(rowsOf(15, earlier)), keyOf(rowsOf(n, cycle(n)))][1];
      expect(after(cycle(15))).toBe(after([]));
    }
  });

  test('does not depend on labels, for regular, symmetric and random graphs of up to 15 vertices', () => {
    const random = seededRandom(2);
    const petersen = [
      ...cycle(5),
      ...[0, 1, 2, 3, 4].flatMap((i) => [
        [i, i + 5],
        [5 + i, 5 + ((i + 2) % 5)],
      ]),
    ];
    const graphs = [
      rowsOf(15, cycle(15)),
      rowsOf(15, [...cycle(4), ...shifted(cycle(5), 4), ...shifted(cycle(6), 9)]),
      rowsOf(15, [...cycle(7), ...shifted(cycle(8), 7)]),
      rowsOf(10, petersen),
      // These have too many symmetries to try each twin.
      rowsOf(15, edgesOf(Array(15).fill(32767))),
      rowsOf(
        15,
        edgesOf(Array(15).fill(127)).filter(([, v]) => v >= 7),
      ),
      rowsOf(13, [
        [0, 1],
        [2, 3],
        [4, 5],
        [6, 7],
      ]),
      ...Array.from({ length: 40 }, (_, i) =>
        rowsOf(
          15,
          edgesOf(Array(15).fill(32767)).filter(() => random.uniform() < 0.1 + i / 50),
        ),
      ),
    ];
    for (const graph of graphs) {
      const key = keyOf(graph);
      for (let trial = 0; trial < 4; trial++) expect(keyOf(shuffled(graph, random))).toBe(key);
      const copy = graphOfKey(canonicalKey(graph), 0, graph.length);
      expect([keyOf(copy), copy.map(setSize).sort()]).toEqual([key, graph.map(setSize).sort()]);
    }
    expect(new Set(graphs.map(keyOf)).size).toBe(graphs.length);
  });
});

test('a table finds exactly the keys put in, whichever word they differ in', () => {
  const table = emptyTable(15, 1);
  const keys = Array.from({ length: 20_000 }, (_, i) => new Int32Array(4).with(i % 4, 1 + (i >> 2)));
  for (const key of [...keys, keys[7]]) addKeys(table, key);
  expect([table.size, allKeys(table).length]).toEqual([20_000, 80_000]);
  expect(
    keys.every(
      (key, i) =>
        indexOfKey(table, key) === i &&
        indexOfKey(
          table,
          key.map((word) => -word),
        ) === -1,
    ),
  ).toBe(true);
});

test('threads share a large table, and copy a small one', () =>
  expect([16_384, 16_385].map((capacity) => emptyTable(1, capacity).keys.buffer instanceof SharedArrayBuffer)).toEqual([
    false,
    true,
  ]));

test('graph6', () => {
  expect(edgesOf(readGraph6('DQc'))).toEqual([
    [0, 2],
    [1, 3],
    [0, 4],
    [3, 4],
  ]);
  expect(readGraph6(writeGraph6(rowsOf(15, cycle(15))))).toEqual(rowsOf(15, cycle(15)));
  for (const text of ['', 'D?', 'D?_?', 'DQd', 'DQe', 'D Q', 'DQ ', 'D>?', 'D?\x7f', writeGraph6(Array(16).fill(0))])
    expect(() => readGraph6(text)).toThrow(/graph6|stray/);
});

test('deleting a vertex renumbers the rest', () =>
  expect(edgesOf(withoutVertex(rowsOf(5, cycle(5)), 1))).toEqual([
    [1, 2],
    [0, 3],
    [2, 3],
  ]));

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

test('a cover pays for each star and each component, and may not lean on its own claim', () => {
  const five = rowsOf(5, cycle(5));
  expect([
    coverBound(five, 0, 7),
    coverBound(five, 1, 5),
    coverBound(five, 0b101, 5),
    coverBound(five, 31, 5),
    coverBound(
      rowsOf(4, [
        [0, 3],
        [1, 2],
      ]),
      0,
      5,
    ),
  ]).toEqual([2, 3, 3, 5, 2]);
  expect(() => coverBound(five, 0, 5)).toThrow(/leans on/);
});

test('counts', async () => {
  expect([1, 2, 3, 4, 6, 8].map(countAllGraphs)).toEqual([1n, 2n, 4n, 11n, 156n, 12346n]);
  const count = (size) => countReducedGraphs(size, inlineRunner(countingTasks), () => undefined);
  expect([(await count(5)).total, (await count(7)).total]).toEqual([1, 6]);
  // test/external/nauty.test.ts derives this split from nauty's list.
  expect(await count(9)).toEqual({ total: 219, failingPair: 37, smallCover: 13, remaining: 169 });
});

test('a count adds only vertices of least degree, and classifies just the graphs asked for', () => {
  const edge = rowsOf(3, [[0, 1]]);
  const children = (leastOnly) => countingTasks.extensionKeys([edge], { size: 9, leastOnly }).length / 4;
  expect([children(false), children(true)]).toEqual([4, 2]);
  const table = emptyTable(5);
  for (const edges of [cycle(4), cycle(5), cycle(3)]) addKeys(table, canonicalKey(rowsOf(5, edges)));
  expect(countingTasks.classify(table, 1, 2)).toEqual(['remaining']);
});

test('as many tasks are under way as the runner is wide', async () => {
  let started = 0;
  await mapInOrder([1, 2, 3, 4, 5], 3, async () => started++).next();
  expect(started).toBe(3);
});

test('work is cut without gaps, and comes back in order', async () => {
  expect([ranges(0, 4), ranges(8, 4), ranges(9, 4)]).toEqual([
    [],
    [
      [0, 4],
      [4, 8],
    ],
    [
      [0, 4],
      [4, 8],
      [8, 9],
    ],
  ]);
  const results = [];
  for await (const result of mapInOrder(
    [9, 1, 5, 2, 7],
    3,
    (delay) => new Promise((resolve) => setTimeout(resolve, delay, delay)),
  ))
    results.push(result);
  expect(results).toEqual([9, 1, 5, 2, 7]);
});
