import { describe, expect, test } from 'vitest';
import { claimById, CLAIMS, LATER_CLAIMS, USUAL_CLAIMS } from '../../../verifier/claims/catalogue.ts';
import { upperBoundClaim, ratioClaim } from '../../../verifier/claims/ratios/statement.ts';
import { fixture, laterFixture } from '../../support/certificates.ts';
import { audit } from '../../support/audit.ts';

test('each comes after those it uses', () => {
  CLAIMS.forEach(({ uses = [] }, index) =>
    expect(CLAIMS.slice(0, index).map(({ id }) => id)).toEqual(expect.arrayContaining(uses)),
  );
});

/** What is said about a claim may be corrected. Its steps may not. */
const CORRECTED = {
  'lemma-3.12': {
    statement: expect.stringMatching(/s ≤ 10 at every level k ≥ 2, and for s ≤ 14 at every level k ≥ s/),
  },
  'theorem-3.11': { statement: expect.stringMatching(/0.602 at every level k ≥ 2, .*0.603 at every level k ≥ 13/) },
  'theorem-4.3': { statement: expect.stringMatching(/0.61383 at every level k ≥ 13/) },
  'triangle-free-lower': { assumes: [expect.stringContaining('Lemma 4.4')] },
};

// A step that changed or went missing would leave the shipped proofs valid, but prove something else.
test.each(Object.entries(fixture('statements')))('%s states what is frozen for format 1', (name, released) => {
  const read = { ratio: (statement) => ratioClaim(statement, []), limit: upperBoundClaim }[name.split('-')[0]];
  const current = JSON.parse(JSON.stringify(read ? read(fixture(name).statement) : claimById(name)));
  delete current.headline;
  delete current.argument?.indirect; // It only labels the margin.
  expect(current).toEqual({ ...released, ...CORRECTED[name] });
});

test.each(Object.entries(laterFixture('statements')))('the later %s states what is frozen', (name, frozen) => {
  const read = { ratio: (statement) => ratioClaim(statement, []), limit: upperBoundClaim }[name.split('-')[0]];
  const current = JSON.parse(JSON.stringify(read ? read(laterFixture(name).statement) : claimById(name)));
  delete current.headline;
  expect(current).toEqual(frozen);
});

test('each later claim is frozen', () =>
  expect(Object.keys(laterFixture('statements'))).toEqual(expect.arrayContaining(LATER_CLAIMS.map(({ id }) => id))));

test('each claim has a headline, whose decimals are in its statement', () => {
  for (const { headline, statement } of CLAIMS) {
    expect(headline).not.toBe('');
    for (const decimal of headline.match(/0\.\d+/g) ?? []) expect(statement).toContain(decimal);
  }
});

describe("a margin is the statement's own", () => {
  test.each([
    [['theorem-5.6', 'lemma-A.4', 'theorem-5.7']],
    [['bipartite-upper']],
    [['lemma-A.4']],
    [['equation-4.15', 'lemma-A.3', 'theorem-4.5']],
    [['equation-4.15']],
    [['table-3.1']],
    [['printed-values']],
    [['erratum-F1']],
  ])('an indirect proof gives none: %j', async (ids) => {
    const { margin, stepMargin } = await audit(ids);
    expect([margin, Number(stepMargin) > 0]).toEqual(['0', true]);
  });

  // The true slacks were computed elsewhere, at 40 digits.
  test.each([
    ['theorem-5.6', 3.011e-6],
    ['lemma-A.3', 9.766e-6],
    ['triangle-free-lower', 9.5e-7],
    ['triangle-free-upper', 7.09e-7],
    ['bipartite-lower', 6.49e-7],
  ])('that of %s is at most %d', async (id, slack) => {
    const { margin, stepMargin } = await audit([id]);
    expect([Number(margin) > 0, Number(margin) <= slack, stepMargin]).toEqual([true, true, undefined]);
  });
});

test('only Appendix B is left out of the usual audit', () =>
  expect(CLAIMS.filter((claim) => !USUAL_CLAIMS.includes(claim)).map(({ id }) => id)).toEqual(['appendix-B']));

test('no claim has both a file of its own and censuses, which that file alone would skip', () =>
  expect(CLAIMS.filter(({ argument, censuses }) => argument && censuses)).toEqual([]));
