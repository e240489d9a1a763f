// The maximum over the parameters of a minimum, in floating point. It alternates between finding the best replies to
// one choice of parameters, and the parameters that do best against all the replies so far.
import type { Estimate } from './estimate.ts';
import { descend, localMinima, type Minimum, type Place } from './minimise.ts';
import { INFEASIBLE, type Region, type Values } from './region.ts';
import { type Coordinate, heldStill, moves, type Reply, replyAt } from './replies.ts';

const MAX_ROUNDS = 40;
const REPLIES_A_ROUND = 4;

/** Replies that may be added to those at the optimum, before the search for a ceiling gives up. */
const MORE_FIXED_REPLIES = 2;
const MORE_MOVING_REPLIES = 10;

/** How far a parameter is moved to see how a reply follows it, and how the value at a reply does. */
const REPLY_STEP = 1e-3;
const VALUE_STEP = 1e-6;

/** In the unit cube of the parameters. */
const RIDGE_LENGTH = 0.003;

export interface GameSetting {
  readonly payoff: Estimate;
  readonly outer: Region;
  readonly inner: Region;
  /** For each inner variable, whether an end of its range is more than a number. */
  readonly hasFormulaEnd: readonly boolean[];
  /** Unset if the inner variables have constraints, which a moving reply could break. */
  readonly mayMove: boolean;
}

/** Parameters, with a value that they reach. */
export interface Strategy {
  readonly parameters: Values;
  readonly value: number;
}

/** Replies of which the least stays low for all parameters, and so does the mean with these weights near the optimum. */
export interface Ceiling {
  readonly replies: readonly Reply[];
  readonly weights: readonly number[];
}

export class Game {
  readonly #setting: GameSetting;
  /** Places that a counterexample has pointed to. */
  readonly #hints = { outer: [] as Place[], inner: [] as Place[] };
  #replies: Reply[] = [];

  constructor(setting: GameSetting) {
    this.#setting = setting;
  }

  /** Makes later searches look near the last of these values too. */
  hint(side: 'outer' | 'inner', values: Values): void {
    this.#hints[side].push(this.#setting[side].placeOf(values));
  }

