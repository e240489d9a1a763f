import { describe, expect, test } from 'vitest';
import { check, monotone, split } from '../../support/proofs.ts';

describe('each rule proves a true statement', () => {
  test.each([
    ['x >= 0', 'x in [0, 1]', 'interval'],
    ['x > 0', 'x in (0, 1]', 'interval'],
    ['x < 0', 'x in [-1, 0)', 'interval'],
    ['(x + 1)*(x + 1) >= 0', 'x in [-2, 1]', 'interval'],
    ['x^(1/2) >= 2', 'x in [4, 4]', 'interval'],
    ['-(sin(x)/x) <= -0.5', 'x in (0, 1]', { cleared: monotone('lo') }],
    ['sin(x)/x + 1 >= 1.5', 'x in (0, 1]', { cleared: monotone('lo') }],
    ['2*(sin(x)/x) >= 1', 'x in (0, 1]', { cleared: monotone('lo') }],
    ['x + x^2 >= 0', 'x in [0, 1]', monotone('lo', { branch: 0, proof: 'interval' })],
    ['x - x^2 >= 0.22', 'x in [0.4, 0.6]', 'mean-value'],
    ['x*y - x - y >= -1.03', ['x in [0.9, 1.1]', 'y in [0.9, 1.1]'], 'mean-value'],
    ['x - x^2 >= -0.4', 'x in [0, 1]', split('0.6', 'interval', monotone('hi'))],
    ['1/x > 0', 'x in (0, 1]', split('1/2')],
    ['1/x < 0', 'x in [-1, 0)', split('-1/2')],
    ['sin(x) <= x', 'x in [0, 1]', monotone('lo')],
    ['exp(x) > 1 + x', 'x in (0, 1]', monotone('lo', monotone('lo'))],
    ['x^2 >= x^3', 'x in [0, 0.3]', monotone('lo', monotone('lo'))],
    ['sqrt(x) >= x', 'x in [0, 0.2]', monotone('lo')],
    ['abs(x) >= x/2', 'x in [0, 1]', monotone('lo')],
    ['min(x - x, 5, -1) < 0', 'x in [0, 1]', { branch: 2, proof: 'interval' }],
    ['max(x, 2) > min(3, x)', 'x in [0, 1]', { branch: 3, proof: 'interval' }],
    ['sin(x)/x >= 0.5', 'x in (0, 1]', { cleared: monotone('lo') }],
    ['sin(x)/x >= 0.5', 'x in [-1, 0)', { cleared: monotone('hi') }],
    ['-(1/x)*(x/2) + 1/(1/2 + x/x) >= 0', 'x in [1, 1.01]', { cleared: 'interval' }],
  ])('%s for %s', async (claim, ranges, proof) => expect(await check(claim, ranges, proof)).toBe('verified: '));
});

