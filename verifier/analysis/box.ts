// A box of values for the variables, and the enclosures of formulas on it.
import type { Functions } from '../numbers/functions.ts';
import type { Interval } from '../numbers/interval.ts';
import { powerOfTen, type Rational, TWO } from '../numbers/rational.ts';
import { NotEnclosed } from '../numbers/rounding.ts';
import { derivative } from './derivative.ts';
import { dependsOn, type Expression, integer, make, mapOperands, memoised } from './expression.ts';

/** The lower or the upper end of a range. */
export type Side = 'lo' | 'hi';

export const SIDES: readonly Side[] = ['lo', 'hi'];

/** The values of one variable: lo < hi, or else a single point with both ends closed. */
export interface Range {
  readonly lo: Rational;
  readonly hi: Rational;
  readonly open: Readonly<Record<Side, boolean>>;
}

/**
 * With either sign, it stands for the open end of an unbounded range. It is too large for a certificate to write and
 * for the arithmetic to hold, so the variable has no value on that face, or halfway from a finite end to it.
 */
export const INFINITY = powerOfTen(2000);

/** Whether a range is unbounded on that side. */
export const isInfinite = (range: Range, side: Side): boolean => range.open[side] && range[side].n === INFINITY.n;

/** The range of a variable that is fixed. */
export const pointRange = (value: Rational): Range => ({ lo: value, hi: value, open: { lo: false, hi: false } });

/** Whether a range holds one value only. */
export const isPoint = ({ lo, hi }: Range): boolean => lo.n === hi.n && lo.d === hi.d && lo.s === hi.s;

/** The result of a step, or undefined if it met a formula that it could not enclose. */
export function ifEnclosed<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof NotEnclosed) return undefined;
    throw error;
  }
}

/** A range for each variable. It remembers the enclosures that it has computed. */
export class Box {
  readonly #sharpened = new Map<Expression, Interval>();
  /** Its faces, interiors and centre, which have their own enclosures to remember. */
  readonly #relatives = new Map<string, Box>();
  /** Exact values are slow to carry, and of no use at the centre of a box. */
  readonly #keepsPointsExact: boolean;

  constructor(
    readonly arithmetic: Functions,
    readonly ranges: readonly Range[],
    keepsPointsExact = true,
  ) {
    this.#keepsPointsExact = keepsPointsExact;
  }

  /** The box with another range for one variable. */
  with(index: number, range: Range): Box {
    return new Box(this.arithmetic, this.ranges.with(index, range));
  }

  #relative(key: string, create: () => Box): Box {
    if (!this.#relatives.has(key)) this.#relatives.set(key, create());
    return this.#relatives.get(key)!;
  }

  /** One variable fixed at an end. If that end is open, the face lies outside this box. */
  face(index: number, side: Side): Box {
    return this.#relative(`${side} ${index}`, () => this.with(index, pointRange(this.ranges[index][side])));
  }

  /** Both ends of one variable left out. A slope is needed only there, and may be unbounded towards them. */
  interior(index: number): Box {
    const range = this.ranges[index];
    if (range.open.lo && range.open.hi) return this;
    return this.#relative(`open ${index}`, () => this.with(index, { ...range, open: { lo: true, hi: true } }));
  }

