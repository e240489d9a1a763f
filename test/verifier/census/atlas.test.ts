import { expect, test } from 'vitest';
import { atlasTasks, boundInAtlas, makeAtlas, UNCLEAR } from '../../../verifier/census/atlas.ts';
import { canonicalKey } from '../../../verifier/census/canonical.ts';
import { extensionTasks, graphsInRange } from '../../../verifier/census/extension.ts';
import { fingerprint } from '../../../verifier/census/fingerprint.ts';
import { addKeys, emptyTable, graphAt } from '../../../verifier/census/table.ts';
import { inlineRunner } from '../../../verifier/runner.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';

const runner = { ...inlineRunner({ ...atlasTasks, ...extensionTasks }), width: 4 };

test('an atlas gives nearly every listed graph its own bound, and none the bound of another', async () => {
  const graphs = await graphsInRange(13, 9, runner);
  const indices = [...Array(graphs.count).keys()];
  graphs.values.set(indices);
  const atlas = await makeAtlas(graphs, runner);
  const bounds = indices.map((index) => boundInAtlas(atlas, fingerprint(graphAt(graphs, index))));
  expect(bounds.filter((bound, index) => bound !== index && bound !== UNCLEAR)).toEqual([]);

  const unclearShare = bounds.filter((bound) => bound === UNCLEAR).length / graphs.count;
  expect(unclearShare).toBeGreaterThan(0);
  expect(unclearShare).toBeLessThan(0.15);
});

test('graphs with the same bound may share a slot, and an unused slot says nothing', async () => {
  const graphs = await graphsInRange(13, 8, runner);
  graphs.values.fill(7);
  const atlas = await makeAtlas(graphs, runner);
  for (let index = 0; index < graphs.count; index++)
    expect(boundInAtlas(atlas, fingerprint(graphAt(graphs, index)))).toBe(7);
  const answers = Array.from({ length: 2 * atlas.length }, (_, guess) => boundInAtlas(atlas, guess));
  expect(new Set(answers)).toEqual(new Set([7, UNCLEAR]));
});

test.each([
  [[0, 0, 0], 0],
  [[2, 2, 2], 2],
  [[5, 9, 5], UNCLEAR],
  [[5, 9, 9], UNCLEAR],
  [[9, 9, 5], UNCLEAR],
  [[-1, 5, 5], UNCLEAR],
  [[-2, 5, 5], UNCLEAR],
])('three graphs with one fingerprint and the bounds %j share the answer %d', async (bounds, answer) => {
  const twoCycles = (first) => [...cycle(first), ...cycle(10 - first).map(([u, v]) => [first + u, first + v])];
  const alike = [cycle(10), twoCycles(4), twoCycles(5)].map((edges) => rowsOf(10, edges));
  const graphs = emptyTable(10, 4);
  for (const graph of alike) addKeys(graphs, canonicalKey(graph));
  graphs.values.set(bounds);
  const atlas = await makeAtlas(graphs, runner);
  expect(alike.map((graph) => boundInAtlas(atlas, fingerprint(graph)))).toEqual([answer, answer, answer]);
});

test('a task gives the fingerprints of just its own graphs', () => {
  const graphs = emptyTable(7, 4);
  for (const length of [4, 5, 6, 7]) addKeys(graphs, canonicalKey(rowsOf(7, cycle(length))));
  const expected = [5, 6].map((length) => fingerprint(rowsOf(7, cycle(length))));
  expect([...atlasTasks.fingerprints(graphs, 1, 3)]).toEqual(expected);
});

test('an atlas of no graph gives no bound', async () => {
  const atlas = await makeAtlas(emptyTable(7, 4), runner);
  expect(boundInAtlas(atlas, fingerprint(rowsOf(7, cycle(7))))).toBe(UNCLEAR);
});
