import { expect, test } from 'vitest';
import { randomEdges } from '../../../../bench/measure.ts';
import { solveLevelOne } from '../../../../generator/energy/level-one/solve.ts';
import { edgeValues } from '../../../../generator/energy/rounding.ts';
import { connectedGraphs, cycle, largestEigenvalue } from '../../../support/oracles.ts';
import { graphOf, upperBound } from '../../../support/weighted-graphs.ts';

test('on all connected graphs of 6 vertices the bound is above λmax, and meets it on the complete graph and the star', () => {
  const graphs = connectedGraphs(6);
  expect(graphs.length).toBe(112);
  for (const edges of graphs) {
    const graph = graphOf(6, edges);
    const { witness, gap } = solveLevelOne(graph);
    const excess = upperBound(graph, witness) / largestEigenvalue(6, edges) - 1;
    const isTight = edges.length === 15 || edges.every(([u]) => u === 0);
    expect(excess).toBeGreaterThan(-1e-12);
    expect(excess).toBeLessThan(isTight ? 2e-3 : 0.25);
    expect(gap).toBeLessThan(2e-3);
  }
});

test('among the optima of an even ring, it finds the one with equal edges', () => {
  const graph = graphOf(40, cycle(40));
  const { vectors } = solveLevelOne(graph);
  for (const h of edgeValues({ graph, vectors })) expect(h).toBeCloseTo(0.5, 1.5);
});

test('leaves, isolated vertices and weights of very different sizes do not keep the gap open', () => {
  const edges = randomEdges(60, 2, 3).map(([u, v, weight]) => [u, v, `1e-${2 * weight}`]);
  expect(solveLevelOne(graphOf(60, edges)).gap).toBeLessThan(2e-3);
});
