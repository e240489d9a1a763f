import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../generator/random.ts';
import { blockOrders, forEachTerm, momentCount, triangleIndex } from '../../verifier/energy/spin-blocks.ts';
import { findTriangle, readWeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { provedLower, provedUpper } from '../../verifier/energy/witnesses.ts';
import { censusLines, envelope, fixture, outcome, verify } from '../support/certificates.ts';
import { cycle, edgesOf, largestEigenvalue, precise, prepareState } from '../support/oracles.ts';

const graphOf = (vertices, edges) =>
  readWeightedGraph({ vertices, edges: edges.map(([u, v, weight = '1']) => [u, v, weight]) });
const lower = (graph, witness) => precise(provedLower(graph, witness)).toNumber();
const upper = (graph, witness) => precise(provedUpper(graph, witness)).toNumber();
const UNIT = 2 ** 32;

describe('weights', () => {
  test('round down for lower bounds and up for upper ones', () => {
    const graph = graphOf(4, [
      [0, 1, '1'],
      [1, 2, '3'],
      [2, 3, '1.5'],
    ]);
    expect([graph.light, graph.heavy].map((edges) => edges.map(({ weight }) => weight))).toEqual([
      [1431655765, UNIT, UNIT / 2],
      [1431655766, UNIT, UNIT / 2],
    ]);
    expect([
      graph.unit.toFraction(),
      graph.isUnweighted,
      graphOf(2, [[0, 1]]).isUnweighted,
      graphOf(2, [[0, 1, '2']]).isUnweighted,
    ]).toEqual([`3/${UNIT}`, false, true, false]);
  });

  test.each([
    [[[0, 0]]],
    [[[1, 1]]],
    [[[1, 0]]],
    [[[0, 3]]],
    [[[-1, 1]]],
    [
      [
        [0, 1],
        [0, 1],
      ],
    ],
    [[[0, 1, '0']]],
    [[[0, 1, '-1']]],
    [[[0, 1, 1]]],
  ])('the edges %j are refused', (edges) => {
    expect(() => graphOf(3, edges)).toThrow(/edge|weight/);
  });

  test('sizes are limited', () => {
    expect(
      graphOf(10_000, [
        [0, 3],
        [1, 2],
      ]).light,
    ).toHaveLength(2);
    for (const vertices of [0, 10_001]) expect(() => graphOf(vertices, [])).toThrow(/1 to 10000/);
    expect(() => readWeightedGraph({ vertices: 3, edges: Array(200_001).fill(0) })).toThrow(/more than 200000/);
    const tooLarge = [
      [15, { method: 'sectors', half: 0 }],
      [21, { method: 'perron', half: 0, vector: [] }],
      [31, { method: 'level-2', blocks: [] }],
    ];
    for (const [n, witness] of tooLarge) expect(() => provedUpper(graphOf(n, []), witness)).toThrow(`1 to ${n - 1}`);
    expect(() => provedLower(graphOf(21, []), { method: 'vector', vector: [] })).toThrow('1 to 20');
  });
});

describe('the exact level', () => {
  test('the sector test passes just above λmax and fails just below', () => {
    const random = seededRandom(3);
    for (const n of [2, 3, 4, 4, 5, 6, 6, 7, 8]) {
      const edges = edgesOf(Array(n).fill(255))
        .filter((_, k) => k === 0 || random.uniform() < 0.6)
        .map(([u, v], k) => [u, v, k ? String(Math.ceil(8 * random.uniform()) / 8) : '1']);
      const check = (factor) =>
        upper(graphOf(n, edges), {
          method: 'sectors',
          half: Math.round((largestEigenvalue(n, edges) / 2) * UNIT * factor),
        });
      expect(check(1 + 1e-8)).toBeCloseTo(largestEigenvalue(n, edges), 5);
      expect(() => check(1 - 1e-8)).toThrow(/positive semidefinite/);
    }
  });

  test('a Perron vector must be positive, with room in every row', () => {
    const check = (vector, half) =>
      upper(
        graphOf(3, [
          [0, 1],
          [1, 2],
        ]),
        { method: 'perron', half, vector },
      );
    expect(check([1, 2, 1], 3 * UNIT + 1)).toBeCloseTo(6);
    for (const [vector, half] of [
      [[1, 2, 1], 3 * UNIT],
      [[0, 0, 0], 0],
      [[-1, -2, -1], 0],
      [[1, 2, 2], 3 * UNIT + 1],
      [[1, -1, 1], UNIT],
    ])
      expect(() => check(vector, half)).toThrow(/row/);
  });

  test('a Rayleigh quotient is exact, also on a long vector', () => {
    expect(
      provedLower(
        graphOf(3, [
          [0, 1, '2'],
          [1, 2],
        ]),
        { method: 'vector', vector: [1, -2, 3] },
      ).toFraction(),
    ).toBe('43/7');
    const vector = Array.from({ length: 1716 }, (_, row) => (row === 0 || row === 1024 || row === 1715 ? 2 ** 20 : 0));
    const complete = edgesOf(Array(13).fill(8191));
    expect(lower(graphOf(13, complete), { method: 'vector', vector })).toBe(84);
    expect(() => lower(graphOf(2, [[0, 1]]), { method: 'vector', vector: [0, 0] })).toThrow(/zero/);
    expect(() => lower(graphOf(2, [[0, 1]]), { method: 'vector', vector: [2 ** 20 + 1, 0] })).toThrow(/integer from/);
  });
});

describe('level 2', () => {
  test('the blocks are the Gram matrices of their operators, in a state of total spin 0', () => {
    const n = 6;
    // A real vector, with XZ = −iY in the place of Y. Each two of those give a sign.
    const act = (psi, qubit, axis) =>
      psi.map((_, z) => (axis === 'z' ? psi[z] : psi[z ^ (1 << qubit)]) * (axis !== 'x' && (z >> qubit) & 1 ? -1 : 1));
    const two = (psi, i, a, j, b) => act(act(psi, j, b), i, a);
    const sum = (...terms) =>
      terms[0][1].map((_, z) => terms.reduce((total, [factor, psi]) => total + factor * psi[z], 0));
    const dot = (a, b) => a.reduce((total, entry, z) => total + entry * b[z], 0);
    const singlets = (...pairs) =>
      Array.from({ length: 1 << n }, (_, z) =>
        pairs.reduce((entry, [u, v]) => entry * (((z >> u) & 1) - ((z >> v) & 1)), 1),
      );
    const psi = sum(
      [3, singlets([0, 1], [2, 3], [4, 5])],
      [-2, singlets([0, 2], [1, 5], [3, 4])],
      [5, singlets([0, 4], [1, 3], [2, 5])],
      [1, singlets([0, 3], [1, 2], [4, 5])],
    );
    const pairs = edgesOf(Array(n).fill(63));
    const vectors = [
      [
        psi,
        ...pairs.map(([i, j]) =>
          sum([1, two(psi, i, 'x', j, 'x')], [-1, two(psi, i, 'y', j, 'y')], [1, two(psi, i, 'z', j, 'z')]),
        ),
      ],
      [0, 1, 2, 3, 4, 5].map((i) => act(psi, i, 'x')),
      ...[-1, 1].map((sign) =>
        pairs.map(([i, j]) =>
          sum([Math.SQRT1_2, two(psi, i, 'x', j, 'z')], [sign * Math.SQRT1_2, two(psi, i, 'z', j, 'x')]),
        ),
      ),
    ];
    const moments = [dot(psi, psi), ...pairs.map(([i, j]) => dot(psi, two(psi, i, 'x', j, 'x')))];
    const quadruples = [0, 1, 2, 3, 4, 5].flatMap((d) =>
      [0, 1, 2, 3, 4].flatMap((c) => pairs.filter(([, b]) => b < c && c < d).map(([a, b]) => [a, b, c, d])),
    );
    for (const [a, b, c, d] of quadruples)
      for (const [j, k, l] of [
        [b, c, d],
        [c, b, d],
        [d, b, c],
      ])
        moments.push(dot(two(psi, a, 'x', j, 'x'), two(psi, k, 'z', l, 'z')));
    expect(moments).toHaveLength(momentCount(n));

    const blocks = blockOrders(n).map((order) => Array(triangleIndex(order, 0)).fill(0));
    forEachTerm(
      n,
      (block, row, column, moment, coefficient) =>
        (blocks[block][triangleIndex(row, column)] += coefficient * moments[moment]),
    );
    const expected = vectors.map((list) =>
      list.flatMap((a, row) => list.slice(0, row + 1).map((b) => expect.closeTo(dot(a, b), 8))),
    );
    expect(blocks).toEqual(expected);
  });

  test('a dual pays for every moment that it leaves, and must be in the cone', () => {
    const check = (...blocks) =>
      upper(graphOf(2, [[0, 1]]), {
        method: 'level-2',
        blocks: blocks.map((block) => block.map((entry) => entry * UNIT)),
      });
    expect([
      check([0, 0, 0], [0, 0, 0], [0], [0]),
      check([0, 0, 0], [0, 0, 0], [0], [3]),
      check([0, 0, 0], [2, 1, 2], [1], [0]),
      check([2, 1, 1], [0, 0, 0], [0], [9]),
    ]).toEqual([4, 4, 8, 21]);
    for (const block of [0, 1, 2, 3])
      expect(() =>
        check(...[[0, 0, 0], [0, 0, 0], [0], [0]].map((entries, i) => (i === block ? entries.with(-1, -1) : entries))),
      ).toThrow(`block ${block}`);
  });

  test('a sign-box witness is no bound on an eigenvalue', () => {
    const { scale, gram } = censusLines('census-level-2.jsonl')
      .flat()
      .findLast((witness) => witness.gram);
    for (const method of ['level-2', 'sos'])
      expect(() => provedUpper(graphOf(7, cycle(7)), { method, scale, gram })).toThrow(/lacks the field|the method/);
  });
});

test('stars and triangles', () => {
  const graph = graphOf(4, [
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 3],
  ]);
  const check = (stars, ...triangles) =>
    upper(graph, {
      method: 'stars',
      stars: stars.map((y) => y * UNIT),
      triangles: triangles.map(([a, b, c, t]) => [a, b, c, t * UNIT]),
    });
  expect([
    check([0, 0, 0, 0]),
    check([0, 0, 1, 0]),
    check([0, 0, 0, 1], [0, 1, 2, 1]),
    check([0, 0, 0, 0], [0, 1, 2, 3]),
    check([5, 0, 0, 0]),
  ]).toEqual([16, 12, 10, 22, 22]);
  for (const triangle of [
    [1, 2, 3, 1],
    [0, 1, 1, 1],
    [0, 1, 2, -1],
    [0, 1, 4, 1],
  ])
    expect(() => check([0, 0, 0, 0], triangle)).toThrow(/triangle|multiplier/);
  expect(() => check([0, 0, -1, 0])).toThrow(/multiplier/);
});

