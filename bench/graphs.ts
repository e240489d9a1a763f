// `solve --algorithm best` on graphs of real size, beside the certified ratio that each should reach.
import { readFileSync } from 'node:fs';
import { dimacs, randomEdges, timeCommand } from './measure.ts';

/** Names a copy of the Biq Mac instance g05_60.0, which is not ours to ship. */
const G05_SETTING = 'G05_60_0';

interface Row {
  /** The graph's file, unless it is not at hand. */
  text(): string | undefined;
  readonly ratio?: number;
  readonly seconds?: number;
  readonly megabytes?: number;
}

function torus(side: number): string {
  const at = (row: number, column: number): number => (row % side) * side + (column % side);
  const edges: number[][] = [];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++)
      edges.push([at(row, column), at(row + 1, column), 1], [at(row, column), at(row, column + 1), 1]);
  }
  return dimacs(side * side, edges);
}

function ring(n: number): string {
  const edges = Array.from({ length: n }, (_, v) => [v, (v + 1) % n, 1]);
  return dimacs(n, edges);
}

function randomGraph(n: number, edgeCount: number): string {
  const edges = randomEdges(n, (2 * edgeCount) / n, 1).map(([u, v]) => [u, v, 1]);
  return dimacs(n, edges);
}

function g05(): string | undefined {
  const path = process.env[G05_SETTING];
  return path ? readFileSync(path, 'utf8') : undefined;
}

const ROWS: Record<string, Row> = {
  'torus-6': { text: () => torus(6), ratio: 0.91 },
  'torus-30': { text: () => torus(30), ratio: 0.91 },
  'ring-100': { text: () => ring(100), ratio: 0.87 },
  'g05_60.0': { text: g05, ratio: 0.71 },
  'random-800': { text: () => randomGraph(800, 19_000), seconds: 120, megabytes: 1000 },
  'random-2000': { text: () => randomGraph(2000, 20_000) },
};

function runRow(name: string, row: Row): void {
  const graph = row.text();
  if (graph === undefined) {
    console.log(`${name}: skipped; set ${G05_SETTING} to the path of that file`);
    return;
  }
  const { seconds, megabytes, text, results } = timeCommand(['solve', '-', '--algorithm', 'best'], graph);
  const { energy, upper, ratio } = results[0] as Record<string, string>;
  const misses = [
    Number(ratio) < (row.ratio ?? 0) && `a ratio of ${row.ratio}`,
    seconds > (row.seconds ?? Infinity) && `${row.seconds} s`,
    megabytes > (row.megabytes ?? Infinity) && `${row.megabytes} MB`,
  ].filter(Boolean);
  const verdict = misses.length > 0 ? `; MISSES ${misses.join(' and ')}` : '';
  console.log(`${name}: ${text}; ratio ${ratio}, from the energy ${energy} and the bound ${upper}${verdict}`);
  if (misses.length > 0) process.exitCode = 1;
}

/** One benchmark for each graph, by name. */
export const GRAPH_BENCHMARKS = Object.fromEntries(
  Object.entries(ROWS).map(([name, row]) => [name, { run: () => runRow(name, row) }]),
);
