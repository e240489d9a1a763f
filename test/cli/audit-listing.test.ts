import { expect, test, vi } from 'vitest';
import { printAudit } from '../../cli/audit-listing.ts';
import { Output } from '../../cli/output.ts';
import { USUAL_CLAIMS } from '../../verifier/claims/catalogue.ts';
import { checkGrounds } from '../../verifier/claims/grounds.ts';

const resultOf = ({ id, place, group, statement, uses = [], assumes = [], notes = [] }) => ({
  id,
  place,
  group,
  statement,
  uses,
  assumes,
  notes,
  verdict: 'verified',
  erratum: group === 'erratum',
  seconds: 0,
});

const RESULTS = USUAL_CLAIMS.map((claim) => resultOf({ ...claim, assumes: checkGrounds(claim) }));

/** What is printed into a pipe for an audit with these results. */
async function printed(results, { isJson = false, verbose = false, named } = {}) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    await printAudit(results, new Output({ isJson, verbose }), { claims: USUAL_CLAIMS, named });
    return write.mock.calls.map(([text]) => text).join('');
  } finally {
    write.mockRestore();
  }
}

test('each claim has one line, and the whole leaves room for progress within 70 lines', async () => {
  const lines = (await printed(RESULTS)).trimEnd().split('\n');
  for (const { id } of RESULTS) expect(lines).toContainEqual(expect.stringMatching(`^verified +${id} +\\S`));
  expect(lines.filter((line) => line.startsWith('       '))).toEqual([]);
  expect(lines.length).toBeLessThanOrEqual(66);
});

test('the errata, the assumed results and the conclusion follow the claims, but JSON keeps its order', async () => {
  const text = await printed(RESULTS);
  expect(text).toMatch(/Beyond the paper[^]*\nErrata\n[^]*\nAssumed, not checked:[^]*\nAll \d+ claims are verified/);
  for (const assumed of RESULTS.flatMap(({ assumes }) => assumes)) expect(text).toContain(assumed);
  const jsonLines = (await printed(RESULTS, { isJson: true })).trim().split('\n');
  expect(jsonLines.map((line) => JSON.parse(line))).toEqual(RESULTS);
});

test('each assumed result has its standing, and the heading says that Coq was not run', async () => {
  const text = await printed(RESULTS);
  expect(text).toMatch(/^Assumed, not checked: .*this run did not run Coq/m);
  expect(text).toMatch(/\] formal\/ +the star bound .*: star_bound$/m);
  expect(text).toMatch(/\] formal\/ +the averaging chain.*: matching_bound, for these sizes$/m);
  expect(text).toMatch(/\] published +Edmonds/);
  expect(text).toMatch(/\] neither +the mixture of three states/);
});

test('a note is shown for a named claim and under --verbose, and is pointed to otherwise', async () => {
  const results = RESULTS.filter(({ id }) => id === 'table-3.2');
  const [note] = results[0].notes;
  expect(await printed(results)).toMatch(/--verbose.*\n.*notes on what was not checked: table-3.2/);
  expect(await printed(results, { verbose: true })).toContain(note);
  expect(await printed(results, { named: ['Table-3.2'] })).toContain(note);
});

test('a failure shows its reason, and a failed partial audit says both', async () => {
  const text = await printed([{ ...RESULTS[0], verdict: 'rejected', reason: 'a box is missing' }, RESULTS[1]]);
  expect(text).toMatch(/^rejected .*\n +reason +a box is missing$/m);
  expect(text).toMatch(/FAILED: 1 of 2 claims.* PARTIAL AUDIT: 1 verified, \d+ not checked/);
});
