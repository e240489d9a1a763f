// Reading users' files as text.
import { stat } from 'node:fs/promises';
import { expectInput } from '../../verifier/refusal.ts';
import { readBytes } from './bytes.ts';

function encodingOf(start: Buffer): string {
  const fourBytes = start.toString('hex', 0, 4);
  expectInput(fourBytes !== 'fffe0000' && fourBytes !== '0000feff', 'the file is UTF-32: save it as UTF-8');
  if (fourBytes.startsWith('fffe')) return 'utf-16le';
  if (fourBytes.startsWith('feff')) return 'utf-16be';
  // With no byte-order mark, UTF-16 shows as a zero byte in the first character.
  if (start[0] === 0) return 'utf-16be';
  if (start[1] === 0) return 'utf-16le';
  return 'utf-8';
}

/**
 * The text of a file in UTF-8 or UTF-16, piece by piece, without its byte-order mark. Bytes of another encoding become
 * U+FFFD, which no certificate may hold, and a hand-written file only in a comment.
 */
export async function* streamText(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const bytes of readBytes(path)) {
    decoder ??= new TextDecoder(encodingOf(bytes));
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder?.decode() ?? '';
}

/** The text of a file, which is refused if it has more than `limit` characters. */
export async function readWholeText(path: string, limit: number): Promise<string> {
  let text = '';
  for await (const piece of streamText(path)) {
    text += piece;
    expectInput(text.length <= limit, `the file is longer than the limit of ${limit} characters`);
  }
  return text;
}

/** Identifies a certificate that was read. */
export interface FileDigest {
  readonly file: string;
  /** Of the text as UTF-8, after decompression, so it does not depend on the version of zlib. */
  readonly sha256: string;
}

/** Reads a certificate, and reports its hash once all of it has been read. */
export async function* readHashed(path: string, report: (sha256: string) => void): AsyncGenerator<string> {
  const { createHash } = await import('node:crypto');
  const hash = createHash('sha256');
  for await (const piece of streamText(path)) {
    hash.update(piece);
    yield piece;
  }
  report(hash.digest('hex'));
}

/** For a first look at a file. A pipe can be read only once, so it looks empty. */
export async function* peekText(path: string): AsyncGenerator<string> {
  if (path === '-') return;
  const status = await stat(path).catch(() => undefined);
  if (status?.isFile()) yield* streamText(path);
}
