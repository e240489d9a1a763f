// Interval arithmetic that is a little wider than that of Coq's Interval library, operation by operation. So a sign
// that shows here shows there too. The errors allowed for are at least four times those measured in version 4.6.
import type { Elementary, Scalars } from './scalars.ts';

interface Bounds<T> {
  readonly lo: T;
  readonly hi: T;
}

/** Undefined stands for the library's "not an interval", which every operation passes on. */
export type Enclosure<T> = Bounds<T> | undefined;

/** Covers underflow. */
const TINY = 1e-290;

/** Beyond this, sine and cosine are only taken to lie in [−1, 1], and exp to be huge or tiny. */
const LARGE_ANGLE = 1e6;
const LARGE_EXPONENT = 650;

/** The library's error in units, from the sizes of the argument x and of the value y. */
const ERRORS: Record<Elementary, (x: number, y: number) => number> = {
  sqrt: (_, y) => 2 * y,
  exp: (x, y) => (32 + 4096 * x) * y,
  ln: (_, y) => 32 + 8192 * y,
  sin: (x) => 512 * x,
  cos: (x) => 512 * (1 + x),
  atan: (_, y) => 64 * y,
};

export class Intervals<T> {
  readonly zero: T;
  readonly #one: T;
  readonly #tiny: T;
  readonly #grow: T;
  readonly #shrink: T;
  readonly #infinity: T;
  /** Counts operations on doubles, or their worth. */
  work = 0;

  constructor(readonly scalars: Scalars<T>) {
    this.zero = scalars.from(0);
    this.#one = scalars.from(1);
    this.#tiny = scalars.from(TINY);
    this.#grow = scalars.add(this.#one, scalars.from(2 * scalars.unit));
    this.#shrink = scalars.add(this.#one, scalars.from(-2 * scalars.unit));
    this.#infinity = scalars.from(Infinity);
  }

  #isNegative = (a: T): boolean => this.scalars.less(a, this.zero);
  #isPositive = (a: T): boolean => this.scalars.less(this.zero, a);
  #least = (a: T, b: T): T => (this.scalars.less(a, b) ? a : b);
  #greatest = (a: T, b: T): T => (this.scalars.less(a, b) ? b : a);

  isPositive = (a: Enclosure<T>): boolean => a !== undefined && this.#isPositive(a.lo);
  isNegative = (a: Enclosure<T>): boolean => a !== undefined && this.#isNegative(a.hi);

