import { expect, test } from 'vitest';
import { gramCells } from '../../../verifier/census/sos.ts';
import { claimById } from '../../../verifier/claims/catalogue.ts';
import { checkGrounds } from '../../../verifier/claims/grounds.ts';
import { RECORDS } from '../../../verifier/claims/records.ts';
import { whileChanged } from '../../support/changes.ts';

test.each([
  ['mu-level-2', { needsMu: [['0.935', 2]] }, /do not give μ = 0.935 at level 2/],
  ['mu-level-2', { assumes: [] }, /do not give μ = 14\/15 at level 2/],
  ['theorem-3.11', { needsMu: [['14/15', 12]] }, /do not give μ = 14\/15 at level 12/],
  ['entangled-pairs-high-level', { needsMu: [['0.99332', 116]] }, /at level 116/],
  ['two-more-levels', { needsHalf: [[13, 3]] }, /s = 13 at level 3/],
  ['two-more-levels', { uses: [], censuses: [{ size: 13, level: 'exact' }] }, /s = 12 at level 2/],
])('%s is refused with %j', (id, changes, fault) => {
  expect(() => checkGrounds(claimById(id))).not.toThrow();
  expect(() => checkGrounds({ ...claimById(id), ...changes })).toThrow(fault);
});

test('the results at level 2 rest on no eigenvalue', () => {
  for (const id of ['two-more-levels', 'paper-ratios-level-2', ...RECORDS.map((record) => record.id)])
    expect(checkGrounds(claimById(id)).join()).not.toContain('Lemma 2.1');
});

test.each(RECORDS)(
  'record %# has one ratio and level, in its headline and in its statement',
  ({ id, ratio, level }) => {
    expect(claimById(id).headline).toContain(`ratio ${ratio} at level ${level}`);
    expect(claimById(id).statement).toMatch(new RegExp(`at least ${ratio} at (every level k ≥|level) ${level}\\.$`));
  },
);

test.each(['two-more-levels', 'mu-level-2'])('%s checks the identities of its lemma', (id) =>
  whileChanged(gramCells(3)[4], { third: 0 }, () => expect(() => claimById(id).compute()).toThrow(/do not add up/)),
);

test('the arithmetic behind μ at even levels holds, and one census that gives a size is enough', () => {
  expect(() => claimById('mu-level-2').compute()).not.toThrow();
  expect(() => checkGrounds({ ...claimById('two-more-levels'), uses: ['lemma-3.10', 'level-2-s11'] })).not.toThrow();
});
