import { expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { plainFormula } from '../../../library/notation/formula.ts';
import { tokenise } from '../../../library/notation/tokenise.ts';
import { ifEnclosed } from '../../../verifier/analysis/box.ts';
import { parseExtended } from '../../../verifier/extensions/index.ts';
import { Refusal } from '../../../verifier/refusal.ts';
import { randomTree } from '../../support/notations.ts';
import { pick } from '../../support/random-formulas.ts';

const POINT = { x: 0.375, y: 1.75 };
const OWN = new Map(Object.keys(POINT).map((name) => [name, 'variable']));

function enclosure(formula) {
  const ranges = Object.entries(POINT).map(([name, value]) => `${name} in [${value}, ${value}]`);
  const { box, larger } = parseExtended({ claim: `${formula} >= 0`, for: ranges, let: [] });
  return ifEnclosed(() => box.enclose(larger));
}

const translate = async (text, notation) => plainFormula(await tokenise(text, notation), OWN);

async function unlessRefused(step) {
  try {
    return await step();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

test.each(['plain', 'latex', 'mathematica', 'python'])('random formulas in %s keep their values', async (notation) => {
  const random = seededRandom(notation.length);
  let compared = 0;
  for (let trial = 0; trial < 150; trial++) {
    const tree = randomTree(random, 4);
    const text = tree.text(notation);
    const expected = tree.at(POINT);
    const value = await unlessRefused(async () => enclosure(await translate(text, notation)));
    if (!value || !(Math.abs(expected) < 1e9)) continue;
    const slack = 1e-6 * (1 + Math.abs(expected));
    expect(expected, text).toBeGreaterThan(value.lo - slack);
    expect(expected, text).toBeLessThan(value.hi + slack);
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});

test('the translator reads a jumble of plain tokens as the verifier does, or refuses it', async () => {
  const words = ['x', 'y', 'x', '2', '0.5', 'e', 'π', '+', '-', '*', '/', '^', '²', '√', '(x+y)', '[y]', 'sin(x)', ' '];
  const random = seededRandom(1);
  let compared = 0;
  for (let trial = 0; trial < 1200; trial++) {
    const text = Array.from({ length: 5 }, () => pick(random, words)).join(pick(random, ['', ' ']));
    const translated = await unlessRefused(async () => enclosure(await translate(text, 'plain')));
    if (!translated) continue;
    const direct = await unlessRefused(() => enclosure(text));
    expect(direct, text).toBeDefined();
    expect(translated.lo / direct.lo || 1, text).toBeCloseTo(1, 6);
    compared++;
  }
  expect(compared).toBeGreaterThan(100);
});
