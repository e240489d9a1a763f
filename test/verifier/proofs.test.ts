import { describe, expect, test } from 'vitest';
import { checkArgument } from '../../verifier/analysis/argument.ts';
import { farkasSteps } from '../../verifier/analysis/farkas.ts';
import { refute } from '../../verifier/analysis/refutation.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { inequality, outcome, verify } from '../support/certificates.ts';
import { whileChanged } from '../support/changes.ts';

const split = (at, below = 'interval', above = 'interval', name = 'x') => ({ split: name, at, below, above });
const monotone = (from, slope = 'interval', face = 'interval', name = 'x') => ({ monotone: name, from, slope, face });
const check = (claim, ranges, proof) => outcome(verify(inequality(claim, [ranges].flat(), proof)));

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

describe('the form of a proof', () => {
  test.each(
    [
      'trust me',
      'constructor',
      null,
      3,
      [],
      {},
      { cleared: 'interval', extra: 1 },
      { ...split('1/2'), extra: 1 },
      { split: 'x', at: '1/2', below: 'interval' },
      split(0),
      split('1/2', 'interval', 'interval', 'y'),
      monotone('up'),
      { ...monotone('lo'), extra: 1 },
      { branch: 1, proof: 'interval' },
      { branch: -1, proof: 'interval' },
      { branch: 0, proof: 'interval', extra: 1 },
    ].map((proof) => [proof]),
  )('%j is refused', async (proof) => expect(await check('x >= 0', 'x in [0, 1]', proof)).toMatch(/^error/));

  test('derivatives that keep growing end at a cap', async () => {
    let proof = 'interval';
    for (let i = 0; i < 40; i++) proof = monotone('lo', proof, 'interval', 'xyzw'[i % 4]);
    const ranges = [...'xyzw'].map((name) => `${name} in [0, 1]`);
    expect(await check('exp(x*y*z*w)/(2+x*y+z*w) >= 0', ranges, proof)).toMatch(/^undecided.*derivatives exceed/);
  });

  test('that cap counts only what this proof builds', async () => {
    const earlier = () => check(`${'sin('.repeat(100)}x${')'.repeat(100)} <= 2`, 'x in [0, 1]', monotone('lo'));
    await earlier();
    const short = () => check('sin(x) <= x', 'x in [0, 1]', monotone('lo'));
    expect(await whileChanged(LIMITS, { derivedOperations: 50 }, short)).toBe('verified: ');
  });

  test('a branch looks four levels into a min', async () => {
    const branch = (index) => check('min(-1, -2, -3, -4, -5, -6, -7) < 0', [], { branch: index, proof: 'interval' });
    expect([await branch(4), await branch(5)]).toEqual(['verified: ', expect.stringMatching(/^error.*from 0 to 4/)]);
  });

  const bush = (depth) =>
    depth === 0 ? 'interval' : { split: 'x', at: '1', below: bush(depth - 1), above: bush(depth - 1) };
  test('its size is limited before any work is done', async () => {
    const long = Array.from(
      { length: 70 },
      (_, i) => `(${Array.from({ length: 12 }, (_, j) => `q(${12 * i + j}x)`).join('+')})`,
    ).join('+');
    expect(await check(`${long} >= 0`, 'x in [0, 1]', bush(15))).toMatch(/^error.*asks for over/);
    let chain = 'interval';
    for (let i = 0; i < 400; i++) chain = { cleared: chain };
    const wide = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [i, chain]));
    expect(await check('x >= 0', 'x in [0, 1]', wide)).toMatch(/^error.*more than 200000 nodes/);
  });
});

test('the margin is a lower bound over all leaves and decisive steps', async () => {
  const margin = async (claim, proof) => (await verify(inequality(claim, ['x in [1, 4]'], proof))).margin;
  expect([
    await margin('x >= 0', split('2')),
    await margin('5 - x >= 0', split('2')),
    await margin('3x >= 0', monotone('lo')),
    await margin('1/x >= 0', { cleared: 'interval' }),
  ]).toEqual(['1', '0.999', '3', '0']);
  const steps = [
    ['3 > 0', true],
    ['2 > 0', true],
    ['5 > 0', true],
    ['1 > 0', false],
  ].map(([claim, decisive]) => ({ name: claim, claim, decisive, shows: '1/3' }));
  const result = checkArgument(
    { parameters: [], let: [], steps },
    { parameters: {}, proofs: Object.fromEntries(steps.map(({ name }) => [name, 'interval'])) },
  );
  expect([result.margin, result.steps[0].value]).toEqual(['2', ['0.3333333333', '0.3333333334']]);
});

