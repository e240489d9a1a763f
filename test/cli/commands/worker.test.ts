import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { start } from '../../support/command-line.ts';

test.each(['REDISS', ' rediss'])('%j starts with a TLS handshake, and not with the password', async (scheme) => {
  const received = [];
  const server = createServer((socket) =>
    socket.once('data', (data) => {
      received.push(data);
      socket.destroy();
    }),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const worker = start(['worker', '--redis', `${scheme}://me:hunter2@127.0.0.1:${server.address().port}`]);
  const TLS_HANDSHAKE = 0x16;
  expect([await worker.ended, received[0][0], received[0].includes('hunter2')]).toEqual([2, TLS_HANDSHAKE, false]);
});
