// Makes a source of witnesses out of workers that may be wrong, lazy or broken.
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

async function checkAnswer(threads: Threads, batch: Batch, reply: unknown): Promise<Answer> {
  demand(typeof reply === 'string' && reply.length < LIMITS.lineLength, 'it is not a line of witnesses');
  const checked = await threads.run('checkWitnesses', reply, batch.place);
  const witnesses = JSON.parse(reply) as { graph: string }[];
  const proved = new Map(witnesses.map(({ graph }, i) => [graph, checked.thousandths[i]]));
  const asked = batch.graphs.filter(([graph]) => proved.has(graph));
  demand(asked.length === witnesses.length, 'it is about other graphs');

  // A true but weak answer would let the chain grow. So repeat the search on a graph left standing, or on the last
  // stage, where none may be left, on all of them.
  const bound = ([graph, inherited]: Batch['graphs'][number]): number => proved.get(graph) ?? inherited;
  const left = batch.graphs.filter((entry) => bound(entry) > targetThousandths(batch.place));
  const sample = batch.place.vertices === batch.place.size || left.length === 0 ? left : [left[randomInt(left.length)]];
  const better = await threads.run('findWitnesses', {
    place: batch.place,
    graphs: sample.map((entry) => [entry[0], bound(entry)]),
  });
  demand(better.thousandths.length === 0, 'it is weaker than the search gives');
  return { ...checked, line: JSON.stringify(witnesses) };
}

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
