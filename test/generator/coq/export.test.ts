import { expect, test } from 'vitest';
import { exportToCoq } from '../../../generator/coq/export.ts';
import { typedArgument } from '../../../verifier/analysis/argument.ts';
import { extensions } from '../../../verifier/extensions/index.ts';

function exported(claim, ranges = [], given = undefined) {
  const argument = typedArgument({ claim, for: ranges, let: [], given }, extensions);
  return exportToCoq(claim, argument, { parameters: {} }).text.replace(/\s+/g, ' ');
}

test('the theorem has the range as written, and says that the formula is defined', () => {
  expect(exported('2/pi*x/(1-cos(x)) >= 0.87856', ['x in (0,pi]'])).toContain(
    'Definition step1_defined (x1 : R) : Prop := PI <> 0 /\\ (1 - (cos x1)) <> 0 /\\ True. ' +
      'Definition step1_claim (x1 : R) : Prop := (87856 / 100000) <= (((2 / PI) * x1) / (1 - (cos x1))). ' +
      'Theorem step1 (x1 : R) : 0 < x1 <= PI -> step1_defined x1 /\\ step1_claim x1.',
  );
});

test.each([
  ['sqrt(x)', '0 <= x1'],
  ['log(x)', '0 < x1'],
  ['x^(1/3)', '0 < x1'],
  ['acos(x)', '(-1) <= x1 /\\ x1 <= 1'],
  ['hyp2f1(1/2, 1/2, 5/2, x)', '0 <= x1 /\\ x1 <= 1'],
])('%s is defined where %s', (formula, condition) => {
  expect(exported(`${formula} < 2`, ['x in [1/2,1]'])).toContain(`: Prop := ${condition} /\\ True.`);
});

test('the premises are the ranges and the constraints, and no more', () => {
  expect(exported('y + z > -1', ['x in [0,pi)', 'y in (0,x]', 'z in (-inf,inf)'], ['z > y'])).toContain(
    ': 0 <= x1 < PI -> 0 < x2 <= x1 -> True -> 0 < (x3 - x2) -> step1_defined',
  );
});

test('an end that grows without bound keeps its bracket', () => {
  expect(exported('y^2 > -1', ['x in (-inf,inf)', 'y in [x,x+1)'])).toContain(
    ': True -> x1 <= x2 < (x1 + 1) -> step1_defined',
  );
});

test.each([
  ['erf(x) < 1', 'x in [0,1]', "Coq's libraries have no function erfc"],
  ['x^(1/3) < 2', 'x in [0,1]', 'the base of a real power is positive'],
  ['x^2 + 2 >= 2*sqrt(2)*x', 'x in [1,2]', 'the inequality holds near x = 1.41421'],
  ['x < 2', 'x in [0,max(1,pi/2)]', 'in the end of a range'],
])('%s for %s is refused, with the step and the reason', (claim, range, reason) => {
  expect(() => exported(claim, [range])).toThrow(new RegExp(`^step "inequality": .*${reason}`));
});

// Coq's total functions make the last two true as written.
test.each([
  ['x > 0', 'x in [0,1]'],
  ['x*(1 - x) > 0', 'x in (0,1]'],
  ['exp(x) > 1 + x', 'x in [-1,1]'],
  ['sin(x) >= 0', 'x in [0,3.1416]'],
  ['sqrt(x) >= 0', 'x in [-1,1]'],
  ['1/x >= 0', 'x in [0,1]'],
])('no proof is written of the false claim %s for %s', (claim, range) => {
  expect(() => exported(claim, [range])).toThrow('cannot show');
});

test('variables that occur once are not halved', () => {
  const text = exported('x^2 - x + y^2 + z^2 > -0.25001', ['x in [-1,1]', 'y in [-1,1]', 'z in [-1,1]']);
  expect(text.match(/i_bisect x\d/g)).toEqual(['i_bisect x1']);
});

test('Coq gets more bits only where doubles are too coarse for its functions', () => {
  expect(exported('exp(30) > 10686474581000')).not.toContain('i_prec');
  expect(exported('exp(30) > 10686474581524')).toContain('i_prec');
});
