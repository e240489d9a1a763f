import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../generator/package-root.ts';
import { parseClaimsFile } from '../../../library/check/claims-file.ts';
import { check } from '../../../library/index.ts';
import { fixturePath, fixtureText } from '../../support/certificates.ts';
import { scratch } from '../../support/command-line.ts';

function claimsFile() {
  const path = scratch();
  const run = (text, options = {}) => (writeFileSync(path('claims.yaml'), text), check(path('claims.yaml'), options));
  return { run, stored: (name) => path('claims.yaml.certificates', name) };
}

test.each([
  [packagePath('examples', 'literature.yaml'), 10],
  [packagePath('examples', 'ratios.yaml'), 7],
  [fixturePath('claims.yaml'), 4],
])('%s holds', async (file, count) => {
  const results = await check(file, { certificates: scratch()('store') });
  expect(results.map(({ verdict }) => verdict)).toEqual(Array(count).fill('verified'));
});

test('a stored certificate is reused only if it states the claim and still verifies', async () => {
  const { run, stored } = claimsFile();
  const text = (bound) => `- name: a\n  prove: x*(1-x) <= ${bound}\n  for: x in [0,1]\n`;
  const reused = async (bound) => (await run(text(bound))).map(({ verdict, reused }) => [verdict, reused])[0];
  expect([await reused('0.26'), await reused('0.26'), await reused('0.27')]).toEqual([
    ['verified', false],
    ['verified', true],
    ['verified', false],
  ]);
  writeFileSync(stored('a.json'), readFileSync(stored('a.json'), 'utf8').replace('0.27', '0.24'));
  expect(await reused('0.24')).toEqual(['refuted', false]);
  writeFileSync(stored('a.json'), fixtureText('inequality.json'));
  expect(await reused('0.24')).toEqual(['refuted', false]);
});

test('a regression is named with its old and new value, and keeps the stored certificate', async () => {
  const { run } = claimsFile();
  const text = (mu, c) =>
    `claims:\n- {name: r, ratio: general, mu: ${mu}, assume-mu: true}\n- {name: i, prove: c >= 1, let: c = ${c}}\n`;
  await run(text('14/15', 3));
  for (let round = 0; round < 2; round++) {
    expect((await run(text('10/11', 0.5))).map(({ verdict, regression }) => [verdict, regression])).toEqual([
      ['refuted', { old: expect.stringMatching(/0\.603278/), new: expect.stringMatching(/0\.602092/) }],
      ['refuted', { old: expect.stringMatching(/^margin at least 2,/), new: 'margin at most -0.5' }],
    ]);
  }
  expect((await run(text('10/11', 2), { update: true })).map(({ verdict }) => verdict)).toEqual([
    'verified',
    'verified',
  ]);
  expect((await run(text('10/11', 2))).map(({ reused }) => reused)).toEqual([true, true]);
});

test('an expected refutation fails if the claim is true, and a name stays inside the store', async () => {
  const { run, stored } = claimsFile();
  const results = await run(
    '- {name: t, prove: 1 > 0, expect: refuted}\n- {name: ../Out side, prove: 1 > 0}\n- {name: bad, prove: 1 >}',
  );
  expect(results.map(({ verdict }) => verdict)).toEqual(['refuted', 'verified', 'error']);
  expect(results[2].reason).toMatch(/line 3.*column 4/);
  expect(readdirSync(stored(''))).toEqual([expect.stringMatching(/^out-side_\w{8}\.json$/)]);
  await expect(run('- {name: a, prove: 1 > 0}\n- {name: a, prove: 2 > 0}')).rejects.toThrow(/line 2.*twice/);
});

test('an expected refutation lists what it rests on, whichever way it ends', async () => {
  const results = await claimsFile().run(
    '- {name: a, ratio: bipartite, at-least: 0.83, expect: refuted}\n' +
      '- {name: b, ratio: bipartite, below: 0.83, expect: refuted}',
  );
  const assumes = [expect.stringContaining('three-point')];
  expect(results).toMatchObject([
    { verdict: 'verified', assumes },
    { verdict: 'refuted', assumes },
  ]);
});

test('a ratio is not called false while other values of a free parameter may reach it', async () => {
  const claim = 'ratio: triangle-free, at-least: 0.61385, expect: refuted';
  const results = await claimsFile().run(`- {name: free, ${claim}}\n- {name: fixed, ${claim}, theta: 1-exp(-x/20)}`);
  expect(results).toMatchObject([
    { verdict: 'undecided', reason: expect.stringContaining('give a value to each parameter') },
    { verdict: 'verified' },
  ]);
});

test('a tag that only names a type is allowed', () =>
  expect(parseClaimsFile('- name: !!str 1\n  prove: !!str 1 > 0').claims[0].prove).toBe('1 > 0'));

test('JSON is read with its numbers exact', () => {
  expect(
    parseClaimsFile('{"claims": [{"name": "a", "ratio": "general", "at-least": 0.60300000000000000001}]}').claims[0][
      'at-least'
    ],
  ).toBe('0.60300000000000000001');
});

test.each([
  ['', /expected "claims:"/],
  ['claims: []', /empty/],
  ['claims:\n- name: a\n  prove: 1 > 0\n  fro: x', /line 4.*no field "fro"/],
  ['claims:\n- prove: 1 > 0', /"name" is missing/],
  ['claims:\n- name: a', /just one of "prove", "best" and "ratio"/],
  ['claims:\n- name: a\n  ratio: general\n  mu: 1\n  mu: 0.5', /line 5/],
  ['version: 2\nclaims:\n- {name: a, prove: 1 > 0}', /later version/],
  ['- name: a\n  prove: ! x >= 0', /line 2.*"!" as a tag/],
  ['- name: a\n  prove: !not x >= 0', /line 2.*"!not" as a tag/],
  ['- name: a\n  prove: !(x) 1 >= 0', /line 2.*tag/],
  ['- name: a\n  prove: x >= 0\n  for: ! ["x in [0,1]"]', /line 3.*tag/],
  ['- !skip {name: a, prove: 1 > 0}', /line 1.*tag/],
  ['a: 1\n---\nb: 2', /more than one/],
  [
    `a: &a [x,x,x,x,x,x,x,x,x]\n${[...'bcdefgh'].map((name, i) => `${name}: &${name} [${Array(9).fill(`*${'abcdefg'[i]}`)}]`).join('\n')}`,
    /cannot be expanded/,
  ],
])('a faulty file is refused, case %#', (text, fault) => expect(() => parseClaimsFile(text)).toThrow(fault));