  /** Every variable fixed at the middle of its range. */
  centre(): Box {
    return this.#relative('centre', () => {
      const middles = this.ranges.map(({ lo, hi }) => pointRange(lo.add(hi).div(TWO)));
      return new Box(this.arithmetic, middles, false);
    });
  }

  /** The variables that occur in f and are not fixed. */
  freeVariables(f: Expression): number[] {
    return [...this.ranges.keys()].filter((index) => dependsOn(f, index) && !isPoint(this.ranges[index]));
  }

  /** Contains every value of f on the box. It returns only if f is defined on all of it. */
  readonly enclose = memoised<Interval>((f) => this.#evaluate(f));

  #variableValue(range: Range): Interval {
    const lower = isInfinite(range, 'lo') ? this.arithmetic.whole : this.arithmetic.exactly(range.lo);
    const upper = isInfinite(range, 'hi') ? this.arithmetic.whole : this.arithmetic.exactly(range.hi);
    if (this.#keepsPointsExact && isPoint(range)) return lower;
    const nonzero = (range.open.lo && range.lo.n === 0n) || (range.open.hi && range.hi.n === 0n);
    return { lo: lower.lo, hi: upper.hi, nonzero };
  }

  /** The enclosure of each operator. An operand that may lie outside the operator's domain is sharpened first. */
  #evaluate({ operator, operands, value, special }: Expression): Interval {
    const { arithmetic } = this;
    arithmetic.spend(1);
    const [a, b] = operands.map(this.enclose);
    switch (operator) {
      case 'constant':
        return arithmetic.exactly(value);
      case 'variable':
        return this.#variableValue(this.ranges[Number(value.n)]);
      case 'pi':
        return arithmetic.pi();
      case 'unknown':
        throw new NotEnclosed('a derivative is not available');
      case 'special':
        return special!.enclose(this, operands[0]);
      case 'power':
        return arithmetic.power(a, Number(value.n));
      case 'neg':
      case 'abs':
      case 'exp':
      case 'sin':
      case 'cos':
      case 'atan':
        return arithmetic[operator](a);
      case 'add':
      case 'sub':
      case 'mul':
      case 'min':
      case 'max':
      case 'hull':
        return arithmetic[operator](a, b);
      case 'div':
        return arithmetic.div(a, arithmetic.isNonzero(b) ? b : this.sharpen(operands[1]));
      case 'sqrt':
      case 'log':
        return arithmetic[operator](arithmetic.isPositive(a) ? a : this.sharpen(operands[0]));
      case 'realPower':
        return arithmetic.realPower(arithmetic.isPositive(a) ? a : this.sharpen(operands[0]), b);
      case 'asin':
      case 'acos':
      case 'hyp':
      case 'hypSlope':
        return arithmetic[operator](arithmetic.isWithinOne(a) ? a : this.sharpen(operands[0]));
    }
  }

  /** A formula equal to f on the box, without the min, max and abs whose side is settled there. f must be defined. */
  readonly withoutKinks = memoised<Expression>((f, again) => {
    // The root of a formula that is zero throughout has no derivative by the chain rule.
    if (f.operator === 'sqrt' && this.arithmetic.isZero(this.enclose(f))) return integer(0);
    const isKink = f.operator === 'abs' || f.operator === 'min' || f.operator === 'max';
    const settled = isKink ? this.#settledChoice(f) : undefined;
    return settled ? again(settled) : mapOperands(f, again);
  });

  /** The operand that a min or max equals on the whole box, if that can be shown. |a| counts as max(a, −a). */
  #settledChoice(kink: Expression): Expression | undefined {
    const first = kink.operands[0];
    const second = kink.operator === 'abs' ? make('neg', [first]) : kink.operands[1];
    // The first is chosen where its lead is ≥ 0, and the second where it is ≤ 0.
    const lead = kink.operator === 'min' ? make('sub', [second, first]) : make('sub', [first, second]);
    const choose = (enclosure: Interval): Expression | undefined => {
      if (this.arithmetic.isNonnegative(enclosure)) return first;
      if (this.arithmetic.isNonpositive(enclosure)) return second;
      return undefined;
    };
    return choose(this.enclose(lead)) ?? choose(this.sharpen(lead));
  }

  /** Contains the slope of f in one variable. */
  slope(f: Expression, index: number): Interval {
    return this.interior(index).enclose(derivative(this.withoutKinks(f), index));
  }

  /**
   * Like `enclose`, but where f is monotone in a variable its extremes are read off the two faces, on which values can
   * be exact. This shows that x − 0.1 ≥ 0 on [0.1, 1], which rounding alone cannot.
   */
  sharpen(f: Expression): Interval {
    const known = this.#sharpened.get(f);
    if (known) return known;
    const { arithmetic } = this;

    // Each enclosure is stored at once, since the slope of f may ask for f again.
    let enclosure = this.enclose(f);
    this.#sharpened.set(f, enclosure);
    if (f.operator === 'mul') {
      const [a, b] = f.operands;
      enclosure = arithmetic.mul(this.sharpen(a), this.sharpen(b));
      this.#sharpened.set(f, enclosure);
    }
    for (const index of this.freeVariables(f)) {
      const slope = ifEnclosed(() => this.slope(f, index));
      if (slope && (arithmetic.isNonnegative(slope) || arithmetic.isNonpositive(slope))) {
        enclosure = this.#narrowByFaces(f, enclosure, index, slope);
        this.#sharpened.set(f, enclosure);
        break;
      }
    }
    return enclosure;
  }

  /** For a slope of one sign: f is least on one face of that variable, and greatest on the other. */
  #narrowByFaces(f: Expression, enclosure: Interval, index: number, slope: Interval): Interval {
    const { arithmetic } = this;
    const rises = arithmetic.isNonnegative(slope);
    const leastSide = rises ? 'lo' : 'hi';
    const greatestSide = rises ? 'hi' : 'lo';
    // By continuity, a face bounds f even if it lies at an open end.
    const least = ifEnclosed(() => this.face(index, leastSide).sharpen(f));
    const greatest = ifEnclosed(() => this.face(index, greatestSide).sharpen(f));
    // A strict slope keeps f away from its value at an open end.
    const staysAwayFrom = (side: Side): boolean => this.ranges[index].open[side] && arithmetic.isNonzero(slope);

    let { lo, hi, nonzero } = enclosure;
    if (least) {
      lo = arithmetic.greatest(lo, least.lo);
      // f ≥ least > 0, or f > least ≥ 0.
      if (arithmetic.isNonnegative(least)) nonzero ||= staysAwayFrom(leastSide) || arithmetic.isNonzero(least);
    }
    if (greatest) {
      hi = arithmetic.least(hi, greatest.hi);
      // f ≤ greatest < 0, or f < greatest ≤ 0.
      if (arithmetic.isNonpositive(greatest)) nonzero ||= staysAwayFrom(greatestSide) || arithmetic.isNonzero(greatest);
    }
    return { lo, hi, nonzero };
  }
}
