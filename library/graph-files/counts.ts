// Holds a file to the numbers of vertices and edges that it announces.
import { quote } from '../../verifier/reading/json.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { isInteger, looksNumeric } from './labels.ts';
import { atLine, type Listing } from './listing.ts';

export interface Counts {
  readonly line: number;
  readonly vertices?: number;
  readonly edges?: number;
}

/** Also adds the vertices that have no edge. They are numbered from 0 if an edge has that vertex, and else from 1. */
function applyVertexCount(listing: Listing, line: number, count: number, first: number): void {
  const { labels } = listing;
  if (count === 0 || (labels.length > 0 && !labels.some(looksNumeric))) {
    const fault = `line ${line} announces ${count} vertices, but the file names ${labels.length}`;
    expectInput(labels.length === count, fault);
    return;
  }
  const isOutside = (label: string): boolean =>
    !isInteger(label) || Number(label) < first || Number(label) >= first + count;
  const stranger = labels.findIndex(isOutside);
  if (stranger >= 0) {
    const place = listing.edges.find(({ u, v }) => u === stranger || v === stranger)?.line ?? line;
    const range = `${first} to ${first + count - 1}, as line ${line} announces`;
    expectInput(false, `line ${place}: the vertex ${quote(labels[stranger])} is not one of ${range}`);
  }
  atLine(line, () => listing.numberVertices(count, first));
}

/** Call this after the last edge. `first` is the least vertex, if the format fixes it. */
export function applyCounts(listing: Listing, { line, vertices, edges }: Counts, first?: number): void {
  if (vertices !== undefined) applyVertexCount(listing, line, vertices, first ?? (listing.has('0') ? 0 : 1));
  // Files that list both directions count either the lines or the edges. Any other count means a damaged file.
  expectInput(
    edges === undefined || edges === listing.edges.length || edges === listing.pairCount,
    `line ${line} announces ${edges} edges, but the file lists ${listing.edges.length}`,
  );
}

/** A file may count its vertices more than once. Each count alone could pass, as vertices need have no edge. */
export function agreedCounts(all: readonly Counts[]): readonly Counts[] {
  const [first, ...rest] = all.filter(({ vertices }) => vertices !== undefined);
  const rival = rest.find(({ vertices }) => vertices !== first.vertices);
  if (rival)
    expectInput(
      false,
      `line ${first.line} announces ${first.vertices} vertices, but line ${rival.line} announces ${rival.vertices}`,
    );
  return all;
}
