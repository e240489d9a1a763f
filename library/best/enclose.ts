// Finds an extreme in floating point, and has both ends of its enclosure proved. A counterexample to an end shows the
// search a place that it had missed, and it starts again.
import { isDeepStrictEqual } from 'node:util';
import { encloseAt, fromDouble, toDouble } from '../../generator/best/estimate.ts';
import { Game, type GameSetting } from '../../generator/best/game.ts';
import type { Values } from '../../generator/best/region.ts';
import { shortPoint } from '../../generator/best/rounding.ts';
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { parseExtended } from '../../verifier/extensions/index.ts';
import { exactText, type Rational, rational, ZERO } from '../../verifier/numbers/rational.ts';
import { Refusal } from '../../verifier/refusal.ts';
import { inequalityOf } from '../prove.ts';
import { verifierReads } from '../written.ts';
import { ceilingStatements } from './ceiling.ts';
import { beyond, type End, type EndStatements, gridStep, type Prove, proveEnd } from './ends.ts';
import { subjectOf } from './lines.ts';
import { outerDomain, type Parts, settingOf } from './parts.ts';

export interface Enclosure {
  readonly lower: End;
  readonly upper: End;
  /** The parameters of a max–min, or else the point of the extreme. */
  readonly parameters: Readonly<Record<string, string>>;
}

const MAX_SEARCHES = 6;

/** An end that cannot be proved within the tolerance is tried once more, this many times as far out. */
const LOOSENING = rational(1000n);

/** Doubles prove nothing finer than this share of a value. */
const REACH_OF_DOUBLES = 1e-11;
const DIGITS_BEYOND_DOUBLES = 32;

const noPoint = (): Refusal =>
  new Refusal('undecided', 'no point was found that meets the constraints, and at which the formula is defined');

const valuesByName = (ranges: readonly string[], point: readonly Rational[]): Record<string, string> =>
  Object.fromEntries(ranges.map((range, i) => [subjectOf(range), exactText(point[i])]));

const asDefinitions = (values: Readonly<Record<string, string>>): string[] =>
  Object.entries(values).map(([name, value]) => `${name} = ${value}`);

const counterexampleOf = (end: End): Values | undefined => ('reason' in end ? end.counterexample : undefined);

class Encloser {
  readonly #parts: Parts;
  readonly #tolerance: Rational;
  readonly #step: Rational;
  /** What the search may lose, to rounding or by stopping. */
  readonly #accuracy: number;
  readonly #setting: GameSetting;
  readonly #game: Game;
  readonly #prove: Prove;

  constructor(parts: Parts, tolerance: Rational, prove: Prove) {
    this.#parts = parts;
    this.#tolerance = tolerance;
    this.#step = gridStep(tolerance);
    this.#accuracy = toDouble(tolerance) / 100;
    this.#setting = settingOf(parts, this.#accuracy);
    this.#game = new Game(this.#setting);
    this.#prove = prove;
  }

  #digitsNear(value: number): number | undefined {
    const isTooFine = toDouble(this.#tolerance) < REACH_OF_DOUBLES * Math.max(1, Math.abs(value));
    return isTooFine ? DIGITS_BEYOND_DOUBLES : undefined;
  }

  /** Proves an end at `target`, or else further out, so that there is a bound to report. */
  async #proveNear(statements: EndStatements, side: 'lower' | 'upper', target: Rational): Promise<End> {
    const end = await proveEnd(this.#prove, statements, target);
    if (!('reason' in end) || end.counterexample) return end;
    const further = beyond(target, side, this.#tolerance.mul(LOOSENING), this.#step);
    const loose = await proveEnd(this.#prove, statements, further);
    return 'reason' in loose ? end : { ...loose, shortfall: end.reason };
  }

  /** The user's formula against a number, with some variables fixed and the others in their ranges. */
  #comparison(
    relation: string,
    fixed: readonly string[],
    lines: Pick<Inequality, 'for' | 'given'>,
  ): EndStatements['bound'] {
    const { formula, let: definitions } = this.#parts.problem;
    return (value) =>
      inequalityOf({ claim: `${formula} ${relation} ${value}`, ...lines, let: [...fixed, ...definitions] });
  }

  /** The same at one point. A constant exponent is limited, so a point such as k = 10⁹ in 2^k is given as ranges. */
  #comparisonAt(relation: string, point: Readonly<Record<string, string>>): EndStatements['bound'] {
    const withConstants = this.#comparison(relation, asDefinitions(point), { for: [] });
    if (verifierReads(withConstants('0'))) return withConstants;
    const ranges = Object.entries(point).map(([name, value]) => `${name} in [${value}, ${value}]`);
    return this.#comparison(relation, [], { for: ranges });
  }

