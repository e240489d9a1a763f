// F(z) = ₂F₁(a, b; c; z) at points of [0, 1), by a chain of power series. The first is centred at 0, and each
// reaches half of the way to 1, where the next is centred.
import type { Functions } from '../../numbers/functions.ts';
import { type Interval, point } from '../../numbers/interval.ts';
import { ONE, type Rational, rational, TWO } from '../../numbers/rational.ts';
import type { End } from '../../numbers/rounding.ts';
import { need, roughSize, rounded, symmetric } from '../intervals.ts';

/** c is not 0, −1, −2, … */
export type Parameters = readonly [a: Rational, b: Rational, c: Rational];

/** For s in [0, 1], F(centre + s·reach) lies in Σ terms[k]·s^k + tail·s^K, where K is the number of terms. */
interface Link {
  readonly centre: Rational;
  readonly reach: Rational;
  readonly terms: readonly Interval[];
  readonly tail: Interval;
  /** The same for reach·F′ at s = 1. */
  readonly slopeTail: Interval;
}

/** The terms obey t[k+2] = near·t[k+1] + far·t[k]. */
type Recurrence = (k: Interval) => { near: Interval; far: Interval };

const MAX_TERMS = 4000;

/** (k + p)/(k + q), written with one k so that it has a narrow enclosure for unbounded k. */
function shiftedRatio(arithmetic: Functions, k: Interval, p: Interval, q: Interval): Interval {
  return arithmetic.add(arithmetic.one, arithmetic.div(arithmetic.sub(p, q), arithmetic.add(k, q)));
}

/** At 0, the coefficient of z^(n+1) is that of z^n times (n + a)(n + b)/((n + c)(n + 1)). Here n = k + 1. */
function recurrenceAtZero(arithmetic: Functions, parameters: Parameters): Recurrence {
  const [a, b, c] = parameters.map((value) => rounded(arithmetic, value.add(ONE)));
  const two = arithmetic.integer(2);
  return (k) => {
    const ratio = arithmetic.mul(shiftedRatio(arithmetic, k, a, c), shiftedRatio(arithmetic, k, b, two));
    return { near: arithmetic.div(ratio, two), far: arithmetic.zero };
  };
}

/**
 * From z(1 − z)F″ + (c − (a + b + 1)z)F′ = abF, with the reach (1 − z)/2:
 * near = ((2z − 1)k + (a + b + 1)z − c)/(2z(k + 2)), and far = (1 − z)(k + a)(k + b)/(4z(k + 1)(k + 2)).
 */
function recurrenceAt(arithmetic: Functions, [a, b, c]: Parameters, z: Rational): Recurrence {
  const twiceZ = z.mul(TWO);
  const limit = twiceZ.sub(ONE).div(twiceZ);
  const excess = a.add(b).add(ONE).mul(z).sub(c).div(twiceZ).sub(limit.mul(TWO));
  const scale = ONE.sub(z).div(twiceZ.mul(TWO));
  const [A, B, nearLimit, nearExcess, farScale] = [a, b, limit, excess, scale].map((x) => rounded(arithmetic, x));
  const two = arithmetic.integer(2);
  return (k) => {
    const near = arithmetic.add(nearLimit, arithmetic.div(nearExcess, arithmetic.add(k, two)));
    const ratio = arithmetic.mul(shiftedRatio(arithmetic, k, A, arithmetic.one), shiftedRatio(arithmetic, k, B, two));
    return { near, far: arithmetic.mul(farScale, ratio) };
  };
}

/** Whether |near| + |far| ≤ 3/4 from this k on. */
function contractsFrom(arithmetic: Functions, recurrence: Recurrence, k: number): boolean {
  const { near, far } = recurrence({ lo: arithmetic.rounding.end(k), hi: arithmetic.whole.hi });
  const total = arithmetic.add(arithmetic.abs(near), arithmetic.abs(far));
  return arithmetic.less(total.hi, arithmetic.fraction(3, 4).lo);
}

