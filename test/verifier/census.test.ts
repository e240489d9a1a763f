import { describe, expect, test } from 'vitest';
import { SignBoxSolver } from '../../generator/census/sos-search.ts';
import { findWitnesses } from '../../generator/census/witness-search.ts';
import { writeGraph6 } from '../../generator/census/graph6.ts';
import { canonicalKey } from '../../verifier/census/canonical.ts';
import { applyWitnesses, censusTasks } from '../../verifier/census/census.ts';
import { boundOf, firstStage, nextStage, survivors } from '../../verifier/census/chain.ts';
import { newNeighbourhoods } from '../../verifier/census/extension.ts';
import { setSize, withoutVertex, withVertex } from '../../verifier/census/graph.ts';
import { graphAt, indexOfKey } from '../../verifier/census/table.ts';
import { checkWitnesses } from '../../verifier/census/witness.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { checkMonogamyIdentities, checkSquares } from '../../verifier/census/identities.ts';
import { PerronMatrix } from '../../verifier/census/perron.ts';
import { gramCells, linearForm, signBoxBound, signBoxMaximum } from '../../verifier/census/sos.ts';
import { inlineRunner } from '../../verifier/runner.ts';
import { censusLines, censusText, fixtureText, outcome, verify } from '../support/certificates.ts';
import { whileChanged } from '../support/changes.ts';
import { cycle, edgesOf, exactC, rowsOf } from '../support/oracles.ts';

const FIVE = rowsOf(5, cycle(5));

describe('the chain', () => {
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
        graph.every((row) => setSize(row) <= (size - 1) / 2 && setSize(row) >= 2 - (size - n)),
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
    }
  });

  test('a stage that is cut into many tasks has every graph once, each with its own bound', async () => {
    const [runner, progress] = [inlineRunner(censusTasks), new Map()];
    let [previous, stage] = [undefined, firstStage(15)];
    while (stage.candidates.vertices < 10)
      [previous, stage] = [stage, await nextStage(stage, runner, (step, ...counts) => progress.set(step, counts))];
    // The counts are those of `geng -t -D7` on 9 and 10 vertices.
    const { candidates } = stage;
    expect(candidates.size).toBe(12_162);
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
});

describe('Perron witnesses', () => {
  const complete = (a, b) =>
    rowsOf(
      a + b,
      Array.from({ length: a * b }, (_, k) => [k % a, a + Math.floor(k / a)]),
    );

  // K_{a,b} has c = min(a, b). The last has more than 32 edges.
  test.each([
    [1, 1],
    [2, 3],
    [3, 3],
    [2, 8],
    [5, 7],
  ])('are tight on K_{%d,%d}', (a, b) => {
    expect([1000 * a + 10, 1000 * a - 1].map((bound) => PerronMatrix.of(complete(a, b)).proves(bound))).toEqual([
      true,
      false,
    ]);
  });

  test('are tight on a path, which has no symmetry to hide a wrong row', () => {
    const path = rowsOf(9, cycle(9).slice(0, -1));
    expect([3483, 3460].map((bound) => PerronMatrix.of(path).proves(bound))).toEqual([true, false]);
    // The root is 3.4726.
    expect(() => PerronMatrix.of(path).proves(3472)).toThrow(/no Perron vector/);
  });

  test('an offered vector counts only if it is positive and every row holds', () => {
    const matrix = PerronMatrix.of(
      rowsOf(3, [
        [0, 1],
        [1, 2],
      ]),
    );
    const accepts = (vector, bound = 1000) => matrix.accepts(Int32Array.from(vector), bound);
    expect([
      accepts([1, 2, 1]),
      accepts([1, 2, 1], 999),
      accepts([0, 0, 0]),
      accepts([]),
      accepts([2, 3, 1]),
      accepts([1, 3, 2]),
      accepts([1, 1, 1]),
    ]).toEqual([true, false, false, false, false, false, false]);
    expect([accepts([-1, -2, -1], 500), accepts([2 ** 30, 2 ** 31 - 1, 2 ** 30], 500)]).toEqual([false, false]);
  });

  test('a search that runs out of sweeps is undecided', () => {
    // At exactly the root, rounding up makes every entry creep.
    expect(() => PerronMatrix.of(rowsOf(2, [[0, 1]])).proves(1000)).toThrow(
      expect.objectContaining({ verdict: 'undecided' }),
    );
  });

  test('a good hint spares the search', () => {
    const [line, place] = ['[{"graph":"A_","perron":1000}]', { level: 'exact', size: 5, vertices: 2 }];
    expect(checkWitnesses(line, place, () => Int32Array.of(1)).thousandths).toEqual([1000]);
  });

  test('a bad hint neither proves a false bound nor spoils a true one', () => {
    const check = (perron) =>
      checkWitnesses(
        JSON.stringify([{ graph: 'A_', perron }]),
        { level: 'exact', size: 5, vertices: 2 },
        () => new Int32Array(1),
      );
    expect(check(1010).thousandths).toEqual([1010]);
    expect(() => check(999)).toThrow(/no Perron vector/);
  });
});

