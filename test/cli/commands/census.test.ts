import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch, start, until } from '../../support/command-line.ts';

test('a second census with the same output is refused, and the first goes on', async () => {
  const path = scratch();
  const args = ['census', '--size', '9', '--level', '2', '--jobs', '1', '-o'];
  const first = start([...args, path('c.jsonl.gz')]);
  await until(() => existsSync(path('c.jsonl.gz.checkpoint')));
  first.child.kill('SIGSTOP');
  const second = run(['census', '--size', '3', '--level', '2', '-o', 'c.jsonl.gz'], { cwd: path() });
  first.child.kill('SIGCONT');
  expect([second.status, second.stderr]).toEqual([2, expect.stringMatching(/^error: another run is writing c\.jsonl/)]);
  expect([await first.ended, readdirSync(path())]).toEqual([0, ['c.jsonl.gz']]);
});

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
