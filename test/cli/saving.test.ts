import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAIN, run, scratch } from '../support/command-line.ts';

test('a certificate is saved only if verified, and never over an input', () => {
  const path = scratch();
  expect(run(['prove', '1 > 0', '-o', path('deep', 'a.json')]).status).toBe(0);
  expect(run(['prove', '0 > 1', '-o', path('deep', 'a.json')]).status).toBe(1);
  expect(run(['verify', path('deep', 'a.json')]).stdout).toMatch(/^verified.*\n +1 > 0\n/);
  writeFileSync(path('g.txt'), 'a b');
  expect([run(['bound', path('g.txt'), '-o', path('g.txt')]).status, readFileSync(path('g.txt'), 'utf8')]).toEqual([
    2,
    'a b',
  ]);
});

test('a write that fails midway leaves the earlier file', () => {
  const path = scratch();
  writeFileSync(path('a.json'), 'old');
  const limited = [
    '-c',
    'ulimit -f 1; exec "$@"',
    'sh',
    process.execPath,
    MAIN,
    'ratio',
    'general',
    '--mu',
    '1',
    '-o',
    path('a.json'),
  ];
  const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
  expect([status, stderr, readdirSync(path()), readFileSync(path('a.json'), 'utf8')]).toEqual([
    2,
    expect.stringMatching(/^error: cannot write/m),
    ['a.json'],
    'old',
  ]);
});
