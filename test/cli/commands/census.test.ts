import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch, start, until } from '../../support/command-line.ts';

test.each(['SIGKILL', 'SIGINT'])('a census resumes after %s', async (signal) => {
  const path = scratch();
  const args = ['census', '--size', '11', '--level', 'exact', '-o', path('c.jsonl.gz')];
  const first = start(args);
  await until(
    () => existsSync(path('c.jsonl.gz.checkpoint')) && readdirSync(path('c.jsonl.gz.checkpoint')).length > 10,
  );
  first.child.kill(signal);
  expect([await first.ended, existsSync(path('c.jsonl.gz'))]).toEqual([signal === 'SIGINT' ? 130 : null, false]);
  expect([run(args).status, readdirSync(path())]).toEqual([0, ['c.jsonl.gz']]);
});
