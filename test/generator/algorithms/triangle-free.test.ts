import { expect, test } from 'vitest';
import { searchFor } from '../../../generator/algorithms/list.ts';
import { gramVectors } from '../../../generator/energy/rounding.ts';
import { correlations, topState } from '../../../generator/energy/spectrum.ts';
import { seededRandom } from '../../../generator/random.ts';
import { objective, thetaFunction } from '../../../generator/ratios/objectives.ts';
import { readWeightedGraph } from '../../../verifier/energy/weighted-graph.ts';
import { cycle, prepareState } from '../../support/oracles.ts';

const theta = { family: 'exponential', rate: '1/20' };

// The matching state often wins and would hide a fault in the rounding, so these look at the rounded states alone.
function rounded(n, edges, parameters, rounds) {
  const graph = readWeightedGraph({ vertices: n, edges: edges.map(([u, v]) => [u, v, '1']) });
  const a = correlations(n, topState(graph));
  const states = searchFor(parameters)
    .round({ graph, vectors: gramVectors(a), random: seededRandom(1), rounds }, parameters)
    .slice(0, -1);
  const mean = states.reduce((sum, state) => sum + prepareState(n, edges, state).energy(edges), 0) / rounds;
  return { mean, h: edges.map(([u, v]) => (-1 - 3 * a[u][v]) / 2) };
}

test('on one edge, the repaired algorithm meets Lemma 4.2 exactly', () => {
  expect(rounded(2, [[0, 1]], { class: 'triangle-free', theta }, 5).mean).toBeCloseTo(2.44168122214686, 6);
});

test.each([
  ['general', undefined],
  ['triangle-free', theta],
])('the %s rounding reaches the mean energy that its proof gives', (name, chosen) => {
  const { mean, h } = rounded(6, cycle(6), { class: name, theta: chosen }, 3000);
  const promised = h.reduce(
    (sum, x) => sum + (2 + 2 * x) * objective(14 / 15, chosen && thetaFunction(chosen))(x, 1),
    0,
  );
  expect(mean / promised).toBeGreaterThan(0.99);
  expect(mean / promised).toBeLessThan(chosen ? 1.05 : 1.01);
});
