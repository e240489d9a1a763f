import { expect, test } from 'vitest';
import { checkArgument } from '../../../verifier/analysis/argument.ts';
import { inequality, verify } from '../../support/certificates.ts';
import { check, monotone, split } from '../../support/proofs.ts';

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

test('a step is reported with its constraints', async () => {
  const certificate = inequality('x >= 0', ['x in [0, 1]'], { rule: 'example', point: ['1'], proof: 'interval' });
  const { steps } = await verify({ ...certificate, statement: { ...certificate.statement, given: ['x > 0'] } });
  expect(steps[0].statement).toBe('x >= 0 for x in [0, 1] given x > 0');
});

test('an indirect argument claims no slack for its statement', () => {
  const steps = [{ name: 'step', claim: '2 > 0', decisive: true }];
  const witness = { parameters: {}, proofs: { step: 'interval' } };
  const result = checkArgument({ parameters: [], let: [], steps, indirect: true }, witness);
  expect(result).toMatchObject({ margin: '0', stepMargin: '2' });
});
