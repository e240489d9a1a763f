import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { canonicalKey, graphOfKey } from '../../../verifier/census/canonical.ts';
import { newNeighbourhoods } from '../../../verifier/census/extension.ts';
import { bitCount, withVertex } from '../../../verifier/census/graph.ts';
import { addKeys, emptyTable, graphAt } from '../../../verifier/census/table.ts';
import { cycle, edgesOf, rowsOf } from '../../support/oracles.ts';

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
      graphs = Array.from({ length: table.count }, (_, index) => graphAt(table, index));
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
      expect([keyOf(copy), copy.map(bitCount).sort()]).toEqual([key, graph.map(bitCount).sort()]);
    }
    expect(new Set(graphs.map(keyOf)).size).toBe(graphs.length);
  });
});
