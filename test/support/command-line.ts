import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';

export const MAIN = packagePath('dist', 'cli', 'main.js');

export function runNode(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    maxBuffer: 1e8,
    ...options,
  });
  return {
    status,
    stdout,
    stderr,
    json: () =>
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}

export const run = (args, options = {}) => runNode([MAIN, ...args], options);

/** A program that runs beside the test, and is killed when that ends. */
export function startProgram(program, args, options = {}) {
  const child = spawn(program, args, options);
  const started = { child, output: '', ended: new Promise((resolve) => child.on('close', resolve)) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (started.output += data));
  onTestFinished(() => void child.kill('SIGKILL'));
  return started;
}

export const start = (args) => startProgram(process.execPath, [MAIN, ...args]);

export async function until(condition) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 12_000) throw new Error(`gave up waiting for ${condition}`);
    await sleep(10);
  }
}

/** Paths in a folder that is removed after the test. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'qmc-cert-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (...parts) => join(folder, ...parts);
}
