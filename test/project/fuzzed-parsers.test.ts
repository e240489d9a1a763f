import { expect, test } from 'vitest';
import { seededRandom } from '../../generator/random.ts';
import { readKnots } from '../../generator/ratios/theta-text.ts';
import { parseClaimsFile } from '../../library/check/claims-file.ts';
import { plainInequalities } from '../../library/written.ts';
import { parseExtended } from '../../verifier/extensions/index.ts';
import { parseInequality } from '../../verifier/analysis/inequality.ts';
import { readGraph6 } from '../../verifier/census/graph.ts';
import { parseJson } from '../../verifier/reading/json.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { readWeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { Refusal } from '../../verifier/refusal.ts';
import { fixtureText } from '../support/certificates.ts';
import { readAll } from '../support/graph-files.ts';
import { garbled } from '../support/mutations.ts';

const graph = async (text) =>
  (await readAll(text)).forEach(({ vertices, edges }) => readWeightedGraph({ vertices, edges }));

const SLOW = ['claims files', 'LaTeX', 'Mathematica', 'Python', 'written ranges'];

const written = (field, claim) => async (text) => {
  const lines = field === 'claim' ? { claim: text, for: ['x in [0,1]'] } : { claim, for: [], [field]: [text] };
  for (const link of await plainInequalities({ let: [], ...lines })) parseExtended(link);
};

test.each([
  [
    'LaTeX',
    String.raw`0 < \frac{\sin^2 x}{\sqrt[3]{2}} \le \left|\log_2(x)\right| + \max\{x, e^{x}\}`,
    written('claim'),
  ],
  ['Mathematica', 'Log[2, x] Max[{x, 1*^-3}] <= ||x| - E^x| && Pi > 3', written('claim')],
  ['Python', 'f = lambda u: np.max([u**2, math.log(u, 2)])', written('let', 'f(1) > 0')],
  ['written ranges', String.raw`0 \le x < y \le \pi, (u, v) \in [0, 1]^2, w > 0`, written('for', '1 > 0')],
  [
    'formulas',
    'max(2x^2 − 1e-3, √(x)) / q(x) >= hyp2f1(1/2,1/2,5/2,x)',
    (claim) => parseInequality({ claim, for: ['x in [0,1]'], let: [] }),
  ],
  ['ranges', 'x in (-1/3, sqrt(2)]', (range) => parseInequality({ claim: 'x > 0', for: [range], let: [] })],
  ['definitions', 'f(a, b) = a^b - 2', (line) => parseInequality({ claim: 'f(1, 2) > 0', for: [], let: [line] })],
  ['numbers', '-12.5e-3', (text) => readRational(text, 'it')],
  ['knots', '0:0, 0.5:1/10, 1:0.4', readKnots],
  ['JSON', fixtureText('bound-stars.json'), parseJson],
  ['graph6 in a census', 'FhCKG', readGraph6],
  ['claims files', fixtureText('claims.yaml'), parseClaimsFile],
  ['graph6 and sparse6', '>>graph6<<DQc\n:Fa@x^\n', graph],
  ['DIMACS', 'c x\np edge 3 2\ne 1 2 0.5\ne 2 3\n', graph],
  ['rudy', '3 2\n1 2 1\n2 3 2\n', graph],
  ['edge lists', "a b {'weight': 3}\nb c 1,5\n# x\n", graph],
  ['CSV', 'Title\nsource;target;weight\n"a";b;1,5\nb;c;2\n', graph],
  ['node-link JSON', '{"nodes":[{"id":0},{"id":1}],"edges":[{"source":0,"target":1,"weight":2}]}', graph],
])('damaged %s are read or cleanly refused', async (name, sample, parse) => {
  const random = seededRandom(name.length);
  let refusals = 0;
  for (let trial = 0; trial < (SLOW.includes(name) ? 250 : 1000); trial++) {
    const text = garbled(random, sample);
    try {
      await parse(text);
    } catch (error) {
      expect(error, JSON.stringify(text.slice(0, 300))).toBeInstanceOf(Refusal);
      refusals++;
    }
  }
  expect(refusals).toBeGreaterThan(50);
});
