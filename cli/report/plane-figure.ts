// An inequality in several variables, as a colour map over the first two.
import * as Plot from '@observablehq/plot';
import { simpleMiddle } from '../../generator/analysis/simplest.ts';
import type { Range } from '../../verifier/analysis/box.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import type { Rational } from '../../verifier/numbers/rational.ts';
import { chart, evenly, figure } from './chart.ts';
import type { Html } from './html.ts';
import { domainSampler, drawnRange, rough } from './sampling.ts';

const TILES_ACROSS = 28;

type Tile = Record<'x1' | 'x2' | 'y1' | 'y2' | 'slack', number>;

function tilesOf(problem: ParsedInequality, ranges: readonly Range[], base: readonly Rational[]): Tile[] {
  const slackAt = domainSampler(problem, problem.f, base);
  const [xs, ys] = ranges.map(({ lo, hi }) => evenly(rough(lo), rough(hi), TILES_ACROSS));
  const tiles: Tile[] = [];
  for (let i = 0; i < TILES_ACROSS; i++) {
    for (let j = 0; j < TILES_ACROSS; j++) {
      const slack = slackAt((xs[i] + xs[i + 1]) / 2, (ys[j] + ys[j + 1]) / 2);
      tiles.push({ x1: xs[i], x2: xs[i + 1], y1: ys[j], y2: ys[j + 1], slack });
    }
  }
  return tiles;
}

/** Further variables are held at the counterexample, or else near the middles of their ranges. */
export function planeFigure(problem: ParsedInequality, counterexample: Rational[] | undefined): Html {
  const { names, box } = problem;
  const ranges = box.ranges.map((range, index) => drawnRange(range, counterexample?.[index]));
  const base = counterexample ?? ranges.map(simpleMiddle);
  const tiles = tilesOf(problem, ranges, base);
  const largest = Math.max(...tiles.map(({ slack }) => Math.abs(slack) || 0)) || 1;
  const marked = counterexample ? [counterexample.map(rough)] : [];
  const panel = chart('The slack of the inequality', {
    x: { label: names[0] },
    y: { label: names[1], grid: false },
    color: { type: 'diverging-sqrt', scheme: 'RdBu', domain: [-largest, largest] },
    marks: [
      Plot.rect(tiles, { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: 'slack', shapeRendering: 'crispEdges' }),
      Plot.dot(marked, { fill: 'black', stroke: 'white', r: 6, ariaLabel: () => 'counterexample' }),
    ],
  });

  const held = names.slice(2).map((name, i) => `${name} = ${rough(base[i + 2])}`);
  const sentences = ['The larger side minus the smaller: blue is positive, and red negative.'];
  if (held.length > 0) sentences.push(`Here ${held.join(' and ')}.`);
  if (counterexample) sentences.push('The dot is the counterexample.');
  return figure([panel], sentences.join(' '));
}
