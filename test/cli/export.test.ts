import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixturePath, fixtureText } from '../support/certificates.ts';
import { run, scratch } from '../support/command-line.ts';

const CENSUS = fixtureText('census-level-2.jsonl');

function exported(files) {
  const path = scratch();
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
  const names = Object.keys(files).map((name) => path(name));
  const { status, stdout, stderr } = run(['export', '--coq', ...names, '-o', path('out')]);
  return { status, output: stdout + stderr, written: readdirSync(path('out')).sort(), path };
}

test('a level-2 census is exported with its size, and with the command that checks it', () => {
  const { status, output, written, path } = exported({ 'my census.jsonl': CENSUS });
  expect([status, written]).toEqual([0, ['my_census.v', 'my_census_part1.v', 'my_census_run.v']]);
  expect(output).toContain('coqdep -sort -Q formal QMC my_census.v');
  expect(readFileSync(path('out', 'my_census.v'), 'utf8')).toContain('(s <= 8)%nat -> sum_at_most s 2 (half_floor s)');
});

test.each([
  ['of the exact level', () => fixtureText('census-exact.jsonl'), 2, 'no rule for the Perron bounds'],
  ['that does not verify', () => CENSUS.replace('"size":7,"level"', '"size":9,"level"'), 1, 'ends here'],
  ['too long for the kernel', () => CENSUS + `${' '.repeat(999_999)}\n`.repeat(20), 2, 'npm run formal:checker'],
])('a census %s is refused, and nothing is written', (_, text, status, reason) => {
  expect(exported({ 'a.jsonl': text() })).toMatchObject({
    status,
    output: expect.stringContaining(reason),
    written: [],
  });
});

test('a certificate of a kind that has no export is not called unreadable', () => {
  const { status, output } = exported({ 'a.jsonl': fixtureText('census-exact.jsonl') });
  expect([status, output]).toEqual([2, expect.stringContaining('a certificate of the kind "census"')]);
});

test("a census's files do not replace those of another certificate", () => {
  const { status, output, written } = exported({
    'a_run.json': readFileSync(fixturePath('inequality.json')),
    'a.jsonl': CENSUS,
  });
  expect([status, output, written]).toEqual([2, expect.stringContaining('a_run.v is named twice'), ['a_run.v']]);
});
