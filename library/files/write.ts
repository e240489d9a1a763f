// Writing files so that a failure or an interrupt leaves what was there before.
import { createWriteStream, rmSync } from 'node:fs';
import { access, constants, mkdir, realpath, rename, stat } from 'node:fs/promises';
import { constants as signalNumbers } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { expectInput } from '../../verifier/refusal.ts';
import { fileError } from './errors.ts';

const unfinished = new Set<string>();
let draftCount = 0;
let ownsProcess = false;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const exitOnSignal = (signal: (typeof SIGNALS)[number]): never => process.exit(128 + signalNumbers.signals[signal]);

/** For the command line. A library must leave signals to its host. */
export function removeDraftsOnExit(): void {
  ownsProcess = true;
  process.on('exit', () => unfinished.forEach((path) => rmSync(path, { force: true })));
}

/** A signal handler would wait for a long computation to end, so there is one only while a draft exists. */
function rememberDraft(path: string): void {
  unfinished.add(path);
  if (ownsProcess && unfinished.size === 1) {
    for (const signal of SIGNALS) process.on(signal, exitOnSignal);
  }
}

function forgetDraft(path: string): void {
  unfinished.delete(path);
  if (ownsProcess && unfinished.size === 0) {
    for (const signal of SIGNALS) process.off(signal, exitOnSignal);
  }
}

/** Fails before any long work if the result could not be saved. Returns the path with links resolved. */
export async function prepareOutput(path: string): Promise<string> {
  try {
    expectInput(path !== '', 'the name of an output file is empty');
    const existing = await stat(path).catch(() => undefined);
    const isFile = existing ? existing.isFile() : !path.endsWith('/');
    expectInput(isFile, `cannot write ${path}: it is not a regular file`);
    const target = existing ? await realpath(path) : path;
    await mkdir(dirname(target), { recursive: true });
    await access(dirname(target), constants.W_OK);
    return target;
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

export interface WriteOptions<Checked> {
  /** A zlib level. By default, a name that ends in .gz is compressed and any other is not. */
  readonly compression?: number;
  /** Where to keep the draft, on the same file system. The default is beside the file. */
  readonly draftFolder?: string;
  /** Reads the finished draft. If it throws, `path` is left as it was. */
  readonly check?: (draft: string) => Promise<Checked>;
}

/** Writes a draft, and renames it to `path` once it is whole. Returns the result of `check`. */
export async function writeWhole<Checked = undefined>(
  path: string,
  content: string | AsyncIterable<string>,
  { compression = path.endsWith('.gz') ? 6 : undefined, draftFolder, check }: WriteOptions<Checked> = {},
): Promise<Checked> {
  const target = await prepareOutput(path);
  const draft = join(draftFolder ?? dirname(target), `qmc-cert-${process.pid}-${draftCount}.draft`);
  draftCount++;
  rememberDraft(draft);
  try {
    const pieces = typeof content === 'string' ? [content] : content;
    const sink = createWriteStream(draft, { flush: true });
    if (compression === undefined) await pipeline(pieces, sink);
    else await pipeline(pieces, createGzip({ level: compression }), sink);
    const checked = await check?.(draft);
    await rename(draft, target);
    return checked as Checked;
  } catch (error) {
    throw fileError(`write ${path}`, error);
  } finally {
    rmSync(draft, { force: true });
    forgetDraft(draft);
  }
}
