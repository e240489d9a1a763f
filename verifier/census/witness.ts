// The three kinds of witness in a census. Each bounds f(W) where G[W] is the given graph.
import {
  type Fields,
  parseJson,
  quote,
  readFields,
  readInteger,
  readIntegers,
  readList,
  readText,
} from '../reading/json.ts';
import { PerronMatrix } from './perron.ts';
import { gramCells, LARGEST_GRAM_ENTRY, signBoxBound } from './sos.ts';
import { at, demand } from '../refusal.ts';
import { canonicalKey, KEY_WORDS } from './canonical.ts';
import { coverBound } from './cover.ts';
import { everyVertex, type Graph, readGraph6 } from './graph.ts';

/** At the exact level, a claim on s vertices is about SDP^s. */
export type CensusLevel = 2 | 'exact';

/** Where in a census a witness stands. */
export interface WitnessPlace {
  readonly level: CensusLevel;
  readonly size: number;
  readonly vertices: number;
}

/** An untrusted guess at the Perron vector of the witness with this index in its line. It only saves time. */
export type PerronHints = (index: number) => Int32Array | undefined;

function provedThousandths(graph: Graph, witness: Fields, { level, size }: WitnessPlace, hint?: Int32Array): number {
  if ('stars' in witness) {
    readFields(witness, 'a cover', ['graph', 'stars']);
    return 1000 * coverBound(graph, readInteger(witness.stars, 'stars', 0, everyVertex(graph)), size);
  }
  if ('perron' in witness) {
    readFields(witness, 'a Perron witness', ['graph', 'perron']);
    const bound = readInteger(witness.perron, 'perron', 1, 99_999);
    // An eigenvalue on n ≤ s vertices bounds L only from level n on.
    demand(level === 'exact', 'a Perron witness proves nothing at level 2');
    const matrix = PerronMatrix.of(graph);
    const isProved = (hint && matrix.accepts(hint, bound)) || matrix.proves(bound);
    demand(isProved, `no Perron vector was found for the bound ${bound}/1000`);
    return bound;
  }
  readFields(witness, 'a sum of squares', ['graph', 'scale', 'gram']);
  const gram = readIntegers(witness.gram, 'the Gram matrix', LARGEST_GRAM_ENTRY, gramCells(graph.length).length);
  return signBoxBound(graph, readInteger(witness.scale, 'scale', 1, LARGEST_GRAM_ENTRY), gram);
}

export type CheckedWitnesses = { readonly keys: Int32Array; readonly thousandths: number[] };

/** Checks one line of a census, a list of witnesses, and returns the bounds that they prove. */
export function checkWitnesses(line: string, place: WitnessPlace, hints?: PerronHints): CheckedWitnesses {
  const witnesses = readList(parseJson(line), 'a line of witnesses');
  const keys = new Int32Array(witnesses.length * KEY_WORDS);
  const thousandths = witnesses.map((value, index) => {
    const witness = readFields(value, 'a witness', ['graph'], ['stars', 'perron', 'scale', 'gram']);
    const name = readText(witness.graph, 'graph');
    return at(`graph ${quote(name)}`, () => {
      const graph = readGraph6(name);
      // A key does not record the number of vertices.
      demand(graph.length === place.vertices, `it does not have ${place.vertices} vertices`);
      keys.set(canonicalKey(graph), index * KEY_WORDS);
      return provedThousandths(graph, witness, place, 'perron' in witness ? hints?.(index) : undefined);
    });
  });
  return { keys, thousandths };
}
