import { expect, test } from 'vitest';
import { run } from '../support/command-line.ts';

test.each([
  [0, 'verified', ['prove', '-x^2 <= 0', '--for', 'x in [-1,1]']],
  [1, 'refuted', ['prove', 'x > 0', '--for', 'x in [0,1]']],
  [3, 'undecided', ['prove', 'atan(1/2) + atan(1/3) >= pi/4']],
  [2, 'error', ['prove', 'x >']],
  [2, 'error', []],
  [2, 'error', ['prove', '1 > 0', '--frobnicate']],
  [2, 'error', ['ratio', 'general', '--mu', '1', '--mu', '1/2']],
  [2, 'error', ['ratio', 'general', '--mu', '-1/3']],
  [2, 'error', ['verify', 'no-such-file']],
  [2, 'error', ['census', '--size', '8', '--level', '2']],
])('exit status %d for %s: %j', (status, verdict, args) => {
  const result = run([...args, '--json']);
  expect([result.status, result.json()]).toEqual([
    status,
    [expect.objectContaining({ verdict, statement: expect.any(String) })],
  ]);
  expect(result.stdout + result.stderr).not.toMatch(/internal fault|\n\s+at /);
});

test('help has examples, and output into a pipe has no colour', () => {
  const { status, stdout } = run(['solve', '--help']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Examples:')]);
  expect(run(['prove', '1 > 0']).stdout).toMatch(/^verified {3}1 > 0\n/);
});

test('with no arguments the help is shown, and nothing counts as proved', () => {
  const { status, stdout, stderr } = run([]);
  expect([status, stderr]).toEqual([2, '']);
  expect(stdout).toMatch(/^qmc-cert COMMAND[^]*qmc-cert audit/);
});
