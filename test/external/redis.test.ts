import { existsSync, readdirSync } from 'node:fs';
import { Queue, Worker } from 'bullmq';
import { expect, test } from 'vitest';
import { HEARTBEAT, QUEUE_NAME } from '../../library/workers/queue.ts';
import { run, scratch, start, until } from '../support/command-line.ts';
import { connection, PASSWORD, startRedis } from '../support/redis.ts';

const startCensus = (url, size = '7') =>
  start(['census', '--size', size, '--level', '2', '--jobs', '1', '--redis', url, '-o', scratch()('c.jsonl')]);
const startWorker = (url) => start(['worker', '--redis', url, '--jobs', '1']);
const says = (program, words) => until(() => program.output.includes(words));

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

test('no answer stays on the server, during a run or after it', async () => {
  const { url } = await startRedis();
  const admin = await connection(url);
  const bytesKept = async () => JSON.stringify(await admin.xrange(`bull:${QUEUE_NAME}:events`, '-', '+')).length;
  startWorker(url);
  const census = startCensus(url, '9');
  expect(await census.ended, census.output).toBe(0);
  expect(await admin.hget(`bull:${QUEUE_NAME}:meta`, 'opts.maxLenEvents')).toBe('0');
  expect(await bytesKept()).toBeLessThan(100);
  expect(await admin.keys(`bull:${QUEUE_NAME}:*-0`)).toEqual([]);
});

test('the coordinator says when its only worker is on another database, when one comes, and when it dies', async () => {
  const { url, port } = await startRedis();
  await says(startWorker(url), 'Taking');
  const census = startCensus(`${url}/2`, '11');
  await says(census, `No worker is at 127.0.0.1:${port}/2 yet`);
  const worker = startWorker(`${url}/2`);
  await says(census, 'A worker is now at');
  worker.child.kill('SIGKILL');
  await says(census, 'No worker is left at');
  expect([census.child.exitCode, census.output.match(/No worker/g).length]).toEqual([null, 2]);
});

test('a worker with one job renews its lock during a long batch', async () => {
  const { url } = await startRedis();
  const admin = await connection(url);
  const queue = new Queue(QUEUE_NAME, { connection: admin });
  const cycleOf13 = 'LhCGGC@?G?_@_@';
  const batch = { place: { level: 2, size: 15, vertices: 13 }, graphs: Array(20_000).fill([cycleOf13, 99_000]) };
  await queue.add('witnesses', batch, { jobId: 'long' });
  startWorker(url);
  await until(async () => (await queue.getActiveCount()) === 1);
  const lockExpiry = async () => Date.now() + (await admin.pttl(`bull:${QUEUE_NAME}:long:lock`));
  const firstExpiry = await lockExpiry();
  await until(async () => Date.now() > firstExpiry + 1000);
  expect(await lockExpiry()).toBeGreaterThan(Date.now() + 1000);
  expect([await queue.getJobState('long'), await admin.exists(HEARTBEAT.key)]).toEqual(['active', 1]);
});

test('a run outlasts a server that restarts empty', async () => {
  const { server, url, port } = await startRedis();
  const worker = startWorker(url);
  await says(worker, 'Taking');
  worker.child.kill('SIGSTOP');
  const census = startCensus(url);
  const admin = await connection(url);
  await until(async () => (await admin.llen(`bull:${QUEUE_NAME}:wait`)) > 0);
  server.child.kill('SIGKILL');
  await server.ended;
  worker.child.kill('SIGCONT');
  await says(worker, 'the connection is lost');
  await startRedis({ port });
  expect(await census.ended, census.output).toBe(0);
});
