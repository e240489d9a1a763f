import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { exportToCoq, IMPORTS } from '../../generator/coq/export.ts';
import { generalLemma, inOrder, SIDES } from '../../generator/coq/goals.ts';
import { clearedLemma, CLEARING_LEMMAS } from '../../generator/coq/rules/clearing.ts';
import { CONSTRAINT_LEMMAS } from '../../generator/coq/rules/constraints.ts';
import { CONTINUITY_LEMMAS } from '../../generator/coq/rules/continuity.ts';
import { SLOPE_LEMMAS } from '../../generator/coq/rules/derivatives.ts';
import { KNOWN_VALUES } from '../../generator/coq/rules/exact-values.ts';
import { EITHER_SIDE, KINK_LEMMAS } from '../../generator/coq/rules/kinks.ts';
import { endsLemma, risingLemma } from '../../generator/coq/rules/monotone.ts';
import { signLemmas } from '../../generator/coq/rules/signs.ts';
import { call, text } from '../../generator/coq/terms.ts';
import { packagePath } from '../../generator/package-root.ts';
import { typedArgument } from '../../verifier/analysis/argument.ts';
import { extensions } from '../../verifier/extensions/index.ts';
import { fixturePath } from '../support/certificates.ts';
import { run, scratch, startProgram } from '../support/command-line.ts';

async function coqc(file) {
  // Its tactics leave a cache in the folder where it runs.
  const coq = startProgram('coqc', [file], { cwd: dirname(file) });
  return { status: await coq.ended, output: coq.output };
}

/** The axioms of the standard library's reals and machine numbers, on which Interval is built. */
const STANDARD =
  /^(ClassicalDedekindReals|Classical_Prop|FunctionalExtensionality|PrimFloat|FloatAxioms|PrimInt63|Uint63|Sint63)\./;

function exported(certificate, name) {
  const path = scratch();
  expect(run(['export', '--coq', certificate, '-o', path()]).status).toBe(0);
  return path(`${name.replace(/\W/g, '_')}.v`);
}

test.each([
  ['theorem-3.11', '603 / 1000'],
  ['equation-4.15', '61383 / 100000'],
  ['lemma-A.3', '61392 / 100000'],
  ['theorem-5.6', '8162 / 10000'],
  ['lemma-A.4', '6678 / 10000'],
  ['bipartite-lower', '82927 / 100000'],
])('Coq accepts %s, with no axiom of ours', async (id, constant) => {
  const file = exported(packagePath('certificates', `${id}.json`), id);
  expect(readFileSync(file, 'utf8')).toContain(constant);
  expect(readFileSync(file, 'utf8')).not.toMatch(/\b(Admitted|admit|Axiom|Parameter|Abort)\b/);
  const { status, output } = await coqc(file);
  expect(status, output.slice(-2000)).toBe(0);
  const axioms = output
    .slice(output.indexOf('Axioms:'))
    .split('\n')
    .slice(1)
    .filter((line) => /^\S/.test(line));
  expect([axioms.length > 3, axioms.filter((line) => !STANDARD.test(line))]).toEqual([true, []]);
});

test.each(['inequality', 'ratio-general', 'limit-triangle-free', 'limit-bipartite'])(
  "Coq accepts a user's certificate: %s",
  async (name) => {
    const path = scratch();
    const own = [
      'prove',
      'max(asin(x), y) + abs(y)^3 < 2.6 + sin(x*y)^2',
      '--for',
      'x in [0,1)',
      '--for',
      'y in [-1,pi/4]',
      '-o',
      path('inequality.json'),
    ];
    if (name === 'inequality') expect(run(own).status).toBe(0);
    const { status, output } = await coqc(
      exported(name === 'inequality' ? path('inequality.json') : fixturePath(`${name}.json`), name),
    );
    expect(status, output.slice(-2000)).toBe(0);
  },
);

const CLAIMS = [
  { claim: '2/pi*x/(1-cos(x)) >= 0.87856', for: ['x in (0,pi]'] },
  { claim: 'acos(x)/pi >= 0.87856*(1-x)/2', for: ['x in [-1,1]'] },
  { claim: '1-exp(-x) >= (1-1/e)*x', for: ['x in [0,1]'] },
  { claim: 'log(x) <= x-1', for: ['x in (0,inf)'] },
  { claim: 'abs(exp(x) - 1 - x - x^2/2 - x^3/6) < 4.2e-10', for: ['x in [-0.01,0.01]'] },
  { claim: 'exp(30) > 10686474581524' },
  { claim: 'x*y <= 0.2501', for: ['x in [0,1]', 'y in [0,1-x]'] },
  { claim: 'sqrt(1-x-y) < 1.01', for: ['x in [0,1]', 'y in [0,1]'], given: ['x + y <= 1'] },
];

async function expectToCompile(text) {
  const file = scratch()('all.v');
  writeFileSync(file, IMPORTS + text);
  const { status, output } = await coqc(file);
  expect(status, output.slice(-2000)).toBe(0);
}

test('Coq accepts tight, singular and infinite ends, cancellation, high precision and constraints', async () => {
  const modules = CLAIMS.map((inequality, i) => {
    const argument = typedArgument({ for: [], let: [], ...inequality }, extensions);
    const { text } = exportToCoq(inequality.claim, argument, { parameters: {} });
    // Loading the libraries and listing the axioms take most of the time, so one file holds all the claims.
    return `Module M${i}.\n${text.replace(IMPORTS, '').replace(/Print Assumptions.*/, '')}End M${i}.\n`;
  });
  await expectToCompile(modules.join(''));
});

test('Coq accepts the lemmas and known values that the rules choose among', async () => {
  const tables = [CLEARING_LEMMAS, CONSTRAINT_LEMMAS, CONTINUITY_LEMMAS, EITHER_SIDE, KINK_LEMMAS, SLOPE_LEMMAS];
  const lemmas = [...tables.flatMap(Object.values), ...signLemmas()];
  for (const strict of [false, true]) {
    lemmas.push(endsLemma(strict), clearedLemma(strict, true), clearedLemma(strict, false));
    for (const side of SIDES) lemmas.push(risingLemma(side, strict, false), risingLemma(side, strict, strict));
  }
  for (const [i, [name, at, value, proof]] of KNOWN_VALUES.entries()) {
    lemmas.push(generalLemma(`value${i}`, `: ${text(call(name, at))} = ${text(value)}`, `exact ${proof}`));
  }
  const sources = inOrder(lemmas).map(({ source }) => source);
  await expectToCompile(sources.join('\n'));
});

test('a false constant fails in Coq too', async () => {
  const file = exported(packagePath('certificates', 'theorem-5.6.json'), 'theorem-5.6');
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('8162 / 10000', '816204 / 1000000'));
  expect(await coqc(file)).toMatchObject({ status: 1, output: expect.stringContaining('eval_bisect') });
});

test('a certificate that does not verify is not exported', () => {
  const path = scratch();
  writeFileSync(path('false.json'), readFileSync(fixturePath('ratio-general.json'), 'utf8').replace('"0.6"', '"0.7"'));
  expect(run(['export', '--coq', path('false.json'), '-o', path('out')]).status).toBe(1);
  expect(() => readFileSync(path('out', 'false.v'))).toThrow(/ENOENT/);
});
