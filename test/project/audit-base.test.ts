import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { fixtureText, shippedText } from '../support/certificates.ts';
import { scratch } from '../support/command-line.ts';

test('the audit runs on a copy of the verifier that lacks energy/ and extensions/', async () => {
  const path = scratch();
  const filter = (file) => !['energy', 'extensions'].includes(basename(file));
  cpSync(packagePath('dist', 'verifier'), path('verifier'), { recursive: true, filter });
  symlinkSync(packagePath('node_modules'), path('node_modules'), 'junction');
  writeFileSync(path('package.json'), '{ "type": "module" }');
  const { Verifier } = await import(path('verifier', 'verifier.js'));
  const { USUAL_CLAIMS, claimById } = await import(path('verifier', 'claims', 'catalogue.js'));

  // The eigenvalue census of size 7 runs the same code as that of size 13, which the tests of `audit` check.
  claimById('lemma-3.10').censuses[1].size = 7;
  for (const id of ['theorem-3.11', 'theorem-4.3']) claimById(id).needsMu = [['8/9', 7]];
  const open = (name) => (name === 'census-exact-s7.jsonl.gz' ? fixtureText('census-exact.jsonl') : shippedText(name));

  const verifier = new Verifier();
  for (const { id } of USUAL_CLAIMS) {
    const { verdict, reason } = await verifier.audit(id, open);
    expect([id, verdict, reason]).toEqual([id, 'verified', undefined]);
  }
  expect((await verifier.verify(fixtureText('solution.json'))).reason).toMatch(/without energy/);
});
