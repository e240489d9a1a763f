import { readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { createServer } from 'node:tls';
import { expect, onTestFinished, test } from 'vitest';
import { MAIN, scratch, startProgram, until } from '../support/command-line.ts';
import { connection, makeCertificate, PASSWORD, startRedis } from '../support/redis.ts';

const start = (args, env) => startProgram(process.execPath, [MAIN, ...args, '--jobs', '1'], { env });
const startCensus = (url, env) =>
  start(['census', '--size', '5', '--level', '2', '--redis', url, '-o', scratch()('c.jsonl')], env);
const startWorker = (url, env) => start(['worker', '--redis', url], env);

async function expectRefusal(program, cause) {
  expect([await program.ended, program.output]).toEqual([2, expect.stringMatching(cause)]);
  expect(program.output).toMatch(/^(Taking.*\n|No worker.*\n)?error: .*\n$/);
  expect(program.output).not.toContain(PASSWORD);
}

async function expectSuccess(census) {
  expect([await census.ended, census.output]).toEqual([0, expect.stringContaining('verified')]);
}

/** A server with a user who has these rights, and that user's URL. */
async function startWithUser(rights) {
  const { url } = await startRedis();
  const admin = await connection(url);
  await admin.acl('SETUSER', 'guest', 'on', `>${PASSWORD}`, ...rights.split(' '));
  return { admin, url: url.replace('//', '//guest') };
}

test('a user without the admin or dangerous commands can do a whole run, on the keys of the queue alone', async () => {
  const { url } = await startWithUser('~bull:qmc-cert-* +@all -@admin -@dangerous');
  const worker = startWorker(url);
  await expectSuccess(startCensus(url));
  expect(worker.output).toMatch(/^Taking.*\n(batches.*\n)*$/);
});

test.each([
  ['~* +@all -@scripting', /may not run scripts/],
  ['~other:* +@all', /may not use the keys/],
  ['~* +@all -@write', /may not run a command that the queue needs/],
])('a user with the rights %s is told what is missing', async (rights, cause) => {
  const { url } = await startWithUser(rights);
  await Promise.all([startWorker(url), startCensus(url)].map((program) => expectRefusal(program, cause)));
});

test('a worker that loses the right to run scripts says so, and ends', async () => {
  const { admin, url } = await startWithUser('~* +@all');
  const worker = startWorker(url);
  await until(() => worker.output.includes('Taking'));
  await admin.acl('SETUSER', 'guest', '-@scripting');
  await expectRefusal(worker, /may not run scripts/);
});

test('at maxmemory the coordinator ends with the cause, and a worker names it and waits', async () => {
  const { url } = await startRedis();
  const admin = await connection(url);
  await admin.config('SET', 'maxmemory', '1');
  const worker = startWorker(url);
  await expectRefusal(startCensus(url), /reached its maxmemory/);
  await until(() => worker.output.includes('reached its maxmemory'));
  await admin.config('SET', 'maxmemory', '0');
  await expectSuccess(startCensus(url));
  expect(worker.output.match(/maxmemory/g)).toHaveLength(1);
});

test('a database that does not exist is refused', async () => {
  const { url } = await startRedis();
  await expectRefusal(startWorker(`${url}/16`), /:\d+\/16: the server has no such database/);
});

test('a bare % in a password is named, and an escaped one works', async () => {
  const { url } = await startRedis();
  await (await connection(url)).config('SET', 'requirepass', `${PASSWORD}%`);
  await expectRefusal(startWorker(url.replace('@', '%@')), /write it as %25/);
  expect(await (await connection(url.replace('@', '%25@'))).ping()).toBe('PONG');
});

test('rediss:// carries a run, but only under a trusted certificate for that name', async () => {
  const tls = makeCertificate();
  const { port } = await startRedis({ tls });
  const url = `rediss://:${PASSWORD}@localhost:${port}`;
  const trusting = { ...process.env, NODE_EXTRA_CA_CERTS: tls.cert };
  await expectRefusal(startWorker(url), /certificate is not trusted/);
  await expectRefusal(startWorker(url.replace('localhost', '127.0.0.1'), trusting), /certificate is for another name/);
  startWorker(url, trusting);
  await expectSuccess(startCensus(url, trusting));
});

test('rediss:// sends the name of the server on every connection', async () => {
  const { cert, key } = makeCertificate();
  const { port } = await startRedis();
  const names = [];
  const proxy = createServer({ cert: readFileSync(cert), key: readFileSync(key) }, (socket) => {
    names.push(socket.servername);
    const upstream = connect(port, '127.0.0.1');
    for (const end of [socket, upstream]) end.on('error', () => undefined);
    socket.pipe(upstream).pipe(socket);
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void proxy.close());
  startWorker(`rediss://:${PASSWORD}@localhost:${proxy.address().port}`, { ...process.env, NODE_EXTRA_CA_CERTS: cert });
  // A worker has a second connection, on which it waits for jobs.
  await until(() => names.length === 2);
  expect(names).toEqual(['localhost', 'localhost']);
});
