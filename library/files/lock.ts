// Keeps two runs on one machine from writing the same file. The lock is a local socket named after the file. The system
// closes it when its process ends in any way, so no lock outlives its run, and none lapses while its run is busy.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { expectInput } from '../../verifier/refusal.ts';

/** Linux and Windows have sockets that are not files. */
async function socketAddress(file: string, platform: string): Promise<string> {
  const realFile = join(await realpath(dirname(file)), basename(file));
  const name = `qmc-cert-${createHash('sha256').update(realFile).digest('hex').slice(0, 24)}`;
  if (platform === 'linux') return `\0${name}`;
  if (platform === 'win32') return `\\\\.\\pipe\\${name}`;
  return join(tmpdir(), name);
}

/** Whether the address was taken. A system that forbids sockets leaves the run unlocked, which beats not running. */
async function isTaken(server: Server, address: string): Promise<boolean> {
  try {
    await once(server.listen(address), 'listening');
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
  }
}

/** Where a socket is a file, a killed run leaves it behind, with nothing listening. */
async function removeIfAbandoned(socketFile: string): Promise<void> {
  const socket = connect(socketFile);
  try {
    await once(socket, 'connect');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') await rm(socketFile, { force: true });
  } finally {
    socket.destroy();
  }
}

/** Does some work as the only writer of a file, whose folder must exist. Refuses at once if there is another. */
export async function withLock<T>(
  file: string,
  work: () => Promise<T>,
  platform: string = process.platform,
): Promise<T> {
  const address = await socketAddress(file, platform);
  if (platform !== 'win32' && isAbsolute(address)) await removeIfAbandoned(address);
  const server = createServer((socket) => socket.destroy()).unref();
  const isLocked = await isTaken(server, address);
  expectInput(!isLocked, `another run is writing ${file}; wait for it to end, or name another file`);
  try {
    return await work();
  } finally {
    server.close();
  }
}
