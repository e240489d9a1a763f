import { describe, expect, test } from 'vitest';
import { envelope, fixture, outcome, verify } from '../../support/certificates.ts';

describe('statements about a graph', () => {
  const edge = { vertices: 3, edges: [[0, 1, '1']] };
  const singlet = { method: 'state', state: { frames: Array(3).fill([1, 0, 0, 0]), singlets: [0], angles: [] } };
  const witness = {
    lower: { method: 'vector', vector: [1, -1, 0] },
    upper: { method: 'stars', stars: [0, 0, 0], triangles: [] },
  };
  const bound = (from, to) => verify(envelope('bound', { graph: edge, lower: from, upper: to }, witness));

  test('hold exactly up to what the witnesses give', async () => {
    expect(await bound('4', '4')).toMatchObject({
      verdict: 'verified',
      lower: '4',
      upper: '4',
      assumes: [expect.stringContaining('star'), expect.stringContaining('A.1')],
    });
    expect(await outcome(bound('4.00000000000000000001', '5'))).toMatch(/^rejected: the lower bound/);
    expect(await outcome(bound('0', '3.99999999999999999999'))).toMatch(/^rejected: the upper bound/);
  });

  test('name their bounds, their graph and what their methods assume', async () => {
    expect((await bound('3', '5')).statement).toBe(
      "3 ≤ λmax(H_G) ≤ 5, on the certificate's graph of 3 vertices and 1 edge.",
    );
    const assumptions = async (name) => (await verify(fixture(name))).assumes.join();
    expect(await assumptions('bound-stars')).toContain('energy of a state');
    expect(await assumptions('bound-level-2')).toContain('spin blocks');
    for (const name of ['bound-sectors', 'bound-perron']) expect(await assumptions(name)).toContain('middle weight');
  });

  test('list Lemma 2.1 just where a bound on λmax stands for one on c(G, n)', async () => {
    const listsLemma = async (weight, upper) => {
      const statement = { graph: { vertices: 2, edges: [[0, 1, weight]] }, lower: '0', upper: '9' };
      const lower = { method: 'vector', vector: [1, -1] };
      return (await verify(envelope('bound', statement, { lower, upper }))).assumes.join().includes('Lemma 2.1');
    };
    const sectors = { method: 'sectors', half: 2 ** 33 + 2 ** 20 };
    expect(await listsLemma('1', sectors)).toBe(true);
    expect(await listsLemma('1', { method: 'perron', half: sectors.half, vector: [1, 1] })).toBe(true);
    expect(await listsLemma('2', sectors)).toBe(false);
    expect(await listsLemma('1', { method: 'stars', stars: [0, 0], triangles: [] })).toBe(false);
  });

  test('with no edge, every state is optimal', async () => {
    const lower = { method: 'state', state: { frames: [[1, 0, 0, 0]], singlets: [], angles: [] } };
    const statement = { graph: { vertices: 1, edges: [] }, energy: '0', upper: '0' };
    expect(
      await verify(envelope('solution', statement, { lower, upper: { method: 'sectors', half: 0 } })),
    ).toMatchObject({
      verdict: 'verified',
      statement: expect.stringMatching(/ratio of at least 1, .* 1 vertex and 0 edges/),
    });
  });

  test('give c(G, k) at the level that the method reaches', async () => {
    expect((await bound('10/3', '13/3')).c).toEqual({ lower: '0.6666666666', upper: '1.166666667', level: 2, half: 1 });
    const levels = await Promise.all(
      ['bound-sectors', 'bound-perron', 'bound-level-2', 'bound-stars'].map(
        async (name) => (await verify(fixture(name))).c?.level,
      ),
    );
    expect(levels).toEqual([5, 3, 2, undefined]);
  });

  test('a solution has a state, and its ratio is rounded down', async () => {
    const solution = (energy, state = singlet) =>
      verify(envelope('solution', { graph: edge, energy, upper: '4.5' }, { ...witness, lower: state }));
    expect(await solution('3')).toMatchObject({
      verdict: 'verified',
      energy: '3',
      upper: '4.5',
      ratio: '0.6666666666',
      statement: expect.stringContaining('ratio of at least 0.6666666666'),
    });
    expect(await outcome(solution('3', witness.lower))).toMatch(/^error.*method/);
    expect(await outcome(solution('-1'))).toMatch(/^rejected.*negative/);
  });
});
