// An inequality in one variable: a curve against its bound, over the whole range and close up.
import * as Plot from '@observablehq/plot';
import { isUnbounded } from '../../generator/analysis/extended/rough.ts';
import type { Proof } from '../../generator/witness-formats.ts';
import type { Expression } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { checkProof } from '../../verifier/analysis/proof.ts';
import { splitGoals } from '../../verifier/analysis/rules.ts';
import { type Rational, readRational } from '../../verifier/numbers/rational.ts';
import { chart, COLOURS, curve, evenly, figure, type Point } from './chart.ts';
import type { Html } from './html.ts';
import { domainSampler, drawnRange, rough, sampler } from './sampling.ts';

const MAX_DRAWN_BOXES = 2000;

const BOX_STYLE = { fill: COLOURS.box, fillOpacity: 0.6, stroke: COLOURS.third, strokeWidth: 0.4, clip: true };

type Span = readonly [from: number, to: number];

/** Choices that make a plot look like one in the paper. */
export interface View {
  readonly label?: string;
  /** The range of the first panel, if not the whole domain. */
  readonly window?: Span;
  /** The range of the second panel, if not around the tightest point. */
  readonly zoom?: Span;
}

/** The range of a leaf of the proof, and the margin that is proved on it. */
interface Leaf {
  readonly from: number;
  readonly to: number;
  readonly margin: number;
}

/** A formula that should stay above a level (sign 1) or below it (sign −1). */
interface Comparison {
  readonly formula: Expression;
  readonly level: number;
  readonly sign: 1 | -1;
  readonly label: string;
}

/** What both panels draw. */
interface Scene extends Comparison {
  readonly variable: string;
  readonly valueAt: (x: number) => number;
  readonly leaves: readonly Leaf[];
  /** The counterexample, if there is one. */
  readonly marked: Point[];
}

const slackOf = ({ level, sign }: Comparison, y: number): number => sign * (y - level);

const heightOf = ({ level, sign }: Comparison, slack: number): number => level + sign * slack;

function leavesOf(problem: ParsedInequality, proof: Proof): Leaf[] {
  // Under constraints, a margin need not hold on all of its box.
  if (problem.mayBeEmpty || problem.box.ranges.some(isUnbounded)) return [];
  if (typeof proof !== 'string' && 'split' in proof) {
    const halves = splitGoals(problem, 0, readRational(proof.at, 'a split'));
    return [proof.below, proof.above].flatMap((part, side) => leavesOf({ ...problem, ...halves[side] }, part));
  }
  const { arithmetic, ranges } = problem.box;
  const margin = arithmetic.rounding.approximate(checkProof(problem, proof));
  return [{ from: rough(ranges[0].lo), to: rough(ranges[0].hi), margin }];
}

/** Against a constant, draw the other side itself. Otherwise draw the difference against zero. */
function comparisonOf({ larger, smaller, f }: ParsedInequality): Comparison {
  const valueOf = (constant: Expression): number => sampler(constant, [])();
  if (smaller.variables === 0) return { formula: larger, level: valueOf(smaller), sign: 1, label: 'larger side' };
  if (larger.variables === 0) return { formula: smaller, level: valueOf(larger), sign: -1, label: 'smaller side' };
  return { formula: f, level: 0, sign: 1, label: 'larger − smaller side' };
}

/** The least and greatest slack to show. A pole would flatten the rest of the curve, so it is cut off. */
function visibleSlack(scene: Scene, points: readonly Point[]): { bottom: number; top: number } {
  const markedSlacks = scene.marked.map(([, y]) => slackOf(scene, y));
  const slacks = [...points.map(([, y]) => slackOf(scene, y)), ...markedSlacks].filter(Number.isFinite);
  if (slacks.length === 0) return { bottom: 0, top: 1 };
  slacks.sort((a, b) => a - b);
  const quantile = (share: number): number => slacks[Math.floor(share * slacks.length)];

  const top = Math.max(0, Math.min(slacks.at(-1)!, 4 * Math.abs(quantile(0.7))));
  const lowest = Math.max(slacks[0], Math.min(4 * quantile(0.3), -top));
  return { bottom: Math.min(0, lowest, ...markedSlacks.filter(Number.isFinite)), top };
}

