import { describe, expect, test } from 'vitest';
import { parseInequality } from '../../../../verifier/analysis/inequality.ts';
import { thetaFormula } from '../../../../verifier/claims/ratios/theta.ts';

function valueOf(formula, definitions) {
  const { box, larger } = parseInequality({ claim: `${formula} > 0`, for: [], let: definitions });
  return box.enclose(larger).lo;
}

const knots = (text) => ({ knots: text.split(' ').map((knot) => knot.split(':')) });

describe('Θ', () => {
  test.each([
    [{ family: 'linear', rate: '1' }, 0.3],
    [{ family: 'linear', rate: '0' }, 0],
    [{ family: 'quadratic', rate: '1/3' }, 0.03],
    [{ family: 'exponential', rate: '7/3' }, 1 - Math.exp(-0.7)],
    [knots('0:0 1:2'), 1 - Math.exp(-0.6)],
    [{ knots: Array.from({ length: 32 }, (_, i) => [`${i}/31`, `${i}/31`]) }, 1 - Math.exp(-0.3)],
    [knots('0:0 1/6:0 1/3:0.1 1:0.9'), 1 - Math.exp(-0.08)],
    [knots('0:0 0.1:0.01 0.9:0.39 1:0.4'), 1 - Math.exp(-0.105)],
  ])('%j is in A, with the right value at 0.3', (theta, value) =>
    expect(valueOf('Theta(0.3)', [`Theta(x) = ${thetaFormula(theta)}`])).toBeCloseTo(value, 12),
  );

  test.each([
    [{ family: 'linear', rate: '1.0000000001' }, /exceeds 1/],
    [{ family: 'quadratic', rate: '2' }, /exceeds 1/],
    [{ family: 'exponential', rate: '-1e-9' }, /below/],
    [{ family: 'cubic', rate: '1' }, /family/],
    [knots('0:0.1 1:2'), /x = 0 it is not 0/],
    [knots('0:0 0.5:-1 1:0'), /falls after x = 0$/],
    [knots('0:0 0.5:0.2000000001 1:0.4'), /x = 0.5, y = 0.5/],
    [knots('0:0 0.1:0.01 0.9:0.3900001 1:0.4'), /x = 0.1, y = 0.9/],
    [knots('0:0 0.2:0 0.3:0.3 0.55:0.4 1:3'), /not in A/],
    [knots('0:0 0.3:0 0.4:0.4 0.75:0.5 0.8:1 1:5'), /x = 0.4, y = 0.35/],
    [knots('0:0 0.4:0.4 0.5:0.4 1:0.7'), /not in A/],
    [knots('0.1:0 1:1'), /rise from/],
    [knots('0:0 0.9:1'), /rise from/],
    [knots('0:0 0.5:0 0.5:1 1:2'), /rise from/],
    [knots('0:0 0.6:0 0.5:0 1:2'), /rise from/],
    [knots('0:0'), /2 to 32/],
    [{ knots: Array.from({ length: 33 }, (_, i) => [`${i}/32`, '0']) }, /2 to 32/],
    [knots('0:0 1e-30:0 1:1'), /30 digits/],
    [{ ...knots('0:0 1:1'), rate: '1' }, /unknown field/],
  ])('case %# is refused', (theta, fault) => expect(() => thetaFormula(theta)).toThrow(fault));

  test('knots that are not superadditive get the verdict "rejected"', () =>
    expect(() => thetaFormula(knots('0:0 0.5:0.3 1:0.4'))).toThrow(expect.objectContaining({ verdict: 'rejected' })));
});
