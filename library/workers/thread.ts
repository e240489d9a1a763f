// The entry point of a worker thread.
import { perronHints } from '../../generator/census/perron-hints.ts';
import type { WitnessPlace } from '../../verifier/census/witness.ts';
import { findWitnesses } from '../../generator/census/witness-search.ts';
import { Refusal, type RefusalVerdict } from '../../verifier/refusal.ts';
import { verifierTasks } from '../../verifier/tasks.ts';

/** What a thread can do: the verifier's tasks, sped up by hints, and the search for witnesses. */
export const allTasks = {
  ...verifierTasks,
  checkWitnesses: (line: string, place: WitnessPlace) =>
    verifierTasks.checkWitnesses(line, place, perronHints(line, place.vertices)),
  findWitnesses,
};

/** A task and its arguments, as sent to a thread. */
export interface Request {
  readonly name: keyof typeof allTasks;
  readonly input: unknown[];
}

/** An error loses its class between threads, so a refusal travels as data. */
export type Reply = { result: unknown } | { verdict: RefusalVerdict; message: string };

/** Piscina calls this for each request. */
export default function runTask({ name, input }: Request): Reply {
  const task = allTasks[name] as (...input: unknown[]) => unknown;
  try {
    return { result: task(...input) };
  } catch (error) {
    if (error instanceof Refusal) return { verdict: error.verdict, message: error.message };
    throw error;
  }
}
