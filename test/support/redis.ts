// Redis servers of a test's own, on free loopback ports.
import { execFileSync } from 'node:child_process';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { connect } from '../../library/workers/queue.ts';
import { scratch, startProgram, until } from './command-line.ts';

export const PASSWORD = 'not-for-printing';

async function freePort() {
  const probe = createServer();
  await new Promise((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** With `tls`, the files of a certificate and its key, the server speaks only TLS. */
export async function startRedis({ tls, port } = {}) {
  port ??= await freePort();
  const listening = tls
    ? { port: 0, 'tls-port': port, 'tls-cert-file': tls.cert, 'tls-key-file': tls.key, 'tls-auth-clients': 'no' }
    : { port };
  const settings = { bind: '127.0.0.1', save: '', requirepass: PASSWORD, dir: scratch()(), ...listening };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const server = startProgram('redis-server', args);
  await until(() => server.output.includes('Ready to accept'));
  return { server, port, url: `redis://:${PASSWORD}@127.0.0.1:${port}` };
}

/** It is closed when the test ends. */
export async function connection(url) {
  const server = await connect(url);
  onTestFinished(() => server.connection.disconnect());
  return server.connection;
}

/** The files of a self-signed certificate for the name localhost. */
export function makeCertificate() {
  const path = scratch();
  const [cert, key] = [path('cert.pem'), path('key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost';
  const rest = ['-addext', 'subjectAltName=DNS:localhost', '-out', cert, '-keyout', key];
  execFileSync('openssl', [...request.split(' '), ...rest], { stdio: 'ignore' });
  return { cert, key };
}
