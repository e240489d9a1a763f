import { expect, test } from 'vitest';
import { addKeys, allKeys, emptyTable, indexOfKey } from '../../../verifier/census/table.ts';

test('a table finds exactly the keys put in, whichever word they differ in', () => {
  const table = emptyTable(15, 1);
  const keys = Array.from({ length: 20_000 }, (_, i) => new Int32Array(4).with(i % 4, 1 + (i >> 2)));
  for (const key of [...keys, keys[7]]) addKeys(table, key);
  expect([table.count, allKeys(table).length]).toEqual([20_000, 80_000]);
  expect(
    keys.every(
      (key, i) =>
        indexOfKey(table, key) === i &&
        indexOfKey(
          table,
          key.map((word) => -word),
        ) === -1,
    ),
  ).toBe(true);
});

test('threads share a large table, and copy a small one', () =>
  expect([16_384, 16_385].map((capacity) => emptyTable(1, capacity).keys.buffer instanceof SharedArrayBuffer)).toEqual([
    false,
    true,
  ]));
