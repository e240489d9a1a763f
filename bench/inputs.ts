// Certificates of any size, true or not.
import type { Proof } from '../generator/witness-formats.ts';
import { FORMAT } from '../verifier/reading/envelope.ts';

export const certificate = (kind: string, statement: unknown, witness?: unknown): string =>
  `${JSON.stringify({ ...FORMAT, kind, statement, witness })}\n`;

export function inequality(
  claim: string,
  proof: unknown = 'interval',
  ranges = ['x in [0, 1]'],
  digits?: number,
): string {
  const witness = { digits, parameters: {}, proofs: { inequality: proof } };
  return certificate('inequality', { claim, for: ranges, let: [] }, witness);
}

/** Cuts x in [0, 1] into equal pieces. */
export function evenSplits(pieces: number, leaf: Proof = 'interval', from = 0, to = pieces): Proof {
  if (to - from === 1) return leaf;
  const middle = (from + to) >> 1;
  const [below, above] = [evenSplits(pieces, leaf, from, middle), evenSplits(pieces, leaf, middle, to)];
  return { split: 'x', at: `${middle}/${pieces}`, below, above };
}

/** A sum of distinct terms, in groups that keep it shallow. */
export function longSum(terms: number, term: (k: number) => string): string {
  const group = (first: number): string =>
    Array.from({ length: Math.min(20, terms - first) }, (_, i) => term(first + i + 1)).join('+');
  return Array.from({ length: Math.ceil(terms / 20) }, (_, i) => `(${group(20 * i)})`).join('+');
}

/** 0 ≤ λmax ≤ 10⁹, by a product state and, by default, by stars with no multipliers. */
export function graphBound(vertices: number, edges: readonly number[][], upper?: object): string {
  const graph = { vertices, edges: edges.map(([u, v, weight]) => [u, v, String(weight)]) };
  const frames = Array.from({ length: vertices }, (_, v) => [1, v % 7, v % 5, v % 3]);
  const witness = {
    lower: { method: 'state', state: { frames, singlets: [], angles: [] } },
    upper: upper ?? { method: 'stars', stars: frames.map(() => 0), triangles: [] },
  };
  return certificate('bound', { graph, lower: '0', upper: '1e9' }, witness);
}
