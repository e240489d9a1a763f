// Plots an inequality, with the boxes of its proof or its counterexample.
import * as Plot from '@observablehq/plot';
import { simpleMiddle } from '../../generator/analysis/simplest.ts';
import type { Proof } from '../../generator/witness-formats.ts';
import { Box, ifEnclosed, pointRange } from '../../verifier/analysis/box.ts';
import type { Expression } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { checkProof } from '../../verifier/analysis/proof.ts';
import { splitGoals } from '../../verifier/analysis/rules.ts';
import { Functions } from '../../verifier/numbers/functions.ts';
import { decimalText, type Rational, readRational } from '../../verifier/numbers/rational.ts';
import { chart, COLOURS, curve, evenly, figure } from './chart.ts';
import type { Html } from './html.ts';

export interface Evidence {
  readonly proof?: Proof;
  readonly counterexample?: Readonly<Record<string, string>>;
}

export interface View {
  readonly label?: string;
  /** The range of the first panel, if not the whole domain. */
  readonly window?: readonly [number, number];
  /** The range of the second panel, if not around the tightest point. */
  readonly zoom?: readonly [number, number];
}

const rough = (value: Rational): number => Number(decimalText(value, 'down', 17));

/** A formula's value with the first variables at the given places, and the others as in `base`. */
function sampler(f: Expression, base: readonly Rational[], digits?: number): (...place: number[]) => number {
  return (...place) => {
    const arithmetic = new Functions(digits);
    const values = base.map((value, i) =>
      i < place.length ? arithmetic.rounding.toRational(arithmetic.rounding.end(place[i])) : value,
    );
    const value = ifEnclosed(() => new Box(arithmetic, values.map(pointRange), false).enclose(f));
    return value ? arithmetic.rounding.approximate(value.lo) : NaN;
  };
}

/** The ranges of a proof's leaves, each with the margin that it proves. */
function cells(problem: ParsedInequality, proof: Proof): { from: number; to: number; margin: number }[] {
  const { arithmetic, ranges } = problem.box;
  if (typeof proof === 'string' || !('split' in proof)) {
    return [
      {
        from: rough(ranges[0].lo),
        to: rough(ranges[0].hi),
        margin: arithmetic.rounding.approximate(checkProof(problem, proof)),
      },
    ];
  }
  const halves = splitGoals(problem, 0, readRational(proof.at, 'a split'));
  return [proof.below, proof.above].flatMap((part, side) => cells({ ...problem, ...halves[side] }, part));
}

const MAX_DRAWN_BOXES = 2000;

