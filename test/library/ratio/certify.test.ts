import { describe, expect, test } from 'vitest';
import { ratio, verify } from '../../../library/index.ts';
import { fixturePath } from '../../support/certificates.ts';

const quick = (request) => ratio({ assumeMu: true, jobs: 1, ...request });
const [EXPONENTIAL, LINEAR, QUADRATIC] = ['1-exp(-R*x)', 'R*x', 'R*x^2'];

describe('the best constants, computed elsewhere at 40 digits', () => {
  const general = {
    '4/5': 0.595743009706,
    '6/7': 0.59929601382,
    '8/9': 0.60104849734,
    '10/11': 0.602092442278,
    '12/13': 0.602785293433,
    '14/15': 0.603278672624,
    '16/17': 0.603647882504,
    '18/19': 0.603934558764,
    1: 0.606212758692,
  };
  const triangleFree = {
    '10/11': [0.613208320639, 0.613250150569, 0.613105505523, 0.604621812534],
    '14/15': [0.613835032909, 0.613839949693, 0.61371230607, 0.605637405471],
    '16/17': [0.614028374668, 0.614029212045, 0.613906441816, 0.605955275972],
    1: [0.615349280651, 0.615411523227, 0.615317939344, 0.608185279946],
  };
  test.each([
    ...Object.entries(general).map(([mu, best]) => [{ class: 'general', mu }, best]),
    ...Object.entries(triangleFree).flatMap(([mu, row]) =>
      ['1-exp(-x/20)', EXPONENTIAL, LINEAR, QUADRATIC].map((theta, i) => [
        { class: 'triangle-free', mu, theta },
        row[i],
      ]),
    ),
    ...[
      [EXPONENTIAL, 0.816239791978],
      [LINEAR, 0.816329863931],
      [QUADRATIC, 0.8149425381],
      [undefined, 0.829270648611],
    ].map(([theta, best]) => [{ class: 'bipartite', theta }, best]),
    [
      { class: 'bipartite', knots: '0:0,0.1075:0.0111,0.8925:0.4067,1:0.4178', hMax: '0.8925', thetaStar: '0.4337' },
      0.829243690567,
    ],
    [{ class: 'bipartite', hMax: '0.892486597925' }, 0.829270648611],
    [{ class: 'bipartite', thetaStar: '0' }, 0.5],
    [{ class: 'bipartite', theta: '0.367x', hMax: '0.876', thetaStar: '2/5' }, 0.816203010692],
  ])('%j', async (request, best) => {
    const result = await quick(request);
    expect([result.verdict, result.reason]).toEqual(['verified', undefined]);
    expect(best - Number(result.ratio)).toBeGreaterThan(0);
    expect(best - Number(result.ratio)).toBeLessThan(1e-7);
  });

  test.each([
    ['10/11', '0.613317', '0.613316'],
    ['1', '0.615516', '0.615515'],
  ])('the limit over all of A for μ = %s is %s, and the argument fails at %s', async (mu, above, below) => {
    expect((await quick({ class: 'triangle-free', mu, below: above })).verdict).toBe('verified');
    expect((await quick({ class: 'triangle-free', mu, below })).verdict).toBe('undecided');
  });
});

test.each([
  [{ class: 'general', atLeast: '0.6032786' }, 'verified'],
  [{ class: 'general', atLeast: '0.6032787' }, 'refuted'],
  [{ class: 'general', below: '0.6032787' }, 'verified'],
  [{ class: 'general', below: '0.6032786' }, 'refuted'],
  [{ class: 'general', mu: '0' }, 'verified'],
  [{ class: 'triangle-free', theta: '1 - e^(-x/20)', atLeast: '0.613836' }, 'refuted'],
  [{ class: 'triangle-free', theta: '0' }, 'verified'],
  [{ class: 'triangle-free', theta: 'x' }, 'verified'],
  [{ class: 'triangle-free', knots: '0:0,0.5:0.02,1:0.05' }, 'verified'],
  [{ class: 'bipartite', below: '0.829271' }, 'verified'],
  [{ class: 'bipartite', below: '0.82927' }, 'refuted'],
  [{ class: 'bipartite', theta: '0.367*x', atLeast: '0.817' }, 'refuted'],
  [{ class: 'bipartite', hMax: '1' }, 'verified'],
  [{ class: 'bipartite', thetaStar: '0' }, 'verified'],
  [{ class: 'bipartite', knots: '0:0,0.5:0.1,1:0.4' }, 'verified'],
  [{ class: 'bipartite', algorithm: 'entangled-pairs', atLeast: '0.611324' }, 'refuted'],
  [{ class: 'general', algorithm: 'entangled-pairs', below: '0.611323' }, 'refuted'],
  [{ class: 'general', algorithm: 'entangled-pairs', set: ['σ = 0'], below: '0.6032787' }, 'verified'],
  [{ class: 'triangle-free', algorithm: 'best-of-three', theta: '0.05x', atLeast: '0.6144' }, 'refuted'],
  [{ class: 'bipartite', algorithm: 'nonlinear-star', atLeast: '0.839512' }, 'refuted'],
  [{ class: 'bipartite', algorithm: 'nonlinear-star', set: ['b=0.7', 'c=0.03'] }, 'verified'],
])('%j is %s', async (request, verdict) => {
  const result = await quick(request);
  expect(result.verdict, result.reason).toBe(verdict);
  expect((await verify(result.certificate)).verdict).toBe('verified');
});

