// Where two branches of a max cross, or a constraint cuts the box, no one formula is positive on all of it. A
// combination in which their slopes cancel often is.
import { ifEnclosed } from '../../../verifier/analysis/box.ts';
import type { Expression } from '../../../verifier/analysis/expression.ts';
import { branchGoals, type Goal, satisfies } from '../../../verifier/analysis/rules.ts';
import { monomialOf, type TaylorModels } from '../../../verifier/extensions/expansions/taylor-models.ts';
import { blendGoal } from '../../../verifier/extensions/rules/constraints.ts';
import { exactText, ONE, ZERO } from '../../../verifier/numbers/rational.ts';
import type { Proof } from '../../witness-formats.ts';
import { ifApplies } from '../closing.ts';
import { roughMiddle, shortNumber } from './rough.ts';

/** Longer factors cancel better, but each new one makes the verifier build new formulas. */
const FACTOR_DIGITS = [3, 7];

/** The value at the centre, and then the change towards a face for each variable. */
type Plane = readonly number[];

/** A branch, or minus a constraint. `place` counts the branches first. */
interface Part {
  readonly place: number;
  readonly plane: Plane;
}

/** Parts with their factors. */
type Blend = readonly (readonly [Part, number])[];

function planeOf(models: TaylorModels, f: Expression, sign: number): Plane | undefined {
  const { box } = models;
  const model = ifEnclosed(() => models.of(f));
  if (!model) return undefined;
  const slopes = box.ranges.map((_, index) => model.layers.at(0)?.get(monomialOf(index)) ?? box.arithmetic.zero);
  const middles = [model.constant, ...slopes].map((value) => sign * roughMiddle(box, value));
  // What the model cannot follow counts against it.
  const spread = Math.abs(box.arithmetic.rounding.approximate(model.constant.hi) - sign * middles[0]);
  const plane = middles.with(0, middles[0] - spread);
  return plane.every(Number.isFinite) ? plane : undefined;
}

/** The least value on the box of the blended planes, for factors scaled so that those of the branches add up to 1. */
function leastValue(blend: Blend, branches: number): number {
  const entry = (i: number): number => blend.reduce((sum, [{ plane }, factor]) => sum + factor * plane[i], 0);
  let least = entry(0);
  for (let i = 1; i < blend[0][0].plane.length; i++) least -= Math.abs(entry(i));
  return least / blend.reduce((sum, [{ place }, factor]) => sum + (place < branches ? factor : 0), 0);
}

/** The blends of one branch with one or two other parts, in which as many slopes cancel. */
function* cancellingBlends(main: Part, others: readonly Part[]): Generator<Blend> {
  const m = main.plane;
  yield [[main, 1]];
  for (const [k, first] of others.entries()) {
    const a = first.plane;
    for (let i = 1; i < m.length; i++) {
      yield [
        [main, 1],
        [first, -m[i] / a[i]],
      ];
      for (const second of others.slice(k + 1)) {
        const b = second.plane;
        for (let j = i + 1; j < m.length; j++) {
          const determinant = a[i] * b[j] - a[j] * b[i];
          yield [
            [main, 1],
            [first, (m[j] * b[i] - m[i] * b[j]) / determinant],
            [second, (m[i] * a[j] - m[j] * a[i]) / determinant],
          ];
        }
      }
    }
  }
}

function bestBlend(parts: readonly Part[], branches: number): Blend | undefined {
  let best: Blend | undefined;
  let bestValue = 0;
  for (const main of parts.filter(({ place }) => place < branches)) {
    // The blends with an earlier branch have been seen.
    for (const blend of cancellingBlends(
      main,
      parts.filter(({ place }) => place > main.place),
    )) {
      if (!blend.every(([, factor]) => factor > 1e-9 && factor < 1e9)) continue;
      const value = leastValue(blend, branches);
      if (value <= bestValue) continue;
      best = blend;
      bestValue = value;
    }
  }
  return best;
}

/** `active` holds the places of the constraints that cut the box. */
export function byBlending(goal: Goal, active: readonly number[], models: TaylorModels): Proof | undefined {
  const { given = [] } = goal;
  const branches = ifApplies(() => branchGoals(goal));
  if (!branches || branches.length + active.length < 2) return undefined;
  const count = branches.length;
  const parts = [
    ...branches.map(({ f }, place) => ({ place, plane: planeOf(models, f, 1) })),
    ...active.map((i) => ({ place: count + i, plane: planeOf(models, given[i].f, -1) })),
  ].filter((part): part is Part => part.plane !== undefined);
  const blend = bestBlend(parts, count);
  if (!blend) return undefined;

  const total = blend.reduce((sum, [{ place }, factor]) => sum + (place < count ? factor : 0), 0);
  const [[main], ...others] = blend;
  for (const digits of others.length > 0 ? FACTOR_DIGITS : [1]) {
    const factors = [...branches, ...given].map(() => ZERO);
    for (const [{ place }, factor] of others) factors[place] = shortNumber(factor / total, digits);
    factors[main.place] = factors.slice(0, count).reduce((rest, weight) => rest.sub(weight), ONE);
    const weights = factors.slice(0, count);
    const multipliers = factors.slice(count);
    const enclosure = ifApplies(() => models.enclose(blendGoal(goal, weights, multipliers).f));
    if (enclosure && satisfies(goal, enclosure)) {
      const proof = { rule: 'taylor', order: models.order } as const;
      return { rule: 'blend', weights: weights.map(exactText), multipliers: multipliers.map(exactText), proof };
    }
    // More digits help only if it failed narrowly.
    const shortfall = enclosure ? -goal.box.arithmetic.rounding.approximate(enclosure.lo) : Infinity;
    if (shortfall > 0.01 * main.plane.slice(1).reduce((sum, slope) => sum + Math.abs(slope), 0)) return undefined;
  }
  return undefined;
}
