import { expect, test } from 'vitest';
import { findWitnesses } from '../../../generator/census/witness-search.ts';
import { writeGraph6 } from '../../../generator/census/graph6.ts';
import { boundInAtlas, UNCLEAR } from '../../../verifier/census/atlas.ts';
import { canonicalKey } from '../../../verifier/census/canonical.ts';
import { applyWitnesses, censusTasks } from '../../../verifier/census/census.ts';
import { atlasOf, boundOf, firstStage, nextStage, survivors } from '../../../verifier/census/chain.ts';
import { graphsInRange, newNeighbourhoods } from '../../../verifier/census/extension.ts';
import { fingerprint } from '../../../verifier/census/fingerprint.ts';
import { bitCount, withoutVertex, withVertex } from '../../../verifier/census/graph.ts';
import { addKeys, emptyTable, graphAt, indexOfKey } from '../../../verifier/census/table.ts';
import { checkWitnesses } from '../../../verifier/census/witness.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { inlineRunner } from '../../../verifier/runner.ts';
import { fixtureText, outcome, verify } from '../../support/certificates.ts';
import { whileChanged } from '../../support/changes.ts';
import { cycle, exactC, rowsOf } from '../../support/oracles.ts';

test.each([
  [7, 7],
  [9, 7],
  [13, 6],
])('for s = %d, U_n is at least the eigenvalue of every graph in its range, up to n = %d', async (size, largest) => {
  let [stage, graphs] = [firstStage(size), [[0]]];
  for (let n = 2; n <= largest; n++) {
    const previous = stage;
    stage = await nextStage(stage, inlineRunner(censusTasks), () => undefined);
    const children = graphs.flatMap((graph) => newNeighbourhoods(graph, 0, n).map((set) => withVertex(graph, set)));
    graphs = [...new Map(children.map((graph) => [canonicalKey(graph).join(), graph])).values()];
    const inRange = graphs.filter((graph) =>
      graph.every((row) => bitCount(row) <= (size - 1) / 2 && bitCount(row) >= 2 - (size - n)),
    );

    // Before any witness, the stage is exactly what docs/census.md defines.
    for (const graph of inRange) {
      const cards = graph.map((_, v) => boundOf(previous, withoutVertex(graph, v)));
      const isCandidate = n === 2 || cards.some((card) => card > 1000 * (n - 1) * (n - 2));
      const inherited = Math.min(
        Math.min(...cards) + 2000 * size,
        n < 3 ? Infinity : Math.ceil(cards.reduce((a, b) => a + b) / (n - 2)),
      );
      expect(indexOfKey(stage.candidates, canonicalKey(graph)) >= 0).toBe(isCandidate);
      if (n < size) expect(boundOf(stage, graph)).toBe(isCandidate ? inherited : 1000 * n * (n - 1));
      else expect(boundOf(stage, graph)).toBeGreaterThanOrEqual(Math.min(inherited, 1000 * n * (n - 1)));
    }
    const place = { level: 'exact', size, vertices: n };
    const batch = {
      place,
      graphs: survivors(stage).map((index) => [writeGraph6(graphAt(stage.candidates, index)), 99_000]),
    };
    applyWitnesses(stage, checkWitnesses(findWitnesses(batch).line, place));
    for (const graph of inRange) expect(boundOf(stage, graph) / (2000 * size)).toBeGreaterThan(exactC(graph) - 1e-9);

    const atlas = await atlasOf(stage, inlineRunner(censusTasks));
    expect(atlas !== undefined).toBe(n <= size - 2);
    for (const graph of atlas ? inRange : [])
      expect([boundOf(stage, graph), UNCLEAR]).toContain(boundInAtlas(atlas, fingerprint(graph)));
  }
});

test('a stage that is cut into many tasks has every graph once, each with its own bound', async () => {
  const [runner, progress] = [inlineRunner(censusTasks), new Map()];
  let [previous, stage] = [undefined, firstStage(15)];
  while (stage.candidates.vertices < 10)
    [previous, stage] = [stage, await nextStage(stage, runner, (step, ...counts) => progress.set(step, counts))];
  // The counts are those of `geng -t -D7` on 9 and 10 vertices.
  const { candidates } = stage;
  expect(candidates.count).toBe(12_162);
  for (const index of [0, 4095, 4096, 12_161])
    expect([...censusTasks.inheritedBounds(previous, candidates, index, index + 1)]).toEqual([
      candidates.values[index],
    ]);
  expect([...progress].slice(-2)).toEqual([
    ['s = 15, n = 10: extending survivors', [1792, 1896]],
    ['s = 15, n = 10: averaging decks', [12_162, 12_162]],
  ]);
});

test('too many candidates leave a census undecided', async () => {
  const { stages } = await verify(fixtureText('census-exact.jsonl'));
  const most = Math.max(...stages.map(({ candidates }) => candidates));
  const within = (candidates) =>
    whileChanged(LIMITS, { candidates }, () => outcome(verify(fixtureText('census-exact.jsonl'))));
  expect(await within(most)).toBe('verified: ');
  expect(await within(most - 1)).toMatch(new RegExp(`^undecided.*more than ${most - 1} graphs`));
});

test('a graph survives exactly when its bound is above T_n', async () => {
  const stage = await nextStage(firstStage(5), inlineRunner(censusTasks), () => undefined);
  stage.candidates.values.set([2000, 2001]);
  expect(survivors(stage)).toEqual([1]);
});

test('a graph that is no candidate never takes the lower bound of a candidate with its fingerprint', async () => {
  const runner = inlineRunner(censusTasks);
  const twoSquares = rowsOf(8, [...cycle(4), ...cycle(4).map(([u, v]) => [u + 4, v + 4])]);
  const octagon = rowsOf(8, cycle(8));
  const candidates = emptyTable(8);
  addKeys(candidates, canonicalKey(twoSquares));
  const previous = { size: 11, candidates };
  const atlas = await atlasOf(previous, runner);
  expect(boundInAtlas(atlas, fingerprint(octagon))).toBe(UNCLEAR);

  const children = emptyTable(9);
  for (const parent of [octagon, twoSquares]) addKeys(children, canonicalKey(withVertex(parent, 0b101)));
  const bounds = censusTasks.inheritedBounds(previous, children, 0, 2, atlas);
  expect([...bounds]).toEqual([72_000, 22_000]);
  expect(bounds).toEqual(censusTasks.inheritedBounds(previous, children, 0, 2));
});

test('a wide runner and the atlas give each candidate the bound that it has when looked up alone', async () => {
  const runner = { ...inlineRunner(censusTasks), width: 4 };
  const candidates = await graphsInRange(15, 7, runner);
  for (let index = 0; index < candidates.count; index++) candidates.values[index] = 42_001 + 7 * index;
  const previous = { size: 15, candidates };
  const steps = [];
  const stage = await nextStage(previous, runner, (...step) => steps.push(step));
  const alone = (_, index) => censusTasks.inheritedBounds(previous, stage.candidates, index, index + 1)[0];
  expect([...stage.candidates.values.subarray(0, 410)]).toEqual(Array.from({ length: 410 }, alone));
  expect([steps[0], ...steps.slice(-2)]).toEqual([
    ['s = 15, n = 8: extending survivors', 0, 107],
    ['s = 15, n = 8: averaging decks', 256, 410],
    ['s = 15, n = 8: averaging decks', 410, 410],
  ]);
});
