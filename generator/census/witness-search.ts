// The unit of work of a census: find witnesses for a batch of graphs. The answer depends on the batch alone.
import { canonicalKey } from '../../verifier/graphs/canonical.ts';
import { threshold, unitsOfThousandths } from '../../verifier/graphs/chain.ts';
import { components, everyVertex, type Graph, readGraph6 } from '../../verifier/graphs/graph.ts';
import type { CheckedWitnesses, Witness, WitnessPlace } from '../../verifier/graphs/witness.ts';
import { provesPerronBound } from '../../verifier/quantum/perron.ts';
import { signBoxBound } from '../../verifier/quantum/sos.ts';
import { cheapestStars, matchingNumber } from './cover-search.ts';
import { findPerronBound } from './perron-search.ts';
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

function findWitness(graph: Graph, inherited: number, place: WitnessPlace): Found | undefined {
  const target = targetThousandths(place);
  const isLastStage = place.vertices === place.size;
  const matching = matchingNumber(graph);
  const stars = cheapestStars(graph, matching);
  const isCircular = isLastStage && stars === 0 && components(graph, everyVertex(graph)).length === 1;
  const coverCost = isCircular ? Infinity : 1000 * matching;
  const cover: Found | undefined = coverCost < inherited ? [{ stars }, coverCost] : undefined;
  if (matching === 0 || (isLastStage && cover)) return cover;

  const ceiling = Math.min(inherited, coverCost);
  if (place.level === 'exact') {
    if (isLastStage) return provesPerronBound(graph, target) ? [{ perron: target }, target] : undefined;
    const perron = findPerronBound(graph, target, ceiling);
    return perron === undefined ? cover : [{ perron }, perron];
  }
  const { scale, gram } = findSosWitness(graph, target / 1000, isLastStage);
  const bound = signBoxBound(graph, scale, gram);
  return bound < ceiling ? [{ scale, gram }, bound] : cover;
}

/** A graph whose bound cannot be improved is left out. */
export function findWitnesses({ place, graphs }: Batch): Answer {
  const [witnesses, keys, thousandths]: [object[], number[], number[]] = [[], [], []];
  for (const [name, inherited] of graphs) {
    const graph = readGraph6(name);
    const found = findWitness(graph, inherited, place);
    if (!found) continue;
    witnesses.push({ graph: name, ...found[0] });
    keys.push(...canonicalKey(graph));
    thousandths.push(found[1]);
  }
  return { line: JSON.stringify(witnesses), keys: Int32Array.from(keys), thousandths };
}
