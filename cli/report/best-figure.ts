// A best constant: the formula along each variable through the optimum, and the minimum along each parameter.
import * as Plot from '@observablehq/plot';
import { toDouble } from '../../generator/best/estimate.ts';
import { Game } from '../../generator/best/game.ts';
import { INFEASIBLE, type Region, type Values } from '../../generator/best/region.ts';
import type { BestOutcome } from '../../library/best/best.ts';
import { divide, settingOf } from '../../library/best/parts.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import { chart, COLOURS, curve, evenly, figure, type Point } from './chart.ts';
import type { Html } from './html.ts';

/** Finer than a pixel. */
const ACCURACY = 1e-6;

/** A function of one variable, with the optimum on it. */
interface Profile {
  readonly variable: string;
  readonly label: string;
  readonly points: readonly Point[];
  readonly optimum: Point;
}

/** The part of a range to draw. An unbounded one is cut off well beyond the optimum. */
function spanOf(region: Region, index: number, values: Values, centre: number): [from: number, to: number] {
  const { lo, hi } = region.axes[index].ends;
  const [from, to] = [lo(values), hi(values)];
  const distances = [centre - from, to - centre].filter(Number.isFinite);
  const reach = Math.max(3, 3 * Math.max(0, ...distances));
  return [Math.max(from, centre - reach), Math.min(to, centre + reach)];
}

/** A pole would flatten the rest of the curve, so it is cut off. */
function heightsOf({ points, optimum: [, level] }: Profile): [bottom: number, top: number] {
  const offsets = points.map(([, y]) => y - level).filter(Number.isFinite);
  const sizes = offsets.map(Math.abs).sort((a, b) => a - b);
  const reach = 3 * (sizes.at(Math.floor(0.5 * sizes.length)) ?? 0) || Infinity;
  const bottom = Math.max(-reach, Math.min(0, ...offsets));
  const top = Math.min(reach, Math.max(0, ...offsets));
  const padding = 0.08 * (top - bottom) || 1;
  return [level + bottom - padding, level + top + padding];
}

function panel(profile: Profile, colour: string, ends: readonly number[]): Html {
  const { variable, label, points, optimum } = profile;
  return chart(`The ${label} against ${variable}`, {
    x: { label: variable },
    y: { domain: heightsOf(profile), label },
    marks: [
      Plot.ruleY(ends, { stroke: COLOURS.limit, strokeDasharray: '5 3', clip: true }),
      Plot.line(points, { stroke: colour, clip: true }),
      Plot.dot([optimum], { fill: COLOURS.limit, r: 4, ariaLabel: () => 'optimum' }),
    ],
  });
}

/** Undefined if the search found no point. */
export function bestFigure({ problem, parameters, lower, upper }: BestOutcome): Html | undefined {
  if (!problem || !parameters) return undefined;
  const parts = divide(problem);
  const setting = settingOf(parts, ACCURACY);
  const { outer, inner, payoff } = setting;
  const game = new Game(setting);
  const { names } = parts.parsed;
  const sign = parts.isMaximum ? -1 : 1;

  const reported = Object.values(parameters).map((text) => toDouble(readRational(text, 'a parameter')));
  const chosen = reported.slice(0, outer.dimension);
  const optimum = outer.dimension > 0 ? inner.valuesAt(chosen, game.minima(chosen)[0].at) : reported;
  const level = sign * payoff(optimum);

  /** NaN where a point lies outside the domain. */
  function heightAt(region: Region, values: Values, height: (values: Values) => number): number {
    const earlier = values.slice(0, values.length - region.dimension);
    const inside = region.valuesAt(earlier, region.placeOf(values));
    const isInside = inside.every((value, i) => Math.abs(value - values[i]) <= 1e-9 * (1 + Math.abs(value)));
    const value = isInside && region.breach(values) <= 1e-9 ? height(values) : NaN;
    return Math.abs(value) < INFEASIBLE ? value : NaN;
  }

  function profiles(region: Region, through: Values, label: string, steps: number, height: typeof payoff): Profile[] {
    return region.axes.map((_, i) => {
      const index = through.length - region.dimension + i;
      const centre = through[index];
      const places = [...evenly(...spanOf(region, i, through, centre), steps), centre].sort((a, b) => a - b);
      const points = curve(places, (value) => heightAt(region, through.with(index, value), height));
      return { variable: names[index], label, points, optimum: [centre, level] };
    });
  }

  const ends = [lower, upper].flatMap((end) => (end === undefined ? [] : [Number(end)]));
  const ofFormula = profiles(inner, optimum, 'formula', 300, (values) => sign * payoff(values));
  const ofMinimum = profiles(outer, chosen, 'minimum', 40, (values) => game.minima(values).at(0)?.value ?? NaN);
  const panels = [
    ...ofFormula.map((profile) => panel(profile, COLOURS.curve, ends)),
    ...ofMinimum.map((profile) => panel(profile, COLOURS.third, ends)),
  ];
  const key = {
    'the formula': COLOURS.curve,
    ...(outer.dimension > 0 && { [`its minimum over ${names.slice(outer.dimension).join(', ')}`]: COLOURS.third }),
    'the certified ends, and the optimum': COLOURS.limit,
  };
  const held = names.length > 1 ? 'Each panel varies one variable, and holds the others at the optimum. ' : '';
  return figure(panels, `${held}The curves are computed in floating point, and are not certified.`, key);
}
