import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findWitnesses } from '../../generator/census/witness-search.ts';
import { makeCensus, threadSupplier } from '../../library/census.ts';
import { withSession } from '../../library/session.ts';
import { untrustedSupplier } from '../../library/workers/untrusted-supplier.ts';
import { scratch } from '../support/command-line.ts';

const census = (statement, file, jobs = 1, source = threadSupplier) =>
  withSession({ jobs }, (session) => makeCensus(session, statement, file, source(session)));
const EXACT = { size: 9, level: 'exact' };

test.each([[{ size: 11, level: 'exact' }], [{ size: 9, level: 2 }]])(
  '%j does not depend on the number of threads',
  async (statement) => {
    const path = scratch();
    const [one, three] = [
      await census(statement, path('one.jsonl.gz')),
      await census(statement, path('three.jsonl'), 3),
    ];
    expect([one.verdict, one.sha256]).toEqual(['verified', three.sha256]);
    expect(readdirSync(path()).sort()).toEqual(['one.jsonl.gz', 'three.jsonl']);
  },
);

test('a run that breaks off keeps the old file, and resumes without redoing whole batches', async () => {
  const path = scratch();
  let asked = 0;
  const counting = (limit) => () => ({
    width: 1,
    answer: async (batch) => (++asked > limit ? Promise.reject(new Error('power cut')) : findWitnesses(batch)),
  });
  const { sha256 } = await census(EXACT, path('whole.jsonl'), 1, counting(Infinity));
  const total = asked;
  writeFileSync(path('c.jsonl'), 'old');
  asked = 0;
  await expect(census(EXACT, path('c.jsonl'), 1, counting(10))).rejects.toThrow('power cut');
  expect(readFileSync(path('c.jsonl'), 'utf8')).toBe('old');
  writeFileSync(path('c.jsonl.checkpoint', readdirSync(path('c.jsonl.checkpoint'))[0]), 'damaged');
  mkdirSync(path('c.jsonl.checkpoint', 'mine'));
  asked = 0;
  expect([(await census(EXACT, path('c.jsonl'), 1, counting(Infinity))).sha256, asked]).toEqual([sha256, total - 9]);
  expect(existsSync(path('c.jsonl.checkpoint', 'mine'))).toBe(true);
});

const edited = (change) => (batch) => JSON.stringify(JSON.parse(findWitnesses(batch).line).map(change));

test.each([
  ['nothing', () => undefined],
  ['no JSON', () => '[{'],
  ['false bounds', edited(({ graph }) => ({ graph, perron: 1 }))],
  ['true but useless bounds', edited(({ graph }) => ({ graph, perron: 9000 }))],
  ['an empty list', () => '[]'],
  [
    'another graph',
    (batch) =>
      JSON.stringify([
        { graph: batch.graphs[0][0].replace(/(?<=.)./g, '?'), stars: 0 },
        { graph: batch.graphs[0][0].replace(/(?<=.)./g, '?'), stars: 0 },
      ]),
  ],
])('a worker that answers %s is caught, and the census is still made', async (_, answer) => {
  const warnings = [];
  const source = (session) =>
    untrustedSupplier(
      session.threads,
      async (batch) => answer(batch),
      4,
      (warning) => warnings.push(warning),
    );
  expect((await census({ size: 7, level: 'exact' }, scratch()('c.jsonl'), 1, source)).verdict).toBe('verified');
  expect(warnings.length).toBeGreaterThan(5);
});

test('an honest worker is never doubted', async () => {
  const path = scratch();
  for (const statement of [EXACT, { size: 7, level: 2 }]) {
    const source = (session) =>
      untrustedSupplier(session.threads, async (batch) => findWitnesses(batch).line, 4, expect.unreachable);
    expect((await census(statement, path('a.jsonl'), 1, source)).sha256).toBe(
      (await census(statement, path('b.jsonl'))).sha256,
    );
  }
});
