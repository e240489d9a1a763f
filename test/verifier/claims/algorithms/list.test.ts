import { expect, test } from 'vitest';
import { ALGORITHMS } from '../../../../verifier/claims/algorithms/list.ts';
import { ratioClaim, upperBoundClaim } from '../../../../verifier/claims/ratios/statement.ts';
import { RECORDS } from '../../../../verifier/claims/records.ts';
import { envelope, laterFixture, outcome, shippedText, verify } from '../../../support/certificates.ts';

/** A shipped record as a certificate of the kind `ratio`, whose statement can be changed. */
function asRatio(id, statement = {}, values = {}) {
  const { parameters, ratio } = RECORDS.find((record) => record.id === id);
  const { witness } = JSON.parse(shippedText(`${id}.json`));
  Object.assign(witness.parameters, values);
  return outcome(verify(envelope('ratio', { ...parameters, atLeast: ratio, ...statement }, witness)));
}

test.each(RECORDS.map(({ id }) => id))('%s is a valid ratio', async (id) =>
  expect(await asRatio(id)).toBe('verified: '),
);

test.each([
  ['entangled-pairs-level-2', { sigma: '1.01' }, {}, /σ must lie in/],
  ['entangled-pairs-level-2', { sigma: undefined }, {}, /lacks the field "sigma"/],
  ['entangled-pairs-level-2', { algorithm: 'general' }, {}, /^error: the algorithm must be/],
  ['entangled-pairs-level-2', { algorithm: null }, {}, /^error: the algorithm must be/],
  ['best-of-three-level-2', { class: 'general' }, {}, /only for triangle-free graphs/],
  ['best-of-three-level-2', {}, { p1: '-0.01' }, /range of p1/],
  ['best-of-three-level-2', {}, { p2: '0.5' }, /range of p2/],
  ['nonlinear-star', { class: 'triangle-free' }, {}, /only for bipartite graphs/],
  ['nonlinear-star', { mu: '1' }, {}, /unknown field "mu"/],
  ['nonlinear-star', { b: '0.5' }, {}, /b lies between/],
  ['nonlinear-star', { b: '0.87' }, {}, /b lies between/],
  ['nonlinear-star', { c: '0.051' }, {}, /Θ is convex/],
  ['nonlinear-star', { c: '0.12' }, {}, /Θ is convex/],
  ['nonlinear-star', { a: '0.45', c: '0' }, {}, /Θ is at most 1/],
  ['nonlinear-star', { a: '0.55', c: '0' }, {}, /a heavy edge gains/],
  ['nonlinear-star', { atLeast: '0.83952' }, {}, /"heavy edges"/],
])('%s fails with %j and %j', async (id, statement, values, fault) =>
  expect(await asRatio(id, statement, values)).toMatch(fault),
);

test.each([
  ['limit-entangled-pairs', { below: '0.6113' }, {}, /"limit"/],
  ['limit-entangled-pairs', {}, { weight: '1.5' }, /range of weight/],
  ['limit-best-of-three', { below: '0.6143' }, {}, /"limit"/],
  ['limit-best-of-three', {}, { x3: '-1.5' }, /range of x3/],
  ['limit-best-of-three', {}, { w1: '-0.1' }, /range of w1/],
  ['limit-best-of-three', {}, { w2: '1' }, /range of w2/],
  ['limit-best-of-three', { theta: undefined, sigma: undefined }, {}, /lacks the field/],
  ['limit-nonlinear-star', { below: '0.8395' }, {}, /"limit"/],
  ['limit-nonlinear-star', {}, { g2: '0.9' }, /ranges of the points/],
])('%s fails with %j and %j', async (name, statement, values, fault) => {
  const certificate = laterFixture(name);
  expect(await outcome(verify(certificate))).toBe('verified: ');
  Object.assign(certificate.statement, statement);
  Object.assign(certificate.witness.parameters, values);
  expect(await outcome(verify(certificate))).toMatch(fault);
});

test('each verdict says whose rounding theorem it assumes, and what is unrefereed or reconstructed', () => {
  const claimOf = (id) => ratioClaim({ ...RECORDS.find((record) => record.id === id).parameters, atLeast: '0.5' }, []);
  expect(claimOf('entangled-pairs-level-2').assumes[0]).toMatch(/Apte et al., arXiv:2504.15276/);
  expect(claimOf('best-of-three-level-2').statement).toMatch(/unrefereed/);
  expect(claimOf('best-of-three-level-2').assumes.join()).toMatch(/ours and unrefereed.*Theorem 4.3.*2504.15276/);
  expect(claimOf('nonlinear-star').statement).toMatch(/a reconstruction/);
  expect(claimOf('nonlinear-star').assumes.join()).toMatch(/reconstructed.*2512.09896.*nonlinear star bound/);
  expect(upperBoundClaim(laterFixture('limit-entangled-pairs').statement).statement).toMatch(/; all σ\.$/);
});

test('each algorithm names the widest class of graphs that its theorem covers', () =>
  expect(Object.fromEntries(Object.entries(ALGORITHMS).map(([name, { graphs }]) => [name, graphs]))).toMatchObject({
    general: 'general',
    'triangle-free': 'triangle-free',
    bipartite: 'bipartite',
    'entangled-pairs': 'general',
    'best-of-three': 'triangle-free',
    'nonlinear-star': 'bipartite',
  }));

test('an upper bound for one σ is about that σ', () => {
  const { argument } = upperBoundClaim({ ...laterFixture('limit-entangled-pairs').statement, sigma: '0.9' });
  expect(argument.let).toEqual(
    expect.arrayContaining(['sigma = 0.9', expect.stringContaining('mixture(x1, p, sigma)')]),
  );
});
