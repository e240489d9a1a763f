import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { packagePath } from '../../generator/package-root.ts';
import { completeVerifier } from '../../verifier/complete.ts';

const read = (path) => (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();

export const fixturePath = (name) => packagePath('test', 'fixtures', 'v1', name);
export const fixtureText = (name) => read(fixturePath(name));
export const fixture = (name) => JSON.parse(fixtureText(`${name}.json`));
export const laterFixtureText = (name) => read(packagePath('test', 'fixtures', 'later', name));
export const laterFixture = (name) => JSON.parse(laterFixtureText(`${name}.json`));
export const shippedText = (name) => read(packagePath('certificates', name));

export const verify = (certificate, options = {}) =>
  completeVerifier(options).verify(typeof certificate === 'string' ? certificate : JSON.stringify(certificate));

export const envelope = (kind, statement, witness) => ({ format: 'qmc-cert', version: 1, kind, statement, witness });

export const inequality = (claim, ranges, proof, definitions = []) =>
  envelope('inequality', { claim, for: ranges, let: definitions }, { parameters: {}, proofs: { inequality: proof } });

/** A census as a list of parsed lines, and back. */
export const censusLines = (name) =>
  fixtureText(name)
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
export const censusText = (lines) => lines.map((line) => `${JSON.stringify(line)}\n`).join('');

/** The verdict and the reason, for matching against one pattern. */
export const outcome = async (result) => `${(await result).verdict}: ${(await result).reason ?? ''}`;

/** One file of each kind and method, as format version 1 wrote them. */
export const FIXTURES = [
  'inequality.json',
  'paper-claim.json',
  'ratio-general.json',
  'ratio-triangle-free.json',
  'ratio-bipartite.json',
  'limit-general.json',
  'limit-fixed.json',
  'limit-triangle-free.json',
  'limit-bipartite.json',
  'census-level-2.jsonl',
  'census-exact.jsonl',
  'bound-sectors.json',
  'bound-perron.json',
  'bound-level-2.json',
  'bound-stars.json',
  'solution.json',
];
