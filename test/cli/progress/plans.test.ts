import { expect, test } from 'vitest';
import { fixturePath } from '../../support/certificates.ts';
import { scratch } from '../../support/command-line.ts';
import { censusPlan, generatePlan, verifyPlan } from '../../../cli/progress/plans.ts';
import { selectClaims } from '../../../library/audit.ts';
import { makeCensus } from '../../../library/census.ts';
import { generateClaims } from '../../../library/generate.ts';
import { withSession } from '../../../library/session.ts';

const namesOf = (plan) => plan.map(({ name }) => name);

/** The steps that some work reports, without repeats. */
async function reportedSteps(work) {
  const names = [];
  await withSession({ jobs: 1, progress: (name) => names.push(name) }, work);
  return names.filter((name, i) => name !== names[i - 1]);
}

test('a census reports only planned steps, in order, and every kind of them', async () => {
  const census = { size: 7, level: 'exact' };
  const file = scratch()('census.jsonl.gz');
  const reported = await reportedSteps((session) => makeCensus(session, census, file));
  const planned = namesOf(censusPlan(census));
  expect(planned.filter((name) => reported.includes(name))).toEqual(reported);
  const kindsOf = (names) => new Set(names.map((name) => name.replace(/\d+/g, '')));
  expect(kindsOf(reported)).toEqual(kindsOf(planned));

  const verifying = planned.filter((name) => !name.startsWith('generating'));
  expect(namesOf(await verifyPlan([fixturePath('inequality.json'), 'no-such-file', file]))).toEqual(verifying);
});

test('generating and auditing a claim report the planned steps', async () => {
  const only = ['theorem-5.6'];
  const folder = scratch()();
  const reported = await reportedSteps(async (session) => {
    for await (const { verdict } of generateClaims(session, only, folder)) expect(verdict).toBe('verified');
  });
  expect(reported).toEqual(namesOf(generatePlan(selectClaims({ only }))));
});
