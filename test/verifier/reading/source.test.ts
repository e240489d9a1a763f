import { expect, test } from 'vitest';
import { verify as verifyAlone } from '../../../verifier/index.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { withCertificate } from '../../../verifier/reading/source.ts';
import { fixtureText, outcome, verify } from '../../support/certificates.ts';
import { whileChanged } from '../../support/changes.ts';

async function* inPieces(text, length) {
  for (let start = 0; start < text.length; start += length) yield text.slice(start, start + length);
}

async function* endless(first, piece) {
  yield first;
  for (;;) yield piece;
}

test.each([1, 37])('a certificate may arrive in pieces of %d characters, with CRLF', async (length) => {
  for (const name of ['bound-stars.json', 'census-exact.jsonl']) {
    expect(await outcome(verifyAlone(inPieces(fixtureText(name).replaceAll('\n', '\r\n').trim(), length)))).toBe(
      'verified: ',
    );
  }
});

test('endless input ends at a limit', async () => {
  const spaces = ' '.repeat(500_000);
  expect(await outcome(verifyAlone(endless('{', spaces)))).toMatch(/^error.*longer than 16000000/);
  expect(await outcome(verifyAlone(spaces.repeat(33)))).toMatch(/^error.*longer than 16000000/);
  expect(await outcome(verifyAlone(endless(`${fixtureText('census-exact.jsonl').split('\n')[0]}\n[`, spaces)))).toMatch(
    /^error.*line is longer than 2000000/,
  );
});

test('a census is limited as a whole, from its first piece on', async () => {
  const text = fixtureText('census-exact.jsonl');
  const within = (censusLength, source) => whileChanged(LIMITS, { censusLength }, () => outcome(verifyAlone(source)));
  expect(await within(text.length, inPieces(text, 50))).toBe('verified: ');
  for (const source of [text, inPieces(text, 50)])
    expect(await within(text.length - 1, source)).toMatch(`longer than ${text.length - 1} characters`);
});

test('a line is limited with its line end, however it arrives', async () => {
  const text = fixtureText('census-exact.jsonl');
  const lineLength = Math.max(...text.split('\n').map((line) => line.length));
  const result = await whileChanged(LIMITS, { lineLength }, () => outcome(verifyAlone(inPieces(text, 1))));
  expect(result).toMatch(`a line is longer than ${lineLength} characters`);
});

test('the header of a census may have spaces', async () =>
  expect(await outcome(verify(fixtureText('census-exact.jsonl').replace('"kind":', '"kind" : ')))).toBe('verified: '));

test('a source that is refused half-way is closed', async () => {
  const source = endless('[', ' '.repeat(100));
  await verifyAlone(source);
  expect((await source.next()).done).toBe(true);
});

test('a fault of ours is never turned into a verdict', async () => {
  const broken = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new TypeError('broken')) }) };
  await expect(verifyAlone(broken)).rejects.toThrow('broken');
});

test('an empty file is named as such', async () => expect(await outcome(verify(''))).toBe('error: the file is empty'));

test('a census whose header is not on its first line is refused', async () => {
  const header = fixtureText('census-exact.jsonl').split('\n')[0];
  expect(await outcome(verify(`\n${header}`))).toBe('error: the header of a census must be its first line');
});

test('an empty line of a census is a line of its own', async () => {
  const header = fixtureText('census-exact.jsonl').split('\n')[0];
  expect(await withCertificate(`${header}\n\n[]\n`, (_, nextLine) => nextLine())).toBe('\n');
});
