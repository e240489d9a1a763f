import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { envelope, laterFixtureText, outcome, verify } from '../../support/certificates.ts';
import { mutate } from '../../support/mutations.ts';
import { monotone } from '../../support/proofs.ts';

const MUTANTS_EACH = 30;

const check = (claim, ranges, proof, given = undefined) =>
  outcome(
    verify(
      envelope('inequality', { claim, for: ranges, let: [], given }, { parameters: {}, proofs: { inequality: proof } }),
    ),
  );

const I = 'interval';
const X = ['x in [0, 1]'];
const XY = ['x in [0, 1]', 'y in [0, 1]'];
const example = (point, proof) => ({ rule: 'example', point, proof });
const simplify = { rule: 'simplify', proof: I };
const series = (face) => ({ rule: 'series', variable: 'x', from: 'lo', terms: 4, face });
const concave = { rule: 'concave', variable: 'x', bend: I, lo: I, hi: I };
const blend = (weights, multipliers) => ({ rule: 'blend', weights, multipliers, proof: simplify });
const outside = { rule: 'outside', constraint: 0, proof: I };
const shift = (from, to, proof = simplify) => ({ rule: 'shift', variable: 'x', from, to, proof });

// Each claim is false or undefined, or has an empty domain, and its proof would pass without one check.
test.each([
  ['x < 0', X, outside, ['x > 2'], /must start with a point/],
  ['x < 0', X, example(['3'], outside), ['x > 2'], /not shown to meet/],
  ['x < 0', X, example(['1'], outside), ['x > 2'], /not shown to meet/],
  ['x < 0', X, example([], outside), ['x > 2'], /one number for each/],
  ['x < 0', X, example(['0'], outside), ['x <= 0'], /does not give/],
  ['x < 0', X, outside, undefined, /no constraint 0/],
  ['x <= 0', X, example(['0'], monotone('lo', outside)), ['x <= 1'], /no constraint 0/],
  ['1/x <= 0', ['x in [1, inf)'], monotone('hi'), undefined, /infinite end/],
  ['sin(x)/x > 0', ['x in [0, 1/2]'], series(), undefined, /needs a proof for its end/],
  ['sin(x)/x > 0', ['x in [0, 1/2]'], series(simplify), undefined, /divisor/],
  ['x > 0', ['x in [0, 1/2]'], series(I), undefined, /does not give/],
  ['x/x > 0', X, simplify, undefined, /divisor/],
  ['x^2 - x >= 0', X, concave, undefined, /does not give/],
  ['abs(x) >= 1', ['x in [-1, 1]'], concave, undefined, /not available/],
  ['1 - x >= 0', ['x in [0, inf)'], concave, undefined, /infinite end/],
  ['x^2 + y^2 >= 3x*y', XY, { rule: 'convex', point: ['0', '0'] }, undefined, /convex/],
  ['x^2 - x >= 0', X, { rule: 'convex', point: ['0'] }, undefined, /does not give/],
  ['x^3 >= 0', ['x in [-2, -1]'], { rule: 'convex', point: ['0'] }, undefined, /outside its box/],
  ['sqrt(x - 1) >= 0', X, { rule: 'clamp', part: 0, lo: I, proof: I }, undefined, /does not give/],
  ['acos(2x) >= 0', X, { rule: 'clamp', part: 0, lo: I, proof: I }, undefined, /one proof for each/],
  ['acos(2x) >= 0', X, { rule: 'clamp', part: 0, lo: I, hi: I, proof: I }, undefined, /does not give/],
  ['max(-1, -3) >= 0', [], blend(['2', '-1'], []), undefined, /negative/],
  ['max(-1, -3) >= 0', [], blend(['0', '0'], []), undefined, /add up to 1/],
  ['x <= 1/2', X, example(['1'], blend(['1'], ['-1'])), ['x >= 1/2'], /negative/],
  ['log(1 - x) <= 0', X, example(['0'], { rule: 'inside', proof: I }), ['1 - x >= 0'], /logarithm/],
  ['x > 1/2', X, example(['1'], shift(0)), ['x >= 1/2'], /does not give/],
  ['x <= 1/2', X, example(['1'], shift(0, 1)), ['x >= 1/2'], /same side/],
  ['x >= 0', ['x in [-1, 1]'], example(['1'], shift(0)), ['x^3 + x^2 >= 0'], /not linear/],
  ['x >= 0', ['x in [-1, 1]', 'y in [0, 1]'], example(['1', '1'], shift(0)), ['x*y >= 0'], /may be zero/],
  [
    'x >= 1/2',
    X,
    { rule: 'cut', variable: 'x', at: '1/2', below: shift(0), above: shift(0) },
    undefined,
    /does not give/,
  ],
  ['x >= 1/2', X, { rule: 'taylor', order: 2 }, undefined, /does not give/],
  ['x > 0', X, { rule: 'cut', variable: 'x', at: '0', below: outside, above: I }, undefined, /does not give/],
  ['x <= 0', X, { rule: 'cut', variable: 'x', at: '-1', below: outside, above: I }, undefined, /does not give/],
  ['x - x^2 > 0', ['x in [0, 1/2]'], concave, undefined, /does not give/],
  ['x - x^2 > 0', ['x in [1/2, 1]'], concave, undefined, /does not give/],
  ['sqrt(x) >= 1', X, { rule: 'clamp', part: 0, lo: I, proof: I }, undefined, /does not give/],
  ['sqrt(x) >= 0', X, { rule: 'clamp', part: 1, lo: I, proof: I }, undefined, /no part 1/],
  ['x > 0', X, example(['1'], { rule: 'inside', proof: I }), ['x >= 0'], /does not give/],
  ['x < 0', ['x in [0, 1]', 'y in (x, x)'], outside, undefined, /must start with a point/],
  ['x >= 0', X, { rule: 'simplify', point: ['1'], proof: I }, ['x >= 0'], /must start with a point/],
  ['-abs(x) >= -1', ['x in [-1, 2]'], monotone('lo', simplify), undefined, /continuous/],
])('%s on %s is rejected, case %#', async (claim, ranges, proof, given, fault) => {
  const result = await check(claim, ranges, proof, given);
  expect(result).toMatch(/^rejected/);
  expect(result).toMatch(fault);
});

describe('the frozen certificates', () => {
  /** Each has a certificate, and a claim beside it that is slightly false on the same domain. */
  const cases = JSON.parse(laterFixtureText('further-rules.json'));

  test('use every rule', () => {
    const used = new Set(JSON.stringify(cases).match(/(?<="rule":")\w+/g));
    expect([...used].sort().join(' ')).toBe(
      'blend clamp concave convex cut example inside outside series shift simplify taylor',
    );
  });

  test.each(cases)(
    'no mutant of the proof of $certificate.statement.claim crashes, or proves $falseClaim',
    async ({ certificate, falseClaim }) => {
      expect(await outcome(verify(certificate))).toBe('verified: ');
      const statement = { ...certificate.statement, claim: falseClaim };
      expect(await outcome(verify({ ...certificate, statement }))).toMatch(/^rejected/);
      const random = seededRandom(falseClaim.length);
      for (let count = 0; count < MUTANTS_EACH; count++) {
        const proofs = structuredClone(certificate.witness.proofs);
        mutate(random, [proofs.inequality]);
        const mutant = { ...certificate, statement, witness: { ...certificate.witness, proofs } };
        expect((await verify(mutant)).verdict, JSON.stringify(proofs)).toMatch(/rejected|error/);
      }
    },
  );
});
