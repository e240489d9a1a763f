// The bytes of a user's file, whether it is compressed or not.
import { createReadStream } from 'node:fs';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { expectInput, Refusal } from '../../verifier/refusal.ts';
import { fileError } from './errors.ts';

const GZIP_MAGIC = 0x1f;
const PIECE_BYTES = 1 << 18;

async function* prepended(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first;
  for await (const piece of rest) yield piece;
}

async function* decompressed(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let length = 0;
  async function* counted(): AsyncGenerator<Buffer> {
    for await (const piece of pieces) {
      length += piece.length;
      yield piece;
    }
  }
  const input = counted();
  const gunzip = createGunzip({ chunkSize: PIECE_BYTES });
  yield* pipeline(Readable.from(input), gunzip, () => undefined) as AsyncIterable<Buffer>;
  // zlib passes over what follows the compressed data.
  const fault = 'data follows the end of the gzip stream';
  expectInput(gunzip.bytesWritten === length, fault);
  const after = await input.next();
  expectInput(after.done === true, fault);
}

/** The bytes of a file, or of standard input for `-`, decompressed if they are gzip. */
export async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const stream: Readable = path === '-' ? process.stdin : createReadStream(path, { highWaterMark: PIECE_BYTES });
  const pieces = stream[Symbol.asyncIterator]() as AsyncIterableIterator<Buffer>;
  try {
    const first = await pieces.next();
    if (first.done) return;
    const all = prepended(first.value, pieces);
    if (first.value[0] === GZIP_MAGIC) yield* decompressed(all);
    else yield* all;
  } catch (error) {
    const isFromZlib = (error as NodeJS.ErrnoException).code?.startsWith('Z_');
    if (isFromZlib) throw new Refusal('error', 'the gzip data is cut short or damaged');
    throw fileError('read the file', error);
  } finally {
    stream.destroy();
  }
}
