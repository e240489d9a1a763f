import { describe, expect, test } from 'vitest';
import { gramCells } from '../../../verifier/census/sos.ts';
import { largestHalfSize, levelByLemmas, ODD_CYCLE, TWO_MORE_LEVELS } from '../../../verifier/claims/level-lemmas.ts';
import { readRational } from '../../../verifier/numbers/rational.ts';
import { whileChanged } from '../../support/changes.ts';
import { combine, distance, hMatrix, identity, projector } from '../../support/operators.ts';
import { cycle } from '../../support/oracles.ts';

describe('the identities hold as matrices', () => {
  test.each([
    ['a 5-cycle', cycle(5), 1],
    ['a triangle with a tail', [...cycle(3), [2, 3], [3, 4]], 0.7],
    ['a star', [1, 2, 3, 4].map((v) => [0, v]), 2],
  ])('two more levels, on %s', (_, edges, b) => {
    const one = identity(5);
    const P = (edge) => projector(5, ...edge);
    const shared = (e, f) => e.filter((v) => f.includes(v));
    const t = edges.length + 1 + b;
    const gap = combine([t, one], ...edges.map((e) => [-2, P(e)]));
    const thirds = edges.flatMap((e, i) =>
      edges
        .slice(0, i)
        .filter((f) => shared(e, f).length === 1)
        .map((f) => [2, P([...e, ...f].filter((v) => v !== shared(e, f)[0]))]),
    );
    const conditioned = edges.map((e) => {
      const disjoint = edges.filter((f) => shared(e, f).length === 0);
      const rest = combine([b, one], ...disjoint.map((f) => [-1, hMatrix(5, ...f)]));
      return [2, P(e).mmul(rest).mmul(P(e))];
    });
    expect(distance(combine([t, gap]), combine([1, gap.mmul(gap)], ...thirds, ...conditioned))).toBeLessThan(1e-10);
  });

  // A negative τ gives the first step of the nonlinear star bound.
  test.each([0.25, 1, 7.3, -0.4, -3])('O² = (1 + τ + 1/τ)·O at τ = %d', (tau) => {
    const O = combine([1 + tau, projector(3, 0, 1)], [1 + 1 / tau, projector(3, 0, 2)], [-1, projector(3, 1, 2)]);
    expect(distance(O.mmul(O), combine([1 + tau + 1 / tau, O]))).toBeLessThan(1e-10);
  });

  test('the star identity, in the form that the odd cycle uses', () => {
    const slack = combine([1, identity(4)], ...[1, 2, 3].map((v) => [-1, hMatrix(4, 0, v)]));
    const pairs = cycle(3).map(([u, v]) => [2, projector(4, u + 1, v + 1)]);
    expect(distance(combine([4, slack]), combine([1, slack.mmul(slack)], ...pairs))).toBeLessThan(1e-10);
  });
});

test.each([
  [TWO_MORE_LEVELS, 2, 1, 'the singlet projector'],
  [TWO_MORE_LEVELS, 3, 4, 'two projectors at a vertex'],
  [ODD_CYCLE, 3, 4, 'the triangle inequality'],
])('the check of identity %# fails if the algebra is wrong', async (lemma, vertices, cell, name) => {
  expect(() => lemma.checkIdentities()).not.toThrow();
  await whileChanged(gramCells(vertices)[cell], { third: 0 }, () =>
    expect(() => lemma.checkIdentities()).toThrow(name),
  );
});

const levelOf = (mu, size) => levelByLemmas(readRational(mu, 'μ'), size);

test.each([
  [5, '0.91866', '0.91867'],
  [9, '0.92686', '0.92687'],
  [11, '0.93494', '0.93495'],
  [11, '2400/2567', '0.935'],
  [13, '0.94183', '0.94184'],
])('the census of size %d gives %s at level 2, and %s only at level 4', (size, given, beyond) =>
  expect([levelOf(given, size), levelOf(beyond, size)]).toEqual([2, 4]),
);

test('the level is the least at which every odd size allows μ', () => {
  const allows = (mu, level, census) => {
    for (let size = census + level; size < 5000; size += 2) {
      const t = size - (level - 2);
      if (mu * (size - (3 * (t - 2)) / (2 * (t - 3) ** 2)) > size - 1) return false;
    }
    return true;
  };
  for (const census of [5, 11, 15]) {
    for (let millionths = 930_001; millionths < 999_700; millionths += 697) {
      const level = levelOf(`${millionths}/1000000`, census);
      const mu = millionths / 1e6;
      expect([allows(mu, level, census), level > 2 && allows(mu, level - 2, census)]).toEqual([true, false]);
    }
  }
});

test('(k+12)/(k+13) holds at level k or below', () => {
  for (let k = 2; k < 200; k += 2) expect(levelOf(`${k + 12}/${k + 13}`, 11)).toBeLessThanOrEqual(k);
  expect(levelOf('0.994', 11)).toBe(134);
});

test('no level is given for μ = 1, for a μ too near to it, or from a census of size 3', () => {
  const nines = (count) => `0.${'9'.repeat(count)}`;
  expect([levelOf('1', 11), levelOf(nines(16), 11), levelOf(nines(40), 11), levelOf('0.81', 3)]).toEqual(
    Array(4).fill(undefined),
  );
  expect(levelOf(nines(14), 11) / 1e14).toBeCloseTo(1, 6);
});

test('an odd level gives no more vertices than the even level below it', () =>
  expect([2, 3, 4, 11].map((level) => largestHalfSize(level, 11))).toEqual([12, 12, 14, 20]));
