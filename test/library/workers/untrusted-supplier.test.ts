import { expect, test } from 'vitest';
import { findWitnesses } from '../../../generator/census/witness-search.ts';
import { untrustedSupplier } from '../../../library/workers/untrusted-supplier.ts';
import { writeCensus } from '../../support/censuses.ts';
import { scratch } from '../../support/command-line.ts';

const EXACT = { size: 9, level: 'exact' };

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
  const supplier = (session) =>
    untrustedSupplier(
      session.threads,
      async (batch) => answer(batch),
      4,
      (warning) => warnings.push(warning),
    );
  expect((await writeCensus({ size: 7, level: 'exact' }, scratch()('c.jsonl'), 1, supplier)).verdict).toBe('verified');
  expect(warnings.length).toBeGreaterThan(5);
});

test('an honest worker is never doubted', async () => {
  const path = scratch();
  for (const statement of [EXACT, { size: 7, level: 2 }]) {
    const supplier = (session) =>
      untrustedSupplier(session.threads, async (batch) => findWitnesses(batch).line, 4, expect.unreachable);
    expect((await writeCensus(statement, path('a.jsonl'), 1, supplier)).sha256).toBe(
      (await writeCensus(statement, path('b.jsonl'))).sha256,
    );
  }
});
