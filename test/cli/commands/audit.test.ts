import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../generator/package-root.ts';
import { run, scratch } from '../../support/command-line.ts';

const SHIPPED = packagePath('certificates');

test('the audit verifies every claim, and says what it assumes and leaves out', () => {
  const { status, json } = run(['audit', '--json']);
  const results = Object.fromEntries(json().map((result) => [result.id, result]));
  expect(status).toBe(0);
  expect(Object.keys(results)).toEqual(
    expect.arrayContaining([
      'lemma-3.10',
      'theorem-3.11',
      'theorem-4.5',
      'theorem-5.6',
      'theorem-5.7',
      'lemma-A.3',
      'lemma-A.4',
      'table-3.1',
      'table-3.2',
    ]),
  );
  for (const result of json())
    expect(result).toMatchObject({
      verdict: 'verified',
      statement: expect.any(String),
      assumes: expect.any(Array),
      partial: false,
    });
  expect(
    json()
      .filter(({ erratum }) => erratum)
      .map(({ id }) => id),
  ).toEqual(['erratum-F1', 'erratum-F3']);
  expect(results['theorem-3.11'].assumes.join()).toMatch(/Theorem 3.3.*Edmonds.*star bound/);
  for (const { assumes, assumptions } of json()) expect(assumptions.map(({ result }) => result)).toEqual(assumes);
  expect(results['star-bound'].assumptions).toMatchObject([
    { status: 'formal', theorems: ['swap_relations'], coqWasRun: false },
  ]);
  expect(results['table-3.2'].notes[0]).toMatch(/s = 13 was not counted/);
  expect(
    json()
      .flatMap(({ certificates }) => certificates.map(({ file }) => file))
      .sort(),
  ).toEqual(readdirSync(SHIPPED).sort());
});

test('the shipped certificates fit their budget', () => {
  const sizes = readdirSync(SHIPPED).map((name) => statSync(packagePath('certificates', name)).size);
  expect([Math.max(...sizes) < 10e6, sizes.reduce((a, b) => a + b) < 25e6]).toEqual([true, true]);
});

test('a partial run says so', () => {
  const { status, stdout } = run(['audit', '--only', 'theorem-5.7']);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/PARTIAL AUDIT: 3 verified, 26 not checked/)]);
  expect(run(['audit', '--only', 'theorem-9']).status).toBe(2);
});

test.each([
  ['missing', 'theorem-5.6.json', (path) => rmSync(path), /cannot read/],
  [
    'swapped',
    'theorem-5.6.json',
    (path) => cpSync(packagePath('certificates', 'bipartite-lower.json'), path),
    /another statement/,
  ],
  [
    'altered',
    'theorem-5.6.json',
    (path) => writeFileSync(path, readFileSync(path, 'utf8').replace(/"ratio": .*/, '"ratio": "interval",')),
    /step "ratio"/,
  ],
  [
    'truncated',
    'census-level-2-s9.jsonl.gz',
    (path) => writeFileSync(path, readFileSync(path).subarray(0, -5)),
    /cut short/,
  ],
  [
    'extended',
    'census-level-2-s9.jsonl.gz',
    (path) => writeFileSync(path, Buffer.alloc(3), { flag: 'a' }),
    /follows the end/,
  ],
])('a %s certificate fails the audit, with the claim and the step', (_, name, damage, fault) => {
  const path = scratch();
  cpSync(SHIPPED, path(), { recursive: true });
  damage(path(name));
  const [id, dependent] = name.startsWith('census') ? ['lemma-3.10', 'lemma-3.12'] : ['theorem-5.6', 'theorem-5.7'];
  const { status, json } = run(['audit', '--json', '--jobs', '1', '--only', dependent, '--certificates', path()]);
  const failed = json().filter(({ verdict }) => verdict !== 'verified');
  expect([status, failed.map((result) => [result.id, result.verdict])]).toEqual([
    1,
    [
      [id, 'rejected'],
      [dependent, 'rejected'],
    ],
  ]);
  expect([failed[0].reason.split(':')[0], failed[0].reason]).toEqual([name, expect.stringMatching(fault)]);
});

test('a folder from before a claim was added passes with the shipped file, and says so', () => {
  const path = scratch();
  const args = ['audit', '--only', 'nonlinear-star', '--certificates', path()];
  expect(run([...args, '--html', path('report.html')])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/the shipped ones were checked: nonlinear-star/),
  });
  // Once in the claim's card, and once in its tree.
  const report = readFileSync(path('report.html'), 'utf8');
  expect(report.match(/Proved in formal\/ as star_bound; this run did not run Coq/g)).toHaveLength(2);
  expect(report.match(/2512\.09896\. Neither proved in formal\/ nor published/g)).toHaveLength(2);
  writeFileSync(path('nonlinear-star.json'), '{');
  expect(run(args).status).toBe(1);
});

test("a step's slack is not printed as the statement's margin", () => {
  const { stdout } = run(['audit', '--only', 'bipartite-upper', '--verbose']);
  expect(stdout).toMatch(/step slack +at least .* no margin of the statement/);
  expect(stdout).not.toMatch(/^ +margin/m);
});
