// Observable Plot, drawn on the server.
import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { type Content, Html, markup } from './html.ts';

/** Told apart in grey too, and by the colour-blind. */
export const COLOURS = {
  curve: '#1f5fa8',
  second: '#d9730d',
  third: '#17693a',
  fourth: '#7b4fa3',
  limit: '#b3261e',
  box: '#8fd0a4',
};

const FRAME = { width: 440, height: 290, marginLeft: 66, marginBottom: 40, marginTop: 28, style: { fontSize: '12px' } };

export type Point = [x: number, y: number];

/** One panel, as SVG. Screen readers are given the description. */
export function chart(description: string, options: Plot.PlotOptions): Html {
  const { document } = parseHTML('<!doctype html><html></html>');
  const axes = { x: { ticks: 5, ...options.x }, y: { ticks: 6, grid: true, ...options.y } };
  const svg = Plot.plot({ document, ...FRAME, ...options, ...axes, ariaLabel: description });
  svg.setAttribute('role', 'img');
  return new Html(svg.outerHTML);
}

/** Panels side by side. `key` gives the colour of each thing drawn. */
export function figure(panels: readonly Html[], caption: Content, key: Record<string, string> = {}): Html {
  const entries = Object.entries(key).map(
    ([name, colour]) => markup`<span class="key"><i style="background:${colour}"></i>${name}</span> `,
  );
  const legend = entries.length > 0 && markup`${entries}<br>`;
  return markup`<figure><div class="panels">${panels}</div><figcaption>${legend}${caption}</figcaption></figure>`;
}

/** Equally spaced numbers, with both ends. */
export const evenly = (from: number, to: number, steps = 180): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);

/** Points on the graph of f. */
export const curve = (xs: readonly number[], f: (x: number) => number): Point[] => xs.map((x) => [x, f(x)]);