function lineFigure(problem: ParsedInequality, { proof }: Evidence, point: Rational[] | undefined, view: View): Html {
  const { larger, smaller, f, names, box } = problem;
  // Against a constant, draw the other side itself. Otherwise draw the difference against zero.
  const [shown, sign, constant] =
    smaller.variables === 0 ? [larger, 1, smaller] : larger.variables === 0 ? [smaller, -1, larger] : [f, 1, undefined];
  const level = constant ? sampler(constant, [])() : 0;
  const value = sampler(shown, [box.ranges[0].lo], box.arithmetic.digits);
  const slack = (y: number): number => sign * (y - level);
  const boxes = proof ? cells(problem, proof).slice(0, MAX_DRAWN_BOXES) : [];
  const [start, end] = view.window ?? [rough(box.ranges[0].lo), rough(box.ranges[0].hi)];
  const marked = point ? curve([rough(point[0])], value) : [];

  const panel = (from: number, to: number, points: [number, number][], description: string): Html => {
    const slacks = [...points, ...marked]
      .map(([, y]) => slack(y))
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    // A pole would flatten the rest of the curve, so cut it off.
    const top = Math.max(0, Math.min(slacks.at(-1) ?? 1, 4 * Math.abs(slacks[Math.floor(0.7 * slacks.length)] ?? 1)));
    const bottom = Math.min(
      0,
      Math.max(slacks[0] ?? 0, Math.min(4 * slacks[Math.floor(0.3 * slacks.length)], -top)),
      ...marked.map(([, y]) => slack(y)),
    );
    const pad = 0.08 * (top - bottom) || 1;
    const y = (amount: number): number => level + sign * amount;
    const ceiling = (cell: (typeof boxes)[number]): number =>
      Math.max(
        cell.margin,
        ...[cell.from, (cell.from + cell.to) / 2, cell.to]
          .map((x) => slack(value(x)))
          .map((s) => (Number.isNaN(s) ? top + pad : s)),
      );
    const visible = boxes
      .filter((cell) => cell.to > from && cell.from < to)
      .map((cell) => ({ ...cell, near: y(cell.margin), far: y(Math.min(top + 2 * pad, ceiling(cell))) }));
    return chart(description, {
      x: { domain: [from, to], label: names[0] },
      y: {
        domain: [y(bottom - pad), y(top + pad)].sort((a, b) => a - b),
        label: view.label ?? (constant ? (sign > 0 ? 'larger side' : 'smaller side') : 'larger − smaller side'),
      },
      marks: [
        Plot.rect(visible, {
          x1: 'from',
          x2: 'to',
          y1: 'near',
          y2: 'far',
          fill: COLOURS.box,
          fillOpacity: 0.6,
          stroke: COLOURS.third,
          strokeWidth: 0.4,
          clip: true,
        }),
        Plot.ruleY([level], { stroke: COLOURS.limit, strokeDasharray: '5 3' }),
        Plot.line(points, { stroke: COLOURS.curve, clip: true }),
        Plot.dot(marked, { fill: COLOURS.limit, r: 5, ariaLabel: () => 'counterexample' }),
      ],
    });
  };

  const whole = curve(evenly(start, end), value);
  const tightest =
    marked[0] ??
    whole
      .filter(([, y]) => Number.isFinite(y))
      .reduce((best, next) => (slack(next[1]) < slack(best[1]) ? next : best), [start, sign * Infinity]);
  const reach = (end - start) / 40;
  const [from, to] = view.zoom ?? [
    Math.max(rough(box.ranges[0].lo), tightest[0] - reach),
    Math.min(rough(box.ranges[0].hi), tightest[0] + reach),
  ];
  const panels = [
    panel(start, end, whole, 'The inequality over its range'),
    panel(from, to, curve(evenly(from, to, 80), value), 'A zoom on the tight spot'),
  ];
  const key = {
    'the function': COLOURS.curve,
    [point ? 'the claimed bound, and the counterexample' : 'the claimed bound']: COLOURS.limit,
    ...(proof && { 'certified boxes': COLOURS.box }),
  };
  const caption = proof ? 'The edge of each box that faces the dashed line is the bound proved on it. ' : '';
  return figure(panels, `${caption}The second panel zooms in on the ${point ? 'counterexample' : 'tight spot'}.`, key);
}

function planeFigure({ f, names, box }: ParsedInequality, point: Rational[] | undefined): Html {
  const base = point ?? box.ranges.map(simpleMiddle);
  const value = sampler(f, base);
  const [xs, ys] = box.ranges.map(({ lo, hi }) => evenly(rough(lo), rough(hi), 28));
  const tiles = xs
    .slice(1)
    .flatMap((x2, i) =>
      ys.slice(1).map((y2, j) => ({ x1: xs[i], x2, y1: ys[j], y2, slack: value((xs[i] + x2) / 2, (ys[j] + y2) / 2) })),
    );
  const largest = Math.max(...tiles.map(({ slack }) => Math.abs(slack) || 0)) || 1;
  const panel = chart('The slack of the inequality', {
    x: { label: names[0] },
    y: { label: names[1], grid: false },
    color: { type: 'diverging-sqrt', scheme: 'RdBu', domain: [-largest, largest] },
    marks: [
      Plot.rect(tiles, { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: 'slack', shapeRendering: 'crispEdges' }),
      Plot.dot(point ? [point.map(rough)] : [], {
        fill: 'black',
        stroke: 'white',
        r: 6,
        ariaLabel: () => 'counterexample',
      }),
    ],
  });
  const fixed = names.slice(2).map((name, i) => `${name} = ${rough(base[i + 2])}`);
  return figure(
    [panel],
    `The larger side minus the smaller: blue is positive, and red negative.${fixed.length > 0 ? ` Here ${fixed.join(' and ')}.` : ''}${point ? ' The dot is the counterexample.' : ''}`,
  );
}

export function inequalityFigure(problem: ParsedInequality, evidence: Evidence, view: View = {}): Html | undefined {
  const { counterexample } = evidence;
  const point = counterexample && problem.names.map((name) => readRational(counterexample[name], name));
  if (problem.names.length === 0) return undefined;
  return problem.names.length === 1 ? lineFigure(problem, evidence, point, view) : planeFigure(problem, point);
}
