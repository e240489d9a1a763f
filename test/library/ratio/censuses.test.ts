import { expect, test } from 'vitest';
import { ratio } from '../../../library/index.ts';
import { fixturePath } from '../../support/certificates.ts';

const general = (request) => ratio({ class: 'general', atLeast: '0.5', jobs: 1, ...request });
const own = (name) => ({ assumeMu: true, censuses: [fixturePath(name)] });

test('the default μ holds at level 2, by the shipped census and the odd cycle', async () => {
  const { level, conditional, statement, assumes } = await general({});
  expect([level, conditional]).toEqual([2, undefined]);
  expect(statement).toContain('μ = 14/15. By the level-2 census of size 11 and the lemmas');
  expect([assumes.join().includes('odd cycle'), assumes.join().includes('two more levels')]).toEqual([true, false]);
});

test.each([
  [{ mu: '0.994' }, 134],
  [{ level: 135 }, 134],
  [{ mu: '0.935', ...own('census-level-2.jsonl') }, 6],
  [{ level: 2, ...own('census-level-2.jsonl') }, 2],
  [{ mu: '8/9', ...own('census-exact.jsonl') }, 7],
  [{ mu: '0.9', ...own('census-exact.jsonl') }, undefined],
  [{ mu: '0.935', assumeMu: true }, undefined],
  [{ mu: '1' }, undefined],
  [{ class: 'bipartite', theta: '0.367x', level: 9 }, 2],
])('%j holds from level %s', async (request, level) => {
  const result = await general(request);
  expect([result.verdict, result.level, result.conditional]).toEqual(['verified', level, level ? undefined : true]);
});

test.each([
  [{ level: 1 }, /the level must be an integer from 2/],
  [{ level: 4, mu: '0.9' }, /not both/],
  [{ level: 4, assumeMu: true }, /no other gives a μ at level 4/],
  [{ level: 2, ...own('census-exact.jsonl') }, /no other gives a μ at level 2/],
])('%j is refused', async (request, fault) =>
  expect(await general(request)).toMatchObject({ verdict: 'error', reason: expect.stringMatching(fault) }),
);
