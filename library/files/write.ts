// Writing files so that a failure or an interrupt leaves what was there before.
import { createWriteStream, rmSync } from 'node:fs';
import { access, constants, mkdir, realpath, rename, stat } from 'node:fs/promises';
import { constants as signalNumbers } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { createGzip } from 'node:zlib';
import { expectInput, Refusal } from '../../verifier/refusal.ts';

/** Words a system error for the user. Other errors pass unchanged. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error;
  return new Refusal('error', `cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? syscall}`);
}

const unfinished = new Set<string>();
let drafts = 0;
let ownsProcess = false;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const exitOnSignal = (signal: (typeof SIGNALS)[number]): never => process.exit(128 + signalNumbers.signals[signal]);

/** For the command line. A library must leave signals to its host. */
export function removeDraftsOnExit(): void {
  ownsProcess = true;
  process.on('exit', () => unfinished.forEach((path) => rmSync(path, { force: true })));
}

/** A signal handler would wait for a long computation to end, so there is one only while a draft exists. */
function trackDraft(path: string, exists: boolean): void {
  unfinished[exists ? 'add' : 'delete'](path);
  if (ownsProcess && unfinished.size === Number(exists))
    for (const signal of SIGNALS) process[exists ? 'on' : 'off'](signal, exitOnSignal);
}

/** Fails before any long work if the result could not be saved. Returns the path with links resolved. */
export async function prepareOutput(path: string): Promise<string> {
  try {
    expectInput(path !== '', 'the name of an output file is empty');
    const existing = await stat(path).catch(() => undefined);
    expectInput(existing?.isFile() ?? !path.endsWith('/'), `cannot write ${path}: it is not a regular file`);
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

/** Writes a draft, and renames it to `path` once it is whole. */
export async function writeWhole<Checked = undefined>(
  path: string,
  content: string | AsyncIterable<string>,
  { compression = path.endsWith('.gz') ? 6 : undefined, draftFolder, check }: WriteOptions<Checked> = {},
): Promise<Checked> {
  const target = await prepareOutput(path);
  const draft = join(draftFolder ?? dirname(target), `qmc-cert-${process.pid}-${drafts++}.draft`);
  trackDraft(draft, true);
  try {
    const [source, sink] = [
      typeof content === 'string' ? [content] : content,
      createWriteStream(draft, { flush: true }),
    ];
    if (compression === undefined) await pipeline(source, sink);
    else await pipeline(source, createGzip({ level: compression }), sink);
    const checked = await check?.(draft);
    await rename(draft, target);
    return checked as Checked;
  } catch (error) {
    throw fileError(`write ${path}`, error);
  } finally {
    rmSync(draft, { force: true });
    trackDraft(draft, false);
  }
}
