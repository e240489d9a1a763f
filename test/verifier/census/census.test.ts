import { describe, expect, test } from 'vitest';
import { writeGraph6 } from '../../../generator/census/graph6.ts';
import { censusLines, censusText, outcome, verify } from '../../support/certificates.ts';
import { cycle, rowsOf } from '../../support/oracles.ts';

const FIVE = rowsOf(5, cycle(5));

describe('a census', () => {
  const [levelTwo, exact] = ['census-level-2.jsonl', 'census-exact.jsonl'].map((name) => () => censusLines(name));
  const check = (lines) => outcome(verify(censusText(lines)));
  const changed = (lines, field, change) => {
    change(lines.flat().findLast((witness) => field in witness));
    return lines;
  };
  const header = (size, level) => ({ ...exact()[0], statement: { size, level } });
  const closing = (size, vertices, left = 99) => ({ size, vertices, survivors: left });
  const bare = (size) => Array.from({ length: size - 1 }, (_, i) => closing(size, i + 2));

  test('states what it proves, at its level', async () => {
    const [first, second] = await Promise.all([levelTwo(), exact()].map((lines) => verify(censusText(lines))));
    expect(first).toMatchObject({
      verdict: 'verified',
      statement: 'c(G, 2) ≤ ⌊s/2⌋ for every graph G on s vertices, for 2 ≤ s ≤ 8',
    });
    expect(second).toMatchObject({
      verdict: 'verified',
      statement: 'c(G, s) ≤ ⌊s/2⌋ for every graph G on s vertices, for 2 ≤ s ≤ 8',
    });
    expect([first.assumes.length, second.assumes.length, first.stages.length]).toEqual([2, 3, 12]);
  });

  test('fails for s = 5 with no witness', async () => {
    expect(await check([header(3, 2), ...bare(3)])).toBe('verified: ');
    expect(await check([header(5, 2), ...bare(3), ...bare(5)])).toMatch(/^rejected: s = 5, n = 5: 1 graphs are left/);
  });

  test('may not lean on itself, or on a higher level', async () => {
    const withCover = [
      header(5, 2),
      ...bare(3),
      ...bare(5).slice(0, -1),
      [{ graph: writeGraph6(FIVE), stars: 0 }],
      closing(5, 5, 0),
    ];
    expect(await check(withCover)).toMatch(/^rejected.*leans on/);
    expect(await check(exact().with(0, header(7, 2)))).toMatch(/^rejected.*nothing at level 2/);
    expect(await check(levelTwo().with(0, header(7, 'exact')))).toBe('verified: ');
  });

  test.each([
    [
      'a Perron bound below the root',
      () => changed(exact(), 'perron', (witness) => (witness.perron -= 300)),
      /rejected.*no Perron vector/,
    ],
    [
      'a Gram matrix outside the cone',
      () => changed(levelTwo(), 'gram', (witness) => (witness.gram[0] = 0)),
      /rejected.*positive semidefinite/,
    ],
    [
      'a Gram matrix with the wrong scale',
      () => changed(levelTwo(), 'gram', (witness) => (witness.scale = 1)),
      /rejected.*(survive|left)/,
    ],
    ['a short Gram matrix', () => changed(levelTwo(), 'gram', (witness) => witness.gram.pop()), /error.*entries/],
    [
      'a Gram entry beyond the exact range',
      () => changed(levelTwo(), 'gram', (witness) => (witness.gram[0] = 100_000_001)),
      /error.*integer from/,
    ],
    ['a scale of zero', () => changed(levelTwo(), 'gram', (witness) => (witness.scale = 0)), /error.*scale/],
    [
      'a cover that costs more',
      () => changed(exact(), 'stars', (witness) => (witness.stars = 31)),
      /rejected.*(survive|left)/,
    ],
    ['a star outside the graph', () => changed(exact(), 'stars', (witness) => (witness.stars = 128)), /error.*stars/],
    [
      'two kinds of witness in one',
      () => changed(exact(), 'stars', (witness) => (witness.perron = 1)),
      /error.*unknown field/,
    ],
    [
      'a witness for a smaller graph',
      () => changed(exact(), 'perron', (witness) => (witness.graph = 'A?')),
      /rejected.*does not have/,
    ],
    [
      'a witness for a graph that is no candidate',
      () => [header(3, 2), closing(3, 2), [{ graph: 'B?', stars: 0 }], closing(3, 3)],
      /rejected.*no candidate/,
    ],
    [
      'more witnesses than candidates',
      () => [header(3, 2), Array(3).fill({ graph: 'A_', stars: 0 }), ...bare(3)],
      /rejected.*more witnesses/,
    ],
    ['an empty list', () => [header(3, 2), [], ...bare(3)], /rejected.*empty/],
    ['a missing last line', () => exact().slice(0, -1), /rejected: s = 7, n = 7.*ends here/],
    ['a missing chain', () => [header(5, 2), ...bare(5)], /rejected.*another stage/],
    ['a stage of another chain', () => [header(3, 2), closing(5, 2), closing(3, 3)], /rejected.*another stage/],
    ['too few survivors announced', () => [header(3, 2), closing(3, 2, 0), closing(3, 3)], /rejected.*survive, not 0/],
    ['a missing stage', () => [header(3, 2), closing(3, 3), closing(3, 3)], /rejected.*another stage/],
    ['a size beyond its chains', () => exact().with(0, header(9, 'exact')), /rejected: s = 9, n = 2/],
    ['trailing data', () => exact().with(0, header(5, 'exact')), /error.*follows the last stage/],
    ['an even size', () => [header(4, 2), ...bare(3)], /error.*odd/],
    ['a size beyond the limit', () => [header(17, 2)], /error.*3 to 15/],
    ['another level', () => [header(3, 1), ...bare(3)], /error.*level/],
  ])('is refused with %s', async (_, lines, fault) => expect(await check(lines())).toMatch(fault));

  test('a weaker witness does not undo a stronger bound', async () => {
    const weaker = [
      { graph: 'A?', stars: 0 },
      { graph: 'A?', stars: 3 },
    ];
    const lines = exact();
    const { stages } = await verify(
      censusText(
        lines.with(
          lines.findIndex((line) => line[0]?.graph === 'A?'),
          weaker,
        ),
      ),
    );
    expect(stages[2]).toMatchObject({ size: 5, candidates: 2, witnesses: 2, survivors: 1 });
  });
});