describe('sums of squares', () => {
  test('the linear form equals the Gram form as an operator on 4 qubits', () => {
    const pairs = edgesOf([15, 15, 15, 15]);
    const gram = gramCells(4).map((_, cell) => ((7 * cell * cell) % 23) - 11);
    // Each h_a sends a string to one string, with a sign.
    const h = (a, [z, sign]) =>
      a === 0
        ? [z, sign]
        : [
            ((z >> pairs[a - 1][0]) ^ (z >> pairs[a - 1][1])) & 1
              ? z ^ (1 << pairs[a - 1][0]) ^ (1 << pairs[a - 1][1])
              : z,
            -sign,
          ];
    for (let z = 0; z < 16; z++) {
      const difference = Array(16).fill(0);
      const add = ([string, sign], coefficient) => (difference[string] += sign * coefficient);
      gramCells(4).forEach(({ row, column }, cell) => {
        add(h(row, h(column, [z, 1])), gram[cell]);
        if (row !== column) add(h(column, h(row, [z, 1])), gram[cell]);
      });
      linearForm(4, gram).forEach((coefficient, a) => add(h(a, [z, 1]), -coefficient));
      expect(difference).toEqual(Array(16).fill(0));
    }
  });

  test('the sign box takes each term at its worst, and the bound rounds up', () => {
    const [edge, gap] = [rowsOf(2, [[0, 1]]), [0, 0]];
    expect(
      [
        [edge, 2],
        [edge, -2],
        [gap, 2],
        [gap, -2],
      ].map(([graph, cross]) => signBoxMaximum(graph, 3, [5, cross, 6])),
    ).toEqual([18, 11, 11, 15]);
    expect(signBoxBound(edge, 3, [5, -2, 6])).toBe(3667);
    expect(() => signBoxBound(edge, 3, [1, -2, 1])).toThrow(/positive semidefinite/);
  });

  test.each([
    [5, 1.51944],
    [7, 2.69174],
  ])('the %d-cycle gets its known value', (n, value) => {
    const solver = new SignBoxSolver(rowsOf(n, cycle(n)));
    solver.iterate(1000);
    const { scale, gram } = solver.witness(1e7);
    const bound = signBoxBound(rowsOf(n, cycle(n)), scale, gram) / 1000;
    expect([bound >= value, bound < value + 0.003]).toEqual([true, true]);
  });

  test('identities are checked exactly', () => {
    expect(() => checkMonogamyIdentities(6)).not.toThrow();
    expect(() => checkSquares('false', 3, [0, -3, -3, -2], [[1, [0, 1, 1, 1]]])).toThrow(/do not add up/);
    expect(() => checkSquares('negative', 2, [-2, -2], [[-1, [1, 1]]])).toThrow(/negative weight/);
    expect(() => checkSquares('disjoint', 4, [2, 0, 0, 0, 0, 0, 0], [[1, [0, 1, 0, 0, 0, 0, 1]]])).toThrow(/disjoint/);
  });
});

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