describe('states', () => {
  const random = seededRandom(4);
  const integers = (count) => Array.from({ length: count }, () => Math.round(2 ** 24 * (2 * random.uniform() - 1)));
  const edges = [...cycle(5), [0, 5], [2, 5], [3, 6]].map(([u, v], k) => [u, v, `${k + 1}/8`]);
  const state = (changes) => ({
    frames: Array.from({ length: 7 }, () => integers(4)),
    singlets: [],
    angles: [],
    ...changes,
  });
  const energy = (chosen, graph = graphOf(7, edges)) => lower(graph, { method: 'state', state: chosen });

  test('the closed form agrees with a state vector', () => {
    for (let trial = 0; trial < 4; trial++) {
      for (const chosen of [
        state({}),
        state({ singlets: [trial, 7].slice(0, trial < 2 ? 2 : 1) }),
        state({ angles: integers(8) }),
      ]) {
        expect(energy(chosen)).toBeCloseTo(prepareState(7, edges, chosen).energy(edges), 10);
      }
    }
  });

  test('the energy is rounded down', () => {
    const frames = [
      [1, 0, 0, 0],
      [1, 2, 0, 0],
    ];
    expect(
      precise(provedLower(graphOf(2, [[0, 1]]), { method: 'state', state: { frames, singlets: [], angles: [] } })).lte(
        '1.6',
      ),
    ).toBe(true);
  });

  test.each([
    [{ singlets: [0, 1] }, /not a matching/],
    [{ singlets: [0, 0] }, /not a matching/],
    [{ singlets: [8] }, /a singlet/],
    [{ singlets: [0], angles: Array(8).fill(1) }, /no singlets/],
    [{ angles: [1] }, /8 entries/],
    [{ angles: Array(8).fill(2 ** 24 + 1) }, /integer from/],
    [{ frames: [...Array(6).fill([1, 0, 0, 0]), [0, 0, 0, 0]] }, /frame is zero/],
    [{ frames: [[1, 0, 0, 0]] }, /7 entries/],
  ])('%j is refused', (changes, fault) => expect(() => energy(state(changes))).toThrow(fault));

  test.each([
    [
      [
        [0, 1],
        [1, 2],
        [0, 2],
      ],
    ],
    [
      [
        [0, 2],
        [0, 1],
        [1, 2],
      ],
    ],
    [
      [
        [1, 2],
        [0, 2],
        [0, 1],
      ],
    ],
  ])('angles are refused on the triangle %j', (triangle) => {
    expect(() => energy(state({ angles: [1, 1, 1] }), graphOf(7, triangle))).toThrow(/triangle-free/);
    expect(findTriangle(graphOf(7, triangle)).sort()).toEqual([0, 1, 2]);
  });
});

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
