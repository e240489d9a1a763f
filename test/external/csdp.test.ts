import { expect, test } from 'vitest';
import { runCsdp, signBoxValue, spinBlockValue } from '../../bench/csdp.ts';
import { dimacs, geng, randomEdges } from '../../bench/measure.ts';
import { SignBoxSolver } from '../../generator/census/sos-search.ts';
import { bound } from '../../library/index.ts';
import { readGraph6 } from '../../verifier/census/graph.ts';
import { signBoxBound } from '../../verifier/census/sos.ts';
import { cycle } from '../support/oracles.ts';

test.each(geng('-Ctd2D3', '7'))('the census bound for %s lies just above the value of its SDP', (name) => {
  const graph = readGraph6(name);
  const solver = new SignBoxSolver(graph);
  solver.iterate(2000);
  const { scale, gram } = solver.witness(1e7);
  const excess = signBoxBound(graph, scale, gram) / 1000 - signBoxValue(graph);
  expect([excess > -1e-6, excess < 0.006]).toEqual([true, true]);
});

/** The paper's SDP² with no reduction: one row for each Pauli word of degree at most 2. Letters are 1 to 3 for x, y, z. */
function unreducedValue(n, edges) {
  const words = [...Array(4 ** n).keys()]
    .map((code) => [...code.toString(4).padStart(n, '0')].map(Number))
    .filter((word) => word.filter(Boolean).length <= 2);
  const moments = new Map([['0'.repeat(n), 0]]);
  const entries = words.flatMap((a, row) =>
    words.slice(0, row + 1).flatMap((b, column) => {
      const powerOfI =
        a.reduce(
          (sum, letter, k) => sum + (letter && b[k] && letter !== b[k] ? ((b[k] - letter + 3) % 3 === 1 ? 1 : 3) : 0),
          0,
        ) % 4;
      if (powerOfI % 2 === 1) return [];
      const product = a.map((letter, k) => letter ^ b[k]).join('');
      if (!moments.has(product)) moments.set(product, moments.size);
      return [[moments.get(product), 0, row, column, (row === column ? -1 : 1) * (1 - powerOfI)]];
    }),
  );
  const right = Array(moments.size - 1).fill(0);
  for (const [u, v, weight] of edges)
    for (const letter of [1, 2, 3])
      right[moments.get(Array(n).fill(0).with(u, letter).with(v, letter).join('')) - 1] = weight;
  return edges.reduce((sum, edge) => sum + edge[2], 0) - runCsdp([words.length], right, entries, 1e-7);
}

test.each([
  [4, randomEdges(4, 2, 1)],
  [5, cycle(5).map(([u, v]) => [u, v, 1])],
  [5, randomEdges(5, 3, 4)],
])(
  'on %d vertices the spin blocks have the value of the unreduced SDP, and bound finds it, case %#',
  async (n, edges) => {
    const value = unreducedValue(n, edges);
    expect(spinBlockValue(n, edges, 1e-7) / value).toBeCloseTo(1, 5);
    const excess = Number((await bound({ graph: dimacs(n, edges), level: 2 })).upper) / value - 1;
    expect([excess > -1e-6, excess < 1e-3]).toEqual([true, true]);
  },
);
