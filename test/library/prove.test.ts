import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../generator/random.ts';
import { prove, verify } from '../../library/index.ts';
import { Precise, precise } from '../support/oracles.ts';
import { pick, randomFormula, randomRange } from '../support/random-formulas.ts';

const attempt = (claim, ...ranges) => prove({ claim, for: ranges });
const GOLDEN = '(1 + exp(-2t*(1-x)) + 2*sqrt(1 - exp(-2t*x))*exp(-t*(1-x)))/(2*(1+x)) >= (1+sqrt(5))/4';

describe('verified', () => {
  test.each(
    [
      ['pi > 3.14159'],
      ['0.1 + 0.2 <= 0.3'],
      ['x^2 >= 0', 'x in [0,1]'],
      ['x^2 >= x^3', 'x in [0,1]'],
      ['x(1-x) <= 1/4', 'x in [0,1]'],
      ['9x^2 - 6x + 1 >= 0', 'x in [-5, 5]'],
      ['exp(x) >= 1 + x', 'x in [-2,2]'],
      ['sin(x) <= x', 'x in [0,pi]'],
      ['cos(x) >= 1 - x^2/2', 'x in [-1,1]'],
      ['log(x) <= x - 1', 'x in (0,5]'],
      ['sin(x)/x > 0.84', 'x in (0,1]'],
      ['sqrt(x) >= x', 'x in [0,1]'],
      ['x^(1/3) <= 1', 'x in [0,1]'],
      ['sqrt(x - x^2) <= 0.51', 'x in [0,1]'],
      ['sqrt(1 - x^2) + asin(x) < 1.6', 'x in [-1,1]'],
      ['1/(1 - x) >= 1', 'x in [0,1)'],
      ['max(x, 1 - x) >= 1/2', 'x in [0,1]'],
      ['abs(x - pi/4) + 1e-9 > 0', 'x in [0,1]'],
      ['min(x, 2 - x^2) <= 1', 'x in [0,2]'],
      ['hyp2f1(1/2,1/2,5/2,z) < 1.1781', 'z in [0,1]'],
      ['x*exp(-x) < 0.367879442', 'x in [0,10]'],
      ['x*y <= (x^2 + y^2)/2 + 1e-3', 'x in [0,1]', 'y in [0,1]'],
      ['x*y*z > 0', 'x in (0,1]', 'y in (0,1]', 'z in (0,1]'],
      ['a^2 + b^2 + c^2 + d^2 - a*b - c*d - a - c > -0.7', ...[...'abcd'].map((name) => `${name} in [-1,1]`)],
    ].map(([claim, ...ranges]) => [claim, ranges]),
  )('%s', async (claim, ranges) => {
    const { verdict, reason, certificate } = await attempt(claim, ...ranges);
    expect([verdict, reason]).toEqual(['verified', undefined]);
    expect((await verify(certificate)).verdict).toBe('verified');
  });

  test('an equality at irrational values', async () =>
    expect((await prove({ claim: GOLDEN, for: ['x in [0,1]'], let: ['t = log((1+sqrt(5))/2)/2'] })).verdict).toBe(
      'verified',
    ));

  test('a margin of 1e-30 needs more digits', async () => {
    const request = { claim: 'x*exp(-x) < 0.367879441171442321595523770162', for: ['x in [0,3]'] };
    expect((await prove(request)).verdict).toBe('undecided');
    expect((await verify((await prove({ ...request, digits: 40 })).certificate)).verdict).toBe('verified');
    expect((await prove({ ...request, claim: 'x*exp(-x^2) < sqrt(1/(2*e)) - 1e-30', digits: 40 })).verdict).toBe(
      'refuted',
    );
  });
});

describe('refuted', () => {
  test.each(
    [
      ['1 > 1'],
      ['x^2 > 0', 'x in [-1,2]'],
      ['x > 0', 'x in [0,1]'],
      ['x >= 1e-12', 'x in (0,1]'],
      ['x < 3.14159', 'x in [0,pi]'],
      ['sin(pi*x) >= 0', 'x in [0,2]'],
      ['(x - 0.123456)^2 >= 1e-14', 'x in [0,1]'],
      ['x*y < 0.99', 'x in [0,1)', 'y in [0,1)'],
    ].map(([claim, ...ranges]) => [claim, ranges]),
  )('%s', async (claim, ranges) =>
    expect(await attempt(claim, ...ranges)).toMatchObject({
      verdict: 'refuted',
      counterexample: expect.any(Object),
      enclosure: expect.any(Array),
    }),
  );
});

describe('undecided', () => {
  test.each([
    ['sqrt(x) >= 0', 'x in [-1,1]'],
    ['0/x >= 0', 'x in [-1,1]'],
    ['x/x > 0', 'x in [0,1]'],
    ['1/(x^2 - 2)^2 > 0', 'x in [0,2]'],
    ['q(x) > 0', 'x in [0,2]'],
  ])('%s is not defined on %s', async (claim, range) => {
    expect(await attempt(claim, range)).toMatchObject({
      verdict: 'undecided',
      reason: expect.stringContaining('defined'),
      box: expect.stringMatching(/^x/),
    });
  });

  test('an equality that has no exact form is never refuted, and shows where it stuck', async () => {
    const result = await prove({ claim: 'x*(atan(1/2) + atan(1/3)) >= x*pi/4', for: ['x in [1,2]'] });
    expect(result).toMatchObject({ verdict: 'undecided', box: expect.stringMatching(/^x/) });
    expect(result.enclosure.map(Number).map(Math.sign)).toEqual([-1, 1]);
  });

  test('the number of boxes is limited', async () => {
    expect((await prove({ claim: 'x*exp(-x) < 0.367879442', for: ['x in [0,10]'], maxBoxes: 3 })).reason).toMatch(
      /limit of 3 boxes/,
    );
    expect((await prove({ claim: '1 > 0', maxBoxes: 100_001 })).verdict).toBe('error');
  });
});

