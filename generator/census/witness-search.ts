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

/** Graphs of one stage that need a witness. */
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

type Found = { readonly witness: Witness; readonly thousandths: number };

/** A graph of a batch, with the best bound so far. It has no witness while that is the inherited bound. */
interface Entry {
  readonly name: string;
  readonly graph: Graph;
  thousandths: number;
  witness?: Witness;
}

function keepIfBetter(entry: Entry, found: Found | undefined): void {
  if (found !== undefined && found.thousandths < entry.thousandths) {
    entry.witness = found.witness;
    entry.thousandths = found.thousandths;
  }
}

/** The cheapest cover, unless it would lean on the claim that is being proved. */
function findCover(graph: Graph, { size }: WitnessPlace): Found | undefined {
  const matching = matchingNumber(graph);
  const stars = cheapestStars(graph, matching);
  const isCircular = graph.length === size && stars === 0 && components(graph, everyVertex(graph)).length === 1;
  if (isCircular) return undefined;
  return { witness: { stars }, thousandths: 1000 * matching };
}

/** The dearer kind of witness, for each graph. */
function findSpectralWitnesses(graphs: readonly Graph[], place: WitnessPlace): (Found | undefined)[] {
  const target = targetThousandths(place);
  if (place.level === 'exact') {
    const bounds = runPolicies(graphs.map((graph) => ({ graph, policy: searchPerronBound(target) })));
    return bounds.map((perron) => (perron === undefined ? undefined : { witness: { perron }, thousandths: perron }));
  }
  return graphs.map((graph) => {
    const { scale, gram } = findSosWitness(graph, target / 1000, place.vertices === place.size);
    return { witness: { scale, gram }, thousandths: signBoxBound(graph, scale, gram) };
  });
}

/** The best witness found for each graph. A graph whose bound cannot be improved is left out. */
export function findWitnesses({ place, graphs }: Batch): Answer {
  const entries = graphs.map(([name, thousandths]): Entry => ({ name, graph: readGraph6(name), thousandths }));
  for (const entry of entries) keepIfBetter(entry, findCover(entry.graph, place));

  // On s vertices, any cover is as good as a bound needs to be.
  const isLastStage = place.vertices === place.size;
  const open = entries.filter(({ witness, thousandths }) => thousandths > 0 && !(witness && isLastStage));
  const openGraphs = open.map(({ graph }) => graph);
  const spectral = findSpectralWitnesses(openGraphs, place);
  open.forEach((entry, i) => keepIfBetter(entry, spectral[i]));

  const improved = entries.filter(({ witness }) => witness !== undefined);
  return {
    line: JSON.stringify(improved.map(({ name, witness }) => ({ graph: name, ...witness }))),
    keys: Int32Array.from(improved.flatMap(({ graph }) => [...canonicalKey(graph)])),
    thousandths: improved.map(({ thousandths }) => thousandths),
  };
}
