import { expect, test } from 'vitest';
import { randomEdges } from '../../../bench/measure.ts';
import { shapeOf, StateModel } from '../../../generator/energy/state-model.ts';
import { seededRandom } from '../../../generator/random.ts';
import { prepareState } from '../../support/oracles.ts';
import { graphOf } from '../../support/weighted-graphs.ts';

const random = seededRandom(2);
const integers = (count) => Array.from({ length: count }, () => Math.round(2 ** 24 * (random.uniform() - 0.5)));
const edges = randomEdges(6, 4, 1).map(([u, v], e) => [u, v, `${e + 1}/12`]);
const graph = graphOf(6, edges);
const model = new StateModel(graph);
const frames = Array.from({ length: 6 }, () => integers(4));
const rotated = { frames, singlets: [], angles: integers(12) };

test('the energy agrees with a state vector', () => {
  for (const state of [rotated, { frames, singlets: [3], angles: [] }])
    expect(model.energy(shapeOf(graph, state))).toBeCloseTo(prepareState(6, edges, state).energy(edges), 6);
});

test('the gradient agrees with differences', () => {
  const shape = shapeOf(graph, rotated);
  const gradient = structuredClone(shape);
  model.energy(shape, gradient);
  for (const part of ['frames', 'halfTangents']) {
    shape[part].forEach((entry, i) => {
      const moved = (step) => model.energy({ ...shape, [part]: shape[part].with(i, entry + step) });
      expect(gradient[part][i]).toBeCloseTo((moved(1e-6) - moved(-1e-6)) / 2e-6, 6);
    });
  }
});
