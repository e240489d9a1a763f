import { expect, test } from 'vitest';
import { NONLINEAR_STAR } from '../../../generator/algorithms/nonlinear-star.ts';
import { edgeValues } from '../../../generator/energy/rounding.ts';
import { seededRandom } from '../../../generator/random.ts';
import { meanEdgeEnergies, optimalInstance } from '../../support/instances.ts';
import { cycle } from '../../support/oracles.ts';

const R = (g) => (Math.sqrt(3 * (1 - g * g)) - g) / 2;
const Q = (g) => (g < 0.5 ? 1 - Math.max(0, g) : Math.max(0, R(g)));

const GRAPHS = [
  [
    3,
    [
      [0, 1],
      [1, 2],
    ],
  ],
  [
    4,
    [
      [0, 1],
      [1, 2],
      [2, 3],
    ],
  ],
  [
    6,
    [
      [0, 1],
      [0, 2],
      [0, 3],
      [1, 4],
      [1, 5],
    ],
  ],
  [6, [...cycle(6), [0, 3]]],
];

/** Optimal states for weights of many sizes, so that edges are light, heavy and negative. */
function* instances() {
  const random = seededRandom(2);
  for (const [n, edges] of GRAPHS) {
    for (let trial = 0; trial < 25; trial++) {
      const weighted = edges.map(([u, v]) => [u, v, String(Math.ceil(1000 * random.uniform() ** 2))]);
      yield [n, edges, optimalInstance(n, weighted, 1)];
    }
  }
}

test('each edge has at least 0.8395 of its value in the SDP, and obeys the nonlinear star bound', () => {
  const values = [];
  const ratios = [];
  for (const [n, edges, instance] of instances()) {
    const h = edgeValues(instance);
    const states = NONLINEAR_STAR.round(instance, { class: 'bipartite', a: '0.839511', b: '0.67', c: '0.049' });
    meanEdgeEnergies(n, edges, states).forEach((energy, e) => ratios.push(energy / (2 + 2 * h[e])));
    edges.forEach((edge, e) => {
      for (const end of edge) {
        const others = h.filter((_, f) => f !== e && edges[f].includes(end));
        expect(others.reduce((sum, x) => sum + Math.max(0, x), 0)).toBeLessThan(Q(h[e]) + 1e-6);
      }
    });
    values.push(...h);
  }
  expect(Math.min(...ratios)).toBeGreaterThan(0.8395);
  expect(Math.min(...ratios)).toBeLessThan(0.8396);
  expect([values.some((x) => x < 0), values.some((x) => x > 0.67 && x < 0.86), values.some((x) => x > 0.87)]).toEqual([
    true,
    true,
    true,
  ]);
});