  /** Widens by more than one rounding. After an overflow nothing is known. */
  #outward(lo: T, hi: T): Enclosure<T> {
    const { scalars: s } = this;
    this.work += s.slowdown.operation;
    const lower = s.add(s.mul(lo, this.#isNegative(lo) ? this.#grow : this.#shrink), s.neg(this.#tiny));
    const upper = s.add(s.mul(hi, this.#isNegative(hi) ? this.#shrink : this.#grow), this.#tiny);
    return s.less(lower, upper) ? { lo: lower, hi: upper } : undefined;
  }

  integer(value: bigint | number): Enclosure<T> {
    const near = this.scalars.from(String(value));
    const isExact = -(2 ** 53) < value && value < 2 ** 53;
    return isExact ? { lo: near, hi: near } : this.#outward(near, near);
  }

  #around(value: T, units: number): Enclosure<T> {
    const { scalars: s } = this;
    const error = s.from(units * s.unit);
    return this.#outward(s.add(value, s.neg(error)), s.add(value, error));
  }

  pi = (): Enclosure<T> => this.#around(this.scalars.pi, 128);

  /** From the lower end of one enclosure to the upper end of another. */
  span = (from: Enclosure<T>, to: Enclosure<T>): Enclosure<T> => from && to && { lo: from.lo, hi: to.hi };

  whole = (): Enclosure<T> => ({ lo: this.scalars.neg(this.#infinity), hi: this.#infinity });

  middle({ lo, hi }: Bounds<T>): Bounds<T> {
    const { scalars: s } = this;
    const centre = s.div(s.add(lo, hi), s.from(2));
    return { lo: centre, hi: centre };
  }

  neg = (a: Enclosure<T>): Enclosure<T> => a && { lo: this.scalars.neg(a.hi), hi: this.scalars.neg(a.lo) };

  add(a: Enclosure<T>, b: Enclosure<T>): Enclosure<T> {
    return a && b && this.#outward(this.scalars.add(a.lo, b.lo), this.scalars.add(a.hi, b.hi));
  }

  sub = (a: Enclosure<T>, b: Enclosure<T>): Enclosure<T> => this.add(a, this.neg(b));

  /** Zero times an infinite end is zero. */
  #product(a: T, b: T): T {
    const product = this.scalars.mul(a, b);
    return this.#isPositive(product) || this.#isNegative(product) ? product : this.zero;
  }

  mul(a: Enclosure<T>, b: Enclosure<T>): Enclosure<T> {
    if (!a || !b) return undefined;
    const p = this.#product(a.lo, b.lo);
    const q = this.#product(a.lo, b.hi);
    const r = this.#product(a.hi, b.lo);
    const s = this.#product(a.hi, b.hi);
    const lo = this.#least(this.#least(p, q), this.#least(r, s));
    const hi = this.#greatest(this.#greatest(p, q), this.#greatest(r, s));
    return this.#outward(lo, hi);
  }

  div(a: Enclosure<T>, b: Enclosure<T>): Enclosure<T> {
    if (!b || !(this.isPositive(b) || this.isNegative(b))) return undefined;
    const reciprocal = this.#outward(this.scalars.div(this.#one, b.hi), this.scalars.div(this.#one, b.lo));
    return this.mul(a, reciprocal);
  }

  abs(a: Enclosure<T>): Enclosure<T> {
    if (!a || this.isPositive(a)) return a;
    if (this.isNegative(a)) return this.neg(a);
    return { lo: this.zero, hi: this.#greatest(this.scalars.neg(a.lo), a.hi) };
  }

  power(a: Enclosure<T>, exponent: number): Enclosure<T> {
    if (!a || exponent < 0) return undefined;
    if (exponent === 0) return this.integer(1);
    if (exponent === 1) return a;
    if (exponent % 2 === 0) {
      const root = this.power(this.abs(a), exponent / 2);
      return this.mul(root, root);
    }
    const [from, to] = [a.lo, a.hi].map((end) => {
      const point = { lo: end, hi: end };
      return this.mul(point, this.power(point, exponent - 1));
    });
    const whole = this.whole();
    return this.span(from ?? whole, to ?? whole);
  }

  /** An elementary function at one finite point. */
  #at(name: Elementary, x: T): Enclosure<T> {
    const { scalars: s } = this;
    this.work += s.slowdown.elementary;
    const y = s.elementary(name, x);
    return this.#around(y, ERRORS[name](Math.abs(s.approximate(x)), Math.abs(s.approximate(y))));
  }

  #increasing(name: Elementary, { lo, hi }: Bounds<T>): Enclosure<T> {
    const from = this.#at(name, lo);
    if (!this.scalars.less(lo, hi)) return from;
    const isBounded = name === 'atan' || this.scalars.less(hi, this.#infinity);
    return this.span(from, isBounded ? this.#at(name, hi) : this.whole());
  }

  /** As in Coq, the root of a negative number is 0. */
  sqrt(a: Enclosure<T>): Enclosure<T> {
    if (!a) return undefined;
    return this.#increasing('sqrt', { lo: this.#greatest(a.lo, this.zero), hi: this.#greatest(a.hi, this.zero) });
  }

  ln = (a: Enclosure<T>): Enclosure<T> => (a && this.isPositive(a) ? this.#increasing('ln', a) : undefined);

  atan = (a: Enclosure<T>): Enclosure<T> => a && this.#increasing('atan', a);

  exp(a: Enclosure<T>): Enclosure<T> {
    if (!a) return undefined;
    const { scalars: s } = this;
    const [floor, ceiling] = [s.from(-LARGE_EXPONENT), s.from(LARGE_EXPONENT)];
    const clamp = (end: T): T => this.#greatest(floor, this.#least(end, ceiling));
    const image = this.#increasing('exp', { lo: clamp(a.lo), hi: clamp(a.hi) })!;
    return {
      lo: s.less(a.lo, floor) ? s.neg(this.#tiny) : image.lo,
      hi: s.less(ceiling, a.hi) ? this.#infinity : image.hi,
    };
  }

  /** The library follows the cosine's shape up to 2π. Further out it knows only that the slope is at most 1. */
  cos(a: Enclosure<T>): Enclosure<T> {
    const x = this.abs(a);
    if (!x) return undefined;
    const { scalars: s } = this;
    const [lo, hi] = [s.approximate(x.lo), s.approximate(x.hi)];
    const minusOne = this.#around(s.neg(this.#one), ERRORS.cos(0, 1))!;
    if (hi < 2 * Math.PI - 1e-9) {
      const ends = [this.#at('cos', x.lo)!, this.#at('cos', x.hi)!];
      const holdsPi = s.less(x.lo, this.pi()!.hi) && s.less(this.pi()!.lo, x.hi);
      return {
        lo: holdsPi ? minusOne.lo : this.#least(ends[0].lo, ends[1].lo),
        hi: this.#greatest(ends[0].hi, ends[1].hi),
      };
    }
    const range = this.span(minusOne, this.neg(minusOne))!;
    if (hi > LARGE_ANGLE || hi - lo > 2.9) return range;
    const centre = this.middle(x);
    const near = this.add(this.#at('cos', centre.lo), this.sub(x, centre))!;
    return { lo: this.#greatest(near.lo, range.lo), hi: this.#least(near.hi, range.hi) };
  }

  sin(a: Enclosure<T>): Enclosure<T> {
    if (!a) return undefined;
    const { scalars: s } = this;
    const rightAngle = this.div(this.pi(), this.integer(2))!;
    const startsLow = !s.less(s.neg(rightAngle.lo), a.lo);
    if (!startsLow && s.less(a.hi, rightAngle.lo)) return this.#increasing('sin', a);
    if (!startsLow) return this.cos(this.sub(rightAngle, a));
    return this.neg(this.cos(this.add(a, rightAngle)));
  }
}
