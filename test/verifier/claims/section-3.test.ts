import { describe, expect, test } from 'vitest';
import { gramCells } from '../../../verifier/census/sos.ts';
import { Verifier } from '../../../verifier/verifier.ts';
import { fixtureText, outcome, verify } from '../../support/certificates.ts';
import { whileChanged } from '../../support/changes.ts';
import { audit } from '../../support/audit.ts';

describe('a claim that needs no file is computed', () => {
  function* classes([failingPair, smallCover = 0, remaining = 0]) {
    for (const [name, count] of Object.entries({ failingPair, smallCover, remaining }))
      for (let i = 0; i < count; i++) yield name;
  }
  /** Lists one graph on each number of vertices, and reports these numbers of graphs in each class. */
  const counting = (countsAt) => ({
    width: 1,
    run: async (task, graphs) => (task === 'classify' ? classes(countsAt[graphs.vertices]) : new Int32Array(4)),
  });
  const counted = (id, countsAt) => outcome(new Verifier({ runner: counting(countsAt) }).audit(id));
  const TABLE = { 3: [0], 5: [1], 7: [6], 9: [219], 11: [26360] };

  test('Table 3.2 fails with any wrong count', async () => {
    expect(await counted('table-3.2', TABLE)).toBe('verified: ');
    for (const size of Object.keys(TABLE))
      expect(await counted('table-3.2', { ...TABLE, [size]: [2] })).toMatch(
        `rejected: the reduced count for s = ${size} is 2`,
      );
  });

  test.each([
    [[1, 2, 3], 'the reduced count is 6,'],
    [[959843, 1622184, 6453061], 'the number that fail on a pair is 959843,'],
    [[959842, 1622185, 6453061], 'the number with τ ≤ 6 is 1622185,'],
  ])('Appendix B fails with the counts %j', async (counts, fault) =>
    expect(await counted('appendix-B', { 13: counts })).toContain(`rejected: ${fault}`),
  );

  test.each([
    [2, 1, '|h| ≤ 1'],
    [3, 4, 'Lemma A.1'],
    [4, 1, 'star of degree 3'],
    [16, 1, 'star of degree 15'],
  ])('the star bound fails if the algebra on %d vertices is wrong', async (vertices, cell, identity) => {
    const result = await whileChanged(gramCells(vertices)[cell], { third: 0 }, () => audit(['star-bound']));
    expect(result).toMatchObject({ verdict: 'rejected', reason: expect.stringContaining(identity) });
  });

  test('and so does a census', async () => {
    const check = () => outcome(verify(fixtureText('census-exact.jsonl')));
    expect(await whileChanged(gramCells(8)[1], { third: 0 }, check)).toMatch(/^rejected: star of degree 7/);
  });
});
