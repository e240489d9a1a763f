import { expect, test } from 'vitest';
import { refute } from '../../../verifier/analysis/refutation.ts';
import { readRational } from '../../../verifier/numbers/rational.ts';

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

test('a counterexample says what is false, and where', () => {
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

test('a derivative is not read in a statement to refute', () => {
  expect(() => refuteAt("log'(x) > 0", 'x in [-2, -1]', '-1')).toThrow(/expected/);
});
