// Drives the verifier's own chain, and supplies a witness wherever it leaves a graph above T_n.
import { FORMAT } from '../../verifier/reading/envelope.ts';
import { applyWitnesses, type CensusStatement, type censusTasks } from '../../verifier/census/census.ts';
import { firstStage, nextStage, type Stage, survivors, unitsOfThousandths } from '../../verifier/census/chain.ts';
import { graphAt } from '../../verifier/census/table.ts';
import type { WitnessPlace } from '../../verifier/census/witness.ts';
import { withinCap } from '../../verifier/refusal.ts';
import { mapInOrder, type Progress, ranges, type Runner } from '../../verifier/runner.ts';
import { writeGraph6 } from './graph6.ts';
import type { Answer, Batch } from './witness-search.ts';

/** Where answers come from: threads, a checkpoint, or a queue of workers. */
export interface WitnessSupplier {
  /** How many batches to keep under way. */
  readonly width: number;
  answer(batch: Batch): Promise<Answer>;
}

/** About a second of work at most. Fixed, so that the certificate does not depend on the number of threads. */
const BATCH_LENGTH = { exact: 512, 2: 64 } as const;

/** Asks for witnesses for the candidates with these indices. */
function batchOf({ size, candidates }: Stage, place: WitnessPlace, indices: readonly number[]): Batch {
  const graphs = indices.map((index): [string, number] => {
    const name = writeGraph6(graphAt(candidates, index));
    const thousandths = Math.ceil(candidates.values[index] / unitsOfThousandths(1, size));
    return [name, thousandths];
  });
  return { place, graphs };
}

/** Tightens a stage with witnesses, and yields their lines and then the closing line. */
async function* stageLines(
  stage: Stage,
  place: WitnessPlace,
  supplier: WitnessSupplier,
  progress: Progress,
): AsyncGenerator<string> {
  const { size, vertices } = place;
  const open = survivors(stage);
  const batchLength = BATCH_LENGTH[place.level];
  const ask = ([from, to]: [number, number]): Promise<Answer> =>
    supplier.answer(batchOf(stage, place, open.slice(from, to)));
  let done = 0;
  for await (const answer of mapInOrder(ranges(open.length, batchLength), supplier.width, ask)) {
    applyWitnesses(stage, answer);
    if (answer.thousandths.length > 0) yield answer.line;
    done = Math.min(done + batchLength, open.length);
    progress(`s = ${size}, n = ${vertices}: finding witnesses`, done, open.length);
  }
  const left = survivors(stage).length;
  withinCap(vertices < size || left === 0, `no witness was found for ${left} graphs on ${size} vertices`);
  yield JSON.stringify({ size, vertices, survivors: left });
}

/** The lines of a census certificate. */
export async function* censusLines(
  { size, level }: CensusStatement,
  runner: Runner<typeof censusTasks>,
  supplier: WitnessSupplier,
  progress: Progress,
): AsyncGenerator<string> {
  yield JSON.stringify({ ...FORMAT, kind: 'census', statement: { size, level } });
  for (let s = 3; s <= size; s += 2) {
    let stage = firstStage(s);
    for (let vertices = 2; vertices <= s; vertices++) {
      stage = await nextStage(stage, runner, progress);
      yield* stageLines(stage, { level, size: s, vertices }, supplier, progress);
    }
  }
}
