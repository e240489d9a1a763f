// Model-written files in the shapes that researchers have, each with the λmax of the graph that it means.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../generator/package-root.ts';
import { Refusal } from '../../../verifier/refusal.ts';
import { read } from '../../support/graph-files.ts';
import { largestEigenvalue } from '../../support/oracles.ts';

const textOf = (name) => readFileSync(packagePath('test', 'fixtures', 'graphs', name), 'utf8');

const CASES = textOf('expected.tsv')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

/** A count line that is also a possible edge needs its flag. */
const FLAGS = { 'count-zero-based-path.txt': 'rudy', 'count-three.txt': 'rudy' };

test.each(CASES)('%s (%s): %s', async (fileName, eigenvalue, must) => {
  const format = FLAGS[fileName];
  if (must === 'refuse' || format)
    await expect(read(textOf(fileName), { fileName })).rejects.toThrow(format ? `--format ${format}` : Refusal);
  if (must === 'refuse') return;
  const { vertices, edges } = await read(textOf(fileName), { fileName, format });
  const weighted = edges.map(([u, v, weight]) => [u, v, Number(weight)]);
  expect(largestEigenvalue(vertices, weighted)).toBeCloseTo(Number(eigenvalue), 5);
});
