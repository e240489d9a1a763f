import { expect, test } from 'vitest';
import { SignBoxSolver } from '../../../generator/census/sos-search.ts';
import { gramCells, linearForm, signBoxBound, signBoxMaximum } from '../../../verifier/census/sos.ts';
import { cycle, edgesOf, rowsOf } from '../../support/oracles.ts';

test('the linear form equals the Gram form as an operator on 4 qubits', () => {
  const pairs = edgesOf([15, 15, 15, 15]);
  const gram = gramCells(4).map((_, cell) => ((7 * cell * cell) % 23) - 11);
  // Each h_a sends a string to one string, with a sign.
  const h = (a, [z, sign]) =>
    a === 0
      ? [z, sign]
      : [
          ((z >> pairs[a - 1][0]) ^ (z >> pairs[a - 1][1])) & 1
            ? z ^ (1 << pairs[a - 1][0]) ^ (1 << pairs[a - 1][1])
            : z,
          -sign,
        ];
  for (let z = 0; z < 16; z++) {
    const difference = Array(16).fill(0);
    const add = ([string, sign], coefficient) => (difference[string] += sign * coefficient);
    gramCells(4).forEach(({ row, column }, cell) => {
      add(h(row, h(column, [z, 1])), gram[cell]);
      if (row !== column) add(h(column, h(row, [z, 1])), gram[cell]);
    });
    linearForm(4, gram).forEach((coefficient, a) => add(h(a, [z, 1]), -coefficient));
    expect(difference).toEqual(Array(16).fill(0));
  }
});

test('the sign box takes each term at its worst, and the bound rounds up', () => {
  const [edge, gap] = [rowsOf(2, [[0, 1]]), [0, 0]];
  expect(
    [
      [edge, 2],
      [edge, -2],
      [gap, 2],
      [gap, -2],
    ].map(([graph, cross]) => signBoxMaximum(graph, 3, [5, cross, 6])),
  ).toEqual([18, 11, 11, 15]);
  expect(signBoxBound(edge, 3, [5, -2, 6])).toBe(3667);
  expect(() => signBoxBound(edge, 3, [1, -2, 1])).toThrow(/positive semidefinite/);
});

test.each([
  [5, 1.51944],
  [7, 2.69174],
])('the %d-cycle gets its known value', (n, value) => {
  const solver = new SignBoxSolver(rowsOf(n, cycle(n)));
  solver.iterate(1000);
  const { scale, gram } = solver.witness(1e7);
  const bound = signBoxBound(rowsOf(n, cycle(n)), scale, gram) / 1000;
  expect([bound >= value, bound < value + 0.003]).toEqual([true, true]);
});
