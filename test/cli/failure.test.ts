import { expect, test } from 'vitest';
import { run } from '../support/command-line.ts';

test.each([
  [['worker', '--redis', 'redis://me:hunter2@127.0.0.1:1/x?y']],
  [['worker', '--redis', 'redis://me:hunter2/a@127.0.0.1:1']],
  [['census', '--size', '3', '--level', '2', 'redis://me:hunter2@127.0.0.1:1']],
])('a password is not echoed by %j', (args) => {
  const { status, stdout, stderr } = run(args);
  expect([status, (stdout + stderr).includes('hunter2')]).toEqual([2, false]);
});
