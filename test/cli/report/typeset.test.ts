import { expect, onTestFinished, test, vi } from 'vitest';
import { typesetClaim, typesetInequality } from '../../../cli/report/typeset.ts';
import { seededRandom } from '../../../generator/random.ts';
import { parseInequality } from '../../../verifier/analysis/inequality.ts';
import { CLAIMS } from '../../../verifier/claims/catalogue.ts';
import { pick, randomFormula, randomRange } from '../../support/random-formulas.ts';

const NAMES = ['x', 'θ', 'Θ', 'a_1_b', 'xⁿ', 'ʰ', 'é', 'ж', '变', '𝑥', 'ℋ', '𝚤', 'frac'];

/** Other ways to write the parts of a formula. Some change its meaning or break it, and the parser sorts those out. */
const RESPELLINGS = [
  [/\(([^()]*)\)/g, ['$1', '{$1}', '[$1]', '$&²', '$&^2^2', '$&^-$&', '$&^$&³', '√$&', '2^√$&', '$&$&', '+$&']],
  [/sqrt/g, ['√']],
  [/ \* /g, [' ', '×', '·']],
  [/\^/g, ['**']],
  [/\b2\b/g, ['π', '2e-3', '.5', '2.']],
  [/, /g, ['; ']],
];

function respelt(random, text) {
  let result = text;
  for (const [pattern, spellings] of RESPELLINGS) {
    const once = new RegExp(pattern.source);
    const respell = (match) => (random.uniform() < 0.4 ? match.replace(once, pick(random, spellings)) : match);
    result = result.replace(pattern, respell);
  }
  return result;
}

/** KaTeX marks a formula that it cannot read, and colours an unknown command red. */
const hasError = ({ markup }) => /katex-error|#cc0000/.test(markup);

function isAccepted(inequality) {
  try {
    parseInequality(inequality);
    return true;
  } catch {
    return false;
  }
}

test('every formula that the parser accepts is typeset, without a warning', () => {
  const random = seededRandom(1);
  const inequalities = Array.from({ length: 240 }, () => {
    const name = pick(random, NAMES);
    const formula = respelt(random, randomFormula(random, 3, [name]).text);
    const claim = `${formula} ${pick(random, ['<', '>=', '≤', '⩾'])} 1`;
    return { claim, for: [randomRange(random, name).text], let: [] };
  }).filter(isAccepted);
  expect(inequalities.length).toBeGreaterThan(120);

  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  expect(inequalities.filter((inequality) => hasError(typesetInequality(inequality)))).toEqual([]);
  expect(warn).not.toHaveBeenCalled();
});

test.each([
  ['tallest', `${'x^'.repeat(190)}x > 0`],
  [
    'widest',
    `${Array(40)
      .fill(`(${'x '.repeat(40)})`)
      .join('+')} > 0`,
  ],
])('the %s formulas are typeset too', (_, claim) => {
  const inequality = { claim, for: ['x in [1,2]'], let: [] };
  expect([isAccepted(inequality), hasError(typesetInequality(inequality))]).toEqual([true, false]);
});

test('every claim of the audit has its formula in claim-tex.ts', () => {
  const ids = CLAIMS.map(({ id }) => id);
  expect(ids.filter((id) => !typesetClaim(id) || hasError(typesetClaim(id)))).toEqual([]);
});
