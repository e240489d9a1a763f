import { describe, expect, test } from 'vitest';
import { readWeightedGraph } from '../../../verifier/energy/weighted-graph.ts';
import { provedLower, provedUpper } from '../../../verifier/energy/witnesses.ts';
import { graphOf, UNIT } from '../../support/weighted-graphs.ts';

describe('weights', () => {
  test('round down for lower bounds and up for upper ones', () => {
    const graph = graphOf(4, [
      [0, 1, '1'],
      [1, 2, '3'],
      [2, 3, '1.5'],
    ]);
    expect([graph.light, graph.heavy].map((edges) => edges.map(({ weight }) => weight))).toEqual([
      [1431655765, UNIT, UNIT / 2],
      [1431655766, UNIT, UNIT / 2],
    ]);
    expect([
      graph.unit.toFraction(),
      graph.isUnweighted,
      graphOf(2, [[0, 1]]).isUnweighted,
      graphOf(2, [[0, 1, '2']]).isUnweighted,
    ]).toEqual([`3/${UNIT}`, false, true, false]);
  });

  test.each([
    [[[0, 0]]],
    [[[1, 1]]],
    [[[1, 0]]],
    [[[0, 3]]],
    [[[-1, 1]]],
    [
      [
        [0, 1],
        [0, 1],
      ],
    ],
    [[[0, 1, '0']]],
    [[[0, 1, '-1']]],
    [[[0, 1, 1]]],
  ])('the edges %j are refused', (edges) => {
    expect(() => graphOf(3, edges)).toThrow(/edge|weight/);
  });

  test('sizes are limited', () => {
    expect(
      graphOf(10_000, [
        [0, 3],
        [1, 2],
      ]).light,
    ).toHaveLength(2);
    for (const vertices of [0, 10_001]) expect(() => graphOf(vertices, [])).toThrow(/1 to 10000/);
    expect(() => readWeightedGraph({ vertices: 3, edges: Array(200_001).fill(0) })).toThrow(/more than 200000/);
    const tooLarge = [
      [15, { method: 'sectors', half: 0 }],
      [21, { method: 'perron', half: 0, vector: [] }],
      [31, { method: 'level-2', blocks: [] }],
    ];
    for (const [n, witness] of tooLarge) expect(() => provedUpper(graphOf(n, []), witness)).toThrow(`1 to ${n - 1}`);
    expect(() => provedLower(graphOf(21, []), { method: 'vector', vector: [] })).toThrow('1 to 20');
  });
});
