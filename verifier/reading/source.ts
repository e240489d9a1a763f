// Reads a certificate from a stream of text, within the limits on size.
import { type Certificate, readEnvelope } from './envelope.ts';
import { parseJson } from './json.ts';
import { limitInput, LIMITS } from './limits.ts';
import { expectInput } from '../refusal.ts';

/** The text of one certificate, whole or in pieces of any length. */
export type Source = string | AsyncIterable<string>;

/** Gives the next line of a census, or undefined at its end. */
export type NextLine = () => Promise<string | undefined>;

/** What is done with a certificate while its source is open. */
export type Use<T> = (certificate: Certificate, nextLine: NextLine) => T | Promise<T>;

/** This many characters tell a census from the other kinds. */
const HEADER_LENGTH = 500;

const OPENS_AN_OBJECT = /^\s*(\{|$)/;
const CENSUS_ON_FIRST_LINE = /^.*"kind"\s*:\s*"census"/;

/** A source as a stream, even if it is one string. */
export async function* piecesOf(source: Source): AsyncGenerator<string, void> {
  yield* typeof source === 'string' ? [source] : source;
}

/** Takes no more from a source than is asked for, and stops at the limits. */
class SourceReader {
  readonly #pieces: AsyncGenerator<string, void>;
  /** Taken from the source, and not yet given out as a line. */
  #pending = '';
  #lengthTaken = 0;

  constructor(source: Source) {
    this.#pieces = piecesOf(source);
  }

  /** Appends the next piece to what is pending, and returns it. At the end it returns undefined. */
  async #takePiece(limit: 'censusLength' | 'documentLength'): Promise<string | undefined> {
    const next = await this.#pieces.next();
    const piece = next.value ?? undefined;
    this.#lengthTaken += piece?.length ?? 0;
    limitInput(limit, this.#lengthTaken, 'the certificate is longer than # characters');
    this.#pending += piece ?? '';
    return piece;
  }

  /** The start of the text, which stays pending. */
  async header(): Promise<string> {
    while (this.#lengthTaken < HEADER_LENGTH) {
      const piece = await this.#takePiece('censusLength');
      if (piece === undefined) break;
    }
    return this.#pending.slice(0, HEADER_LENGTH);
  }

  /** All that is left of the text. */
  async rest(): Promise<string> {
    for (;;) {
      const piece = await this.#takePiece('documentLength');
      if (piece === undefined) return this.#pending;
    }
  }

  /** The next line with its line end, or undefined if nothing is left. */
  async nextLine(): Promise<string | undefined> {
    // Only the newest piece is searched, so that a line in many pieces is not searched many times.
    let newest: string | undefined = this.#pending;
    while (newest !== undefined && !newest.includes('\n') && this.#pending.length <= LIMITS.lineLength) {
      newest = await this.#takePiece('censusLength');
    }
    const lineEnd = this.#pending.indexOf('\n');
    const line = lineEnd < 0 ? this.#pending : this.#pending.slice(0, lineEnd + 1);
    limitInput('lineLength', line.length, 'a line is longer than # characters');
    this.#pending = this.#pending.slice(line.length);
    return line === '' ? undefined : line;
  }

  async close(): Promise<void> {
    await this.#pieces.return();
  }
}

/** A census has its header alone on the first line, and `use` reads on from there. Any other kind is read whole. */
export async function withCertificate<T>(source: Source, use: Use<T>): Promise<T> {
  const reader = new SourceReader(source);
  try {
    const header = await reader.header();
    expectInput(header !== '', 'the file is empty');
    expectInput(OPENS_AN_OBJECT.test(header), 'this is not a qmc-cert certificate');
    const isCensus = CENSUS_ON_FIRST_LINE.test(header);
    const json = isCensus ? await reader.nextLine() : await reader.rest();
    const certificate = readEnvelope(parseJson(json!));
    expectInput(isCensus === (certificate.kind === 'census'), 'the header of a census must be its first line');
    return await use(certificate, () => reader.nextLine());
  } finally {
    await reader.close();
  }
}