test('bad input is a result, and a misspelt option is not passed over', async () => {
  for (const request of [
    { claim: 'x +' },
    { claim: 1 },
    { claim: '1 > 0', fro: [] },
    { claim: '1 > 0', digits: 5 },
    undefined,
  ])
    expect((await prove(request)).verdict).toBe('error');
});

describe("the wrong answers of the arithmetic packages' other functions", () => {
  // Each is [formula, the true value to 25 digits or more, as the reference computes it].
  const value = (text) => new Precise(text);
  test.each([
    ['(-1.1)^3', value('-1.331')],
    ['cos(-100)', value(-100).cos()],
    ['sin(-61.517508382957494)', value('-61.517508382957494').sin()],
    ['cos(-1e6)', value(-1e6).cos()],
    ['1e9^(1/3)', value(1000)],
    ['(exp(2*0.22659897181782163) - 1)/(exp(2*0.22659897181782163) + 1)', value('0.22659897181782163').tanh()],
    ['3*2', value(6)],
    ['exp(-0.0568059797661535714974477059909)', value('-0.0568059797661535714974477059909').exp()],
    ['ln(19.15252264774924709067458471084024930196675)', value('19.15252264774924709067458471084024930196675').ln()],
    ['asin(-1)', Precise.acos(0).neg()],
    ['asin(3e-9)', value('3e-9').asin()],
    ['asin(0.999999999999999999999994634)', value('0.999999999999999999999994634').asin()],
    ['1.0000000000000000000000000006^0.51', value('1.0000000000000000000000000006').pow('0.51')],
    ['1e-8', value('1e-8')],
    ['0.123456789', value('0.123456789')],
    ['123456789.5', value('123456789.5')],
    ['1 + 1e-9', value('1.000000001')],
    ['1 + 2^(1/2)', value(2).sqrt().plus(1)],
    ['(2^89 - 1)^(1/2)', value(2).pow(89).minus(1).sqrt()],
    ['log(3)/log(2)', value(3).log(2)],
    ['1/2^60', value(2).pow(-60)],
  ])('%s', async (formula, truth) => {
    const beside = (offset) => truth.plus(truth.abs().times(offset)).toSignificantDigits(60).toFixed();
    for (const digits of [undefined, 20, 40]) {
      for (const claim of [`${formula} >= ${beside(1e-50)}`, `${formula} <= ${beside(-1e-50)}`])
        expect((await prove({ claim, digits })).verdict).toMatch(/undecided|refuted/);
      for (const claim of [`${formula} <= ${beside(1e-7)}`, `${formula} >= ${beside(-1e-7)}`])
        expect((await prove({ claim, digits })).verdict).toBe('verified');
    }
  });

  test.each(
    [
      ['2^2147483648 <= 1'],
      ['exp(710)*1e-300*1e-8 > 1000'],
      ['1e200*1e200 < 0'],
      ['exp(710)/exp(710) > 2'],
      ['(-8)^(1/3) >= 0'],
      ['1/0 > 0'],
      ['0.(3) > 0'],
      ['1 1/2 > 0'],
      ['1:2 > 0'],
      ['1_0 > 0'],
      [' > -1'],
      ['max(abs(1/x), 0) < 1e-9', 'x in [-1,1]'],
      ['sqrt(x) < 0', 'x in [-2,-1]'],
      ['asin(x) < 2', 'x in [0.5,2]'],
      ['log(x) < 1', 'x in [-1,1]'],
      ['x < 0', 'x in [2,1]'],
      ['x^3 > -1.331', 'x in [-1.1,1]'],
    ].map(([claim, ...ranges]) => [claim, ranges]),
  )('%s is never verified', async (claim, ranges) => {
    for (const digits of [undefined, 20])
      expect((await prove({ claim, for: ranges, digits })).verdict).not.toBe('verified');
  });
});

test('on random formulas, nothing false is verified and nothing true is refuted', async () => {
  const random = seededRandom(11);
  const counts = { verified: 0, refuted: 0, undecided: 0 };
  for (let trial = 0; trial < 200; trial++) {
    const [formula, range] = [randomFormula(random, 3, ['x']), randomRange(random, 'x')];
    const values = range.points.map((x) => formula.at({ x }));
    const least = Precise.min(...values);
    const bound =
      least.isFinite() && least.abs().lt(1e6)
        ? least.plus(pick(random, [-0.3, -1e-6, 0, 1e-12])).toDecimalPlaces(14)
        : new Precise(0);
    const claim = `${formula.text} >= ${bound.toFixed()}`;
    const { verdict, counterexample } = await prove({ claim, for: [range.text], maxBoxes: 60 });
    counts[verdict]++;
    if (verdict === 'verified')
      expect(
        values.some(
          (value) => value.lt(bound.minus(1e-22)) || (!value.isFinite() && !/1\/3|exp|\^/.test(range.text + claim)),
        ),
        `${claim} for ${range.text}`,
      ).toBe(false);
    if (verdict === 'refuted') expect(formula.at({ x: precise(counterexample.x) }).gt(bound), claim).toBe(false);
  }
  expect(Math.min(counts.verified, counts.refuted)).toBeGreaterThan(30);
});
