import { expect, test } from 'vitest';
import { variable } from '../../../verifier/analysis/expression.ts';
import { fraction, log, plus, subformulas } from '../../../verifier/extensions/formulas.ts';
import { valueAt } from '../../support/extensions.ts';

test('subformulas come once each, after their operands', () => {
  const x = variable(0);
  expect(subformulas(plus(log(x), x)).map(({ operator }) => operator)).toEqual(['variable', 'log', 'add']);
});

test('a fraction has its numerator first', () => expect(valueAt(fraction(1, 4))).toBe(0.25));
