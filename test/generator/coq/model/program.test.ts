import { expect, test } from 'vitest';
import { Intervals } from '../../../../generator/coq/model/intervals.ts';
import { Program } from '../../../../generator/coq/model/program.ts';
import { DOUBLES } from '../../../../generator/coq/model/scalars.ts';
import { add, call, div, fraction, mul, neg, pow, sub, variable } from '../../../../generator/coq/terms.ts';
import { seededRandom } from '../../../../generator/random.ts';

const x = variable(0);
const positive = add(pow(x, 2), fraction(1, 3));

test.each([
  ['sin', call('sin', mul(x, x)), (t) => Math.sin(t * t)],
  ['cos', call('cos', neg(x)), Math.cos],
  ['exp', sub(call('exp', x), pow(x, 3)), (t) => Math.exp(t) - t ** 3],
  ['ln', call('ln', positive), (t) => Math.log(t * t + 1 / 3)],
  ['sqrt', div(x, call('sqrt', positive)), (t) => t / Math.sqrt(t * t + 1 / 3)],
  ['atan', call('atan', call('Rabs', x)), (t) => Math.atan(Math.abs(t))],
])('the enclosures of a term with %s hold its values and its slopes', (_, term, f) => {
  const random = seededRandom(1);
  const program = new Program(new Intervals(DOUBLES), term);
  const holds = ({ lo, hi }, value) => lo <= value && value <= hi;
  for (let i = 0; i < 60; i++) {
    const lo = 16 * random.uniform() - 8;
    const hi = lo + random.uniform() / 4;
    const { value, slope } = program.encloseWithSlope([{ lo, hi }], 0);
    const byTaylor = program.encloseByTaylor([{ lo, hi }], 0);
    for (const t of [lo, (lo + hi) / 2, hi]) expect([holds(value, f(t)), holds(byTaylor, f(t))]).toEqual([true, true]);
    if (lo * hi > 0) expect(holds(slope, (f(hi) - f(lo)) / (hi - lo))).toBe(true);
  }
});
