import { expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { isPositiveSemidefinite } from '../../../verifier/numbers/psd.ts';

const isPsd = (rows) => isPositiveSemidefinite(Float64Array.from(rows.flat()), rows.length);

test.each([
  ['2 1, 1 2', true],
  ['0 0, 0 1', true],
  ['1 0, 0 0', true],
  ['0', true],
  ['-1', false],
  ['2 2, 2 2', false],
  ['0 1, 1 5', false],
  ['5 1, 1 0', false],
  ['1 2, 2 1', false],
  ['4 3 -3, 3 4 3, -3 3 4', false],
  ['4 3 3, 3 4 3, 3 3 4', true],
  ['1 0 1, 0 0 0, 1 0 2', true],
  ['1 0 2, 0 0 0, 2 0 2', false],
])('the matrix %s gives %s', (text, expected) =>
  expect(isPsd(text.split(', ').map((row) => row.split(' ').map(Number)))).toBe(expected),
);

test('large matrices that miss by one are refused, where plain Cholesky is fooled', () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 200; trial++) {
    const vectors = [0, 1, 2].map(() => [0, 1].map(() => Math.round(2 ** 26 * random.uniform())));
    const gram = (shift) =>
      vectors.map((a, i) => vectors.map((b, j) => a[0] * b[0] + a[1] * b[1] + (i === j ? shift : 0)));
    expect([isPsd(gram(-1)), isPsd(gram(0)), isPsd(gram(1e4))]).toEqual([false, false, true]);
  }
});

test.each([2, 10, 40])('at order %d, the least eigenvalue must be 2n(n+3)·2⁻⁵² of the diagonal', (n) => {
  const withLeast = (least) =>
    Array.from({ length: n }, (_, i) =>
      Array.from({ length: n }, (_, j) => (i === j ? 2 ** 52 : i + j === 1 ? 2 ** 52 - least : 0)),
    );
  expect([-2, 2].map((more) => isPsd(withLeast(2 * n * (n + 3) + more)))).toEqual([false, true]);
});

test('a pivot that comes out as exactly zero is no zero row', () => {
  const [a, b, c] = [2 ** 52, 2 ** 52 - 36, 2 ** 26];
  // The vector (1, −1, −1) gives 74 − 2c < 0.
  expect(
    isPsd([
      [a, b, c],
      [b, a, 0],
      [c, 0, 2],
    ]),
  ).toBe(false);
});

test.each([
  [-1, false],
  [1, true],
])('a matrix of order 4 whose last pivot is %d', (pivot, isAccepted) => {
  // L·D·Lᵀ, where L has the rows (1), (1, 1), (1, 2, 1) and (1, 3, 2, 1), and D = diag(1, 1, 1, pivot).
  const matrix = Float64Array.of(1, 1, 1, 1, 1, 2, 3, 4, 1, 3, 6, 9, 1, 4, 9, 14 + pivot);
  expect(isPositiveSemidefinite(matrix, 4)).toBe(isAccepted);
});
