import { expect, test } from 'vitest';
import { canonicalKey } from '../../../verifier/census/canonical.ts';
import { countAllGraphs, countingTasks, countReducedGraphs } from '../../../verifier/census/counting.ts';
import { addKeys, emptyTable } from '../../../verifier/census/table.ts';
import { inlineRunner } from '../../../verifier/runner.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';

test('counts', async () => {
  expect([1, 2, 3, 4, 6, 8].map(countAllGraphs)).toEqual([1n, 2n, 4n, 11n, 156n, 12346n]);
  const count = (size) => countReducedGraphs(size, inlineRunner(countingTasks), () => undefined);
  expect([(await count(5)).total, (await count(7)).total]).toEqual([1, 6]);
  // test/external/nauty.test.ts derives this split from nauty's list.
  expect(await count(9)).toEqual({ total: 219, failingPair: 37, smallCover: 13, remaining: 169 });
});

test('a count adds only vertices of least degree, and classifies just the graphs asked for', () => {
  const edge = rowsOf(3, [[0, 1]]);
  const children = (leastOnly) => countingTasks.extensionKeys([edge], { size: 9, leastOnly }).length / 4;
  expect([children(false), children(true)]).toEqual([4, 2]);
  const table = emptyTable(5);
  for (const edges of [cycle(4), cycle(5), cycle(3)]) addKeys(table, canonicalKey(rowsOf(5, edges)));
  expect(countingTasks.classify(table, 1, 2)).toEqual(['remaining']);
});
