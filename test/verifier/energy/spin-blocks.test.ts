import { expect, test } from 'vitest';
import { blockOrders, forEachTerm, momentCount, triangleIndex } from '../../../verifier/energy/spin-blocks.ts';
import { edgesOf } from '../../support/oracles.ts';
import { graphOf, UNIT, upperBound } from '../../support/weighted-graphs.ts';

test('the blocks are the Gram matrices of their operators, in a state of total spin 0', () => {
  const n = 6;
  // A real vector, with XZ = −iY in the place of Y. Each two of those give a sign.
  const act = (psi, qubit, axis) =>
    psi.map((_, z) => (axis === 'z' ? psi[z] : psi[z ^ (1 << qubit)]) * (axis !== 'x' && (z >> qubit) & 1 ? -1 : 1));
  const two = (psi, i, a, j, b) => act(act(psi, j, b), i, a);
  const sum = (...terms) =>
    terms[0][1].map((_, z) => terms.reduce((total, [factor, psi]) => total + factor * psi[z], 0));
  const dot = (a, b) => a.reduce((total, entry, z) => total + entry * b[z], 0);
  const singlets = (...pairs) =>
    Array.from({ length: 1 << n }, (_, z) =>
      pairs.reduce((entry, [u, v]) => entry * (((z >> u) & 1) - ((z >> v) & 1)), 1),
    );
  const psi = sum(
    [3, singlets([0, 1], [2, 3], [4, 5])],
    [-2, singlets([0, 2], [1, 5], [3, 4])],
    [5, singlets([0, 4], [1, 3], [2, 5])],
    [1, singlets([0, 3], [1, 2], [4, 5])],
  );
  const pairs = edgesOf(Array(n).fill(63));
  const vectors = [
    [
      psi,
      ...pairs.map(([i, j]) =>
        sum([1, two(psi, i, 'x', j, 'x')], [-1, two(psi, i, 'y', j, 'y')], [1, two(psi, i, 'z', j, 'z')]),
      ),
    ],
    [0, 1, 2, 3, 4, 5].map((i) => act(psi, i, 'x')),
    ...[-1, 1].map((sign) =>
      pairs.map(([i, j]) =>
        sum([Math.SQRT1_2, two(psi, i, 'x', j, 'z')], [sign * Math.SQRT1_2, two(psi, i, 'z', j, 'x')]),
      ),
    ),
  ];
  const moments = [dot(psi, psi), ...pairs.map(([i, j]) => dot(psi, two(psi, i, 'x', j, 'x')))];
  const quadruples = [0, 1, 2, 3, 4, 5].flatMap((d) =>
    [0, 1, 2, 3, 4].flatMap((c) => pairs.filter(([, b]) => b < c && c < d).map(([a, b]) => [a, b, c, d])),
  );
  for (const [a, b, c, d] of quadruples)
    for (const [j, k, l] of [
      [b, c, d],
      [c, b, d],
      [d, b, c],
    ])
      moments.push(dot(two(psi, a, 'x', j, 'x'), two(psi, k, 'z', l, 'z')));
  expect(moments).toHaveLength(momentCount(n));

  const blocks = blockOrders(n).map((order) => Array(triangleIndex(order, 0)).fill(0));
  forEachTerm(
    n,
    (block, row, column, moment, coefficient) =>
      (blocks[block][triangleIndex(row, column)] += coefficient * moments[moment]),
  );
  const expected = vectors.map((list) =>
    list.flatMap((a, row) => list.slice(0, row + 1).map((b) => expect.closeTo(dot(a, b), 8))),
  );
  expect(blocks).toEqual(expected);
});

test('a dual pays for every moment that it leaves, and must be in the cone', () => {
  const check = (...blocks) =>
    upperBound(graphOf(2, [[0, 1]]), {
      method: 'level-2',
      blocks: blocks.map((block) => block.map((entry) => entry * UNIT)),
    });
  expect([
    check([0, 0, 0], [0, 0, 0], [0], [0]),
    check([0, 0, 0], [0, 0, 0], [0], [3]),
    check([0, 0, 0], [2, 1, 2], [1], [0]),
    check([2, 1, 1], [0, 0, 0], [0], [9]),
  ]).toEqual([4, 4, 8, 21]);
  for (const block of [0, 1, 2, 3])
    expect(() =>
      check(...[[0, 0, 0], [0, 0, 0], [0], [0]].map((entries, i) => (i === block ? entries.with(-1, -1) : entries))),
    ).toThrow(`block ${block}`);
});