  /** The constraints, as claims about fixed values. */
  #constraintsAt(fixed: readonly string[], given: readonly string[], definitions: readonly string[]): Inequality[] {
    return given.map((claim) => inequalityOf({ claim, let: [...fixed, ...definitions] }));
  }

  /** One end is the value at a point, and the other a bound on the whole domain. */
  async extreme(): Promise<Enclosure> {
    const { problem, parsed, inner, isMaximum } = this.#parts;
    const { inner: region, payoff } = this.#setting;
    const [minimum] = this.#game.minima([]);
    if (!minimum) throw noPoint();
    const values = region.valuesAt([], minimum.at);
    const point = shortPoint(parsed, region.axes, values, payoff, minimum.value + this.#accuracy);
    const value = point && encloseAt(parsed.larger, point, this.#accuracy);
    if (!value) throw noPoint();

    const parameters = valuesByName(inner.for, point);
    const fixed = asDefinitions(parameters);
    const [nearSide, farSide] = isMaximum ? (['lower', 'upper'] as const) : (['upper', 'lower'] as const);
    const relations = { lower: '>=', upper: '<=' };
    // The proof rounds a little more than the enclosure does.
    const nearValue = beyond(isMaximum ? value.lo : value.hi, nearSide, value.hi.sub(value.lo), this.#step);
    const atPoint = {
      bound: this.#comparisonAt(relations[nearSide], parameters),
      conditions: this.#constraintsAt(fixed, problem.given, problem.let),
      digits: value.digits,
    };
    const near = await this.#proveNear(atPoint, nearSide, nearValue);

    const everywhere = {
      bound: this.#comparison(relations[farSide], [], { for: inner.for, given: problem.given }),
      digits: this.#digitsNear(minimum.value),
    };
    const reach = beyond(this.#tolerance, 'lower', ZERO, this.#step);
    const far = await this.#proveNear(everywhere, farSide, beyond(nearValue, farSide, reach, this.#step));
    const missed = counterexampleOf(far);
    if (missed) this.#game.hint('inner', missed);
    return isMaximum ? { lower: near, upper: far, parameters } : { lower: far, upper: near, parameters };
  }

  /** The lower end holds on the inner domain for one choice of parameters, and the upper end for all of them. */
  async maxMin(): Promise<Enclosure> {
    const { outer, inner } = this.#parts;
    const game = this.#game;
    const best = game.solve(this.#accuracy);
    if (!best) throw noPoint();
    const loss = (values: Values): number => -(game.minima(values).at(0)?.value ?? -Infinity);
    const domain = parseExtended(outerDomain(this.#parts));
    const point = shortPoint(domain, this.#setting.outer.axes, best.parameters, loss, this.#accuracy - best.value);
    if (!point) throw noPoint();

    const parameters = valuesByName(outer.for, point);
    const fixed = asDefinitions(parameters);
    const digits = this.#digitsNear(best.value);
    // Each end moves out by less than a step more, so together they stay within the tolerance.
    const room = this.#tolerance.mul(rational(2n, 5n));
    const target = (side: 'lower' | 'upper'): Rational => beyond(fromDouble(best.value), side, room, this.#step);

    const atParameters = {
      bound: this.#comparison('>=', fixed, inner),
      conditions: this.#constraintsAt(fixed, outer.given, outer.let),
      digits,
    };
    const lower = await this.#proveNear(atParameters, 'lower', target('lower'));
    const missedPoint = counterexampleOf(lower);
    if (missedPoint) {
      game.hint('inner', [...point.map(toDouble), ...missedPoint]);
      return { lower, upper: { reason: 'it was not tried' }, parameters };
    }

    const forAll = ceilingStatements(this.#parts, game.ceiling(best, 10 * this.#accuracy));
    const upper = await this.#proveNear({ ...forAll, digits }, 'upper', target('upper'));
    const missedParameters = counterexampleOf(upper);
    if (missedParameters) game.hint('outer', missedParameters);
    return { lower, upper, parameters };
  }
}

export async function enclose(parts: Parts, tolerance: Rational, prove: Prove): Promise<Enclosure> {
  const encloser = new Encloser(parts, tolerance, prove);
  let previous: Enclosure | undefined;
  for (let searches = 1; ; searches++) {
    const enclosure = await (parts.outer.for.length > 0 ? encloser.maxMin() : encloser.extreme());
    const hasMissed = counterexampleOf(enclosure.lower) ?? counterexampleOf(enclosure.upper);
    const isStuck = parts.outer.for.length === 0 && isDeepStrictEqual(enclosure.parameters, previous?.parameters);
    if (!hasMissed || isStuck || searches === MAX_SEARCHES) return enclosure;
    previous = enclosure;
  }
}
