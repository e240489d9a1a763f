// Holds formal/Statement.v against the verifier's claims and the docs, without Coq.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { claimById } from '../../verifier/claims/catalogue.ts';
import { RECORDS } from '../../verifier/claims/records.ts';
import { TABLE_3_1 } from '../../verifier/claims/section-3.ts';
import { coqCode, provedPropositions } from '../support/formal.ts';

const STATEMENT = coqCode('Statement.v');

const asArgument = (number) => (number.includes('/') ? `(${number})` : number);

test('each proposition is a theorem, and docs/coq.md describes it', () => {
  // A definition with no argument is a proposition.
  const stated = [...STATEMENT.matchAll(/Definition (\w+) :=/g)]
    .map(([, name]) => name)
    .filter((name) => name !== 'word');
  expect(provedPropositions().sort()).toEqual(stated.sort());
  const page = readFileSync(packagePath('docs', 'coq.md'), 'utf8');
  expect(stated.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

const SHIPPED_RATIO = {
  'entangled-pairs': ({ sigma, mu }, ratio) => `pairs_reach ${sigma} ${asArgument(mu)} ${ratio}`,
  'best-of-three': ({ theta, sigma, mu }, ratio) =>
    `three_reach (${theta.family} ${theta.rate}) ${sigma} ${asArgument(mu)} ${ratio}`,
  'nonlinear-star': (_, ratio) => `nonlinear_star_reaches ${ratio}`,
};

test.each(RECORDS)('$id is stated with its parameters and its level', ({ parameters, ratio, level }) => {
  const sentences = STATEMENT.replaceAll('. ', ' ');
  expect(sentences).toContain(`${SHIPPED_RATIO[parameters.algorithm](parameters, ratio)} `);
  if (parameters.mu) expect(sentences).toContain(`(${level} <= k)%nat /\\ mu <= ${parameters.mu} `);
});

test('the nonlinear star rule has the shipped a, b and c', () => {
  const { parameters } = RECORDS.find(({ id }) => id === 'nonlinear-star');
  const proof = coqCode('ratios/NonlinearStarRule.v');
  for (const name of ['a', 'b', 'c']) expect(proof).toContain(`Notation ${name} := ${parameters[name]}. `);
});

test('Table 3.1 and the best ratios are those of the audit', () => {
  for (const [mu, alpha] of TABLE_3_1) expect(STATEMENT).toContain(`(${mu}, ${alpha})`);
  const ratiosIn = (...ids) => ids.flatMap((id) => claimById(id).headline.match(/0\.\d+/g));
  for (const [name, [low, high]] of Object.entries({
    theorem_4_5: ratiosIn('theorem-4.5'),
    theorem_5_7: ratiosIn('theorem-5.7'),
    triangle_free_best: ratiosIn('triangle-free-lower', 'triangle-free-upper'),
    bipartite_best: ratiosIn('bipartite-lower', 'bipartite-upper'),
  }))
    expect(STATEMENT).toMatch(new RegExp(`Definition ${name} := best_between ${low} \\w+ ${high}\\. `));
});
