import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../../generator/package-root.ts';
import { withLock } from '../../../library/files/lock.ts';
import { scratch, startProgram, until } from '../../support/command-line.ts';

// On macOS the socket is a file, which works on Linux too.
const PLATFORMS = process.platform === 'linux' ? ['linux', 'darwin'] : [process.platform];

test.each(PLATFORMS)('as on %s, a lock covers one file under any name, and ends with its work', async (platform) => {
  const path = scratch();
  symlinkSync(path(), path('link'), 'junction');
  const attempt = (file) => withLock(file, async () => 'done', platform);
  const work = async () => {
    await expect(attempt(path('link', 'a'))).rejects.toThrow(/another run is writing/);
    expect(await attempt(path('b'))).toBe('done');
    throw new Error('failed');
  };
  await expect(withLock(path('a'), work, platform)).rejects.toThrow(/^failed$/);
  expect(await attempt(path('a'))).toBe('done');
});

test.each(PLATFORMS)('as on %s, a busy process keeps its lock, and a killed one loses it', async (platform) => {
  const file = scratch()('a');
  const script = `
    import { withLock } from '${pathToFileURL(packagePath('dist', 'library', 'files', 'lock.js'))}';
    await withLock(process.argv[1], async () => {
      console.log('locked');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0);
    }, '${platform}');`;
  const holder = startProgram(process.execPath, ['--input-type=module', '-e', script, file]);
  await until(() => holder.output.includes('locked'));
  await expect(withLock(file, async () => 'done', platform)).rejects.toThrow(/another run is writing/);
  holder.child.kill('SIGKILL');
  await holder.ended;
  expect(await withLock(file, async () => 'done', platform)).toBe('done');
});
