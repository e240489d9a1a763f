// Reads a certificate from a stream of text, within the limits on size.
import { type Certificate, readEnvelope } from './envelope.ts';
import { parseJson } from './json.ts';
import { limitInput, LIMITS } from './limits.ts';
import { expectInput } from '../refusal.ts';

/** The text of one certificate, whole or in pieces of any length. */
export type Source = string | AsyncIterable<string>;

/** Gives the next line of a census, or undefined at its end. */
export type NextLine = () => Promise<string | undefined>;

export type Use<T> = (certificate: Certificate, nextLine: NextLine) => T | Promise<T>;

const HEADER_LENGTH = 500;

async function* piecesOf(source: Source): AsyncGenerator<string, void> {
  yield* typeof source === 'string' ? [source] : source;
}

/** A census has its header alone on the first line, and `use` reads on from there. Any other kind is read whole. */
export async function withCertificate<T>(source: Source, use: Use<T>): Promise<T> {
  const pieces = piecesOf(source);
  let [pending, length] = ['', 0];

  /** Appends the next piece to what is pending, and returns it. */
  async function read(limit: 'censusLength' | 'documentLength'): Promise<string | undefined> {
    const piece = (await pieces.next()).value ?? undefined;
    limitInput(limit, (length += piece?.length ?? 0), 'the certificate is longer than # characters');
    pending += piece ?? '';
    return piece;
  }

  async function nextLine(): Promise<string | undefined> {
    let piece: string | undefined = pending;
    while (piece?.includes('\n') === false && pending.length <= LIMITS.lineLength) piece = await read('censusLength');
    const line = pending.slice(0, pending.indexOf('\n') + 1 || pending.length);
    limitInput('lineLength', line.length, 'a line is longer than # characters');
    pending = pending.slice(line.length);
    return line || undefined;
  }

  try {
    while (length < HEADER_LENGTH && (await read('censusLength')) !== undefined);
    const header = pending.slice(0, HEADER_LENGTH);
    expectInput(header !== '', 'the file is empty');
    expectInput(/^\s*(\{|$)/.test(header), 'this is not a qmc-cert certificate');
    const isCensus = /^.*"kind"\s*:\s*"census"/.test(header);
    while (!isCensus && (await read('documentLength')) !== undefined);
    const certificate = readEnvelope(parseJson(isCensus ? (await nextLine())! : pending));
    expectInput(isCensus === (certificate.kind === 'census'), 'the header of a census must be its first line');
    return await use(certificate, nextLine);
  } finally {
    await pieces.return();
  }
}
