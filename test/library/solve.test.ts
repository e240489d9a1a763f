import { describe, expect, test } from 'vitest';
import { dimacs, randomEdges } from '../../bench/measure.ts';
import { seededRandom } from '../../generator/random.ts';
import { solve, verify } from '../../library/index.ts';
import { withSession } from '../../library/session.ts';
import { Solver } from '../../library/solve.ts';
import { ALGORITHMS } from '../../verifier/claims/algorithms/list.ts';
import { read } from '../support/graph-files.ts';
import { cycle, edgesOf, largestEigenvalue, prepareState, runCircuit } from '../support/oracles.ts';

const text = (n, edges) =>
  dimacs(
    n,
    edges.map(([u, v, weight = 1]) => [u, v, weight]),
  );

const complete = (n) => edgesOf(Array(n).fill(2 ** n - 1));

const biclique = (a, b) => Array.from({ length: a * b }, (_, k) => [k % a, a + Math.floor(k / a)]);

describe('solve', () => {
  function graphOfClass(algorithm, seed) {
    const n = 5 + (seed % 4);
    const { graphs } = ALGORITHMS[algorithm];
    if (graphs !== 'triangle-free') return [n, randomEdges(n, 2, seed, graphs === 'bipartite')];
    // A blow-up of the 5-cycle has no triangle.
    const random = seededRandom(seed);
    return [
      n,
      complete(n)
        .filter(([u, v]) => [1, 4].includes((v - u) % 5) && random.uniform() < 0.9)
        .map(([u, v]) => [u, v, 1 + Math.floor(5 * random.uniform())]),
    ];
  }

  test.each([
    ...Object.keys(ALGORITHMS).map((algorithm) => [algorithm, 'exact']),
    ...['general', 'triangle-free', 'bipartite', 'entangled-pairs'].map((algorithm) => [algorithm, 2]),
  ])(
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
    const single = await solve({ graph: 'A_', theta: String.raw`\frac{367}{1000}x`, hMax: '0.876', thetaStar: '0.4' });
    expect([Number(single.energy), single.guarantee.slice(0, 7)]).toEqual([
      expect.closeTo(2 + 2 * Math.sqrt(0.4), 6),
      '0.81620',
    ]);
    expect((await verify(single.certificate)).ratio).toBe(single.ratio);
  });

  test('best improves on the states of the algorithms that fit, with the best of their guarantees', async () => {
    const graph = text(8, [...biclique(4, 4), [0, 1]]);
    const [best, ...alone] = await Promise.all(
      ['best', 'general', 'entangled-pairs'].map((algorithm) => solve({ graph, algorithm, jobs: 1 })),
    );
    for (const { energy } of alone) expect(Number(best.energy)).toBeGreaterThan(Number(energy));
    expect(best).toMatchObject({ improved: true, guarantee: alone[1].guarantee });
    expect(runCircuit(best.qasm).energy([...biclique(4, 4), [0, 1]])).toBeCloseTo(Number(best.energy), 6);
    expect((await solve({ graph, algorithm: 'best', theta: '0.1x' })).reason).toMatch(/name its algorithm/);
  });

  test('beyond level 2 it rounds level 1, certifies a ratio, and promises nothing', async () => {
    const ring = await solve({ graph: text(100, cycle(100)), jobs: 1 });
    expect(ring).toMatchObject({ verdict: 'verified', upper: '300', noGuarantee: expect.stringContaining('level 2') });
    expect([Number(ring.ratio) > 0.86, ring.guarantee, ring.guaranteeBasis]).toEqual([true, undefined, undefined]);
    expect((await solve({ graph: text(2001, cycle(3)) })).reason).toMatch(/up to 2000 vertices; bound takes/);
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
