import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { findTriangle } from '../../../verifier/energy/weighted-graph.ts';
import { provedLower } from '../../../verifier/energy/witnesses.ts';
import { cycle, precise, prepareState } from '../../support/oracles.ts';
import { graphOf, lowerBound } from '../../support/weighted-graphs.ts';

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
  const energy = (chosen, graph = graphOf(7, edges)) => lowerBound(graph, { method: 'state', state: chosen });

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

  test('and for entangled pairs on a graph with triangles, but not for a path of two rotated edges', () => {
    const dense = [...edges, [0, 2, '1'], [1, 3, '1']];
    const rotating = (places) => state({ angles: integers(10).map((angle, e) => (places.includes(e) ? angle : 0)) });
    const pairs = rotating([0, 6, 7]);
    expect(energy(pairs, graphOf(7, dense))).toBeCloseTo(prepareState(7, dense, pairs).energy(dense), 10);
    expect(() => energy(rotating([0, 1]), graphOf(7, dense))).toThrow(/must lie on a matching/);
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
