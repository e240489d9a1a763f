// The unit of work of a census: find witnesses for a batch of graphs. The answer depends on the batch alone.
import { canonicalKey } from '../../verifier/census/canonical.ts';
import { threshold, unitsOfThousandths } from '../../verifier/census/chain.ts';
import { components, everyVertex, type Graph, readGraph6 } from '../../verifier/census/graph.ts';
import type { CheckedWitnesses, WitnessPlace } from '../../verifier/census/witness.ts';
import { signBoxBound } from '../../verifier/census/sos.ts';
import type { Witness } from '../witness-formats.ts';
import { cheapestStars, matchingNumber } from './cover-search.ts';
import { runPolicies } from './perron-lanes.ts';
import { searchPerronBound } from './perron-search.ts';
import { findSosWitness } from './sos-search.ts';

export interface Batch {
  readonly place: WitnessPlace;
  /** Each graph in graph6, with the bound in thousandths that a witness has to beat. */
  readonly graphs: readonly (readonly [string, number])[];
}

/** A line of the certificate, with the bounds that it gives. */
export interface Answer extends CheckedWitnesses {
  readonly line: string;
}

/** T_n in thousandths, rounded down. */
export const targetThousandths = ({ size, vertices }: WitnessPlace): number =>
  Math.floor(threshold(vertices) / unitsOfThousandths(1, size));

type Found = readonly [witness: Witness, thousandths: number];

function findCover(graph: Graph, { size }: WitnessPlace): Found | undefined {
  const matching = matchingNumber(graph);
  const stars = cheapestStars(graph, matching);
  const isCircular = graph.length === size && stars === 0 && components(graph, everyVertex(graph)).length === 1;
  return isCircular ? undefined : [{ stars }, 1000 * matching];
}

/** The dearer kind of witness, for each graph. */
function findSpectralWitnesses(graphs: readonly Graph[], place: WitnessPlace): (Found | undefined)[] {
  const target = targetThousandths(place);
  if (place.level === 'exact') {
    const bounds = runPolicies(graphs.map((graph) => ({ graph, policy: searchPerronBound(target) })));
    return bounds.map((perron) => (perron === undefined ? undefined : [{ perron }, perron]));
  }
  return graphs.map((graph) => {
    const { scale, gram } = findSosWitness(graph, target / 1000, place.vertices === place.size);
    return [{ scale, gram }, signBoxBound(graph, scale, gram)];
  });
}

/** A graph whose bound cannot be improved is left out. */
export function findWitnesses({ place, graphs }: Batch): Answer {
  const entries = graphs.map(([name, inherited]) => {
    const graph = readGraph6(name);
    const cover = findCover(graph, place);
    const found = cover && cover[1] < inherited ? cover : undefined;
    return { name, graph, found, bound: found?.[1] ?? inherited };
  });
  // On s vertices, any cover is as good as a bound needs to be.
  const open = entries.filter(({ found, bound }) => bound > 0 && !(found && place.vertices === place.size));
  findSpectralWitnesses(
    open.map(({ graph }) => graph),
    place,
  ).forEach((found, i) => {
    if (found && found[1] < open[i].bound) [open[i].found, open[i].bound] = [found, found[1]];
  });
  const improved = entries.filter(({ found }) => found);
  return {
    line: JSON.stringify(improved.map(({ name, found }) => ({ graph: name, ...found![0] }))),
    keys: Int32Array.from(improved.flatMap(({ graph }) => [...canonicalKey(graph)])),
    thousandths: improved.map(({ bound }) => bound),
  };
}
