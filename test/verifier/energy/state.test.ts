import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { findTriangle } from '../../../verifier/energy/weighted-graph.ts';
import { provedLower } from '../../../verifier/energy/witnesses.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { laterFixture, outcome, verify } from '../../support/certificates.ts';
import { whileChanged } from '../../support/changes.ts';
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

  const dense = [...edges, [0, 2, '1'], [1, 3, '1'], [1, 5, '1/2'], [2, 4, '1/4']];
  const rotating = (places) => state({ angles: integers(12).map((angle, e) => (places.includes(e) ? angle : 0)) });

  test('and on a graph with triangles: for entangled pairs, for a path of rotated edges, and for all edges', () => {
    for (const places of [[0, 6, 7], [0, 1], [...dense.keys()]]) {
      const chosen = rotating(places);
      expect(energy(chosen, graphOf(7, dense))).toBeCloseTo(prepareState(7, dense, chosen).energy(dense), 10);
    }
  });

  test('a right angle is refused only where two rotated edges lie in one triangle', () => {
    const withRightAngle = (places, e, sign) => {
      const chosen = rotating(places);
      return { ...chosen, angles: chosen.angles.with(e, sign * 2 ** 24) };
    };
    // Edge 7 lies in no triangle. Edge 0 does, but is the only one rotated.
    for (const allowed of [withRightAngle([...dense.keys()], 7, 1), withRightAngle([0], 0, 1)])
      expect(energy(allowed, graphOf(7, dense))).toBeCloseTo(prepareState(7, dense, allowed).energy(dense), 10);
    for (const sign of [1, -1])
      expect(() => energy(withRightAngle([0, 1], 0, sign), graphOf(7, dense))).toThrow(/right angle/);
  });

  test('a product of cosines that underflows is not taken for zero', () => {
    // The two ends of the heavy edge stay in a triplet, which has energy 0. With A·B = 0 it would have 1.
    const pages = Array.from({ length: 24 }, (_, k) => [0, 1].map((end) => [end, 2 + k, '1e-9'])).flat();
    const chosen = {
      frames: Array(26).fill([1, 0, 0, 0]),
      singlets: [],
      angles: [0, ...pages.map(() => 2 ** 24 - 1)],
    };
    expect(energy(chosen, graphOf(26, [[0, 1], ...pages]))).toBeLessThan(1e-6);
  });

  test('the corners between rotated edges are capped', async () => {
    const check = (rotatedCorners) =>
      whileChanged(LIMITS, { rotatedCorners }, () => energy(state({ angles: [1, 1, 1] }), graphOf(7, cycle(3))));
    expect(await check(3)).toBeGreaterThan(0);
    await expect(check(2)).rejects.toThrow(/more than 2 corners/);
  });

  test.each(['solution-pairs', 'solution-rotated-triangles'])('the frozen %s verifies', async (name) =>
    expect(await outcome(verify(laterFixture(name)))).toBe('verified: '),
  );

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
  ])('the triangle %j is found', (triangle) => {
    expect(findTriangle(graphOf(7, triangle)).sort()).toEqual([0, 1, 2]);
  });

  test('a graph without a triangle has none found', () => expect(findTriangle(graphOf(7, edges))).toBeUndefined());
});
