// Makes a supplier of witnesses out of workers that may be wrong, lazy or broken.
import { randomInt } from 'node:crypto';
import type { WitnessSupplier } from '../../generator/census/census.ts';
import { type Answer, type Batch, targetThousandths } from '../../generator/census/witness-search.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { demand, Refusal } from '../../verifier/refusal.ts';
import type { Threads } from './threads.ts';

/** Gets a worker's answer to a batch. Attempts count from 0, and each must go out as a new job. */
export type Ask = (batch: Batch, attempt: number) => Promise<unknown>;

/** After this many bad answers the coordinator does a batch itself. */
const ATTEMPTS = 2;

/**
 * A true but weak answer would let the chain grow. So repeat the search on a graph left standing, or on the last stage,
 * where none may be left, on all of them. The graphs come with their bounds after the answer.
 */
async function checkStrength(threads: Threads, { place, graphs }: Batch): Promise<void> {
  const standing = graphs.filter(([, bound]) => bound > targetThousandths(place));
  const takesAll = place.vertices === place.size || standing.length === 0;
  const sample = takesAll ? standing : [standing[randomInt(standing.length)]];
  const better = await threads.run('findWitnesses', { place, graphs: sample });
  demand(better.thousandths.length === 0, 'it is weaker than the search gives');
}

/** Refuses a reply unless it is true, about the batch, and as strong as our own search. */
async function checkAnswer(threads: Threads, batch: Batch, reply: unknown): Promise<Answer> {
  demand(typeof reply === 'string' && reply.length < LIMITS.lineLength, 'it is not a line of witnesses');
  const checked = await threads.run('checkWitnesses', reply, batch.place);
  const witnesses = JSON.parse(reply) as { graph: string }[];
  const proved = new Map(witnesses.map(({ graph }, i) => [graph, checked.thousandths[i]]));
  const asked = batch.graphs.filter(([graph]) => proved.has(graph));
  demand(asked.length === witnesses.length, 'it is about other graphs');
  const graphs = batch.graphs.map(([graph, inherited]) => [graph, proved.get(graph) ?? inherited] as const);
  await checkStrength(threads, { place: batch.place, graphs });
  return { ...checked, line: JSON.stringify(witnesses) };
}

/** Checks each answer that `ask` brings, and tells `warn` of each that it discards. */
export function untrustedSupplier(
  threads: Threads,
  ask: Ask,
  width: number,
  warn: (fault: string) => void,
): WitnessSupplier {
  return {
    width,
    async answer(batch) {
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const reply = await ask(batch, attempt);
        try {
          return await checkAnswer(threads, batch, reply);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          warn(`A worker's answer was discarded, and its batch is redone: ${error.message}`);
        }
      }
      return threads.run('findWitnesses', batch);
    },
  };
}
