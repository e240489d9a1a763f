// Our semidefinite programs, written for CSDP. The benchmarks and the external tests use these.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Graph, pairCount, pairIndex } from '../verifier/census/graph.ts';
import { gramCells } from '../verifier/census/sos.ts';
import { blockOrders, forEachTerm, momentCount, twoBody } from '../verifier/energy/spin-blocks.ts';

/** [matrix, block, row, column, value], counted from 0. Matrix 0 is the objective. */
export type Entry = [number, number, number, number, number];

/** The maximum of ⟨C, X⟩ over X ⪰ 0 with ⟨A_k, X⟩ = right[k]. A negative order is a diagonal block. */
export function runCsdp(
  orders: readonly number[],
  right: readonly number[],
  entries: readonly Entry[],
  tolerance = 1e-8,
): number {
  const folder = mkdtempSync(join(tmpdir(), 'qmc-cert-csdp-'));
  try {
    const lines = entries.map(([matrix, block, i, j, value]) =>
      [matrix, block + 1, Math.min(i, j) + 1, Math.max(i, j) + 1, value].join(' '),
    );
    writeFileSync(
      join(folder, 'problem'),
      [right.length, orders.length, orders.join(' '), right.join(' '), ...lines, ''].join('\n'),
    );
    writeFileSync(
      join(folder, 'param.csdp'),
      ['axtol', 'atytol', 'objtol'].map((name) => `${name}=${tolerance}\n`).join(''),
    );
    const { stdout, error } = spawnSync('csdp', ['problem'], { cwd: folder, encoding: 'utf8' });
    const value = /Success[^]*Primal objective value: (\S+)/.exec(stdout ?? '')?.[1];
    if (value === undefined) throw new Error(`CSDP failed: ${error?.message ?? stdout.slice(-300)}`);
    return Number(value);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The first SWAP level with the sign box, as a census uses it. */
export function signBoxValue(graph: Graph, tolerance?: number): number {
  const [entries, right]: [Entry[], number[]] = [[], []];
  const constrain = (value: number, ...terms: [number, number, number, number][]): void => {
    right.push(value);
    for (const term of terms) entries.push([right.length, ...term]);
  };
  for (const { row, column, third } of gramCells(graph.length)) {
    if (row === column) constrain(1, [0, row, row, 1]);
    else if (third !== undefined)
      constrain(-1, [0, row, column, 1], [0, 0, row, 0.5], [0, 0, column, 0.5], [0, 0, third, 0.5]);
  }
  for (let j = 1; j < graph.length; j++) {
    for (let i = 0; i < j; i++) {
      const [pair, isEdge] = [pairIndex(i, j), ((graph[i] >> j) & 1) === 1];
      constrain(0, [0, 0, 1 + pair, 0.5], [1, pair, pair, isEdge ? -1 : 1]);
      if (isEdge) entries.push([0, 0, 0, 1 + pair, 0.5]);
    }
  }
  return runCsdp([1 + pairCount(graph.length), -pairCount(graph.length)], right, entries, tolerance);
}

/** SDP² in its spin blocks. The moments are CSDP's dual variables. */
export function spinBlockValue(
  n: number,
  edges: readonly (readonly [number, number, number])[],
  tolerance?: number,
): number {
  const [entries, right] = [[] as Entry[], new Array<number>(momentCount(n) - 1).fill(0)];
  forEachTerm(n, (block, row, column, moment, coefficient) =>
    entries.push([moment, block, row, column, moment === 0 ? -coefficient : coefficient]),
  );
  for (const [u, v, weight] of edges) right[twoBody(u, v) - 1] = 3 * weight;
  return edges.reduce((sum, edge) => sum + edge[2], 0) - runCsdp(blockOrders(n), right, entries, tolerance);
}
