// A box of values for the variables, and the enclosures of formulas on it.
import type { Functions } from '../numbers/functions.ts';
import type { Interval } from '../numbers/interval.ts';
import { type Rational, TWO } from '../numbers/rational.ts';
import { NotEnclosed } from '../numbers/rounding.ts';
import { derivative } from './derivative.ts';
import { type Expression, integer, make, mapOperands, memoised } from './expression.ts';

export type Side = 'lo' | 'hi';

/** lo < hi, or else a single point with both ends closed. */
export interface Range {
  readonly lo: Rational;
  readonly hi: Rational;
  readonly open: Readonly<Record<Side, boolean>>;
}

export const pointRange = (value: Rational): Range => ({ lo: value, hi: value, open: { lo: false, hi: false } });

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

const NEED_POSITIVE = ['sqrt', 'log', 'realPower'];
const NEED_WITHIN_ONE = ['asin', 'acos', 'hyp', 'hypSlope'];

export class Box {
  private readonly sharpened = new Map<Expression, Interval>();
  private readonly related = new Map<string, Box>();

  constructor(
    readonly arithmetic: Functions,
    readonly ranges: readonly Range[],
    /** Exact values are slow to carry, and of no use at the centre of a box. */
    private readonly exactPoints = true,
  ) {}

  with(index: number, range: Range): Box {
    return new Box(this.arithmetic, this.ranges.with(index, range));
  }

  private relative(key: string, create: () => Box): Box {
    if (!this.related.has(key)) this.related.set(key, create());
    return this.related.get(key)!;
  }

  /** One variable fixed at an end. If that end is open, the face lies outside this box. */
  face(index: number, side: Side): Box {
    return this.relative(`${side} ${index}`, () => this.with(index, pointRange(this.ranges[index][side])));
  }

  /** Both ends of one variable left out. A slope is needed only there, and may be unbounded towards them. */
  interior(index: number): Box {
    const range = this.ranges[index];
    if (range.open.lo && range.open.hi) return this;
    return this.relative(`open ${index}`, () => this.with(index, { ...range, open: { lo: true, hi: true } }));
  }

  centre(): Box {
    const middles = (): Range[] => this.ranges.map(({ lo, hi }) => pointRange(lo.add(hi).div(TWO)));
    return this.relative('centre', () => new Box(this.arithmetic, middles(), false));
  }

  /** The variables that occur in f and are not fixed. */
  freeVariables(f: Expression): number[] {
    return [...this.ranges.keys()].filter((index) => (f.variables >> index) & 1 && !isPoint(this.ranges[index]));
  }

  /** Contains every value of f on the box. It returns only if f is defined on all of it. */
  readonly enclose = memoised<Interval>((f) => this.evaluate(f));

  private variableValue(range: Range): Interval {
    const [lo, hi] = [this.arithmetic.exactly(range.lo), this.arithmetic.exactly(range.hi)];
    if (this.exactPoints && isPoint(range)) return lo;
    const nonzero = (range.open.lo && range.lo.n === 0n) || (range.open.hi && range.hi.n === 0n);
    return { lo: lo.lo, hi: hi.hi, nonzero };
  }

  private evaluate({ operator, operands, value }: Expression): Interval {
    const { arithmetic } = this;
    arithmetic.spend(1);
    const [a, b] = operands.map(this.enclose);
    if (operator === 'constant') return arithmetic.exactly(value);
    if (operator === 'variable') return this.variableValue(this.ranges[Number(value.n)]);
    if (operator === 'unknown') throw new NotEnclosed('a derivative is not available');
    if (operator === 'power') return arithmetic.power(a, Number(value.n));
    // An operand that may lie outside the operation's domain gets a second look.
    if (operator === 'div' && !arithmetic.isNonzero(b)) return arithmetic.div(a, this.sharpen(operands[1]));
    const isDoubtful = NEED_POSITIVE.includes(operator)
      ? !arithmetic.isPositive(a)
      : NEED_WITHIN_ONE.includes(operator) && !arithmetic.isWithinOne(a);
    return arithmetic[operator](isDoubtful ? this.sharpen(operands[0]) : a, b);
  }

  /** A formula equal to f on the box, without the min, max and abs whose side is settled there. f must be defined. */
  readonly withoutKinks = memoised<Expression>((f, again) => {
    const [a, b] = f.operands;
    // The root of a formula that is zero throughout has no derivative by the chain rule.
    if (f.operator === 'sqrt' && this.arithmetic.isZero(this.enclose(f))) return integer(0);
    if (f.operator === 'abs' || f.operator === 'min' || f.operator === 'max') {
      const other = b ?? make('neg', [a]);
      const difference = make('sub', f.operator === 'min' ? [other, a] : [a, other]);
      const settled = (lead: Interval): Expression | undefined =>
        this.arithmetic.isNonnegative(lead) ? a : this.arithmetic.isNonpositive(lead) ? other : undefined;
      const side = settled(this.enclose(difference)) ?? settled(this.sharpen(difference));
      if (side) return again(side);
    }
    return mapOperands(f, again);
  });

  /** Contains the slope of f in one variable. */
  slope(f: Expression, index: number): Interval {
    return this.interior(index).enclose(derivative(this.withoutKinks(f), index));
  }

  /**
   * Like `enclose`, but where f is monotone in a variable its extremes are read off the two faces, on which values can
   * be exact. This shows that x − 0.1 ≥ 0 on [0.1, 1], which rounding alone cannot.
   */
  sharpen(f: Expression): Interval {
    if (this.sharpened.has(f)) return this.sharpened.get(f)!;
    const { arithmetic } = this;
    this.sharpened.set(f, this.enclose(f)); // The slope of f may ask for f again.
    const [a, b] = f.operands;
    if (f.operator === 'mul') this.sharpened.set(f, arithmetic.mul(this.sharpen(a), this.sharpen(b)));
    let { lo, hi, nonzero } = this.sharpened.get(f)!;
    for (const index of this.freeVariables(f)) {
      const slope = ifEnclosed(() => this.slope(f, index));
      if (!slope || !(arithmetic.isNonnegative(slope) || arithmetic.isNonpositive(slope))) continue;
      const sides: Side[] = arithmetic.isNonnegative(slope) ? ['lo', 'hi'] : ['hi', 'lo'];
      // By continuity, a face bounds f even if it lies at an open end.
      const [least, greatest] = sides.map((side) => ifEnclosed(() => this.face(index, side).sharpen(f)));
      // A strict slope keeps f away from its value at an open end.
      const isAway = (side: Side): boolean => this.ranges[index].open[side] && arithmetic.isNonzero(slope);
      if (least) lo = arithmetic.greatest(lo, least.lo);
      if (greatest) hi = arithmetic.least(hi, greatest.hi);
      if (least && arithmetic.isNonnegative(least)) nonzero ||= isAway(sides[0]) || arithmetic.isNonzero(least);
      if (greatest && arithmetic.isNonpositive(greatest))
        nonzero ||= isAway(sides[1]) || arithmetic.isNonzero(greatest);
      this.sharpened.set(f, { lo, hi, nonzero });
      break;
    }
    return this.sharpened.get(f)!;
  }
}
