import { expect, test } from 'vitest';
import { StateSearch } from '../../../generator/energy/local-search.ts';
import { matchingState, productState } from '../../../generator/energy/simple-states.ts';
import { connectedGraphs, cycle, largestEigenvalue, prepareState } from '../../support/oracles.ts';
import { graphOf, lowerBound } from '../../support/weighted-graphs.ts';

const energyOf = (graph, state) => lowerBound(graph, { method: 'state', state });

test('on all connected graphs of 6 vertices the improved state has its certified energy, a little below λmax', () => {
  for (const edges of connectedGraphs(6)) {
    const graph = graphOf(6, edges);
    const start = productState(graph);
    const state = new StateSearch(graph).improve(start);
    const energy = energyOf(graph, state);
    const truth = largestEigenvalue(6, edges);
    expect(energy).toBeCloseTo(prepareState(6, edges, state).energy(edges), 9);
    expect(energy).toBeGreaterThan(Math.max(energyOf(graph, start), 0.8 * truth));
    expect(energy).toBeLessThan(truth + 1e-9);
  }
});

test('on a ring it finds the best equal angles, and it leaves an optimal singlet alone', () => {
  const ring = graphOf(30, cycle(30));
  const perEdge = energyOf(ring, new StateSearch(ring).improve(productState(ring))) / 30;
  expect(perEdge).toBeCloseTo((3 + Math.sqrt(5)) / 2, 5);
  const edge = graphOf(2, [[0, 1]]);
  const singlet = matchingState(edge);
  expect(new StateSearch(edge).improve(singlet)).toBe(singlet);
});
