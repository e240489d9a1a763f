import { expect, test } from 'vitest';
import { checkArgument } from '../../../verifier/analysis/argument.ts';
import { farkasSteps } from '../../../verifier/analysis/farkas.ts';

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

test('the steps have the names under which certificates give their proofs', () => {
  const steps = farkasSteps('v', [{ a: ['1'], relation: '<=', b: '-1' }], ['1']);
  expect(steps.map(({ name }) => name)).toEqual(['v: sign of y1', 'v: column of z1', 'v: right side']);
});

test('multipliers of the wrong sign cannot empty a set that has points', () => {
  const [sign] = farkasSteps('y', [{ a: ['0'], relation: '<=', b: '1' }], ['-1']);
  expect(() =>
    checkArgument({ parameters: [], let: [], steps: [sign] }, { parameters: {}, proofs: { [sign.name]: 'interval' } }),
  ).toThrow(/sign/);
});
