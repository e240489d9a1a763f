import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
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

test('a false constant fails in Coq too', async () => {
  const file = exported(packagePath('certificates', 'theorem-5.6.json'), 'theorem-5.6');
  writeFileSync(file, readFileSync(file, 'utf8').replaceAll('8162 / 10000', '816204 / 1000000'));
  expect(await coqc(file)).toMatchObject({ status: 1, output: expect.stringContaining('failed to conclude') });
});

test('a certificate that does not verify is not exported', () => {
  const path = scratch();
  writeFileSync(path('false.json'), readFileSync(fixturePath('ratio-general.json'), 'utf8').replace('"0.6"', '"0.7"'));
  expect(run(['export', '--coq', path('false.json'), '-o', path('out')]).status).toBe(1);
  expect(() => readFileSync(path('out', 'false.v'))).toThrow(/ENOENT/);
});
