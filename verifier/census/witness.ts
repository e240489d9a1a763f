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
import { at, demand } from '../refusal.ts';
import { canonicalKey, KEY_WORDS } from './canonical.ts';
import { coverBound } from './cover.ts';
import { everyVertex, type Graph, readGraph6 } from './graph.ts';
import { PerronMatrix } from './perron.ts';
import { gramCells, LARGEST_GRAM_ENTRY, signBoxBound } from './sos.ts';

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

function boundByCover(graph: Graph, witness: Fields, size: number): number {
  readFields(witness, 'a cover', ['graph', 'stars']);
  const stars = readInteger(witness.stars, 'stars', 0, everyVertex(graph));
  return 1000 * coverBound(graph, stars, size);
}

function boundByPerron(graph: Graph, witness: Fields, level: CensusLevel, hint?: Int32Array): number {
  readFields(witness, 'a Perron witness', ['graph', 'perron']);
  const bound = readInteger(witness.perron, 'perron', 1, 99_999);
  // An eigenvalue on n ≤ s vertices bounds L only from level n on.
  demand(level === 'exact', 'a Perron witness proves nothing at level 2');
  const matrix = PerronMatrix.of(graph);
  if (hint !== undefined && matrix.accepts(hint, bound)) return bound;
  const isProved = matrix.proves(bound);
  demand(isProved, `no Perron vector was found for the bound ${bound}/1000`);
  return bound;
}

function boundBySquares(graph: Graph, witness: Fields): number {
  readFields(witness, 'a sum of squares', ['graph', 'scale', 'gram']);
  const gram = readIntegers(witness.gram, 'the Gram matrix', LARGEST_GRAM_ENTRY, gramCells(graph.length).length);
  const scale = readInteger(witness.scale, 'scale', 1, LARGEST_GRAM_ENTRY);
  return signBoxBound(graph, scale, gram);
}

/** The bound that a witness of any kind proves, in thousandths. */
function provedThousandths(graph: Graph, witness: Fields, place: WitnessPlace, hint?: Int32Array): number {
  if ('stars' in witness) return boundByCover(graph, witness, place.size);
  if ('perron' in witness) return boundByPerron(graph, witness, place.level, hint);
  return boundBySquares(graph, witness);
}

/** For each witness of a line, the canonical key of its graph and the bound that it proves. */
export type CheckedWitnesses = { readonly keys: Int32Array; readonly thousandths: number[] };

/** Checks one line of a census, a list of witnesses, and returns the bounds that they prove. */
export function checkWitnesses(line: string, place: WitnessPlace, hints?: PerronHints): CheckedWitnesses {
  const witnesses = readList(parseJson(line), 'a line of witnesses');
  const keys = new Int32Array(witnesses.length * KEY_WORDS);
  const thousandths: number[] = [];
  witnesses.forEach((value, index) => {
    const witness = readFields(value, 'a witness', ['graph'], ['stars', 'perron', 'scale', 'gram']);
    const name = readText(witness.graph, 'graph');
    at(`graph ${quote(name)}`, () => {
      const graph = readGraph6(name);
      // A key does not record the number of vertices.
      demand(graph.length === place.vertices, `it does not have ${place.vertices} vertices`);
      keys.set(canonicalKey(graph), index * KEY_WORDS);
      const hint = 'perron' in witness ? hints?.(index) : undefined;
      thousandths.push(provedThousandths(graph, witness, place, hint));
    });
  });
  return { keys, thousandths };
}