/** Continues a series from its first two terms, until the rest is small and can be bounded. */
function link(arithmetic: Functions, centre: Rational, first: Interval[], recurrence: Recurrence, least: number): Link {
  const terms = [...first];
  const negligible =
    Number(`1e-${arithmetic.rounding.digits + 3}`) * roughSize(arithmetic, first.reduce(arithmetic.hull));
  for (let k = 0; ; k++) {
    need(k < MAX_TERMS, 'the series of hyp2f1 converges too slowly');
    const last = symmetric(arithmetic, arithmetic.hull(terms[k], terms[k + 1]));
    if (k >= least && roughSize(arithmetic, last) <= negligible && contractsFrom(arithmetic, recurrence, k)) {
      // Pair j from here is at most last·(3/4)^j. Then Σ 2·(3/4)^j = 8, and Σ (2k + 4j + 1)·(3/4)^j = 8k + 52.
      const tail = arithmetic.mul(last, arithmetic.integer(8));
      const slopeTail = arithmetic.mul(last, arithmetic.integer(8 * k + 52));
      return { centre, reach: ONE.sub(centre).div(TWO), terms: terms.slice(0, k), tail, slopeTail };
    }
    const { near, far } = recurrence(arithmetic.integer(k));
    terms.push(arithmetic.add(arithmetic.mul(near, terms[k + 1]), arithmetic.mul(far, terms[k])));
  }
}

/** The series at 0, which reaches to 1/2. */
export function firstLink(arithmetic: Functions, parameters: Parameters): Link {
  const [a, b, c] = parameters;
  const first = [arithmetic.integer(1), rounded(arithmetic, a.mul(b).div(c).div(TWO))];
  // From here on, k + c > 0.
  const least = c.s < 0n ? Number(c.n / c.d) + 1 : 0;
  return link(arithmetic, rational(0n), first, recurrenceAtZero(arithmetic, parameters), least);
}

function sumAt(arithmetic: Functions, { terms, tail }: Link, s: Interval): Interval {
  return terms.reduceRight((sum, term) => arithmetic.add(term, arithmetic.mul(s, sum)), tail);
}

function nextLink(arithmetic: Functions, parameters: Parameters, previous: Link): Link {
  const value = sumAt(arithmetic, previous, arithmetic.integer(1));
  let slope = previous.slopeTail;
  for (const [k, term] of previous.terms.entries()) {
    slope = arithmetic.add(slope, arithmetic.mul(arithmetic.integer(k), term));
  }
  const centre = previous.centre.add(previous.reach);
  // The reach halves, and so does the term of the slope.
  const first = [value, arithmetic.div(slope, arithmetic.integer(2))];
  return link(arithmetic, centre, first, recurrenceAt(arithmetic, parameters, centre), 0);
}

/** By parameters and number of digits. */
const knownChains = new Map<string, Link[]>();
const MAX_CHAINS = 200;

/** F(z), for 0 ≤ z < 1. */
export function hypergeometricAt(arithmetic: Functions, parameters: Parameters, end: End): Interval {
  if (arithmetic.isZero(point(end))) return arithmetic.one;
  const key = `${parameters.map((value) => value.toFraction()).join()} ${arithmetic.digits}`;
  const chain = knownChains.get(key) ?? [firstLink(arithmetic, parameters)];
  if (knownChains.size > MAX_CHAINS) knownChains.clear();
  knownChains.set(key, chain);

  const z = arithmetic.rounding.toRational(end);
  for (let j = 0; ; j++) {
    chain[j] ??= nextLink(arithmetic, parameters, chain[j - 1]);
    const s = z.sub(chain[j].centre).div(chain[j].reach);
    if (s.compare(ONE) <= 0) return sumAt(arithmetic, chain[j], rounded(arithmetic, s));
  }
}
