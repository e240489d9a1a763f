import { expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { cardFingerprints, fingerprint } from '../../../verifier/census/fingerprint.ts';
import { graphOfPairs, withoutVertex } from '../../../verifier/census/graph.ts';

const random = seededRandom(5);
const GRAPHS = Array.from({ length: 300 }, (_, i) => {
  const density = random.uniform();
  return graphOfPairs(2 + (i % 14), () => Number(random.uniform() < density));
});

function shuffled(graph) {
  const keys = graph.map(() => random.uniform());
  const order = [...graph.keys()].sort((u, v) => keys[u] - keys[v]);
  return order.map((u) => order.reduce((row, v, place) => row | (((graph[u] >> v) & 1) << place), 0));
}

test('a fingerprint does not depend on the labels, and tells most graphs apart', () => {
  expect(GRAPHS.map(shuffled).map(fingerprint)).toEqual(GRAPHS.map(fingerprint));
  expect(new Set(GRAPHS.map(fingerprint)).size).toBeGreaterThan(200);
});

test('the fingerprint of a card is that of the graph without its vertex', () => {
  for (const graph of GRAPHS) {
    const together = [...cardFingerprints(graph)].slice(0, graph.length);
    expect(together).toEqual(graph.map((_, v) => fingerprint(withoutVertex(graph, v))));
  }
});
