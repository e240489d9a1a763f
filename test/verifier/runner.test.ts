import { expect, test } from 'vitest';
import { mapInOrder, ranges, taskRanges } from '../../verifier/runner.ts';

test('as many tasks are under way as the runner is wide', async () => {
  let started = 0;
  await mapInOrder([1, 2, 3, 4, 5], 3, async () => started++).next();
  expect(started).toBe(3);
});

test('work is cut without gaps, and comes back in order', async () => {
  expect([ranges(0, 4), ranges(8, 4), ranges(9, 4)]).toEqual([
    [],
    [
      [0, 4],
      [4, 8],
    ],
    [
      [0, 4],
      [4, 8],
      [8, 9],
    ],
  ]);
  const results = [];
  for await (const result of mapInOrder(
    [9, 1, 5, 2, 7],
    3,
    (delay) => new Promise((resolve) => setTimeout(resolve, delay, delay)),
  ))
    results.push(result);
  expect(results).toEqual([9, 1, 5, 2, 7]);
});

test('tasks cover every number, and are cut short only to keep the threads busy', () => {
  const lengths = (count, width) => taskRanges(count, 160, { width }).map(([from, to]) => to - from);
  expect([lengths(400, 1), lengths(400, 4), lengths(25, 8), lengths(0, 8)]).toEqual([
    [160, 160, 80],
    [100, 100, 100, 100],
    [10, 10, 5],
    [],
  ]);
});

test.each([0, NaN, undefined])('tasks cover every number even if the width is %s', (width) =>
  expect(taskRanges(200, 160, { width })).toEqual(ranges(200, 160)),
);
