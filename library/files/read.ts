// Reading users' files.
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { expectInput, Refusal } from '../../verifier/refusal.ts';
import { fileError } from './write.ts';

const GZIP_MAGIC = 0x1f;

/** The bytes of a file, or of standard input for `-`, decompressed if they are gzip. */
async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const stream: Readable = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 1 << 18 });
  const pieces = stream[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  try {
    const first = await pieces.next();
    if (first.done) return;
    let length = 0;
    const all = (async function* () {
      length += first.value.length;
      yield first.value;
      for await (const piece of pieces) {
        length += piece.length;
        yield piece;
      }
    })();
    if (first.value[0] !== GZIP_MAGIC) return yield* all;
    const gunzip = createGunzip({ chunkSize: 1 << 18 });
    yield* pipeline(Readable.from(all), gunzip, () => undefined) as AsyncIterable<Buffer>;
    // zlib passes over what follows the compressed data.
    expectInput(
      gunzip.bytesWritten === length && (await all.next()).done === true,
      'data follows the end of the gzip stream',
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code?.startsWith('Z_'))
      throw new Refusal('error', 'the gzip data is cut short or damaged');
    throw fileError('read the file', error);
  } finally {
    stream.destroy();
  }
}

function encodingOf(start: Buffer): string {
  expectInput(!['fffe0000', '0000feff'].includes(start.toString('hex', 0, 4)), 'the file is UTF-32: save it as UTF-8');
  // With no byte-order mark, UTF-16 shows as a zero byte in the first character.
  if (start.toString('hex', 0, 2) === 'fffe' || (start[0] !== 0 && start[1] === 0)) return 'utf-16le';
  return start.toString('hex', 0, 2) === 'feff' || start[0] === 0 ? 'utf-16be' : 'utf-8';
}

/**
 * The text of a file in UTF-8 or UTF-16, piece by piece, without its byte-order mark. Bytes of another encoding become
 * U+FFFD, which no certificate may hold, and a hand-written file only in a comment.
 */
export async function* streamText(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const bytes of readBytes(path))
    yield (decoder ??= new TextDecoder(encodingOf(bytes))).decode(bytes, { stream: true });
  yield decoder?.decode() ?? '';
}

export async function readWholeText(path: string, limit: number): Promise<string> {
  let text = '';
  for await (const piece of streamText(path)) {
    text += piece;
    expectInput(text.length <= limit, `the file is longer than the limit of ${limit} characters`);
  }
  return text;
}

export interface FileDigest {
  readonly file: string;
  /** Of the text as UTF-8, after decompression, so it does not depend on the version of zlib. */
  readonly sha256: string;
}

/** Reads a certificate, and reports its hash once all of it has been read. */
export async function* readHashed(path: string, report: (sha256: string) => void): AsyncGenerator<string> {
  const hash = createHash('sha256');
  for await (const piece of streamText(path)) {
    hash.update(piece);
    yield piece;
  }
  report(hash.digest('hex'));
}

/** For a first look at a file. A pipe can be read only once, so it looks empty. */
export async function* peekText(path: string): AsyncGenerator<string> {
  if (path !== '-' && (await stat(path).catch(() => undefined))?.isFile()) yield* streamText(path);
}
