import { expect, test } from 'vitest';
import { ENTANGLED_PAIRS, pairsEnergy, pairUp } from '../../../generator/algorithms/entangled-pairs.ts';
import { dot3 } from '../../../generator/energy/frames.ts';
import { edgeValues } from '../../../generator/energy/rounding.ts';
import { seededRandom } from '../../../generator/random.ts';
import { axesOf } from '../../../verifier/energy/state.ts';
import { meanEdgeEnergies, optimalInstance } from '../../support/instances.ts';
import { cycle, edgesOf, prepareState } from '../../support/oracles.ts';
import { graphOf } from '../../support/weighted-graphs.ts';

const unit = (vector) => vector.map((entry) => entry / Math.hypot(...vector));

test('each edge has the energy that the theorem gives it, and the signs of lone qubits lose nothing', () => {
  const random = seededRandom(5);
  const edges = edgesOf(Array(5).fill(31));
  for (let trial = 0; trial < 30; trial++) {
    const sigma = random.uniform();
    const spins = Array.from({ length: 5 }, () => unit([random.normal(), random.normal(), random.normal()]));
    const state = pairUp(graphOf(5, edges), spins, sigma);
    const simulated = prepareState(5, edges, state);
    const paired = edges.flatMap((edge, e) => (state.angles[e] === 0 ? [] : edge));
    const bloch = state.frames.map((frame, v) =>
      unit(axesOf(frame)[2]).map((entry) => entry * (paired.includes(v) ? Math.sqrt(1 - sigma ** 2) : 1)),
    );
    let promised = 0;
    edges.forEach(([u, v], e) => {
      const t = dot3(spins[u], spins[v]);
      const isPair = state.angles[e] !== 0;
      expect(simulated.energy([[u, v]])).toBeCloseTo(isPair ? (1 + sigma) * (1 - t) : 1 - dot3(bloch[u], bloch[v]), 5);
      promised += isPair ? (1 + sigma) * (1 - t) : 1 - (1 - sigma ** 2) * t;
    });
    expect(simulated.energy(edges)).toBeGreaterThan(promised - 1e-5);
  }
});

// All edges of these graphs are alike, so the matching's promise on the sum is one for each edge.
test.each([
  ['an edge', 2, [[0, 1]]],
  ['K4', 4, edgesOf(Array(4).fill(15))],
  ['a 6-cycle', 6, cycle(6)],
])('on %s, the mean energy of an edge reaches its promise', (_, n, edges) => {
  const instance = optimalInstance(n, edges, 400);
  const h = edgeValues(instance).reduce((sum, x) => sum + x) / edges.length;
  const states = ENTANGLED_PAIRS.round(instance, { class: 'general', sigma: '0.28' }).slice(0, -1);
  const mean = meanEdgeEnergies(n, edges, states).reduce((sum, energy) => sum + energy) / edges.length;
  expect(mean / pairsEnergy(1, 0.28, Math.max(0, h))).toBeGreaterThan(0.985);
});