  #valueOf(reply: Reply, parameters: Values): number {
    return this.#setting.payoff(replyAt(reply, this.#setting.inner, parameters));
  }

  /** The local minima over the inner variables, the lowest first. None if no point is feasible. */
  minima(parameters: Values): Minimum[] {
    const { inner, payoff } = this.#setting;
    const hints = [...this.#hints.inner];
    // In several variables one search finds one minimum, so the others are followed from earlier rounds.
    if (inner.dimension > 1) {
      const known = this.#replies.map((reply) => ({ reply, value: this.#valueOf(reply, parameters) }));
      const lowest = known.sort((a, b) => a.value - b.value).slice(0, 2 * REPLIES_A_ROUND);
      const places = lowest.map(({ reply }) => inner.placeOf(replyAt(reply, inner, parameters)));
      const isNear = (a: Place, b: Place): boolean => a.every((t, i) => Math.abs(t - b[i]) < 0.02);
      hints.push(...places.filter((place, i) => !places.slice(0, i).some((other) => isNear(place, other))));
    }
    const minima = localMinima(inner.costOf(payoff, parameters), inner.dimension, hints);
    return minima.filter(({ value }) => value < INFEASIBLE);
  }

  /** How a local minimum moves with one parameter. */
  #slopes(parameters: Values, { at }: Minimum, index: number): number[] {
    const { outer, inner, payoff, mayMove } = this.#setting;
    if (!mayMove) return at.map(() => 0);
    const { lo, hi } = outer.axes[index].ends;
    const scale = Math.min(hi(parameters) - lo(parameters), Math.max(1, Math.abs(parameters[index])));
    const step = REPLY_STEP * scale * (outer.placeOf(parameters)[index] > 0.5 ? -1 : 1);
    const moved = parameters.with(index, parameters[index] + step);
    const before = inner.valuesAt(parameters, at).slice(parameters.length);
    const after = inner.valuesAt(moved, descend(inner.costOf(payoff, moved), at).at).slice(parameters.length);
    return after.map((value, i) => {
      const isStill = !(Math.abs(value - before[i]) > 1e-7 * Math.max(1, Math.abs(value)));
      return isStill || step === 0 ? 0 : Number(((value - before[i]) / step).toPrecision(6));
    });
  }

  #reply(parameters: Values, minimum: Minimum): Reply {
    const { inner, hasFormulaEnd } = this.#setting;
    const values = inner.valuesAt(parameters, minimum.at).slice(parameters.length);
    const slopes = parameters.map((_, index) => this.#slopes(parameters, minimum, index));
    const coordinates = values.map((value, i): Coordinate => {
      const side = minimum.at[i] < 1e-9 ? 'lo' : minimum.at[i] > 1 - 1e-9 ? 'hi' : undefined;
      const isFinite = side && Number.isFinite(inner.axes[i].ends[side]([...parameters, ...values]));
      const end = hasFormulaEnd[i] && isFinite ? side : undefined;
      return { value, slopes: slopes.map((row) => (side ? 0 : row[i])), end };
    });
    return { origin: parameters, coordinates };
  }

  /** Minus the least value at the replies, as a function of the parameters. */
  #lossAgainst(replies: readonly Reply[]): Estimate {
    return (parameters) => {
      let least = replies.length === 0 ? 0 : Infinity;
      for (const reply of replies) least = Math.min(least, this.#valueOf(reply, parameters));
      return -least;
    };
  }

  /** The parameters for which the least value at the replies is greatest. */
  #bestAgainst(replies: readonly Reply[], near?: Strategy): Strategy {
    const { outer } = this.#setting;
    const loss = this.#lossAgainst(replies);
    const hints = near ? [...this.#hints.outer, outer.placeOf(near.parameters)] : [];
    const [{ at, value }] = localMinima(outer.costOf(loss, []), outer.dimension, hints);
    return { parameters: outer.valuesAt([], at), value: -value };
  }

  /** The best parameters that are found. Undefined if no point is feasible. */
  solve(accuracy: number): Strategy | undefined {
    const { outer } = this.#setting;
    const centre = outer.valuesAt([], Array<number>(outer.dimension).fill(0.5));
    const isFeasible = outer.breach(centre) === 0 && !centre.some(Number.isNaN);
    let parameters = isFeasible ? centre : this.#bestAgainst([]).parameters;
    let best: Strategy | undefined;
    for (let round = 0; round < MAX_ROUNDS && outer.breach(parameters) === 0; round++) {
      const minima = this.minima(parameters).slice(0, REPLIES_A_ROUND);
      if (minima.length === 0) break;
      if (!best || minima[0].value > best.value) best = { parameters, value: minima[0].value };
      const replies = minima.map((minimum) => this.#reply(parameters, minimum));
      const isNew = (reply: Reply): boolean => !this.#replies.some((known) => areSame(known, reply));
      this.#replies = [...this.#replies, ...replies.filter(isNew)];
      const next = this.#bestAgainst(this.#replies, best);
      if (!(next.value - best.value > accuracy)) break;
      parameters = next.parameters;
    }
    return best;
  }

  /** Adds replies until the least of them is nowhere above the target. Undefined if that takes more than `limit`. */
  #cover(first: readonly Reply[], best: Strategy, target: number, isFixed: boolean): Reply[] | undefined {
    const replies = isFixed ? first.map(heldStill) : [...first];
    for (let added = 0; ; added++) {
      const { parameters, value } = this.#bestAgainst(replies, best);
      if (value <= target) return replies;
      const [minimum] = this.minima(parameters);
      if (!minimum || added === (isFixed ? MORE_FIXED_REPLIES : MORE_MOVING_REPLIES)) {
        return isFixed ? undefined : replies;
      }
      const reply = this.#reply(parameters, minimum);
      replies.push(isFixed ? heldStill(reply) : reply);
    }
  }

  /**
   * A fixed reply can stay level along a line of parameters, as it does along the weight of a mixture, and a proof would
   * have to follow all of that line. This adds replies to parameters a little way along it, which make it fall off.
   */
  #withoutRidges(first: readonly Reply[], best: Strategy, room: number): Reply[] {
    const { outer } = this.#setting;
    const centre = outer.placeOf(best.parameters);
    const distanceTo = (place: Place): number => Math.hypot(...place.map((t, i) => t - centre[i]));
    const replies = [...first];
    for (let added = 0; added < 2 * outer.dimension; added++) {
      const loss = outer.costOf(this.#lossAgainst(replies), []);
      const [far] = localMinima(
        (place) => (distanceTo(place) < 2 * RIDGE_LENGTH ? Infinity : loss(place)),
        centre.length,
      );
      const share = RIDGE_LENGTH / distanceTo(far.at);
      const near = centre.map((t, i) => t + share * (far.at[i] - t));
      const parameters = outer.valuesAt([], near);
      const [minimum] = this.minima(parameters);
      const trueFall = best.value - minimum?.value;
      const isLevel = best.value + far.value < trueFall / 2;
      if (!isLevel || trueFall < room) break;
      replies.push(heldStill(this.#reply(parameters, minimum)));
    }
    return replies;
  }

  /** The weights for which the mean over the replies gains least from any small step of the parameters. */
  #balance(replies: readonly Reply[], { parameters }: Strategy): number[] {
    const { outer } = this.#setting;
    const origin = outer.placeOf(parameters);
    // Steps along one axis, and along two for constraints such as a + b ≤ 1.
    const steps = [-1, ...origin.keys()].flatMap((up) =>
      [-1, ...origin.keys()].map((down) => origin.map((t, i) => t + VALUE_STEP * (+(i === up) - +(i === down)))),
    );
    const gains = steps
      .filter((place) => place.every((t) => t >= 0 && t <= 1) && place.some((t, i) => t !== origin[i]))
      .map((place) => outer.valuesAt([], place))
      .filter((moved) => outer.breach(moved) < 1e-12)
      .map((moved) => replies.map((reply) => this.#valueOf(reply, moved) - this.#valueOf(reply, parameters)));
    const normalised = (shares: Place): number[] => shares.map((share) => share / shares.reduce((a, b) => a + b));
    const greatestGain = (shares: Place): number => {
      const weights = normalised(shares);
      const means = gains.map((row) => row.reduce((sum, gain, i) => sum + gain * weights[i], 0));
      const greatest = Math.max(...means) / VALUE_STEP;
      return Number.isFinite(greatest) ? greatest : Infinity;
    };
    const [{ at, value }] = localMinima(greatestGain, replies.length);
    return normalised(Number.isFinite(value) ? at : replies.map(() => 1));
  }

  /** Replies that keep every choice of parameters within `room` of the best. Fixed ones are cheaper to prove with. */
  ceiling(best: Strategy, room: number): Ceiling {
    const minima = this.minima(best.parameters).slice(0, best.parameters.length + 2);
    const active = minima.filter(({ value }, i) => i === 0 || value < best.value + 100 * room);
    const first = active.map((minimum) => this.#reply(best.parameters, minimum));
    const target = best.value + room;
    const fixed = this.#cover(first, best, target, true);
    const replies = fixed ? this.#withoutRidges(fixed, best, room) : this.#cover(first, best, target, false)!;
    const weights = first.length > 1 ? this.#balance(replies.slice(0, first.length), best) : [];
    return { replies, weights };
  }
}

const areSame = (a: Reply, b: Reply): boolean =>
  a.coordinates.every((first, i) => {
    const second = b.coordinates[i];
    const isAlike = first.end ? first.end === second.end : Math.abs(first.value - second.value) < 1e-12;
    return isAlike && !moves(first) && !moves(second);
  });
