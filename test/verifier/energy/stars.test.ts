import { expect, test } from 'vitest';
import { graphOf, UNIT, upperBound } from '../../support/weighted-graphs.ts';

test('stars and triangles', () => {
  const graph = graphOf(4, [
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 3],
  ]);
  const check = (stars, ...triangles) =>
    upperBound(graph, {
      method: 'stars',
      stars: stars.map((y) => y * UNIT),
      triangles: triangles.map(([a, b, c, t]) => [a, b, c, t * UNIT]),
    });
  expect([
    check([0, 0, 0, 0]),
    check([0, 0, 1, 0]),
    check([0, 0, 0, 1], [0, 1, 2, 1]),
    check([0, 0, 0, 0], [0, 1, 2, 3]),
    check([5, 0, 0, 0]),
  ]).toEqual([16, 12, 10, 22, 22]);
  for (const triangle of [
    [1, 2, 3, 1],
    [0, 1, 1, 1],
    [0, 1, 2, -1],
    [0, 1, 4, 1],
  ])
    expect(() => check([0, 0, 0, 0], triangle)).toThrow(/triangle|multiplier/);
  expect(() => check([0, 0, -1, 0])).toThrow(/multiplier/);
});
