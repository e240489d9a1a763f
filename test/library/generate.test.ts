import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { generateClaims } from '../../library/generate.ts';
import { withSession } from '../../library/session.ts';
import { claimById } from '../../verifier/claims/catalogue.ts';
import { Verifier } from '../../verifier/verifier.ts';
import { whileChanged } from '../support/changes.ts';
import { scratch } from '../support/command-line.ts';

const SMALL_CENSUSES = {
  censuses: [
    { size: 5, level: 2 },
    { size: 7, level: 'exact' },
  ],
};

async function generate(id, folder) {
  const results = [];
  await withSession({ jobs: 1 }, async (session) => {
    for await (const result of generateClaims(session, [id], folder)) results.push(result);
  });
  return results.at(-1);
}

function spyOn(method) {
  const spy = vi.spyOn(Verifier.prototype, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test('each certificate is verified once', async () => {
  const path = scratch();
  const [verify, audit] = [spyOn('verify'), spyOn('audit')];
  const lemma = await whileChanged(claimById('lemma-3.10'), SMALL_CENSUSES, () => generate('lemma-3.10', path()));
  expect([lemma.verdict, (await generate('lemma-A.4', path())).verdict]).toEqual(['verified', 'verified']);
  expect(verify).not.toHaveBeenCalled();
  expect(audit.mock.calls.map(([id]) => id)).toEqual(['star-bound', 'lemma-3.10', 'lemma-A.4']);
  expect(lemma.certificates.map(({ file }) => file)).toEqual([
    'census-level-2-s5.jsonl.gz',
    'census-exact-s7.jsonl.gz',
  ]);
  expect(readdirSync(path())).toEqual(['census-exact-s7.jsonl.gz', 'census-level-2-s5.jsonl.gz', 'lemma-A.4.json']);
});

test.each([
  ['lemma-A.4', {}, 'lemma-A.4.json'],
  ['lemma-3.10', SMALL_CENSUSES, 'census-level-2-s5.jsonl.gz'],
])('if %s does not verify, the old file stays', async (id, changes, file) => {
  const path = scratch();
  writeFileSync(path(file), 'old');
  spyOn('audit').mockResolvedValue({ verdict: 'rejected', statement: '', reason: 'it is wrong' });
  await expect(whileChanged(claimById(id), changes, () => generate(id, path()))).rejects.toThrow(/it is wrong/);
  expect(readFileSync(path(file), 'utf8')).toBe('old');
  expect(readdirSync(path()).filter((name) => !name.endsWith('.checkpoint'))).toEqual([file]);
});
