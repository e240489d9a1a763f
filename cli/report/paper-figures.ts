// The audit's plots. Curves are drawn in floating point; only the boxes are certified.
import * as Plot from '@observablehq/plot';
import { bestP } from '../../generator/ratios/mixture.ts';
import { deltaAt, objective, thetaFunction, toNumber } from '../../generator/ratios/objectives.ts';
import type { ArgumentWitness } from '../../generator/witness-formats.ts';
import type { ClaimResult } from '../../library/audit.ts';
import { parseStep } from '../../verifier/analysis/argument.ts';
import { BEST_BIPARTITE } from '../../verifier/claims/beyond.ts';
import { claimById } from '../../verifier/claims/catalogue.ts';
import { TABLE_3_1 } from '../../verifier/claims/section-3.ts';
import { HALF_PLANES } from '../../verifier/claims/section-5.ts';
import type { Theta } from '../../verifier/claims/ratios/theta.ts';
import { chart, COLOURS, curve, evenly, figure, type Point } from './chart.ts';
import type { Html } from './html.ts';
import { inequalityFigure } from './inequality-figure.ts';
import type { View } from './line-figure.ts';

function stepFigure(
  id: string,
  name: string,
  { parameters, proofs, digits }: ArgumentWitness,
  view: View,
): Html | undefined {
  const argument = claimById(id).argument!;
  const step = argument.steps.find((candidate) => candidate.name === name)!;
  return inequalityFigure(parseStep(argument, step, parameters, digits), { proof: proofs[name] }, view);
}

function alphaFigure(): Html {
  const printed = TABLE_3_1.map(([mu, alpha]) => ({ mu: toNumber(mu), alpha: Number(alpha), name: mu }));
  const panel = chart('α as a function of μ', {
    x: { label: 'μ', inset: 26 },
    y: { label: 'α(μ)', inset: 18 },
    marks: [
      Plot.line(
        curve(evenly(0.8, 1, 20), (mu) => bestP(objective(mu)).value),
        { stroke: COLOURS.curve },
      ),
      Plot.dot(printed, { x: 'mu', y: 'alpha', fill: COLOURS.second }),
      // 10/11 and 12/13 are level with each other, so their labels go to opposite sides.
      Plot.text(printed.slice(0, 4), { x: 'mu', y: 'alpha', text: 'name', dy: -12, dx: -8, fontSize: 10 }),
      Plot.text(printed.slice(4), { x: 'mu', y: 'alpha', text: 'name', dy: 12, dx: 8, fontSize: 10 }),
    ],
  });
  return figure([panel], 'Each printed value lies less than 0.001 below the curve.', {
    'α(μ)': COLOURS.curve,
    'Table 3.1': COLOURS.second,
  });
}

function deltaFigure(): Html {
  const delta = (theta: Theta, hMax: number): Point[] => {
    const f = thetaFunction(theta);
    const xs = [...evenly(0, 1, 300).map((t) => hMax * t * t), ...(f.kinks ?? []).filter((x) => x < hMax)];
    xs.sort((a, b) => a - b);
    return curve(xs, (x) => deltaAt(x, f(x), f(1 - x)));
  };
  const panel = chart('δ for two choices of Θ', {
    x: { label: 'x' },
    y: { label: 'δ(x)', inset: 10 },
    marks: [
      Plot.ruleY([0.8162], { stroke: COLOURS.second, strokeDasharray: '5 3' }),
      Plot.ruleY([0.82927], { stroke: COLOURS.curve, strokeDasharray: '5 3' }),
      Plot.line(delta({ family: 'linear', rate: '0.367' }, 0.876), { stroke: COLOURS.second }),
      Plot.line(delta(BEST_BIPARTITE.theta, Number(BEST_BIPARTITE.hMax)), { stroke: COLOURS.curve }),
    ],
  });
  const key = { "the paper's Θ(x) = 0.367x": COLOURS.second, 'Θ with three pieces': COLOURS.curve };
  return figure([panel], 'δ on [0, h_max]. The dashed lines are 0.8162 and 0.82927.', key);
}

