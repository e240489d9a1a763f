import { expect, test } from 'vitest';
import { BEST_OF_THREE } from '../../../generator/algorithms/best-of-three.ts';
import { pairsEnergy } from '../../../generator/algorithms/entangled-pairs.ts';
import { edgeValues } from '../../../generator/energy/rounding.ts';
import { objective, thetaFunction } from '../../../generator/ratios/objectives.ts';
import { meanEdgeEnergies, optimalInstance } from '../../support/instances.ts';
import { cycle } from '../../support/oracles.ts';

test('on a 4-cycle, each of the three states keeps its promise on the two edges at each vertex', () => {
  const rounds = 1500;
  const theta = { family: 'exponential', rate: '0.056' };
  const instance = optimalInstance(4, cycle(4), rounds);
  const [h] = edgeValues(instance);
  const states = BEST_OF_THREE.round(instance, { class: 'triangle-free', theta, sigma: '0.33' });
  const promises = [
    [states.slice(0, rounds), (2 + 2 * h) * objective(1, thetaFunction(theta))(h, 1)],
    [states.slice(rounds, -1), pairsEnergy(1, 0.33, h)],
    [states.slice(-1), 1 + 3 * h],
  ];
  for (const [drawn, promise] of promises) {
    // A matching may favour either edge at a vertex, so the promise is for their mean.
    const energies = meanEdgeEnergies(4, cycle(4), drawn);
    for (let e = 0; e < 4; e++) expect((energies[e] + energies[(e + 1) % 4]) / 2 / promise).toBeGreaterThan(0.98);
  }
});
