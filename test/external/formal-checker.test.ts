import { execFileSync, spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { seededRandom } from '../../generator/random.ts';
import { gramCells } from '../../verifier/census/sos.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { censusLines, censusText, fixtureText, shippedText, verify } from '../support/certificates.ts';
import { garbled, mutate, withRepeatedKey } from '../support/mutations.ts';

const MUTANTS = 1000;
const SMALL = 'census-level-2.jsonl';

beforeAll(() => execFileSync(process.execPath, ['scripts/formal/checker.js'], { cwd: packagePath(), stdio: 'pipe' }));

function check(input) {
  const { status, stdout, stderr } = spawnSync(packagePath('dist', 'formal-checker'), { input, encoding: 'utf8' });
  return { status, stdout, stderr };
}

const proved = (size) => ({ status: 0, stdout: expect.stringContaining(`any t <= ${size + 1} of them`), stderr: '' });
const refused = (reason) => ({ status: 1, stdout: '', stderr: expect.stringMatching(reason) });

function changed(change) {
  const lines = censusLines(SMALL);
  change(lines);
  return censusText(lines);
}

test.each([9, 11])('the checker accepts the shipped census of size %i', (size) => {
  expect(check(shippedText(`census-level-2-s${size}.jsonl.gz`))).toEqual(proved(size));
});

test('a byte order mark, spaces, line ends and the order of keys do not matter', () => {
  const reordered = (_, value) =>
    value.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
  const lines = censusLines(SMALL).map((line) => JSON.stringify(line, reordered).replaceAll(',', ' , '));
  expect(check(`\ufeff${lines.join('\r\n')}`)).toEqual(proved(7));
});

test.each([
  ['no text', () => '', /the text is empty/],
  ['gzipped text', () => gzipSync(fixtureText(SMALL)), /gunzip/],
  ['another kind', () => fixtureText('inequality.json'), /line 1: /],
  ['the exact level', () => fixtureText('census-exact.jsonl'), /only level 2/],
  [
    'Perron bounds',
    () => changed((lines) => (lines.at(-2)[0] = { graph: 'FYOKg', perron: [1] })),
    /proves nothing at level 2/,
  ],
  ['a larger size', () => changed((lines) => (lines[0].statement.size = 9)), /s = 9, n = 2: the census ends here/],
  ['a smaller size', () => changed((lines) => (lines[0].statement.size = 5)), /data follows the last stage/],
  ['a skipped chain', () => changed((lines) => lines.splice(1, 3)), /s = 3, n = 2: .* another stage/],
  ['a long line', () => fixtureText(SMALL).replace('[', `[${' '.repeat(2_000_000)}`), /longer than 2000000 bytes/],
  ['deep nesting', () => '['.repeat(999_999) + ']'.repeat(999_999), /not the header/],
  [
    'a missing witness, with its survivor announced',
    () =>
      changed((lines) => {
        lines.at(-2).pop();
        lines.at(-1).survivors = 1;
      }),
    /s = 7, n = 7: some graphs are left/,
  ],
  [
    'a cover that leans on its own claim',
    () => changed((lines) => (lines.at(-2)[0] = { graph: lines.at(-2)[0].graph, stars: 0 })),
    /graph FYOKg: the cover leans on the claim/,
  ],
  ['an indefinite matrix', () => changed((lines) => (lines.at(-2)[0].gram[0] -= 100)), /not proved positive/],
])('the checker refuses %s, and says why', (_, text, reason) => {
  expect(check(text())).toEqual(refused(reason));
});

test('a matrix too close to singular for machine integers is decided by its determinant', () => {
  // On the constant and the pair 01 it is [[a, b], [b, c]], with determinant ±1 for consecutive Fibonacci numbers.
  const withMatrix = (a, b, c) => {
    const gram = gramCells(2).map(({ row, column }) => [a, b, c][row + column]);
    return changed((lines) => lines.splice(1, 0, [{ graph: 'A_', scale: 1, gram }]));
  };
  expect(check(withMatrix(63245986, 39088169, 24157817))).toEqual(proved(7));
  expect(check(withMatrix(39088169, 24157817, 14930352))).toEqual(refused(/not proved positive/));
});

/**
 * A closing line bounds the survivors from above. The TypeScript verifier limits that bound, and the checker does not.
 * Lowering it to the limit changes no witness, so a text that verifies afterwards was a valid proof.
 */
const withinLimit = (text) =>
  text.replace(/(?<="survivors":)[1-9]\d{7,14}(?=[,}])/g, (count) => Math.min(count, LIMITS.candidates));

test(`on ${MUTANTS} mutants the checker accepts just what the TypeScript verifier does`, async () => {
  const random = seededRandom(14);
  const seen = new Set([fixtureText(SMALL)]);
  const counts = { verified: 0, rejected: 0, error: 0 };
  while (seen.size <= MUTANTS) {
    const lines = censusLines(SMALL);
    const kind = random.uniform();
    // Few mutations of a whole file fall on a short witness, so some are kept to one line.
    if (kind < 0.5) mutate(random, lines);
    else if (kind < 0.9) mutate(random, [lines[Math.floor(random.uniform() * lines.length)]]);
    const whole = censusText(lines);
    const text = kind < 0.9 ? whole : (kind < 0.98 ? garbled : withRepeatedKey)(random, whole);
    if (seen.has(text)) continue;
    seen.add(text);
    const { verdict, reason } = await verify(withinLimit(text));
    counts[verdict]++;
    // A valid proof for the exact level is not one that the checker takes.
    const statement = verdict === 'verified' ? JSON.parse(text.split('\n')[0]).statement : undefined;
    expect
      .soft(check(text), `mutant ${seen.size - 1}: ${reason}`)
      .toEqual(statement?.level === 2 ? proved(statement.size) : refused(/^Not proved: /));
  }
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(50);
});
