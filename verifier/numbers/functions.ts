// The elementary functions and ₂F₁, built from the four operations and the series. Each is continuous on its
// domain, and throws unless its whole argument lies there. A rough value only ever chooses between exact identities.
import { Arithmetic, type Interval, point } from './interval.ts';
import { rational } from './rational.ts';
import { type End, NotEnclosed } from './rounding.ts';
import { series } from './series.ts';

/** Refuses an argument that may lie outside a function's domain. */
function domain(condition: boolean, fault: string): void {
  if (!condition) throw new NotEnclosed(fault);
}

/** The root of an integer, if it is a perfect square that doubles can find. */
function exactRoot(square: bigint): bigint | undefined {
  const roughRoot = Math.sqrt(Math.min(Number(square), 1e300));
  const root = BigInt(Math.round(roughRoot));
  return root * root === square ? root : undefined;
}

/** π, by the number of digits. */
const knownPi = new Map<number | undefined, Interval>();

const MAX_REMEMBERED = 20_000;

/** Interval arithmetic with the functions that a formula may use. */
export class Functions extends Arithmetic {
  /** Values at ends, by function. Neighbouring boxes share their ends. */
  readonly #known = new Map<string, Map<number | string, Interval>>();

  #remembered(name: string, end: End, compute: () => Interval): Interval {
    const values = this.#known.get(name) ?? new Map<number | string, Interval>();
    this.#known.set(name, values);
    const key = typeof end === 'number' ? end : end.toString();
    const value = values.get(key) ?? compute();
    if (values.size > MAX_REMEMBERED) values.clear();
    values.set(key, value);
    return value;
  }

  /** About the greatest |t| for t in x. */
  #rough(x: Interval): number {
    return this.rounding.approximate(this.abs(x).hi);
  }

  #twice(x: Interval): Interval {
    return this.mul(this.integer(2), x);
  }

  #half(x: Interval): Interval {
    return this.div(x, this.integer(2));
  }

  /** The image under an increasing f with f(x₀) = y₀. That value is kept exact, and bounds f on either side. */
  #increasing(name: string, x: Interval, x0: Interval, y0: Interval, f: (t: Interval) => Interval): Interval {
    const valueAt = (end: End): Interval => this.#remembered(name, end, () => f(point(end)));
    const at = (end: End): Interval => {
      if (this.less(x0.lo, end)) return this.max(valueAt(end), y0);
      if (this.less(end, x0.lo)) return this.min(valueAt(end), y0);
      return y0;
    };
    const low = at(x.lo);
    if (!this.less(x.lo, x.hi)) return low;
    const high = at(x.hi);
    const nonzero = this.isZero(x0) && this.isZero(y0) && this.isNonzero(x);
    return { lo: low.lo, hi: high.hi, nonzero };
  }

  pi(): Interval {
    const known = knownPi.get(this.digits);
    if (known) return known;
    const pi = this.mul(this.integer(4), this.#smallAtan(this.integer(1)));
    knownPi.set(this.digits, pi);
    return pi;
  }

  sqrt(x: Interval): Interval {
    domain(this.isNonnegative(x), 'the argument of a square root may be negative');
    if (x.exact) {
      const n = exactRoot(x.exact.n);
      const d = exactRoot(x.exact.d);
      if (n !== undefined && d !== undefined) return this.exactly(rational(n, d));
    }
    return this.#increasing('sqrt', x, this.zero, this.zero, (t) => {
      if (!this.isFinite(t.lo)) return t;
      // For any g > 0, √t lies between g and t/g, since their product is t.
      const guess = this.abs(point(this.rounding.roughSquareRoot(t.lo)));
      return this.hull(guess, this.div(t, guess));
    });
  }

  exp(x: Interval): Interval {
    // exp(t) = exp(t/2)²
    const at = (t: Interval): Interval => {
      if (!this.isFinite(t.lo)) return this.max(t, this.zero);
      let reduced = t;
      let halvings = 0;
      while (this.#rough(reduced) > 0.4) {
        reduced = this.#half(reduced);
        halvings++;
      }
      let value = series(this, 'exp', reduced);
      for (let i = 0; i < halvings; i++) value = this.power(value, 2);
      return value;
    };
    return { ...this.#increasing('exp', x, this.zero, this.one, at), nonzero: true };
  }

  log(x: Interval): Interval {
    domain(this.isPositive(x), 'the argument of a logarithm may not be positive');
    // log t = 2·log √t, and log t = 2·atanh((t−1)/(t+1))
    const at = (t: Interval): Interval => {
      if (this.isZero(t)) return point(this.whole.lo);
      if (!this.isFinite(t.lo)) return t;
      const r = this.div(this.sub(t, this.one), this.add(t, this.one));
      if (this.#rough(r) > 0.2) return this.#twice(at(this.sqrt(t)));
      const atanh = this.mul(r, series(this, 'atanh', this.power(r, 2)));
      return this.#twice(atanh);
    };
    return this.#increasing('log', x, this.one, this.zero, at);
  }

  /** For a base > 0, or a base ≥ 0 and an exponent > 0. */
  realPower(base: Interval, exponent: Interval): Interval {
    const allowed = this.isNonnegative(base) && (this.isNonzero(base) || this.isPositive(exponent));
    domain(allowed, 'the base of a fractional power may not be positive');
    if (this.isZero(base)) return this.zero;
    const logarithm = this.log({ ...base, nonzero: true });
    const overPositiveBase = this.exp(this.mul(exponent, logarithm));
    return this.isNonzero(base) ? overPositiveBase : this.hull(overPositiveBase, this.zero);
  }

  /** atan t = 2·atan(t/(1 + √(1+t²))) */
  #smallAtan(t: Interval): Interval {
    const square = this.power(t, 2);
    if (this.#rough(t) < 0.3) return this.mul(t, series(this, 'atanh', this.neg(square)));
    const secant = this.sqrt(this.add(this.one, square));
    const halfTangent = this.div(t, this.add(this.one, secant));
    return this.#twice(this.#smallAtan(halfTangent));
  }

  atan(x: Interval): Interval {
    return this.#increasing('atan', x, this.zero, this.zero, (t) => {
      if (this.#rough(t) < 2) return this.#smallAtan(t);
      // atan t = ±π/2 − atan(1/t)
      const rightAngle = this.#half(this.isNonnegative(t) ? this.pi() : this.neg(this.pi()));
      if (!this.isFinite(t.lo)) return rightAngle;
      return this.sub(rightAngle, this.#smallAtan(this.div(this.one, t)));
    });
  }

  /** The angle with this sine and this cosine ≥ 0, whose half has the tangent sine/(1 + cosine). */
  #angle(sine: Interval, cosine: Interval): Interval {
    const halfTangent = this.div(sine, this.add(this.one, cosine));
    return this.#twice(this.#smallAtan(halfTangent));
  }

  /** √(1 − t²) */
  #otherLeg(t: Interval): Interval {
    return this.sqrt(this.mul(this.sub(this.one, t), this.add(this.one, t)));
  }

  asin(x: Interval): Interval {
    domain(this.isWithinOne(x), 'the argument of asin may lie outside [-1, 1]');
    return this.#increasing('asin', x, this.zero, this.zero, (t) => this.#angle(t, this.#otherLeg(t)));
  }

  acos(x: Interval): Interval {
    domain(this.isWithinOne(x), 'the argument of acos may lie outside [-1, 1]');
    const at = (t: Interval): Interval => {
      if (this.isNonnegative(t)) return this.#angle(this.#otherLeg(t), t);
      // acos t = π − acos(−t)
      return this.sub(this.pi(), at(this.neg(t)));
    };
    // acos decreases, so −acos increases.
    const negated = this.#increasing('acos', x, this.one, this.zero, (t) => this.neg(at(t)));
    return this.neg(negated);
  }

  /** sin(r + kπ) = (−1)^k·sin r */
  #sinAt(end: End): Interval {
    const k = Math.round(this.rounding.approximate(end) / Math.PI);
    const r = this.sub(point(end), this.mul(this.integer(k), this.pi()));
    const z = this.div(this.power(r, 2), this.integer(-6));
    const sine = this.mul(r, series(this, 'sinc', z));
    return k % 2 === 0 ? sine : this.neg(sine);
  }

  sin(x: Interval): Interval {
    const range = { lo: this.rounding.end(-1), hi: this.one.hi };
    const isNear = this.#rough(x) < 1e12;
    if (!isNear) return range;
    const roughWidth = this.#rough(this.sub(x, x));
    if (roughWidth > 7) return range;

    const at = (end: End): Interval => this.#remembered('sin', end, () => this.#sinAt(end));
    let image = at(x.lo);
    if (this.less(x.lo, x.hi)) image = this.hull(image, at(x.hi));
    // Between the ends, the only extremes are (−1)^k at x/π − 1/2 = k.
    const turns = this.sub(this.div(x, this.pi()), this.fraction(1, 2));
    const first = Math.floor(this.rounding.approximate(turns.lo)) - 1;
    for (let k = first; !this.less(turns.hi, this.rounding.end(k)); k++) {
      if (this.less(this.rounding.end(k), turns.lo)) continue;
      const extreme = this.integer(k % 2 === 0 ? 1 : -1);
      image = this.hull(image, extreme);
    }
    // Zero is the only root in [−1, 1].
    const nonzero = this.isNonzero(x) && this.isWithinOne(x);
    return { lo: this.greatest(image.lo, range.lo), hi: this.least(image.hi, range.hi), nonzero };
  }

  /** cos x = 1 − 2·sin²(x/2) */
  cos(x: Interval): Interval {
    const halfSine = this.sin(this.#half(x));
    const { lo, hi, exact } = this.sub(this.one, this.#twice(this.power(halfSine, 2)));
    return { lo: this.greatest(lo, this.rounding.end(-1)), hi: this.least(hi, this.one.hi), exact };
  }

  /** With t = √z: F(z) = 3·((2z−1)·asin t + t·√(1−z))/(4t³), and F + 2z·F′ = 3·(asin t − t·√(1−z))/(2t³). */
  #hypClosedForms(z: Interval): { hyp: Interval; hypSlope: Interval } {
    const t = this.min(this.sqrt(z), this.one);
    const cosine = this.sqrt(this.sub(this.one, z));
    // The cosine comes from z itself, since t has lost half its digits near 1.
    const asin = this.#angle(t, cosine);
    const product = this.mul(t, cosine);
    const cube = this.mul(t, z);
    const factor = this.sub(this.#twice(z), this.one);
    const numerator = this.add(this.mul(factor, asin), product);
    const value = this.mul(this.fraction(3, 4), this.div(numerator, cube));
    const sum = this.mul(this.fraction(3, 2), this.div(this.sub(asin, product), cube));
    const slope = this.div(this.sub(sum, value), this.#twice(z));
    return { hyp: value, hypSlope: this.mul(this.integer(10), slope) };
  }

  /** The coefficients of F are positive, so F and F′ increase on [0, 1]. */
  #hypergeometric(name: 'hyp' | 'hypSlope', z: Interval): Interval {
    domain(this.isNonnegative(z) && this.isWithinOne(z), 'the last argument of hyp2f1 may lie outside [0, 1]');
    const at = (t: Interval): Interval => {
      if (this.#rough(t) < 0.3) return series(this, name, t);
      return this.#hypClosedForms(t)[name];
    };
    return this.#increasing(name, z, this.zero, this.one, at);
  }

  /** F(z) = ₂F₁(1/2, 1/2; 5/2; z) */
  hyp(z: Interval): Interval {
    return this.#hypergeometric('hyp', z);
  }

  /** 10·F′(z) */
  hypSlope(z: Interval): Interval {
    return this.#hypergeometric('hypSlope', z);
  }
}
