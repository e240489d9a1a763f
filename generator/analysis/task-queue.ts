// The goals of a search that wait for their proofs, first in and first out.
import type { Proof } from '../witness-formats.ts';

/** A task with the means to put its proof in its place in the tree. */
export type Queued<Task> = Task & { readonly settle: (proof: Proof) => void };

export class TaskQueue<Task> {
  readonly #tasks: (Queued<Task> | undefined)[] = [];

  /** The number of tasks that were ever added. */
  get total(): number {
    return this.#tasks.length;
  }

  /** Adds a task whose proof belongs in `parent[field]`. Until it is found, a leaf holds that place. */
  add<Field extends string>(task: Task, parent: Record<Field, Proof>, field: Field): void {
    const settle = (proof: Proof): void => {
      parent[field] = proof;
    };
    this.#tasks.push({ ...task, settle });
  }

  /** Gives each task, with the number of those before it. Tasks may be added meanwhile. */
  *drain(): Generator<[done: number, task: Queued<Task>]> {
    for (let done = 0; done < this.#tasks.length; done++) {
      const task = this.#tasks[done]!;
      this.#tasks[done] = undefined; // A box holds all its enclosures, so let it go.
      yield [done, task];
    }
  }
}