/** A box reaches from its proved margin to beyond the curve, but not past the slack `limit`. */
function boxOf(scene: Scene, { from, to, margin }: Leaf, limit: number): Record<'x1' | 'x2' | 'y1' | 'y2', number> {
  const slacks = [from, (from + to) / 2, to].map((x) => slackOf(scene, scene.valueAt(x)));
  const farthest = slacks.some(Number.isNaN) ? limit : Math.min(limit, Math.max(margin, ...slacks));
  return { x1: from, x2: to, y1: heightOf(scene, margin), y2: heightOf(scene, farthest) };
}

function panel(scene: Scene, [from, to]: Span, points: Point[], description: string): Html {
  const { bottom, top } = visibleSlack(scene, points);
  const padding = 0.08 * (top - bottom) || 1;
  const heights = [heightOf(scene, bottom - padding), heightOf(scene, top + padding)];
  const leaves = scene.leaves.filter((leaf) => leaf.to > from && leaf.from < to);
  const boxes = leaves.map((leaf) => boxOf(scene, leaf, top + 2 * padding));
  return chart(description, {
    x: { domain: [from, to], label: scene.variable },
    y: { domain: [Math.min(...heights), Math.max(...heights)], label: scene.label },
    marks: [
      Plot.rect(boxes, { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', ...BOX_STYLE }),
      Plot.ruleY([scene.level], { stroke: COLOURS.limit, strokeDasharray: '5 3' }),
      Plot.line(points, { stroke: COLOURS.curve, clip: true }),
      Plot.dot(scene.marked, { fill: COLOURS.limit, r: 5, ariaLabel: () => 'counterexample' }),
    ],
  });
}

/** The counterexample, or else the point with the least slack. */
function tightestPlace(scene: Scene, points: readonly Point[]): number {
  if (scene.marked.length > 0) return scene.marked[0][0];
  const defined = points.filter(([, y]) => Number.isFinite(y));
  defined.sort(([, a], [, b]) => slackOf(scene, a) - slackOf(scene, b));
  return (defined.at(0) ?? points[0])[0];
}

function captioned(panels: readonly Html[], isProved: boolean, isRefuted: boolean): Html {
  const key: Record<string, string> = { 'the function': COLOURS.curve };
  key[isRefuted ? 'the claimed bound, and the counterexample' : 'the claimed bound'] = COLOURS.limit;
  if (isProved) key['certified boxes'] = COLOURS.box;
  const onBoxes = isProved ? 'The edge of each box that faces the dashed line is the bound proved on it. ' : '';
  const onZoom = `The second panel zooms in on the ${isRefuted ? 'counterexample' : 'tight spot'}.`;
  return figure(panels, onBoxes + onZoom, key);
}

export function lineFigure(
  problem: ParsedInequality,
  proof: Proof | undefined,
  counterexample: Rational | undefined,
  view: View,
): Html {
  const { lo, hi } = drawnRange(problem.box.ranges[0], counterexample);
  const comparison = comparisonOf(problem);
  const valueAt = domainSampler(problem, comparison.formula, [lo], problem.box.arithmetic.digits);
  const scene: Scene = {
    ...comparison,
    label: view.label ?? comparison.label,
    variable: problem.names[0],
    valueAt,
    leaves: proof ? leavesOf(problem, proof).slice(0, MAX_DRAWN_BOXES) : [],
    marked: counterexample ? curve([rough(counterexample)], valueAt) : [],
  };

  const whole: Span = view.window ?? [rough(lo), rough(hi)];
  const wholeCurve = curve(evenly(...whole), valueAt);
  const centre = tightestPlace(scene, wholeCurve);
  const reach = (whole[1] - whole[0]) / 40;
  const zoom: Span = view.zoom ?? [Math.max(rough(lo), centre - reach), Math.min(rough(hi), centre + reach)];
  const zoomCurve = curve(evenly(...zoom, 80), valueAt);
  const panels = [
    panel(scene, whole, wholeCurve, 'The inequality over its range'),
    panel(scene, zoom, zoomCurve, 'A zoom on the tight spot'),
  ];
  return captioned(panels, scene.leaves.length > 0, counterexample !== undefined);
}
