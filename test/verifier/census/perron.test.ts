import { expect, test } from 'vitest';
import { PerronMatrix } from '../../../verifier/census/perron.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';

const complete = (a, b) =>
  rowsOf(
    a + b,
    Array.from({ length: a * b }, (_, k) => [k % a, a + Math.floor(k / a)]),
  );

// K_{a,b} has c = min(a, b). The last has more than 32 edges.
test.each([
  [1, 1],
  [2, 3],
  [3, 3],
  [2, 8],
  [5, 7],
])('are tight on K_{%d,%d}', (a, b) => {
  expect([1000 * a + 10, 1000 * a - 1].map((bound) => PerronMatrix.of(complete(a, b)).proves(bound))).toEqual([
    true,
    false,
  ]);
});

test('are tight on a path, which has no symmetry to hide a wrong row', () => {
  const path = rowsOf(9, cycle(9).slice(0, -1));
  expect([3483, 3460].map((bound) => PerronMatrix.of(path).proves(bound))).toEqual([true, false]);
  // The root is 3.4726.
  expect(() => PerronMatrix.of(path).proves(3472)).toThrow(/no Perron vector/);
});

test('an offered vector counts only if it is positive and every row holds', () => {
  const matrix = PerronMatrix.of(
    rowsOf(3, [
      [0, 1],
      [1, 2],
    ]),
  );
  const accepts = (vector, bound = 1000) => matrix.accepts(Int32Array.from(vector), bound);
  expect([
    accepts([1, 2, 1]),
    accepts([1, 2, 1], 999),
    accepts([0, 0, 0]),
    accepts([]),
    accepts([2, 3, 1]),
    accepts([1, 3, 2]),
    accepts([1, 1, 1]),
  ]).toEqual([true, false, false, false, false, false, false]);
  expect([accepts([-1, -2, -1], 500), accepts([2 ** 30, 2 ** 31 - 1, 2 ** 30], 500)]).toEqual([false, false]);
});

test('a search that runs out of sweeps is undecided', () => {
  // At exactly the root, rounding up makes every entry creep.
  expect(() => PerronMatrix.of(rowsOf(2, [[0, 1]])).proves(1000)).toThrow(
    expect.objectContaining({ verdict: 'undecided' }),
  );
});

test('a vector for one number of vertices leaves nothing behind for another', () => {
  const star = PerronMatrix.of(complete(1, 2));
  expect(PerronMatrix.of(complete(2, 3)).proves(2010)).toBe(true);
  expect(star.accepts(Int32Array.of(2, 1, 1), 1000)).toBe(true);
  expect(PerronMatrix.of(complete(2, 3)).proves(2010)).toBe(true);
  expect(star.proves(1010)).toBe(true);
});
