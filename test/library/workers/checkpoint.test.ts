import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findWitnesses } from '../../../generator/census/witness-search.ts';
import { writeCensus } from '../../support/censuses.ts';
import { scratch } from '../../support/command-line.ts';

const EXACT = { size: 9, level: 'exact' };

test('a run that breaks off keeps the old file, and resumes without redoing whole batches', async () => {
  const path = scratch();
  let asked = 0;
  const counting = (limit) => () => ({
    width: 1,
    answer: async (batch) => (++asked > limit ? Promise.reject(new Error('power cut')) : findWitnesses(batch)),
  });
  const { sha256 } = await writeCensus(EXACT, path('whole.jsonl'), 1, counting(Infinity));
  const total = asked;
  writeFileSync(path('c.jsonl'), 'old');
  asked = 0;
  await expect(writeCensus(EXACT, path('c.jsonl'), 1, counting(10))).rejects.toThrow('power cut');
  expect(readFileSync(path('c.jsonl'), 'utf8')).toBe('old');
  writeFileSync(path('c.jsonl.checkpoint', readdirSync(path('c.jsonl.checkpoint'))[0]), 'damaged');
  mkdirSync(path('c.jsonl.checkpoint', 'mine'));
  asked = 0;
  expect([(await writeCensus(EXACT, path('c.jsonl'), 1, counting(Infinity))).sha256, asked]).toEqual([
    sha256,
    total - 9,
  ]);
  expect(existsSync(path('c.jsonl.checkpoint', 'mine'))).toBe(true);
});
