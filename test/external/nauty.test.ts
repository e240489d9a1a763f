import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { geng } from '../../bench/measure.ts';
import { writeGraph6 } from '../../generator/census/graph6.ts';
import { readAll } from '../support/graph-files.ts';
import { canonicalKey, graphOfKey } from '../../verifier/census/canonical.ts';
import { countAllGraphs, countingTasks, countReducedGraphs } from '../../verifier/census/counting.ts';
import { readGraph6 } from '../../verifier/census/graph.ts';
import { inlineRunner } from '../../verifier/runner.ts';
import { run } from '../support/command-line.ts';
import { edgesOf } from '../support/oracles.ts';

const nauty = (program, args, lines) =>
  execFileSync(`nauty-${program}`, ['-q', ...args], {
    input: `${lines.join('\n')}\n`,
    encoding: 'utf8',
    maxBuffer: 1e9,
  })
    .split('\n')
    .filter(Boolean);
const keyOf = (text) => canonicalKey(readGraph6(text)).join();

test.each([[['8']], [['-t', '10']], [['-td3D3', '14']], [['-td4D4', '14']], [['-tD3', '15', '11:12']]])(
  'our canonical form matches nauty on geng %j',
  (args) => {
    const graphs = geng(...args);
    const keys = graphs.map(keyOf);
    expect(new Set(keys).size).toBe(graphs.length);
    expect(nauty('ranlabg', ['-S1'], graphs).map(keyOf)).toEqual(keys);
    const relabelled = graphs
      .map(readGraph6)
      .map((graph) => writeGraph6(graphOfKey(canonicalKey(graph), 0, graph.length)));
    expect(nauty('labelg', [], relabelled)).toEqual(nauty('labelg', [], graphs));
  },
);

test.each([5, 7, 9, 11])('the counts for s = %d match nauty', async (size) => {
  const graphs = nauty('pickg', ['-~b'], geng(`-Ctd2D${(size - 1) / 2}`, String(size)));
  const failsOnPair = (text) =>
    readGraph6(text).some((a, u, rows) =>
      rows.some((b, v) => u !== v && !((a >> v) & 1) && (a | b).toString(2).replaceAll('0', '').length <= 2),
    );
  const passing = graphs.filter((text) => !failsOnPair(text));
  const smallCover = nauty('pickg', [`-h${(size + 1) / 2}:`], passing).length;
  expect(await countReducedGraphs(size, inlineRunner(countingTasks), () => undefined)).toEqual({
    total: graphs.length,
    failingPair: graphs.length - passing.length,
    smallCover,
    remaining: passing.length - smallCover,
  });
  if (size < 9) expect(countAllGraphs(size)).toBe(BigInt(geng(String(size)).length));
});

test.each([2, 4, 7])("nauty's sparse6 on %d vertices is read as the same graphs", async (n) => {
  const graphs = geng(String(n));
  const read = (await readAll(nauty('copyg', ['-s'], graphs).join('\n'))).map(({ edges }) =>
    edges.map(([u, v]) => [u, v]).sort(),
  );
  expect(read).toEqual(graphs.map((text) => edgesOf(readGraph6(text)).sort()));
});

test('geng pipes into bound', () => {
  const { status, json } = run(['bound', '-', '--json'], { input: geng('5').join('\n') });
  expect([status, json().length, Math.max(...json().map(({ c }) => Number(c.upper)))]).toEqual([
    0,
    34,
    expect.closeTo(2, 6),
  ]);
});
