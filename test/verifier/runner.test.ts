import { expect, test } from 'vitest';
import { mapInOrder, ranges } from '../../verifier/runner.ts';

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
