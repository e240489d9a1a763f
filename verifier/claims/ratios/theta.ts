// The functions Θ whose membership in the set A of (4.4) the verifier can decide.
import { isRecord, readChoice, readFields, readList } from '../../reading/json.ts';
import { LIMITS } from '../../reading/limits.ts';
import { exactText, ONE, type Rational, readRational, ZERO } from '../../numbers/rational.ts';
import { demand, expectInput, Refusal } from '../../refusal.ts';

const FAMILIES = {
  exponential: (rate: string) => `1 - exp(-${rate}*x)`,
  linear: (rate: string) => `${rate}*x`,
  quadratic: (rate: string) => `${rate}*x^2`,
};

export type Family = keyof typeof FAMILIES;

/** A family of Lemma 4.4, or 1 − exp(−φ) with φ linear between knots [x, φ(x)]. */
export type Theta =
  { readonly family: Family; readonly rate: string } | { readonly knots: readonly (readonly [string, string])[] };

type Knot = readonly [x: Rational, value: Rational];

const OUTSIDE = 'Θ is not in A';

function familyFormula(value: unknown): string {
  const fields = readFields(value, 'theta', ['family', 'rate']);
  const family = readChoice(fields.family, 'the family', Object.keys(FAMILIES) as Family[]);
  const rate = readRational(fields.rate, 'the rate');
  demand(rate.compare(ZERO) >= 0, `${OUTSIDE}: at x = 1 it is below Θ(0) = 0`);
  demand(family === 'exponential' || rate.compare(ONE) <= 0, `${OUTSIDE}: at x = 1 it exceeds 1`);
  return FAMILIES[family](exactText(rate)); // p/q*x is (p/q)·x
}

function readKnots(value: unknown): Knot[] {
  const list = readList(readFields(value, 'theta', ['knots']).knots, 'the knots');
  expectInput(list.length >= 2 && list.length <= LIMITS.knots, `there must be 2 to ${LIMITS.knots} knots`);
  const knots = list.map((knot): Knot => {
    const [x, y] = readList(knot, 'a knot', 2).map((number) => readRational(number, 'a knot'));
    const isShort = [x.n, x.d, y.n, y.d].every((part) => part < 10n ** 30n);
    expectInput(isShort, 'a knot has more than 30 digits');
    return [x, y];
  });
  const rises = knots.slice(1).every(([x], i) => knots[i][0].compare(x) < 0);
  const spansUnit = knots[0][0].compare(ZERO) === 0 && knots.at(-1)![0].compare(ONE) === 0;
  expectInput(rises && spansUnit, 'the knots must rise from x = 0 to x = 1');
  return knots;
}

/** 1 − exp(−φ) lies in A exactly when φ(0) = 0, φ does not fall, and φ(x) + φ(y) ≤ φ(x+y) for x + y ≤ 1. */
function checkKnotsInA(knots: Knot[]): void {
  const slopes = knots.slice(1).map(([x, y], i) => y.sub(knots[i][1]).div(x.sub(knots[i][0])));
  const phi = (x: Rational): Rational => {
    const piece = slopes.findLastIndex((_, i) => knots[i][0].compare(x) <= 0);
    return knots[piece][1].add(slopes[piece].mul(x.sub(knots[piece][0])));
  };
  demand(knots[0][1].n === 0n, `${OUTSIDE}: at x = 0 it is not 0`);
  for (const [piece, slope] of slopes.entries())
    demand(slope.compare(ZERO) >= 0, `${OUTSIDE}: it falls after x = ${exactText(knots[piece][0])}`);
  // φ(x+y) − φ(x) − φ(y) is linear between the lines on which x, y or x + y is a knot. So it is least where two of
  // them cross, and by symmetry we may take x to be a knot.
  for (const [x] of knots) {
    for (const y of knots.flatMap(([knot]) => [knot, knot.sub(x)])) {
      if (y.compare(ZERO) < 0 || x.add(y).compare(ONE) > 0) continue;
      const gain = phi(x.add(y)).sub(phi(x)).sub(phi(y));
      if (gain.compare(ZERO) >= 0) continue;
      const point = `x = ${exactText(x)}, y = ${exactText(y)}`;
      throw new Refusal('rejected', `${OUTSIDE}: (1−Θ(x))(1−Θ(y)) < 1−Θ(x+y) at ${point}`);
    }
  }
}

function knotsFormula(knots: Knot[]): string {
  checkKnotsInA(knots);
  // Each piece adds its rise, times the share of the piece that lies below x.
  const pieces = knots.slice(1).map(([x, y], i) => {
    const [start, startValue] = knots[i];
    const width = exactText(x.sub(start));
    const rise = exactText(y.sub(startValue));
    return `${rise}*min(max(x - ${exactText(start)}, 0)/(${width}), 1)`;
  });
  return `1 - exp(-(${pieces.join(' + ')}))`;
}

/** The formula of Θ(x) on [0, 1]. Refuses unless Θ lies in A. */
export function thetaFormula(value: unknown): string {
  return isRecord(value) && 'knots' in value ? knotsFormula(readKnots(value)) : familyFormula(value);
}

/** For a Θ that `thetaFormula` has accepted. */
export function describeTheta(theta: Theta): string {
  if ('family' in theta) return `Θ(x) = ${thetaFormula(theta)}`;
  return `Θ = 1 - exp(-φ) with φ linear through ${theta.knots.map((knot) => knot.join(':')).join(', ')}`;
}
