import { expect, test } from 'vitest';
import { provedUpper } from '../../../verifier/energy/witnesses.ts';
import { laterFixture, outcome, verify } from '../../support/certificates.ts';
import { cycle } from '../../support/oracles.ts';
import { graphOf, UNIT, upperBound } from '../../support/weighted-graphs.ts';

const triangle = graphOf(3, cycle(3));
const dual = (changes) => ({
  method: 'level-1',
  diagonal: [0, 0, 0],
  shares: [0, 0, 0],
  stars: [0, 0, 0],
  triangles: [],
  ...changes,
});
const each = (value) => Array(3).fill(value);

test('the matrix bounds its shares, and stars and triangles bound the rest, of either sign', () => {
  const bounds = [
    {},
    { diagonal: each(UNIT + 2), shares: each(UNIT) },
    { diagonal: each(UNIT / 2 + 2), shares: each(UNIT / 2), triangles: [[0, 1, 2, UNIT / 2]] },
    { diagonal: each(UNIT / 2 + 2), shares: each(UNIT / 2), stars: each(UNIT / 4) },
    { diagonal: each(2 * UNIT + 2), shares: each(2 * UNIT) },
    { diagonal: each(2 * UNIT + 2), shares: each(-UNIT) },
  ].map((changes) => upperBound(triangle, dual(changes)));
  expect(bounds).toEqual([12, 7.5, 6.75, 8.25, 15, 30].map((value) => expect.closeTo(value, 8)));
});

test('half a unit is rounded up', () => {
  expect(upperBound(graphOf(3, []), dual({ diagonal: [1, 0, 0], shares: [] }))).toBeCloseTo(2 / UNIT, 15);
});

test.each([
  [{ diagonal: each(UNIT - 1), shares: each(UNIT) }, /not proved positive semidefinite/],
  [{ diagonal: each(2 * UNIT - 1), shares: each(-UNIT) }, /not proved positive semidefinite/],
  [{ diagonal: [0, 0, -1] }, /not proved positive semidefinite/],
  [{ diagonal: [9, 9, 0], shares: [0, 1, 0] }, /not proved positive semidefinite/],
  [{ diagonal: [1, 1] }, /diagonal must have 3 entries/],
  [{ shares: [0, 0] }, /shares must have 3 entries/],
  [{ shares: [0, 0, 2 ** 52 + 2] }, /integer from/],
  [{ stars: [0, -1, 0] }, /multiplier/],
  [{ triangles: [[0, 1, 1, 1]] }, /no triangle/],
])('%j is refused', (changes, fault) => expect(() => provedUpper(triangle, dual(changes))).toThrow(fault));

test('one bad edge shows on a long path, and the order is limited', () => {
  const n = 200;
  const path = graphOf(n, cycle(n).slice(0, -1));
  const witness = dual({ diagonal: Array(n).fill(200), shares: Array(n - 1).fill(100), stars: Array(n).fill(0) });
  expect(upperBound(path, witness)).toBeGreaterThan(0);
  expect(() => provedUpper(path, { ...witness, shares: witness.shares.with(150, 102) })).toThrow(/semidefinite/);
  expect(() => provedUpper(graphOf(2000, []), dual({}))).toThrow(/must have 2000 entries/);
  expect(() => provedUpper(graphOf(2001, []), dual({}))).toThrow(/from 1 to 2000/);
});

test('the frozen certificate verifies, names what it rests on, and holds no lower', async () => {
  const certificate = laterFixture('bound-level-1');
  const { verdict, assumes, c } = await verify(certificate);
  expect([verdict, c.level]).toEqual(['verified', 2]);
  expect(assumes.join()).toMatch(/level-1 moment matrix.*star bound.*Lemma A.1/);
  certificate.statement.upper = String(certificate.statement.upper * (1 - 1e-8));
  expect(await outcome(verify(certificate))).toMatch(/^rejected: the upper bound/);
});
