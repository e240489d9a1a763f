import { expect, test } from 'vitest';
import { atlasTasks, boundInAtlas, makeAtlas, UNCLEAR } from '../../../verifier/census/atlas.ts';
import { extensionTasks, graphsInRange } from '../../../verifier/census/extension.ts';
import { fingerprint } from '../../../verifier/census/fingerprint.ts';
import { graphAt } from '../../../verifier/census/table.ts';
import { inlineRunner } from '../../../verifier/runner.ts';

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
