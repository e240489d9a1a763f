import { expect, test } from 'vitest';
import { assumptionOf, STANDINGS } from '../../library/assumptions.ts';
import { ASSUMED } from '../../verifier/claims/assumed.ts';
import { CLAIMS } from '../../verifier/claims/catalogue.ts';
import { checkGrounds } from '../../verifier/claims/grounds.ts';
import { provedPropositions } from '../support/formal.ts';

test('each theorem that the audit names is one of formal/Theorems.v', () => {
  const named = [...STANDINGS.values()].flatMap(({ theorems = [] }) => theorems);
  expect(named).toContain('star_bound');
  expect(provedPropositions()).toEqual(expect.arrayContaining(named));
});

test('each result that a claim of the audit assumes has an entry', () => {
  expect(CLAIMS.flatMap(checkGrounds).filter((result) => !STANDINGS.has(result))).toEqual([]);
});

test("Edmonds' theorem and the rounding theorems are not said to be proved, nor is an unknown result", () => {
  const { polytope, general, triangleFree, bipartite, entangledPairs, bestOfThree, nonlinearStar } = ASSUMED;
  for (const result of [polytope, general, bipartite, entangledPairs])
    expect(assumptionOf(result)).toEqual({ result, status: 'published' });
  for (const result of [triangleFree, bestOfThree, nonlinearStar, 'a new lemma'])
    expect(assumptionOf(result)).toEqual({ result, status: 'neither' });
});
