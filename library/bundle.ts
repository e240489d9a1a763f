// A bundle is a JSON list of certificates of inequalities: the links of a chain, or the two ends of a best constant.
// The verifier checks each on its own, and the bundle states nothing beyond what they state.
import { isRecord, parseJson, readList } from '../verifier/reading/json.ts';
import { limitInput } from '../verifier/reading/limits.ts';
import { piecesOf, type Source } from '../verifier/reading/source.ts';
import { expectInput } from '../verifier/refusal.ts';
import { refused, type Result } from '../verifier/result.ts';
import type { Verifier } from '../verifier/verifier.ts';

/** Each certificate has the verifier's whole allowance of work, so their number is limited too. */
export const MAX_BUNDLED = 64;

const OPENS_A_BUNDLE = /^\s*\[\s*\{/;

const isBundle = (text: string): boolean => OPENS_A_BUNDLE.test(text);

/** A single certificate stays as it is. */
export function bundleText(certificates: readonly string[]): string {
  if (certificates.length === 1) return certificates[0];
  return `[\n${certificates.map((certificate) => certificate.trimEnd()).join(',\n')}\n]\n`;
}

/** The certificates of a bundle, or else the text itself. */
export function unbundled(text: string): string[] {
  if (!isBundle(text)) return [text];
  const certificates = readList(parseJson(text), 'a bundle');
  const areInequalities = certificates.every((item) => isRecord(item) && item.kind === 'inequality');
  expectInput(areInequalities, 'this is not a qmc-cert certificate, nor a list of certificates of inequalities');
  expectInput(certificates.length <= MAX_BUNDLED, `a bundle holds at most ${MAX_BUNDLED} certificates`);
  return certificates.map((certificate) => JSON.stringify(certificate));
}

/** The verdict on several statements together: that of the first which is not verified, if there is one. */
export function conjunction(results: readonly Result[]): Result {
  const failure = results.find(({ verdict }) => verdict !== 'verified');
  if (failure || results.length === 1) return failure ?? results[0];
  return {
    verdict: 'verified',
    statement: results.map(({ statement }, i) => `(${i + 1}) ${statement}.`).join(' '),
    assumes: [...new Set(results.flatMap(({ assumes = [] }) => assumes))],
    steps: results.flatMap(({ steps = [] }, i) => steps.map((step) => ({ ...step, name: `${step.name} ${i + 1}` }))),
  };
}

/** Gives the verifier what was taken from a source in order to look at it, and then the rest. */
async function* resumed(start: Promise<string>, pieces: AsyncGenerator<string, void>): AsyncGenerator<string> {
  try {
    yield await start;
    yield* pieces;
  } finally {
    await pieces.return();
  }
}

/** This many characters tell a bundle from a certificate. */
const START_LENGTH = 500;

async function takeStart(pieces: AsyncGenerator<string, void>): Promise<string> {
  let start = '';
  while (start.length < START_LENGTH) {
    const piece = await pieces.next();
    if (piece.done) break;
    start += piece.value;
  }
  return start;
}

async function readBundle(source: AsyncIterable<string>): Promise<string[]> {
  let text = '';
  for await (const piece of source) {
    text += piece;
    limitInput('documentLength', text.length, 'the certificate is longer than # characters');
  }
  return unbundled(text);
}

/** The certificates of a bundle. Any other source comes back whole, even with a fault in reading it. */
export async function openSource(source: Source): Promise<string[] | Source> {
  const pieces = piecesOf(source);
  const start = takeStart(pieces);
  const whole = resumed(start, pieces);
  return isBundle(await start.catch(() => '')) ? readBundle(whole) : whole;
}

/** Checks one certificate, or each certificate of a bundle. */
export async function verifyAny(verifier: Verifier, source: Source): Promise<Result> {
  try {
    const opened = await openSource(source);
    const results: Result[] = [];
    for (const certificate of Array.isArray(opened) ? opened : [opened])
      results.push(await verifier.verify(certificate));
    return conjunction(results);
  } catch (error) {
    return refused('an unreadable certificate', error);
  }
}
