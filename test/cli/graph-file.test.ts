import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch } from '../support/command-line.ts';

test('graphs come from a pipe one result each, or from UTF-16', () => {
  const { status, json } = run(['bound', '-', '--json'], { input: 'A_\nD?\nBw\n' });
  expect([status, json().map(({ line, verdict, lower }) => [line, verdict, lower])]).toEqual([
    2,
    [
      [1, 'verified', '4'],
      [2, 'error', undefined],
      [3, 'verified', '6'],
    ],
  ]);
  const input = Buffer.from('\ufeffsource;target;weight\r\né;b;0,5\r\n', 'utf16le');
  expect(run(['bound', '-', '--json'], { input }).json()[0].lower).toBe('2');
  expect(run(['bound', '-'], { input: Buffer.from('a b\né b', 'latin1') }).stderr).toMatch(/line 2 is not UTF-8/);
});

test('a graph comes with an account of its reading, and takes its weights where --weight says', () => {
  const path = scratch();
  writeFileSync(path('g.csv'), 'u,v,t\n0,1,2\n1,2,3\n1,2,3\n');
  const refused = run(['bound', path('g.csv')]);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('--weight "t"')]);
  expect(run(['bound', path('g.csv'), '--weight', 't']).stdout).toMatch(
    /read as +csv\n +weights +from the field "t": 2 to 3\n +note +line 1 is read as the header: "u v t"\n +warning +repeated in the same direction/,
  );
  expect(run(['solve', path('g.csv'), '--weight', 'none', '--json']).json()[0].reading).toMatchObject({
    format: 'csv',
    weights: { source: 'none', least: '1', greatest: '1' },
  });
  writeFileSync(path('g.mc'), '4 3\n0 1\n1 2\n2 3\n');
  expect(run(['bound', path('g.mc'), '--json']).json()[0].reading.format).toBe('rudy');
});