function halfPlaneFigure(): Html {
  const r = 0.8339;
  const c2 = (4 - Math.sqrt(3)) * r - 2;
  const c3 = (2 + Math.sqrt(3)) * r - 2;
  // The boundary of each A_i as z2 in terms of z1. A1 and A2 lie below theirs, and A3 above.
  const boundaries = [
    (z1: number) => 1 - (2 * r - 1) / (1 - z1),
    (z1: number) => 1 - (Math.sqrt(z1 + 1 + c2) - Math.sqrt(z1)) ** 2,
    (z1: number) => (c3 + z1) ** 2 / (4 * (1 - z1)),
  ];
  const colours = [COLOURS.curve, COLOURS.second, COLOURS.third];
  const panel = (description: string, across: [number, number], up: [number, number]): Html =>
    chart(description, {
      x: { label: 'z₁', domain: across },
      y: { label: 'z₂', domain: up, grid: false },
      marks: HALF_PLANES.flatMap(({ a, b }, i) => {
        const points = curve(evenly(...across), boundaries[i]);
        const line = curve(across, (z1) => (Number(b) - Number(a[0]) * z1) / Number(a[1]));
        return [
          Plot.areaY(points, {
            x: '0',
            y1: '1',
            y2: up[i === 2 ? 1 : 0],
            fill: colours[i],
            fillOpacity: 0.16,
            clip: true,
          }),
          Plot.line(points, { stroke: colours[i], clip: true }),
          Plot.line(line, { stroke: colours[i], strokeDasharray: '5 3', strokeWidth: 1, clip: true }),
        ];
      }),
    });
  const panels = [
    panel('The three sets', [0, 0.05], [0.26, 0.36]),
    panel('Where the sets nearly meet', [0.0135, 0.019], [0.318, 0.327]),
  ];
  const caption =
    'Each set is shaded, and lies within the half-plane whose edge is dashed. No point is in all three half-planes.';
  return figure(panels, caption, { 'A₁': colours[0], 'A₂': colours[1], 'A₃': colours[2] });
}

function censusFigure(stages: NonNullable<ClaimResult['stages']>): Html {
  const series = { candidates: COLOURS.curve, witnesses: COLOURS.second, survivors: COLOURS.third };
  const levels = new Set(stages.map(({ level }) => level));
  const panels = [...levels].map((level) => {
    const { size } = stages.findLast((stage) => stage.level === level)!;
    const chain = stages.filter((stage) => stage.level === level && stage.size === size);
    return chart(`The chain for s = ${size}`, {
      x: { label: 'vertices n', ticks: chain.map(({ vertices }) => vertices), tickFormat: 'd', inset: 8 },
      y: {
        label: `graphs, for s = ${size} at ${level === 2 ? 'level 2' : 'the exact level'}`,
        type: 'symlog',
        ticks: [0, 10, 100, 1e3, 1e4, 1e5].filter((tick) => tick <= chain.at(-1)!.candidates),
      },
      marks: Object.entries(series).map(([y, stroke]) =>
        Plot.line(chain, { x: 'vertices', y, stroke, marker: 'circle' }),
      ),
    });
  });
  return figure(
    panels,
    'The census, level by level. The claim is proved when no graph on s vertices survives.',
    series,
  );
}

/** The figure of a verified claim, if it has one. `witness` reads its certificate. */
export async function paperFigure(
  { id, stages }: ClaimResult,
  witness: () => Promise<ArgumentWitness>,
): Promise<Html | undefined> {
  if (stages) return censusFigure(stages);
  switch (id) {
    case 'table-3.1':
      return alphaFigure();
    case 'equation-4.15': {
      const view: View = { label: 'ζ(x), as in Figure 4.1', window: [-0.1, 0.8], zoom: [0.42, 0.476] };
      return stepFigure(id, 'beyond 0.035', await witness(), view);
    }
    case 'lemma-A.3':
      return stepFigure(id, 'directly', await witness(), { label: 'g(p), as in Figure A.1' });
    case 'theorem-5.6':
      return deltaFigure();
    case 'lemma-A.4':
      return halfPlaneFigure();
    case 'entangled-pairs-level-2':
    case 'best-of-three-level-2':
      return stepFigure(id, 'ratio', await witness(), {
        label: "The mixture's ratio on an edge with h = x",
        window: [-0.1, 0.8],
      });
    case 'nonlinear-star':
      return stepFigure(id, 'light edges up to 1/2', await witness(), {
        label: 'The ratio on a light edge with h = g',
      });
    default:
      return undefined;
  }
}
