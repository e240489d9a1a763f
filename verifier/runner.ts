/**
 * Runs one of a set of pure functions on plain data, here or on a thread. A runner is trusted to return the
 * function's own result.
 */
export interface Runner<T extends Tasks> {
  /** How many tasks to keep under way. */
  readonly width: number;
  run<Name extends keyof T & string>(name: Name, ...input: Parameters<T[Name]>): Promise<ReturnType<T[Name]>>;
}

type Tasks = Record<string, (...input: never[]) => unknown>;

/** Runs each task on this thread, one at a time. */
export const inlineRunner = <T extends Tasks>(tasks: T): Runner<T> => ({
  width: 1,
  run: (name, ...input) => Promise.resolve().then(() => tasks[name](...input) as ReturnType<T[typeof name]>),
});

/** Yields the results of `start` in the order of the items, with up to `width` of them under way. */
export async function* mapInOrder<Item, Output>(
  items: Iterable<Item> | AsyncIterable<Item>,
  width: number,
  start: (item: Item) => Promise<Output>,
): AsyncGenerator<Output> {
  const underWay: Promise<Output>[] = [];
  for await (const item of items) {
    const output = start(item);
    output.catch(() => undefined); // A failure is thrown below, when its turn comes.
    underWay.push(output);
    if (underWay.length >= width) {
      const oldest = underWay.shift()!;
      yield await oldest;
    }
  }
  yield* underWay;
}

/** Cuts 0, …, count − 1 into consecutive ranges [from, to) of `length` numbers. The last may be shorter. */
export function ranges(count: number, length: number): [from: number, to: number][] {
  return Array.from({ length: Math.ceil(count / length) }, (_, i) => {
    const from = i * length;
    const to = Math.min(count, (i + 1) * length);
    return [from, to];
  });
}

/** Like `ranges`, for tasks of at most `longest` numbers. They are shorter if that is what keeps every thread busy. */
export function taskRanges(count: number, longest: number, { width }: { width: number }): [number, number][] {
  // A much shorter task would cost more to send than to do.
  const shortest = Math.ceil(longest / 16);
  // A width that is no number must not give an empty list of tasks, which would pass for a stage with no candidates.
  const threads = width || 1;
  const evenShare = Math.ceil(count / threads);
  return ranges(count, Math.max(shortest, Math.min(longest, evenShare)));
}

/** Told of long steps: `done` out of `total` units of the named step. */
export type Progress = (step: string, done: number, total: number) => void;
