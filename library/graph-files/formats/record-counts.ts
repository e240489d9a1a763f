// The numbers of vertices and edges that a record announces.
import { expectInput } from '../../../verifier/refusal.ts';
import { plainName } from '../column-names.ts';
import { agreedCounts, applyCounts, type Counts } from '../counts.ts';
import { wholeNumber } from '../labels.ts';
import type { Listing } from '../listing.ts';
import { isMapping, isScalar, lookUp, type Mapping, textOf } from '../literals/value.ts';

const VERTEX_COUNT = /^((n|num|number)(of)?(nodes|vertices|sites|qubits|spins)|nodes|vertices|(node|vertex)count)$/;
const EDGE_COUNT = /^((n|num|number)(of)?(edges|bonds)|(edge|bond)count)$/;

function countsIn({ line, keys, values }: Mapping, takesLetters: boolean): Counts[] {
  return values.flatMap((value, i): Counts[] => {
    const count = isScalar(value) ? wholeNumber(textOf(value)) : NaN;
    if (Number.isNaN(count)) return [];
    const name = plainName(textOf(keys[i]));
    if (VERTEX_COUNT.test(name) || (takesLetters && name === 'n')) return [{ line, vertices: count }];
    if (EDGE_COUNT.test(name) || (takesLetters && name === 'm')) return [{ line, edges: count }];
    return [];
  });
}

/** Counts may stand in the record, in its attributes under `graph`, or in the `wrapper` around it. */
export function applyRecordCounts(listing: Listing, record: Mapping, hasNodeList: boolean, wrapper?: Mapping): void {
  const around = [lookUp(record, /^graph$/), wrapper].filter(isMapping);
  // Beside a list of nodes, or outside the record, `n` or `m` may be a parameter of the model, such as a side of a grid.
  const found = [...countsIn(record, !hasNodeList), ...around.flatMap((mapping) => countsIn(mapping, false))];
  for (const counts of agreedCounts(found)) {
    const { line, vertices } = counts;
    const listed = listing.labels.length;
    if (hasNodeList && vertices !== undefined)
      expectInput(vertices === listed, `line ${line} announces ${vertices} vertices, but the file lists ${listed}`);
    else applyCounts(listing, counts);
  }
}
