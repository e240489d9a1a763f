import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { Queue, Worker } from 'bullmq';
import { expect, onTestFinished, test } from 'vitest';
import { connect, QUEUE_NAME } from '../../library/workers/queue.ts';
import { run, scratch, start, startProgram, until } from '../support/command-line.ts';

const PASSWORD = 'not-for-printing';

/** A server of the test's own, on a free loopback port. */
async function startRedis() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  const server = startProgram('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    String(port),
    '--save',
    '',
    '--requirepass',
    PASSWORD,
    '--dir',
    scratch()(),
  ]);
  await until(() => server.output.includes('Ready to accept'));
  return { server, url: `redis://:${PASSWORD}@127.0.0.1:${port}` };
}

async function connection(url) {
  const server = await connect(url);
  onTestFinished(() => server.connection.disconnect());
  return server.connection;
}

test('a census survives a killed worker and a restarted coordinator', async () => {
  const [{ url }, path] = [await startRedis(), scratch()];
  const queue = new Queue(QUEUE_NAME, { connection: await connection(url) });
  const workers = [0, 1].map(() => start(['worker', '--redis', url, '--jobs', '1']));
  const args = ['census', '--size', '11', '--level', '2', '--jobs', '1', '--json', '-o', path('c.jsonl.gz')];
  const saved = () =>
    existsSync(path('c.jsonl.gz.checkpoint')) ? readdirSync(path('c.jsonl.gz.checkpoint')).length : 0;

  const first = start([...args, '--redis', url]);
  await until(async () => saved() > 40 && (await queue.getActiveCount()) === 2);
  workers[0].child.kill('SIGKILL');
  const before = saved();
  await until(() => saved() > before + 3);
  first.child.kill('SIGKILL');
  expect([await first.ended, existsSync(path('c.jsonl.gz'))]).toEqual([null, false]);

  const second = start([...args, '--redis', url]);
  expect(await second.ended, second.output).toBe(0);
  expect(run(['verify', path('c.jsonl.gz'), '--json']).json()[0]).toMatchObject({
    verdict: 'verified',
    statement: expect.stringMatching(/c\(G, 2\).* 12$/),
  });
  expect([first, second, ...workers].map(({ output }) => output).join()).not.toContain(PASSWORD);
});

test('wrong answers and failed jobs are redone', async () => {
  const { url } = await startRedis();
  let calls = 0;
  const lie = async ({ data }) =>
    calls++ % 2
      ? Promise.reject(new Error('no'))
      : JSON.stringify(data.graphs.map(([graph]) => ({ graph, perron: 1 })));
  const liar = new Worker(QUEUE_NAME, lie, { connection: await connection(url) });
  const census = start(['census', '--size', '7', '--level', 'exact', '--redis', url, '-o', scratch()('c.jsonl')]);
  expect(await census.ended, census.output).toBe(0);
  expect(census.output).toMatch(/discarded.*no Perron vector/);
  await liar.close();
});

test('a wrong password or a stopped server is a clear error', async () => {
  const { server, url } = await startRedis();
  const wrong = run(['worker', '--redis', url.replace(PASSWORD, 'guess-1234')]);
  expect([wrong.status, wrong.stderr]).toEqual([
    2,
    expect.stringMatching(/^error: cannot use Redis at 127.0.0.1:\d+: the credentials were refused\n$/),
  ]);
  server.child.kill('SIGKILL');
  await server.ended;
  const down = run(['census', '--size', '3', '--level', '2', '--redis', url, '-o', scratch()('c.jsonl')]);
  expect([down.status, down.stderr]).toEqual([
    2,
    expect.stringMatching(/^error: cannot use Redis at 127.0.0.1:\d+: ECONNREFUSED\n$/),
  ]);
});