test('a step is reported with its statement, and with its margin rounded down', async () => {
  expect(await verify(inequality('x >= c', ['x in [1, 1]'], 'interval', ['c = 1/3']))).toEqual({
    verdict: 'verified',
    statement: 'x >= c for x in [1, 1] where c = 1/3',
    assumes: [],
    margin: '0.666',
    parameters: {},
    steps: [{ name: 'inequality', statement: 'x >= c for x in [1, 1]', margin: '0.666' }],
  });
  const witness = { parameters: {}, proofs: { step: 'interval' } };
  const [step] = checkArgument({ parameters: [], let: [], steps: [{ name: 'step', claim: '1 > 0' }] }, witness).steps;
  expect(step.statement).toBe('1 > 0');
});

test('a certificate may ask for more digits, and the user may override that', async () => {
  const certificate = inequality('exp(1e-30) > 1 + 1e-31', [], 'interval');
  const withDigits = (digits) => ({ ...certificate, witness: { ...certificate.witness, digits } });
  const verdicts = await Promise.all([
    verify(certificate),
    verify(withDigits(40)),
    verify(withDigits(40), { digits: 20 }),
    verify(certificate, { digits: 40 }),
    verify(withDigits(201)),
  ]);
  expect(verdicts.map(({ verdict }) => verdict)).toEqual(['rejected', 'verified', 'rejected', 'verified', 'error']);
});

test('a parameter is a number, never a formula, and a user cannot write derivatives', async () => {
  const argument = { parameters: ['p'], let: [], steps: [{ name: 'step', claim: 'p >= 0' }] };
  const withP = (p) => checkArgument(argument, { parameters: { p }, proofs: { step: 'interval' } });
  expect(withP('2/4').parameters).toEqual({ p: '0.5' });
  expect(() => withP('1 + 1')).toThrow(/p must be a decimal/);
  expect(await check("log'(x) < 0", 'x in [-2, -1]', 'interval')).toMatch(/^error/);
});

test.each([
  [['1', '-1'], true],
  [['-1', '1'], false],
  [['0', '0'], false],
  [['1', '-2'], false],
  [['2', '-1'], false],
])('Farkas multipliers %j for z ≤ 1 and z ≥ 2', (y, isValid) => {
  const steps = farkasSteps(
    'y',
    [
      { a: ['1'], relation: '<=', b: '1' },
      { a: ['1'], relation: '>=', b: '2' },
    ],
    y,
  );
  const attempt = () =>
    checkArgument(
      { parameters: [], let: [], steps },
      { parameters: {}, proofs: Object.fromEntries(steps.map(({ name }) => [name, 'interval'])) },
    );
  if (isValid) expect(attempt().steps).toHaveLength(4);
  else expect(attempt).toThrow(/step "y: /);
});

test('multipliers of the wrong sign cannot empty a set that has points', () => {
  const [sign] = farkasSteps('y', [{ a: ['0'], relation: '<=', b: '1' }], ['-1']);
  expect(() =>
    checkArgument({ parameters: [], let: [], steps: [sign] }, { parameters: {}, proofs: { [sign.name]: 'interval' } }),
  ).toThrow(/sign/);
});

describe('counterexamples', () => {
  const refuteAt = (claim, range, x) =>
    refute(
      { claim, for: [range, 'y in [0, 1]'], let: [] },
      [x, '0'].map((text) => readRational(text, 'x')),
    );

  test.each([
    ['x > 0', 'x in [0, 1]', '0'],
    ['x < 1', 'x in [0, 1]', '1'],
    ['x >= 1', 'x in (0, pi)', '1/3'],
  ])('%s fails on %s at %s', (claim, range, x) => {
    expect(refuteAt(claim, range, x)).toMatchObject({ verdict: 'refuted', counterexample: { x, y: '0' } });
  });

  test('say what is false, and where', () => {
    expect(refuteAt('x > 1', 'x in [0, 1]', '1/3')).toEqual({
      verdict: 'refuted',
      statement: 'x > 1 for x in [0, 1]; y in [0, 1]',
      reason: 'it is false at x = 1/3, y = 0',
      counterexample: { x: '1/3', y: '0' },
      enclosure: ['-0.6666666667', '-0.6666666666'],
    });
    expect(refute({ claim: '0 > 1', for: [], let: [] }, []).reason).toBe('it is false');
  });

  test.each([
    ['x >= 0', 'x in [0, 1]', '0'],
    ['x > 0', 'x in (0, 1]', '0'],
    ['x < 1', 'x in [0, 1)', '1'],
    ['x >= 0', 'x in [0, 1]', '-1'],
    ['x <= 1', 'x in [0, 1]', '2'],
    ['1/x >= 0', 'x in [0, 1]', '0'],
    ['x <= 3', 'x in [0, pi]', '3.14159265358979324'],
    ['sin(x)^2 + cos(x)^2 >= 1', 'x in [0, 1]', '1'],
  ])('%s does not fail on %s at %s', (claim, range, x) => expect(() => refuteAt(claim, range, x)).toThrow(/not shown/));
});
