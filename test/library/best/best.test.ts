import { expect, test } from 'vitest';
import { best, exportCoq, verify } from '../../../library/index.ts';
import { laterFixtureText } from '../../support/certificates.ts';

const UNIT = { max: ['p in [0,1]'], min: ['x in [0,1]'] };

const statementsOf = ({ certificate }) => [JSON.parse(certificate)].flat().map(({ statement }) => statement);

test.each([
  ['Goemans–Williamson', { formula: 'np.arccos(1-2*r)/(np.pi*r)', min: ['0 < r <= 1'] }, 0.8785672057848516],
  ['a supremum at 0/0', { formula: 'sin(x)/x', max: ['x in (0,1]'] }, 1],
  ['an infimum at an open end', { formula: 'sqrt(x)', min: ['x in (0,1]'] }, 0],
  ['a minimum at an irrational end', { formula: '-x', min: ['x in [0,pi]'] }, -Math.PI],
  ['a dip between the samples', { formula: '1 - 1/(1 + (1e7*(x-0.31234))^2) + x/100', min: ['x in [0,1]'] }, 0.0031234],
  ['a limit with a great exponent', { formula: '1 - (1 - 1/k)^k', min: ['k >= 2'] }, 1 - 1 / Math.E],
  ['two variables', { formula: '(x-1/3)^2 + |y-1/4| + x*y', min: ['x, y in [-1,1]'] }, 13 / 192],
  ['a fine tolerance', { formula: 'x^3 - x', min: ['x in [0,1]'], tolerance: '1e-13' }, -2 / 27 ** 0.5],
  ['two worst cases', { formula: 'p*x + 2(1-p)(1-x)', ...UNIT }, 2 / 3],
  ['a worst case that moves', { formula: '(x-p)^2 - (p-1/3)^2 + x/10', ...UNIT }, 1 / 30],
  ['a definition in x', { formula: 'u(p + 1 - 1) + (1-p)(1-x)', let: ['u = x^2'], ...UNIT }, (3 - 5 ** 0.5) / 2],
  ['a range that depends on p', { formula: 'p*(1-x) + x^2/3', max: ['p in [0,1]'], min: ['x in [0,p]'] }, 3 / 8],
  [
    'a constraint on the parameters',
    {
      formula: 'a*x + 2b*(1-x)',
      max: ['a, b in [0,1]'],
      min: ['x in [0,1]'],
      given: ['a + b <= 1'],
      tolerance: '1e-2',
    },
    2 / 3,
  ],
])('%s is enclosed, and the certificate verifies', async (_, request, value) => {
  const { verdict, reason, lower, upper, certificate } = await best(request);
  expect([verdict, reason]).toEqual(['verified', undefined]);
  expect(Number(lower)).toBeLessThanOrEqual(value);
  expect(Number(upper)).toBeGreaterThanOrEqual(value);
  expect(upper - lower).toBeLessThan(1.01 * Number(request.tolerance ?? 1e-7));
  const checked = await verify(certificate);
  expect(checked.verdict).toBe('verified');
  expect(checked.statement).toContain(`>= ${lower} `);
  expect(checked.statement).toContain(`<= ${upper} `);
});

test('the lower end of a max–min is for the reported parameters, and the upper end for all', async () => {
  const outcome = await best({ formula: 'p*x + (1-p)*(1-x)', ...UNIT });
  expect(outcome.parameters).toEqual({ p: '0.5' });
  expect(statementsOf(outcome)).toEqual([
    { claim: 'p*x + (1-p)*(1-x) >= 0.49999996', for: ['x in [0,1]'], let: ['p = 0.5'] },
    expect.objectContaining({ claim: expect.stringMatching(/^min\(.*\) <= 0.50000004$/), for: ['p in [0,1]'] }),
  ]);
  const raised = outcome.certificate.replace('0.49999996', '0.50000001');
  const lowered = outcome.certificate.replace('0.50000004', '0.49999999');
  for (const forged of [raised, lowered]) expect((await verify(forged)).verdict).toBe('rejected');
});

test('a moving point is cut off at the ends of its range, and takes no name of the user', async () => {
  const request = { formula: '(x-p)^2 - (p-1/2)^2/10 + x_1 + value_1', let: ['x_1 = 1', 'value_1 = 2'], ...UNIT };
  const outcome = await best({ ...request, min: ['x in (0,1]'] });
  expect(outcome).toMatchObject({ verdict: 'verified', upper: '3.00000004' });
  expect(statementsOf(outcome)[1].let[2]).toMatch(
    /^x__1 = min\(max\(0.5 \+ [\d.]+\*\(p - 0.5\), 0 \+ 0.0+1\*\(1 - 0\)\), 1\)$/,
  );
});

test.each([
  // At p > 1/2 the minimum is over nothing, so it has no upper bound.
  ['a range that can be empty', { formula: 'x - p', max: ['p in [0,1]'], min: ['x in [2p,1]'] }, /it needs 2p <= 1/],
  ['a point that breaks a constraint', { formula: 'x - 2(p-1/2)^2', ...UNIT, given: ['x >= p'] }, /it needs x_1 >= p/],
])('%s gives no upper end', async (_, request, reason) => {
  const outcome = await best(request);
  expect(outcome).toMatchObject({ verdict: 'undecided', upper: undefined, reason: expect.stringMatching(reason) });
  expect(outcome.statement).toContain(`is at least ${outcome.lower}`);
});

test('an end that is not proved is not reported, and a wider gap is undecided', async () => {
  const undefinedPart = await best({ formula: 'sqrt(x)', min: ['x in [-1,1]'], maxBoxes: 20 });
  expect(undefinedPart).toMatchObject({ verdict: 'undecided', lower: undefined, upper: '0' });
  const wide = await best({ formula: 'sin(20x) + x', min: ['x in [0,1]'], tolerance: '1e-3', maxBoxes: 1 });
  expect(wide.verdict).toBe('undecided');
  expect(wide.upper - wide.lower).toBeGreaterThan(1e-3);
  expect((await best({ formula: 'x', min: ['x in [0,1]'], given: ['x >= 2'] })).reason).toMatch(/no point was found/);
});

test.each([
  [{ formula: 'x' }, /--min or --max/],
  [{ formula: 'x >= 0', ...UNIT }, /prove takes an inequality/],
  [{ formula: 'sqr(x)', ...UNIT }, /did you mean sqrt/],
  [{ formula: 'x', min: ['x in [0,1]'], max: ['x in [0,1]'] }, /already in use/],
  [{ formula: 'x', min: ['x in [0,1]'], max: ['p in [0,x]'] }, /come earlier|not defined/],
  [{ formula: 'x', ...UNIT, given: ['x = p'] }, /no equation/],
  [{ formula: 'x', ...UNIT, tolerance: '0' }, /tolerance must lie/],
  [{ formula: 'x', ...UNIT, tolerance: 0.1 }, /must be a string/],
])('%j is an error', async (request, reason) => {
  expect(await best(request)).toMatchObject({ verdict: 'error', reason: expect.stringMatching(reason) });
});

test('a stored bundle verifies, and exports as one Coq file for each end', async () => {
  const certificate = laterFixtureText('bundle.json');
  expect((await verify(certificate)).statement).toMatch(/^\(1\) .* >= 0.87856711 .* \(2\) .* <= 0.87856721 /);
  const { files } = await exportCoq({ certificate, name: 'gw' });
  expect(files.map(({ name }) => name)).toEqual(['gw_part_2.v', 'gw.v']);
});
