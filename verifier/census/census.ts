// A census: the chains for s = 3, 5, … in order, so that a cover can lean only on what is already proved.
import { parseJson, readChoice, readFields, readInteger } from '../reading/json.ts';
import { LIMITS } from '../reading/limits.ts';
import type { NextLine } from '../reading/source.ts';
import { demand, expectInput, locate } from '../refusal.ts';
import { mapInOrder } from '../runner.ts';
import type { Machine } from '../tasks.ts';
import { KEY_WORDS } from './canonical.ts';
import { chainTasks, firstStage, nextStage, type Stage, survivors, tighten, unitsOfThousandths } from './chain.ts';
import { checkMonogamyIdentities } from './identities.ts';
import { indexOfKey } from './table.ts';
import { type CensusLevel, type CheckedWitnesses, checkWitnesses, type WitnessPlace } from './witness.ts';

/** Σ_{i<j≤t} h⁺_ij ≤ ⌊t/2⌋ for every t ≤ size + 1, and every L feasible at level 2, or at level t if `exact`. */
export type CensusStatement = { readonly size: number; readonly level: CensusLevel };

/** What one stage held, for the report. */
export interface StageCounts extends WitnessPlace {
  readonly candidates: number;
  readonly witnesses: number;
  readonly survivors: number;
}

/** The parts of checking a census that a runner may spread over threads. */
export const censusTasks = { ...chainTasks, checkWitnesses };

export function readCensusStatement(value: unknown): CensusStatement {
  const fields = readFields(value, 'the statement', ['size', 'level']);
  const size = readInteger(fields.size, 'the size', 3, LIMITS.censusSize);
  expectInput(size % 2 === 1, 'the size must be odd; the next even size comes with it');
  const level = readChoice(fields.level, 'the level', [2, 'exact']);
  return { size, level };
}

/** Records the bounds that witnesses have proved for candidates of the stage. */
export function applyWitnesses(stage: Stage, { keys, thousandths }: CheckedWitnesses): void {
  thousandths.forEach((bound, i) => {
    const index = indexOfKey(stage.candidates, keys, i * KEY_WORDS);
    demand(index >= 0, 'a witness is for a graph that is no candidate');
    tighten(stage, index, unitsOfThousandths(bound, stage.size));
  });
}

/** Checks the line that closes a stage, and returns the number of survivors. */
function checkClosingLine(stage: Stage, line: string): number {
  const { size } = stage;
  const { vertices } = stage.candidates;
  const closing = readFields(parseJson(line), 'the closing line', ['size', 'vertices', 'survivors']);
  demand(closing.size === size && closing.vertices === vertices, 'the closing line is of another stage');
  const left = survivors(stage).length;
  // With no survivor on s vertices, f(V) ≤ T_s = (s−1)/2.
  if (vertices === size) demand(left === 0, `${left} graphs are left with a bound above ${(size - 1) / 2}`);
  // Earlier counts only locate a fault before it spreads.
  const announced = readInteger(closing.survivors, 'survivors', 0, LIMITS.candidates);
  demand(left <= announced, `${left} graphs survive, not ${announced}`);
  return left;
}

/** Reads the lines of one stage: lists of witnesses, then an object that closes it. */
async function checkStage(stage: Stage, level: CensusLevel, next: NextLine, machine: Machine): Promise<StageCounts> {
  const { runner, progress } = machine;
  const place = { level, size: stage.size, vertices: stage.candidates.vertices };

  let closingLine = '';
  async function* witnessLines(): AsyncGenerator<string> {
    for (;;) {
      const line = await next();
      demand(line !== undefined, 'the certificate ends here');
      if (!line.startsWith('[')) {
        closingLine = line;
        return;
      }
      yield line;
    }
  }

  const checkLine = (line: string): Promise<CheckedWitnesses> => runner.run('checkWitnesses', line, place);
  let witnesses = 0;
  for await (const checked of mapInOrder(witnessLines(), runner.width, checkLine)) {
    applyWitnesses(stage, checked);
    witnesses += checked.thousandths.length;
    // These two bound the work that a file can demand.
    demand(checked.thousandths.length > 0, 'a list of witnesses is empty');
    demand(witnesses <= stage.candidates.count, 'more witnesses than candidates');
    progress(`s = ${place.size}, n = ${place.vertices}: witnesses`, witnesses, 0);
  }
  const left = checkClosingLine(stage, closingLine);
  return { ...place, candidates: stage.candidates.count, witnesses, survivors: left };
}

/** Proves the statement from the lines that follow the header, or refuses. */
export async function checkCensus(census: CensusStatement, next: NextLine, machine: Machine): Promise<StageCounts[]> {
  // Even t: each of the t stars holds at most 1, and each pair lies in two of them.
  checkMonogamyIdentities(census.size);
  const counts: StageCounts[] = [];
  for (let s = 3; s <= census.size; s += 2) {
    let stage = firstStage(s);
    for (let n = 2; n <= s; n++) {
      try {
        stage = await nextStage(stage, machine.runner, machine.progress);
        const stageCounts = await checkStage(stage, census.level, next, machine);
        counts.push(stageCounts);
      } catch (error) {
        throw locate(`s = ${s}, n = ${n}`, error);
      }
    }
  }
  const extraLine = await next();
  expectInput(extraLine === undefined, 'data follows the last stage');
  return counts;
}
