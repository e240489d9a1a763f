import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { GRAPH_FORMATS } from '../../../library/graph-files/format-names.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { readWeightedGraph } from '../../../verifier/energy/weighted-graph.ts';
import { Refusal } from '../../../verifier/refusal.ts';
import { whileChanged } from '../../support/changes.ts';
import { read, readAll, summaryOf } from '../../support/graph-files.ts';
import { WRITERS } from '../../support/graph-writers.ts';
import { garbled } from '../../support/mutations.ts';

const below = (random, count) => Math.floor(random.uniform() * count);

/** Connected, as an edge list cannot show a vertex with no edge, and with a vertex of degree 3. */
function randomGraph(random, unweighted) {
  const n = 5 + below(random, 8);
  const density = random.uniform();
  const weights = [() => 1 + below(random, n), () => (1 + below(random, 400)) / 100][below(random, 2)];
  const parents = Array.from({ length: n }, (_, v) => (v <= 3 ? 0 : below(random, v)));
  const edges = [];
  for (let u = 0; u < n; u++)
    for (let v = u + 1; v < n; v++)
      if (parents[v] === u || random.uniform() < density) edges.push([u, v, unweighted ? '1' : String(weights())]);
  return { vertices: n, edges };
}

/** The graph, or undefined for a clean refusal. */
const readOrRefuse = (text) =>
  read(text).catch((error) => {
    if (!(error instanceof Refusal)) throw error;
  });

test('there is a writer for every format', () =>
  expect(new Set(Object.values(WRITERS).map(({ format }) => format))).toEqual(new Set(GRAPH_FORMATS)));

describe.each(Object.entries(WRITERS))('%s', (name, { format, write, unweighted, counted, closed }) => {
  const trials = async (count, check) => {
    const random = seededRandom(name.length);
    for (let trial = 0; trial < count; trial++) {
      const graph = randomGraph(random, unweighted);
      await check(graph, write(graph.vertices, graph.edges), random);
    }
  };

  test('is read back with no flag and no extension, and with its own flag', () =>
    trials(25, async (graph, text) => {
      const found = await read(text);
      expect([summaryOf(found), found.reading.format, found.reading.warnings], text).toEqual([
        summaryOf(graph),
        format,
        [],
      ]);
      expect(summaryOf(await read(text, { format })), text).toBe(summaryOf(graph));
    }));

  test('with a line lost or its end cut off, is refused or gives only edges that were written', () =>
    trials(25, async (graph, text, random) => {
      const lines = text.trimEnd().split('\n');
      const lost = lines.toSpliced(1 + below(random, lines.length - 1), 1).join('\n');
      const cutAtLine = lines.slice(0, 3 + below(random, lines.length - 3)).join('\n');
      for (const damaged of lines.length > 4 ? [lost, cutAtLine] : []) {
        const found = await readOrRefuse(`${damaged}\n`);
        if (counted) expect(found, damaged).toBeUndefined();
        if (!found) continue;
        const indexOf = (v) => Number(found.labels[v].replace(/\D/g, '')) - (format === 'pajek' ? 1 : 0);
        const edges = found.edges.map(([u, v, weight]) => [...[u, v].map(indexOf).sort((a, b) => a - b), weight]);
        expect(graph.edges, damaged).toEqual(expect.arrayContaining(edges));
      }
      const cut = text.slice(0, 1 + below(random, text.trimEnd().length - 1));
      if (closed) expect(await readOrRefuse(cut), cut).toBeUndefined();
    }));

  test('with noise, is refused cleanly or gives a graph that the verifier takes', () =>
    trials(60, async (_, text, random) => {
      const damaged = garbled(random, text);
      const outcome = await readAll(damaged).catch((error) => error);
      if (!Array.isArray(outcome))
        return expect(outcome, JSON.stringify(damaged.slice(0, 500))).toBeInstanceOf(Refusal);
      for (const { vertices, edges } of outcome) expect(readWeightedGraph({ vertices, edges }).vertices).toBe(vertices);
    }));

  test('meets the limits on vertices and edges exactly', () =>
    trials(2, async ({ vertices, edges }, text) => {
      const within = (limits) => whileChanged(LIMITS, limits, () => read(text));
      expect((await within({ vertices, edges: edges.length })).edges).toEqual(edges);
      await expect(within({ edges: edges.length - 1 })).rejects.toThrow(Refusal);
      await expect(within({ vertices: vertices - 1 })).rejects.toThrow(Refusal);
    }));
});
