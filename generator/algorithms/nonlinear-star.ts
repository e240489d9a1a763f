// The rule of nonlinear-star in floating point, with the names that the verifier's descriptor has.
import { expectInput } from '../../verifier/refusal.ts';
import { type Choice, numberIfFixed, numberOf } from '../ratios/choice.ts';
import { decimal, maximiseOnGrid, minimise, type Optimum } from '../ratios/optimise.ts';
import type { AlgorithmSearch } from './algorithm.ts';
import { bipartiteState } from './bipartite.ts';

const R = (g: number): number => (Math.sqrt(3 * (1 - g * g)) - g) / 2;
const Q = (g: number): number => (g < 0.5 ? 1 - g : Math.max(0, R(g)));
const E = (u: number, z: number): number => 1 - z / 2 + Math.sqrt(Math.max(0, u * (1 - z)));

/** Where R is 0. */
const ALONE = Math.sqrt(3) / 2;

/**
 * Beside an edge with h = √3/2, one with h = 0 has the ratio 1 − (a(1 + √3/2) − 1)²/2, whatever b and c are. This is the
 * a that it equals, so no rule does better.
 */
const CEILING = (ALONE + Math.sqrt(ALONE ** 2 + (1 + ALONE) ** 2)) / (1 + ALONE) ** 2;

interface Values {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** These reach the ceiling. */
const BEST: Values = { a: Number(decimal(CEILING)), b: 0.67, c: 0.049 };

export class Rule {
  readonly #values: Values;
  readonly #top: number;
  readonly #slopes: readonly number[];

  constructor(values: Values) {
    const { a, b, c } = values;
    this.#values = values;
    this.#top = (c / 2 + a * (1 + b) - 1) ** 2 / (1 - c);
    this.#slopes = [c / R(b), (this.#top - c) / (b - R(b)), (2 * (1 - a) - this.#top) / (1 - b)];
  }

  /** sin²θ for an edge with h = g. */
  squaredSine(g: number): number {
    return g <= this.#values.b ? this.#theta(Math.max(0, g)) : this.#lambda(g);
  }

  /** How far the rule is from meeting the theorem's conditions. It is 0 if it meets them. */
  violation(): number {
    const { a, b, c } = this.#values;
    const [first, second, third] = this.#slopes;
    return Math.max(0, first - second, second - third, 1 - 2 * a, 1 - c / 2 - a * (1 + b));
  }

  /** The worst light edge with h from `start` to `end`. */
  worstLight(start: number, end: number): Optimum {
    const ratio = (g: number): number => E(this.#theta(g), this.#theta(Q(g))) / (1 + g);
    const { b } = this.#values;
    const { at, value } = minimise((offset) => ratio(start + offset), end - start, [R(b) - start, 1 - b - start]);
    return { at: start + at, value };
  }

  /** The worst edge beside a heavy one. */
  worstBeside(): { y: number; t: number; value: number } {
    const { b } = this.#values;
    const ratio = (y: number, t: number): number => {
      const shrink = 1 - (1 - this.#lambda(y)) * (1 - this.#theta((1 - t) * Q(y)));
      return E(this.#theta(t * Q(y)), shrink) / (1 + t * Q(y) + Math.min(0, R(y)));
    };
    // The energy is concave in t, so the worst t is an end.
    const [worst] = [0, 1]
      .map((t) => ({ t, ...minimise((offset) => ratio(b + offset, t), 1 - b, [ALONE - b]) }))
      .sort((first, second) => first.value - second.value);
    return { y: b + worst.at, t: worst.t, value: worst.value };
  }

  value(): number {
    const { a, b } = this.#values;
    return Math.min(a, this.worstLight(0, 0.5).value, this.worstLight(0.5, b).value, this.worstBeside().value);
  }

  #theta(g: number): number {
    const { b, c } = this.#values;
    const [first, second, third] = this.#slopes;
    return Math.max(first * g, c + second * (g - R(b)), this.#top + third * (g - b));
  }

  #lambda(g: number): number {
    const others = this.#theta(Q(g));
    return (others / 2 + this.#values.a * (1 + g) - 1) ** 2 / (1 - others);
  }
}

const ruleOf = (choice: Choice): Rule =>
  new Rule({ a: numberOf(choice, 'a'), b: numberOf(choice, 'b'), c: numberOf(choice, 'c') });

const GRIDS = { a: [0.6, 0.8, 0.85], b: [0.55, 0.7, 0.86], c: [0, 0.05, 0.15] };

/** Keeps a little away from the conditions' edge, which the parameters might cross once they are rounded. */
function score(values: Values): number {
  const rule = new Rule(values);
  const violation = Math.max(rule.violation(), new Rule({ ...values, a: values.a + 1e-6 }).violation());
  return violation > 0 ? -violation : rule.value();
}

/** The best values of the `free` parameters, each searched for inside the search for the one before. */
function bestValues(start: Values, free: readonly (keyof Values)[]): Values {
  const [name, ...rest] = free;
  if (name === undefined) return start;
  const bestWith = (value: number): Values => bestValues({ ...start, [name]: Number(decimal(value, 7)) }, rest);
  return bestWith(maximiseOnGrid((value) => score(bestWith(value)), GRIDS[name], 1e-7).at);
}

export const NONLINEAR_STAR: AlgorithmSearch = {
  expectChoice(choice) {
    const b = numberIfFixed(choice, 'b') ?? BEST.b;
    expectInput(b > 0.5 && b < ALONE, 'b must lie between 1/2 and √3/2');
  },

  optimise(choice) {
    const names = ['a', 'b', 'c'] as const;
    const [a, b, c] = names.map((name) => numberIfFixed(choice, name) ?? BEST[name]);
    const free = names.filter((name) => choice[name] === undefined);
    const best = free.length === names.length ? BEST : bestValues({ a, b, c }, free);
    expectInput(
      new Rule(best).violation() === 0,
      'with these parameters Θ is not convex or exceeds 1, or a heavy edge gains nothing',
    );
    return Object.fromEntries(names.map((name) => [name, (choice[name] as string) ?? decimal(best[name])]));
  },

  estimate: (parameters) => ruleOf(parameters).value(),

  atLeastValues: () => ({}),

  belowValues(parameters) {
    const rule = ruleOf(parameters);
    const b = numberOf(parameters, 'b');
    const { y, t } = rule.worstBeside();
    // A rounded point must stay in its range. And the ratio rises like a square root below √3/2, so y is rounded up.
    const nearB = (point: number, text: string): string =>
      Math.abs(point - b) < 1e-10 ? (parameters.b as string) : text;
    const g2 = rule.worstLight(0.5, b).at;
    return {
      g1: decimal(rule.worstLight(0, 0.5).at),
      g2: nearB(g2, decimal(g2)),
      y1: nearB(y, decimal(Math.min(1, y + 1e-10))),
      t1: decimal(t),
    };
  },

  round(instance, parameters) {
    const rule = ruleOf(parameters);
    return [bipartiteState(instance, (h) => rule.squaredSine(h))];
  },
};
