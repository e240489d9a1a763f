// Writing files so that a failure or an interrupt leaves what was there before.
import { createWriteStream, rmSync } from 'node:fs';
import { access, constants, mkdir, realpath, rename, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';
import { createGzip } from 'node:zlib';
import { expectInput, Refusal } from '../verifier/refusal.ts';

/** Words a system error for the user. Other errors pass unchanged. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, syscall } = error as NodeJS.ErrnoException;
  if (errno === undefined || syscall === undefined) return error;
  return new Refusal('error', `cannot ${action}: ${getSystemErrorMap().get(errno)?.[1] ?? syscall}`);
}

const unfinished = new Set<string>();
let drafts = 0;

/** For a process that is about to end on a signal. */
export function removeUnfinishedFiles(): void {
  for (const path of unfinished) rmSync(path, { force: true });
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
  /** Reads the finished draft. If it throws, `path` is left as it was. */
  readonly check?: (draft: string) => Promise<Checked>;
}

/** Writes a draft beside `path`, and renames it once it is whole. */
export async function writeWhole<Checked = undefined>(
  path: string,
  content: string | AsyncIterable<string>,
  { compression = path.endsWith('.gz') ? 6 : undefined, check }: WriteOptions<Checked> = {},
): Promise<Checked> {
  const target = await prepareOutput(path);
  const draft = `${target}.${process.pid}-${drafts++}.draft`;
  unfinished.add(draft);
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
    unfinished.delete(draft);
  }
}
