import { describe, expect, test } from 'vitest';
import { dimacs, randomEdges } from '../../bench/measure.ts';
import { bound } from '../../library/index.ts';
import { cycle, edgesOf, largestEigenvalue } from '../support/oracles.ts';

const text = (n, edges) =>
  dimacs(
    n,
    edges.map(([u, v, weight = 1]) => [u, v, weight]),
  );

const bounds = async (n, edges, level = undefined) => {
  const result = await bound({ graph: text(n, edges), level });
  expect(result.verdict, result.reason).toBe('verified');
  return { ...result, lower: Number(result.lower), upper: Number(result.upper) };
};

const complete = (n) => edgesOf(Array(n).fill(2 ** n - 1));

const biclique = (a, b) => Array.from({ length: a * b }, (_, k) => [k % a, a + Math.floor(k / a)]);

describe('bound', () => {
  // λmax/2 as in the Quantum MaxCut reference of Marwaha and Sud.
  const [cycles, paths] = [
    [8.6056, 9.2104, 11.3022, 12.0946, 14.0309, 14.9379, 16.7748],
    [7.4872, 8.6725, 10.2499, 11.4726, 13.0161, 14.2642, 15.7842],
  ];
  test.each([
    ...cycles.map((half, i) => ['cycle', 6 + i, half, cycle(6 + i)]),
    ...paths.map((half, i) => ['path', 6 + i, half, cycle(6 + i).slice(0, -1)]),
    ['cycle', 5, 4 + Math.sqrt(5), cycle(5)],
    ['complete graph', 6, 12, complete(6)],
    ['complete graph', 7, 15, complete(7)],
    ['biclique', 15, 4 * 11 + 4, biclique(4, 11)],
    ['edge', 2, 2, [[0, 1]]],
  ])('the %s on %d vertices has λmax/2 = %d', async (_, n, half, edges) => {
    const { lower, upper } = await bounds(n, edges);
    expect([lower / 2, upper / 2]).toEqual([expect.closeTo(half, 3.8), expect.closeTo(half, 3.8)]);
    expect((upper - lower) / upper).toBeLessThan(1e-6);
  });

  test.each([[false], [true]])(
    'weights of very different sizes, and loose parts, still give 1e-6 (bipartite: %s)',
    async (isBipartite) => {
      const edges = randomEdges(12, 2, 5, isBipartite).map(([u, v, weight]) => [u, v, `1e-${weight - 1}`]);
      const { lower, upper } = await bounds(12, edges);
      expect((upper - lower) / upper).toBeLessThan(1e-6);
    },
  );

  test('level 2 lies just above λmax on small graphs, and reports c(G, 2)', async () => {
    for (const [n, edges] of [
      [2, [[0, 1]]],
      [3, complete(3)],
      [5, cycle(5)],
      [7, randomEdges(7, 3, 2)],
    ]) {
      const [{ lower, upper, sdpGap, methods }, truth] = [await bounds(n, edges, 2), largestEigenvalue(n, edges)];
      expect([lower <= truth + 1e-9, upper >= truth, upper < 1.03 * truth, sdpGap <= 1e-3, methods.upper]).toEqual([
        true,
        true,
        true,
        true,
        'level-2',
      ]);
    }
    expect((await bounds(5, cycle(5), 2)).c).toMatchObject({ level: 2, half: 2 });
  });

  test('stars and triangles are taken where they are tight: on a star, and on triangles', async () => {
    expect(await bounds(41, biclique(1, 40))).toMatchObject({ upper: 82, methods: { upper: 'stars' } });
    const triangles = Array.from({ length: 3000 }, (_, k) =>
      complete(3).map(([u, v]) => [u + 3 * k, v + 3 * k]),
    ).flat();
    expect(await bounds(9000, triangles)).toMatchObject({ upper: 18_000, lower: expect.closeTo(18_000, 3) });
  });

  test('a large dense graph gets level 1, and a state with angles', async () => {
    const { lower, upper, methods, sdpGap, certificate } = await bounds(50, randomEdges(50, 16, 1));
    expect([methods, sdpGap < 2e-3]).toEqual([{ lower: 'state', upper: 'level-1' }, true]);
    expect(JSON.parse(certificate).witness.lower.state.angles).toHaveLength(400);
    expect(lower / upper).toBeGreaterThan(0.75);
  });

  test('above 16 vertices an eigenvector still gives the lower bound, on a graph that is not bipartite', async () => {
    // A pentagon and four triangles.
    const triangles = [5, 8, 11, 14].flatMap((first) => complete(3).map(([u, v]) => [first + u, first + v]));
    const { lower, methods } = await bounds(17, [...cycle(5), ...triangles], 1);
    expect([methods.lower, lower]).toEqual(['vector', expect.closeTo(8 + 2 * Math.sqrt(5) + 24, 6)]);
  });

  test('no edges, one vertex, and a level that does not fit', async () => {
    for (const [n, level] of [[1], [1, 1], [1, 2], [5, 'exact'], [50]])
      expect(await bounds(n, [], level)).toMatchObject({ lower: 0, upper: 0 });
    expect((await bound({ graph: text(15, cycle(15)), level: 'exact' })).reason).toMatch(/up to 14 vertices/);
    expect((await bound({ graph: text(2001, cycle(3)), level: 1 })).reason).toMatch(/up to 2000 vertices/);
  });
});
