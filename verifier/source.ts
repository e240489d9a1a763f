// Reads a certificate from a stream of text, within the limits on size.
import { type Certificate, readEnvelope } from './envelope.ts';
import { parseJson } from './json.ts';
import { LIMITS } from './limits.ts';
import { expectInput } from './refusal.ts';

/** The text of one certificate, whole or in pieces of any length. */
export type Source = string | AsyncIterable<string>;

export class CertificateReader {
  private readonly pieces: AsyncGenerator<string, void>;
  private pending = '';
  private length = 0;

  constructor(source: Source) {
    this.pieces = (async function* () {
      yield* typeof source === 'string' ? [source] : source;
    })();
  }

  /** Appends the next piece to what is pending, and returns it. */
  private async read(limit: number): Promise<string | undefined> {
    const { done, value } = await this.pieces.next();
    if (done) return undefined;
    expectInput((this.length += value.length) <= limit, `the certificate is longer than ${limit} characters`);
    this.pending += value;
    return value;
  }

  /** The next line of a census, or undefined at its end. */
  async nextLine(): Promise<string | undefined> {
    let piece: string | undefined = this.pending;
    while (piece?.includes('\n') === false && this.pending.length <= LIMITS.lineLength)
      piece = await this.read(LIMITS.censusLength);
    const end = this.pending.indexOf('\n') + 1 || this.pending.length;
    expectInput(end <= LIMITS.lineLength, `a line is longer than ${LIMITS.lineLength} characters`);
    const line = this.pending.slice(0, end);
    this.pending = this.pending.slice(end);
    return end > 0 ? line : undefined;
  }

  /** A census has its header alone on the first line, and goes on from there. Any other certificate is read whole. */
  async envelope(): Promise<Certificate> {
    const headerLength = 500;
    while (this.length < headerLength && (await this.read(LIMITS.censusLength)) !== undefined);
    expectInput(this.length > 0, 'the file is empty');
    expectInput(/^\s*(\{|$)/.test(this.pending.slice(0, headerLength)), 'this is not a qmc-cert certificate');
    const isCensus = /^.*"kind"\s*:\s*"census"/.test(this.pending.slice(0, headerLength));
    expectInput(
      isCensus || this.length <= LIMITS.documentLength,
      `the certificate is longer than ${LIMITS.documentLength} characters`,
    );
    while (!isCensus && (await this.read(LIMITS.documentLength)) !== undefined);
    const certificate = readEnvelope(parseJson(isCensus ? (await this.nextLine())! : this.pending));
    expectInput(isCensus === (certificate.kind === 'census'), 'the header of a census must be its first line');
    return certificate;
  }

  async close(): Promise<void> {
    await this.pieces.return();
  }
}
