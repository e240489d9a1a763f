import { expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { provedLower } from '../../../verifier/energy/witnesses.ts';
import { edgesOf, largestEigenvalue } from '../../support/oracles.ts';
import { graphOf, lowerBound, UNIT, upperBound } from '../../support/weighted-graphs.ts';

test('the sector test passes just above λmax and fails just below', () => {
  const random = seededRandom(3);
  for (const n of [2, 3, 4, 4, 5, 6, 6, 7, 8]) {
    const edges = edgesOf(Array(n).fill(255))
      .filter((_, k) => k === 0 || random.uniform() < 0.6)
      .map(([u, v], k) => [u, v, k ? String(Math.ceil(8 * random.uniform()) / 8) : '1']);
    const check = (factor) =>
      upperBound(graphOf(n, edges), {
        method: 'sectors',
        half: Math.round((largestEigenvalue(n, edges) / 2) * UNIT * factor),
      });
    expect(check(1 + 1e-8)).toBeCloseTo(largestEigenvalue(n, edges), 5);
    expect(() => check(1 - 1e-8)).toThrow(/positive semidefinite/);
  }
});

test('a Perron vector must be positive, with room in every row', () => {
  const check = (vector, half) =>
    upperBound(
      graphOf(3, [
        [0, 1],
        [1, 2],
      ]),
      { method: 'perron', half, vector },
    );
  expect(check([1, 2, 1], 3 * UNIT + 1)).toBeCloseTo(6);
  for (const [vector, half] of [
    [[1, 2, 1], 3 * UNIT],
    [[0, 0, 0], 0],
    [[-1, -2, -1], 0],
    [[1, 2, 2], 3 * UNIT + 1],
    [[1, -1, 1], UNIT],
  ])
    expect(() => check(vector, half)).toThrow(/row/);
});

test('a Rayleigh quotient is exact, also on a long vector', () => {
  expect(
    provedLower(
      graphOf(3, [
        [0, 1, '2'],
        [1, 2],
      ]),
      { method: 'vector', vector: [1, -2, 3] },
    ).toFraction(),
  ).toBe('43/7');
  const vector = Array.from({ length: 1716 }, (_, row) => (row === 0 || row === 1024 || row === 1715 ? 2 ** 20 : 0));
  const complete = edgesOf(Array(13).fill(8191));
  expect(lowerBound(graphOf(13, complete), { method: 'vector', vector })).toBe(84);
  expect(() => lowerBound(graphOf(2, [[0, 1]]), { method: 'vector', vector: [0, 0] })).toThrow(/zero/);
  expect(() => lowerBound(graphOf(2, [[0, 1]]), { method: 'vector', vector: [2 ** 20 + 1, 0] })).toThrow(
    /integer from/,
  );
});
