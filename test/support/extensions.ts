import { seededRandom } from '../../generator/random.ts';
import { Box, ifEnclosed, isInfinite, pointRange } from '../../verifier/analysis/box.ts';
import { parseExtended } from '../../verifier/extensions/index.ts';
import { Functions } from '../../verifier/numbers/functions.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { exact, intervalTools } from './intervals.ts';
import { Precise, precise } from './oracles.ts';
import { randomFormula, randomRange } from './random-formulas.ts';

/** A formula as the larger side of a user's inequality. */
export const parseFormula = (formula, ranges = [], digits = undefined, given = undefined) =>
  parseExtended({ claim: `${formula} >= 0`, for: ranges, let: [], given }, digits);

/** Sums terms that shrink, given the first and the ratio of each to the one before. */
function sumSeries(first, ratio) {
  let sum = new Precise(0);
  let term = first;
  for (let k = 0; k < 8 || term.abs().gt(1e-50); k++) {
    sum = sum.plus(term);
    term = term.times(ratio(k));
  }
  return sum;
}

const ROOT_PI = Precise.acos(-1).sqrt();

/** By the alternating series, which the verifier does not use. */
export const erf = (x) =>
  sumSeries(x, (k) =>
    x
      .times(x)
      .times(-(2 * k + 1))
      .div((k + 1) * (2 * k + 3)),
  )
    .times(2)
    .div(ROOT_PI);

/** By the series of the incomplete gamma function, cut off at 130. */
export const gamma = (x) =>
  sumSeries(Precise.div(1, x), (k) => Precise.div(130, x.plus(k + 1))).times(LOG_130.times(x).minus(130).exp());
const LOG_130 = Precise.ln(130);

/** For |z| well below 1. */
export function hyp2f1(parameters, z) {
  const [a, b, c] = parameters.split(',').map((text) => precise(text.trim()));
  return sumSeries(new Precise(1), (k) =>
    a
      .plus(k)
      .times(b.plus(k))
      .times(z)
      .div(c.plus(k).times(k + 1)),
  );
}

/**
 * Tries an enclosure on random formulas in x and y. Wherever it gives one, the formula must be defined at the sample
 * points and have its values inside. Returns how often it gave one.
 */
export function countSoundEnclosures(seed, trials, enclose, keepsPoint = () => true) {
  const random = seededRandom(seed);
  const { holds } = intervalTools();
  let enclosed = 0;
  for (let trial = 0; trial < trials; trial++) {
    const formula = randomFormula(random, 3);
    const [x, y] = ['x', 'y'].map((name) => randomRange(random, name));
    const { box, larger } = parseFormula(formula.text, [x.text, y.text]);
    const enclosure = ifEnclosed(() => enclose(larger, box));
    if (!enclosure) continue;
    enclosed++;
    // The reference rounds, so it may miss an exact end by a little, or step outside a domain.
    const padded = { lo: enclosure.lo - 1e-30, hi: enclosure.hi + 1e-30 };
    for (const i of [0, 1, 3].filter(keepsPoint)) {
      const value = formula.at({ x: x.points[i], y: y.points[(i + trial) % 4] });
      const isExcused = !value.isFinite() && /1\/3|exp|\^/.test(formula.text + x.text + y.text);
      if (!isExcused && !holds(padded, value.toSignificantDigits(60))) {
        throw new Error(`${formula.text} for ${x.text}, ${y.text} misses ${value}`);
      }
    }
  }
  return enclosed;
}

/** Precise decimals, in which each series is cut off as if only `digits` digits were kept. So its remainder shows. */
export function coarseTools(digits) {
  const tools = intervalTools(47);
  tools.arithmetic.pi();
  tools.arithmetic.rounding.digits = digits;
  return tools;
}

const SHARES = ['0', '1/1000', '1/10', '1/3', '1/2', '3/4', '9/10', '999/1000', '1'].map(exact);

/** Points of a range, among them its closed ends. */
function samplesOf(range) {
  const { lo, hi, open } = range;
  const shares = SHARES.slice(open.lo ? 1 : 0, open.hi ? -1 : undefined);
  if (isInfinite(range, 'hi')) return shares.slice(0, -1).map((share) => lo.div(share.neg().add(1)));
  if (isInfinite(range, 'lo')) return shares.slice(1).map((share) => hi.div(share));
  return shares.map((share) => lo.add(hi.sub(lo).mul(share)));
}

/** The sample points of a box at which plain arithmetic shows that f lies outside an enclosure in doubles. */
export function pointsOutside(enclosure, f, box) {
  const extend = (points, range) => points.flatMap((point) => samplesOf(range).map((x) => [...point, x]));
  const isOutside = (point) => {
    const value = ifEnclosed(() => new Box(box.arithmetic, point.map(pointRange)).enclose(f));
    if (!value) return false;
    const isZero = box.arithmetic.isZero(value);
    return !(enclosure.lo <= value.hi && value.lo <= enclosure.hi) || (isZero && enclosure.nonzero);
  };
  return box.ranges.reduce(extend, [[]]).filter(isOutside).map(String);
}

/** The value of a formula at a point, rounded to ten places. */
export function valueAt(f, ...point) {
  const ranges = point.map((value) => pointRange(readRational(String(value), 'a coordinate')));
  return Number(new Box(new Functions(), ranges).enclose(f).lo.toFixed(10)) + 0;
}

/** Each condition as its value at a point and its relation, such as `0.5 > 0`. */
export const conditionsAt = (conditions, ...point) =>
  conditions.map(({ f, strict }) => `${valueAt(f, ...point)} ${strict ? '>' : '>='} 0`);
