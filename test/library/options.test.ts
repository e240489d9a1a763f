import { expect, test } from 'vitest';
import { audit, bound, check, prove, ratio, solve, verify } from '../../library/index.ts';

test.each([
  [prove, { claim: 'x > 0', fro: ['x in [1, 2]'] }, /no option "fro"; the options are claim, for,/],
  [prove, { claim: 'x > 0', for: 'x in [1, 2]' }, /"for" must be a list of strings/],
  [prove, {}, /"claim" must be a string/],
  [prove, null, /must be an object/],
  [prove, { claim: '1 > 0', progress: true }, /"progress" must be a function/],
  [ratio, { class: 'general', atLeast: 0.6 }, /"atLeast" must be a string.*exactly/],
  [ratio, { class: 'general', atLeast: null }, /"atLeast" must be a string/],
  [ratio, { class: 'general', assumeMu: 'false' }, /"assumeMu" must be true or false/],
  [ratio, { class: 'general', census: [] }, /no option "census".* censuses,/],
  [bound, { graph: '0 1', level: '2' }, /"level" must be 1, 2 or "exact"/],
  [solve, { graph: '0 1', seed: 0.5 }, /"seed" must be an integer/],
  [(options) => verify('{}', options), { digits: '40' }, /"digits" must be an integer/],
])('case %# is an error that names the option', async (call, options, fault) =>
  expect(await call(options)).toMatchObject({ verdict: 'error', reason: expect.stringMatching(fault) }),
);

test('the functions that return lists throw instead', async () => {
  await expect(audit({ only: 'erratum-F3' })).rejects.toThrow(/"only" must be a list/);
  await expect(check('claims.yaml', { update: 'no' })).rejects.toThrow(/"update" must be true or false/);
});

test('an option that is undefined, or a list that is null, is left out', async () =>
  expect((await prove({ claim: '1 > 0', for: null, let: undefined })).verdict).toBe('verified'));