test('a refutation says whether it covers all that was left free', async () => {
  expect((await quick({ class: 'bipartite', atLeast: '0.83' })).reason).toMatch(/< 0.83 for all Θ in A/);
  expect((await quick({ class: 'bipartite', theta: LINEAR, atLeast: '0.82' })).reason).toMatch(
    /other values are not covered/,
  );
});

test.each([
  [{ class: 'bipartite', theta: 'sqrt(x)/2' }, /^error: Θ is not in A: \(1−Θ\(x\)\).* at x = .*, y = /],
  [{ class: 'bipartite', theta: '1.5x' }, /^error: Θ is not in A: at x = 1/],
  [{ class: 'bipartite', theta: 'x/2 + 0.1' }, /^error.*at x = 0/],
  [{ class: 'bipartite', theta: 'x^2*(1 - x)' }, /^error.*falls from/],
  [{ class: 'bipartite', knots: '0:0,0.5:0.3,1:0.4' }, /^error.*x = 0.5, y = 0.5/],
  [{ class: 'bipartite', theta: 'x^3/2' }, /^undecided: cannot decide/],
  [{ class: 'bipartite', theta: 'R*x^3' }, /^error.*free rate/],
  [{ class: 'bipartite', hMax: '0.866' }, /^error: h_max/],
  [{ class: 'bipartite', mu: '1' }, /^error.*does not depend/],
  [{ class: 'general', theta: LINEAR }, /^error.*no Θ/],
  [{ class: 'general', mu: '15/14' }, /^error: μ/],
  [{ class: 'general', mu: 0.9 }, /^error.*string/],
  [{ class: 'bipartite', theta: LINEAR, below: '0.82' }, /^error: for an upper bound/],
  [{ class: 'general', atLeast: '0.6', below: '0.7' }, /^error.*not both/],
  [{ class: 'general', algorithm: 'best-of-three' }, /^error.*only for triangle-free/],
  [{ class: 'general', algorithm: 'entangled-pairs', set: ['p = 0.8'] }, /^error: "p" is no parameter.* has sigma/],
  [{ class: 'general', algorithm: 'entangled-pairs', set: ['sigma = 2'] }, /^error: σ must/],
  [{ class: 'general', algorithm: 'entangled-pairs', set: ['sigma=0', 'σ=1'] }, /^error: sigma is set twice/],
  [{ class: 'general', set: ['sigma'] }, /^error.*NAME = NUMBER/],
  [{ class: 'bipartite', algorithm: 'nonlinear-star', below: '0.9' }, /^error.*each parameter \(a, b, c\)/],
  [{ class: 'bipartite', algorithm: 'nonlinear-star', set: ['a = 0.9'] }, /^error.*not convex/],
  [{ class: 'general', censuses: [fixturePath('inequality.json')] }, /^error.*not a census/],
])('%j is refused', async (request, fault) => {
  const { verdict, reason } = await quick(request);
  expect(`${verdict}: ${reason}`).toMatch(fault);
});

test.each([
  ['general', 'entangled-pairs', '12/13', 0.6108268],
  ['general', 'entangled-pairs', '14/15', 0.6113236],
  ['general', 'entangled-pairs', '1', 0.6142774],
  ['triangle-free', 'best-of-three', '12/13', 0.61402],
  ['triangle-free', 'best-of-three', '14/15', 0.61434],
  ['triangle-free', 'best-of-three', '1', 0.61644],
  ['bipartite', 'nonlinear-star', undefined, 0.839511],
])('on %s graphs, %s with μ = %s reaches the %d found on a grid', async (graphs, algorithm, mu, found) => {
  const gain = Number((await quick({ class: graphs, algorithm, mu })).ratio) - found;
  expect([gain > -1e-7, gain < 1e-5]).toEqual([true, true]);
});

test.each([
  [{ class: 'triangle-free', atLeast: '0.62' }, ['two-point']],
  [{ class: 'bipartite', atLeast: '0.83' }, ['three-point']],
  [{ class: 'triangle-free', below: '0.61' }, ['Lemma 4.4']],
  [{ class: 'general', atLeast: '0.61' }, []],
  [{ class: 'general', below: '0.6' }, []],
])('the refutation of %j rests on %j', async (request, results) =>
  expect(await quick(request)).toMatchObject({
    verdict: 'refuted',
    assumes: results.map((result) => expect.stringContaining(result)),
  }),
);
