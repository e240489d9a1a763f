import { expect, test } from 'vitest';
import { seededRandom } from '../../../../generator/random.ts';
import { prove } from '../../../../library/index.ts';
import { Precise, precise } from '../../../support/oracles.ts';
import { pick, randomFormula, randomRange } from '../../../support/random-formulas.ts';

const list = (text) => (text ? text.split('; ') : []);
const attempt = (claim, ranges, given) => prove({ claim, for: list(ranges), given: list(given) });

// Each is [a true claim, a false one beside it, ranges, constraints].
test.each(
  [
    ['1 - exp(-x) >= (1 - 1/e)*x', '1 - exp(-x) > (1 - 1/e)*x', 'x in (0, 1]'],
    ['sin(x) >= 0', 'sin(x) >= 1e-9*x', 'x in [0, pi]'],
    ['log(x)/x <= 1/e', 'log(x)/x <= 0.367879', 'x in (0, inf)'],
    ['(2 - q((3x - 1)/2))/(1 - x) >= 0.956', '(2 - q((3x - 1)/2))/(1 - x) >= 0.9564', 'x in [-1, 1)'],
    ['1 - erf(x) <= exp(-x^2)', '1 - erf(x) <= exp(-x^2)/(1 + 1.13x)', 'x in [0, inf)'],
    ['x*y*z <= 1/27', 'x*y*z <= 0.037037', 'x in [0, 1]; y in [0, 1]; z in [0, 1]', 'x + y + z = 1'],
    ['x^2 + y^2 >= 2x*y', 'x^2 + y^2 >= 2.0001x*y', 'x in [-1, 1]; y in [-1, 1]'],
    ['sqrt(x - y) <= sqrt(x)', 'sqrt(x - y) < sqrt(x)', 'x in [0, 1]; y in [0, x]'],
    [
      'a*b + c*d + f*g + h*k <= 4',
      'a*b + c*d + f*g + h*k < 4',
      [...'abcdfghk'].map((name) => `${name} in [0, 1]`).join('; '),
    ],
  ].map(([truth, falsehood, ranges, given]) => [truth, falsehood, ranges, given]),
)('%s is verified, and %s is refuted', async (truth, falsehood, ranges, given) => {
  expect(await attempt(truth, ranges, given)).toMatchObject({ verdict: 'verified' });
  expect(await attempt(falsehood, ranges, given)).toMatchObject({ verdict: 'refuted' });
});

test.each([
  ['sin(x)/x <= 1', 'x in [0, 1]', '', /not shown to be defined \(a divisor may be zero\) for x = 0\. .*open an end/],
  ['sin(x) > 0', 'x in [1, pi]', '', /equal at an irrational point for x = 3\.14159265358\. Use >=/],
  ['x > 5', 'x in [0, 1]', 'x > 2', /no point of the ranges meets the constraints/],
  ['x > 1', 'x in [0, 2]', 'x^2 = 2', /no point with rational coordinates/],
  ['exp(x) >= 1', 'x in [800, 900]', '', /too large .* --digits 40/],
])('%s on %s is undecided, with its cause and what to try', async (claim, ranges, given, reason) =>
  expect(await attempt(claim, ranges, given)).toMatchObject({
    verdict: 'undecided',
    reason: expect.stringMatching(reason),
  }),
);

const CONSTRAINTS = [
  ['x + y <= 1', (x, y) => x.plus(y).lte(1)],
  ['x > y', (x, y) => x.gt(y)],
  ['x*y >= 1/10', (x, y) => x.times(y).gte(0.1)],
  ['x^2 + y^2 < 1', (x, y) => x.times(x).plus(y.times(y)).lt(1)],
];

test('under random constraints, nothing false is verified, and each counterexample meets them', async () => {
  const random = seededRandom(3);
  const counts = { verified: 0, refuted: 0, undecided: 0 };
  for (let trial = 0; trial < 60; trial++) {
    const formula = randomFormula(random, 2);
    const [xs, ys] = ['x', 'y'].map((name) => randomRange(random, name));
    const [given, isMet] = pick(random, CONSTRAINTS);
    const points = xs.points.map((x, i) => ({ x, y: ys.points[(i + trial) % 4] })).filter(({ x, y }) => isMet(x, y));
    const least = Precise.min(9, ...points.map((point) => formula.at(point)));
    if (!least.isFinite()) continue;
    const bound = least.plus(pick(random, [-3, -0.3, 1e-9])).toDecimalPlaces(14);
    const request = { claim: `${formula.text} >= ${bound.toFixed()}`, for: [xs.text, ys.text], given: [given] };
    const { verdict, counterexample } = await prove({ ...request, maxBoxes: 20 });
    counts[verdict]++;
    if (verdict === 'verified') expect(least.gte(bound), JSON.stringify(request)).toBe(true);
    if (verdict !== 'refuted') continue;
    const [x, y] = [counterexample.x, counterexample.y].map(precise);
    expect(isMet(x, y) && formula.at({ x, y }).lt(bound), JSON.stringify(request)).toBe(true);
  }
  expect(Math.min(counts.verified, counts.refuted)).toBeGreaterThan(5);
});
