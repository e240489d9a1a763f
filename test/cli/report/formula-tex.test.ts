import { expect, test } from 'vitest';
import { formulaTex } from '../../../cli/report/formula-tex.ts';

test.each([
  ['x^2^3', 'x^{2^{3}}'],
  ['x**-y² + 1', 'x^{-y^{2}} + 1'],
  ['2^sin(x) y', String.raw`2^{\text{sin}(x)} \, y`],
  ['e^{1+x}', 'e^{1 + x}'],
  ['√(x+1)/sqrt(x)^2', String.raw`\sqrt{x + 1} / \sqrt{x}^{2}`],
  ['1e-3 ≤ a_1', String.raw`\text{1e-3} \le \text{a\_1}`],
  ['x ∈ (0, π]', String.raw`x \in (0 , {\pi}]`],
])('%s keeps its meaning', (formula, tex) => {
  expect(formulaTex(formula)).toBe(tex);
});
