import { describe, expect, test } from 'vitest';
import { dimacs, randomEdges } from '../../bench/measure.ts';
import { seededRandom } from '../../generator/random.ts';
import { bound, solve, verify } from '../../library/index.ts';
import { withSession } from '../../library/session.ts';
import { Solver } from '../../library/solve.ts';
import { read } from '../support/graph-files.ts';
import { cycle, edgesOf, largestEigenvalue, prepareState, runCircuit } from '../support/oracles.ts';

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

  test('large graphs get stars and triangles, which are tight on a star and on triangles', async () => {
    expect(await bounds(41, biclique(1, 40))).toMatchObject({ upper: 82, methods: { upper: 'stars' } });
    const triangles = Array.from({ length: 3000 }, (_, k) =>
      complete(3).map(([u, v]) => [u + 3 * k, v + 3 * k]),
    ).flat();
    expect(await bounds(9000, triangles)).toMatchObject({ upper: 18_000, lower: expect.closeTo(18_000, 3) });
    const { lower, upper } = await bounds(200, randomEdges(200, 8, 1));
    expect(lower / upper).toBeGreaterThan(0.6);
  });

  test('no edges, one vertex, and a level that does not fit', async () => {
    for (const [n, level] of [[1], [1, 2], [5, 'exact'], [50]])
      expect(await bounds(n, [], level)).toMatchObject({ lower: 0, upper: 0 });
    expect((await bound({ graph: text(15, cycle(15)), level: 'exact' })).reason).toMatch(/up to 14 vertices/);
  });
});

describe('solve', () => {
  function graphOfClass(algorithm, seed) {
    const n = 5 + (seed % 4);
    if (algorithm !== 'triangle-free') return [n, randomEdges(n, 2, seed, algorithm === 'bipartite')];
    // A blow-up of the 5-cycle has no triangle.
    const random = seededRandom(seed);
    return [
      n,
      complete(n)
        .filter(([u, v]) => [1, 4].includes((v - u) % 5) && random.uniform() < 0.9)
        .map(([u, v]) => [u, v, 1 + Math.floor(5 * random.uniform())]),
    ];
  }

  test.each(
    ['general', 'triangle-free', 'bipartite'].flatMap((algorithm) => [
      [algorithm, 'exact'],
      [algorithm, 2],
    ]),
  )(
    '%s at level %s: energies and circuits agree with a state vector, and the mean ratio meets the guarantee',
    (algorithm, level) =>
      withSession({ jobs: 1 }, async (session) => {
        const solver = new Solver(session, { algorithm, level, rounds: 1, seed: 3 });
        const results = [];
        for (let seed = 0; seed < 8; seed++) {
          const [n, edges] = graphOfClass(algorithm, seed);
          const result = await solver.solve(await read(text(n, edges)));
          const { statement, witness } = JSON.parse(result.certificate);
          for (const state of [prepareState(n, statement.graph.edges, witness.lower.state), runCircuit(result.qasm)]) {
            expect([state.norm, state.energy(edges)]).toEqual([
              expect.closeTo(1, 9),
              expect.closeTo(Number(result.energy), 6),
            ]);
          }
          expect(Number(result.ratio)).toBeLessThanOrEqual(Number(result.energy) / largestEigenvalue(n, edges));
          results.push(result);
        }
        expect(results.reduce((sum, { ratio }) => sum + Number(ratio), 0) / results.length).toBeGreaterThan(
          Number(results[0].guarantee),
        );
      }),
  );

  test('on a dense graph the rotated state of Algorithm 4.1 wins, and its circuit is right', async () => {
    const edges = biclique(4, 4);
    const result = await solve({ graph: text(8, edges), algorithm: 'triangle-free', rounds: 50 });
    expect(JSON.parse(result.certificate).witness.lower.state.angles.every((angle) => angle !== 0)).toBe(true);
    expect(runCircuit(result.qasm).energy(edges)).toBeCloseTo(Number(result.energy), 6);
  });

  test('chooses by class, repeats with a seed, and takes parameters', async () => {
    const chosen = await Promise.all(
      [complete(3), cycle(5), cycle(6), []].map(async (edges) => (await solve({ graph: text(6, edges) })).algorithm),
    );
    expect(chosen).toEqual(['general', 'triangle-free', 'bipartite', 'bipartite']);
    const runs = await Promise.all(
      [1, 1, 2].map((seed) => solve({ graph: text(10, biclique(5, 5)), algorithm: 'general', seed })),
    );
    expect([runs[0].certificate === runs[1].certificate, runs[0].certificate === runs[2].certificate]).toEqual([
      true,
      false,
    ]);
    const single = await solve({ graph: 'A_', theta: '0.367x', hMax: '0.876', thetaStar: '0.4' });
    expect([Number(single.energy), single.guarantee.slice(0, 7)]).toEqual([
      expect.closeTo(2 + 2 * Math.sqrt(0.4), 6),
      '0.81620',
    ]);
    expect((await verify(single.certificate)).ratio).toBe(single.ratio);
  });

  test('shows why a graph is of the wrong class', async () => {
    expect((await solve({ graph: 'a b\nb c\nc a\nc d', algorithm: 'triangle-free' })).reason).toMatch(
      /triangle a, b, c$/,
    );
    expect((await solve({ graph: '0 1\n1 2\n2 3\n3 4\n4 5\n5 1', algorithm: 'bipartite' })).reason).toMatch(
      /odd cycle 1, 2, 3, 4, 5$/,
    );
  });

  test('a label stays inside its comment', async () => {
    const { qasm } = await solve({
      graph: JSON.stringify({ nodes: ['a\nx q[0];', 'b\u2028'], edges: [{ source: 'a\nx q[0];', target: 'b\u2028' }] }),
    });
    expect(qasm.split('\n').filter((line) => line.includes('x q[0];') && !line.startsWith('//'))).toEqual([]);
  });
});