describe('no rule proves a false or undefined one', () => {
  test.each([
    ['x > 0', 'x in [0, 1]', 'interval'],
    ['x > 0', 'x in [0, 1)', 'interval'],
    ['x >= 1e-300', 'x in [0, 1]', 'interval'],
    ['x > 0', 'x in [0, 0]', 'mean-value'],
    ['x < 0', 'x in [0, 0]', 'mean-value'],
    ['x^2 + (-3)*x >= 0', 'x in [0, 1]', monotone('lo', { branch: 0, proof: 'interval' })],
    ['x^2 >= 0.1', 'x in [0, 1]', 'mean-value'],
    ['(1 - x)^2 >= 0.1', 'x in [0, 1]', 'mean-value'],
    ['x + y >= 0.4', ['x in [0, 1]', 'y in [0, 1]'], 'mean-value'],
    ['1 - abs(x) >= 0.5', 'x in [-1, 1]', 'mean-value'],
    ['0*sqrt(x) + 1 >= 0', 'x in [-1, 3]', 'mean-value'],
    ['x >= 0', 'x in [-1, 1]', split('0')],
    ['x <= 0', 'x in [-1, 1]', split('0')],
    ['x^2 > 0', 'x in [-1, 1]', split('0')],
    ['x > 0', 'x in [0, 1]', split('1/2')],
    ['x < 0', 'x in [-1, 0]', split('-1/2')],
    ['x > 0', 'x in [0, 1]', split('0')],
    ['x < 1', 'x in [0, 1]', split('1')],
    ['x >= 0', 'x in [0, 1]', split('2')],
    ['x >= 0', 'x in [0, 1]', split('-1')],
    ['x >= 1', 'x in [0, 1]', monotone('hi')],
    ['x <= 0', 'x in [0, 1]', monotone('lo')],
    ['x >= 1', 'x in [0, 1]', monotone('lo')],
    ['x > 0', 'x in [0, 1]', monotone('lo')],
    ['x > 0', 'x in [0, 1)', monotone('lo')],
    ['0*x > 0', 'x in (0, 1]', monotone('lo')],
    ['max(x - 1/2, 0) > 0', 'x in (0, 1]', monotone('lo')],
    ['x >= 1', 'x in [1, 1]', monotone('lo')],
    ['0*sqrt(x) + 1 >= 0', 'x in [-1, 1]', monotone('hi')],
    ['max(1, sqrt(x)) >= 0', 'x in [-1, 1]', { branch: 0, proof: 'interval' }],
    ['-1/x >= 0', 'x in [-1, 1]', monotone('lo')],
    ['min(x, 1 - x) >= 0.1', 'x in [0.1, 2]', monotone('lo', 'mean-value')],
    ['min(x, 1 - x) >= 0.1', 'x in [0.1, 2]', monotone('lo', monotone('lo'))],
    ['min(1, x) >= 1', 'x in [0, 1]', { branch: 0, proof: 'interval' }],
    ['max(0, x) <= 0', 'x in [0, 1]', { branch: 0, proof: 'interval' }],
    ['1/x >= 0', 'x in [-1, 1]', { cleared: 'interval' }],
    ['x/x >= 0', 'x in [0, 1]', { cleared: 'interval' }],
    ['1/x >= 0', 'x in [-2, -1]', { cleared: 'interval' }],
    ['1/x <= 0', 'x in [1, 2]', { cleared: 'interval' }],
    ['(1/x)*(1/x) >= 1/3', 'x in [2, 2]', { cleared: 'interval' }],
    ['(1/x)/(3/x) >= 1/2', 'x in [2, 2]', { cleared: 'interval' }],
    ['1/x + 1/(2x) >= 1', 'x in [2, 2]', { cleared: 'interval' }],
    ['-(1/x) >= 0', 'x in [2, 2]', { cleared: 'interval' }],
    ['sin(x)^2 + cos(x)^2 > 1', 'x in [1, 1]', 'interval'],
  ])('%s for %s, case %#', async (claim, ranges, proof) =>
    expect(await check(claim, ranges, proof)).toMatch(/^rejected: step "inequality"/),
  );

  test.each(['-1', '0', '1', '2'])('a split of [0, 1] at %s is refused, even for a true claim', async (at) =>
    expect(await check('x >= -5', 'x in [0, 1]', split(at))).toMatch(/^rejected.*outside its box/),
  );
});

test('a branch looks four levels into a min', async () => {
  const branch = (index) => check('min(-1, -2, -3, -4, -5, -6, -7) < 0', [], { branch: index, proof: 'interval' });
  expect([await branch(4), await branch(5)]).toEqual(['verified: ', expect.stringMatching(/^error.*from 0 to 4/)]);
});

test.each([
  ['x <= 1e300', 'x in [0, inf)', 'interval'],
  ['x >= -1e300', 'x in (-inf, 0]', 'interval'],
  ['x >= 0', 'x in (-inf, inf)', 'mean-value'],
  ['x >= 1', 'x in [0, inf)', 'mean-value'],
  ['1/x >= 1e-300', 'x in [1, inf)', monotone('hi')],
  ['exp(x) >= 1e-300', 'x in (-inf, 0]', monotone('lo')],
])('%s is not proved on the unbounded range %s', async (claim, range, proof) =>
  expect(await check(claim, range, proof)).toMatch(/^rejected/),
);
