import { describe, expect, test } from 'vitest';
import { gramCells } from '../../../verifier/census/sos.ts';
import { describeCensus, supportOfMu, supportsOfMu } from '../../../verifier/claims/mu.ts';
import { ratioClaim } from '../../../verifier/claims/ratios/statement.ts';
import { verifyAll } from '../../../verifier/index.ts';
import { readRational } from '../../../verifier/numbers/rational.ts';
import { Verifier } from '../../../verifier/verifier.ts';
import { fixtureText, verify } from '../../support/certificates.ts';
import { whileChanged } from '../../support/changes.ts';

describe('μ', () => {
  const [nine, thirteen] = [
    { size: 9, level: 2 },
    { size: 13, level: 'exact' },
  ];
  test.each([
    ['0', 2],
    ['10/11', 2],
    ['12/13', 2],
    ['14/15', 4],
    ['0.994', 134],
    ['1', undefined],
  ])('%s holds from level %s', (mu, level) => {
    for (const censuses of [
      [nine, thirteen],
      [thirteen, nine],
    ])
      expect(supportOfMu(readRational(mu, 'μ'), censuses)?.level).toBe(level);
  });

  test.each([
    ['4/5', 3],
    ['10/11', 9],
    ['0.90909091', 11],
    ['14/15', 13],
    ['0.93333334', undefined],
  ])('a census at the exact level gives %s from level %s, and nothing at level 2', (mu, level) =>
    expect(supportOfMu(readRational(mu, 'μ'), [thirteen])?.level).toBe(level),
  );

  test.each([
    ['10/11', 0],
    ['0.90909091', 1],
    ['14/15', 2],
  ])('%s needs %d lemmas beside the census of size 9', (mu, count) =>
    expect(supportOfMu(readRational(mu, 'μ'), [nine]).lemmas).toHaveLength(count),
  );

  test('μ = 1 has no support, and at one level the support with fewer lemmas comes first', () => {
    expect(supportsOfMu(readRational('1', 'μ'), [nine])).toEqual([]);
    for (const censuses of [
      [nine, { size: 11, level: 2 }],
      [{ size: 11, level: 2 }, nine],
    ])
      expect(supportOfMu(readRational('12/13', 'μ'), censuses).lemmas).toEqual([]);
  });

  test('a ratio that leans on the lemmas says so, and lists them', () => {
    const { statement, assumes } = ratioClaim({ class: 'general', mu: '14/15', atLeast: '0.6' }, [nine]);
    expect(statement).toContain('By the level-2 census of size 9 and the lemmas on levels,');
    expect(assumes.slice(-2)).toEqual([
      expect.stringContaining('odd cycle'),
      expect.stringContaining('two more levels'),
    ]);
  });

  test('a ratio that leans on a lemma checks its identities', () =>
    whileChanged(gramCells(3)[4], { third: 0 }, () =>
      expect(() => ratioClaim({ class: 'general', mu: '12/13', atLeast: '0.6' }, [nine])).toThrow(/do not add up/),
    ));

  test('a ratio is conditional unless a census that gives its μ was verified in the same run', async () => {
    const [ratio, census] = [fixtureText('ratio-general.json'), fixtureText('census-exact.jsonl')];
    const alone = await verify(ratio);
    expect(alone).toMatchObject({ verdict: 'verified', conditional: true, ratio: '0.6' });
    expect([alone.statement, alone.assumes.at(-1), alone.level]).toEqual([
      expect.stringContaining('Conditional on μ'),
      expect.stringContaining('no census'),
      undefined,
    ]);
    const [joined] = await verifyAll([() => ratio, () => census]);
    expect([joined.conditional, joined.level, joined.assumes.length]).toEqual([undefined, 7, 6]);
    expect(joined.statement).toMatch(
      /^α\(μ\) ≥ 0.6 for μ = 8\/9. By the exact-level census of size 7, .* at every level k ≥ 7/,
    );
    const [beside] = await verifyAll([() => ratio, () => census.slice(0, -40)]);
    expect(beside.conditional).toBe(true);
  });
});

test('a verifier lists a census only once it has verified it', async () => {
  const verifier = new Verifier();
  await verifier.verify(fixtureText('census-exact.jsonl').slice(0, -40));
  expect(verifier.censuses).toEqual([]);
  await verifier.verify(fixtureText('census-exact.jsonl'));
  expect(verifier.censuses).toEqual([{ size: 7, level: 'exact' }]);
});

test('a census states its level, and one vertex more than its size', () => {
  expect(describeCensus({ size: 9, level: 2 })).toMatch(/^c\(G, 2\) ≤ ⌊s\/2⌋ .* s ≤ 10$/);
  expect(describeCensus({ size: 13, level: 'exact' })).toMatch(/^c\(G, s\) ≤ ⌊s\/2⌋ .* s ≤ 14$/);
});
