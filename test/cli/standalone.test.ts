import { cpSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { runNode, scratch } from '../support/command-line.ts';

test('the one-file verifier runs away from the package', () => {
  const path = scratch();
  cpSync(packagePath('dist', 'qmc-cert-verify.mjs'), path('verify.mjs'));
  const files = ['theorem-5.6.json', 'census-level-2-s9.jsonl.gz'].map((name) => packagePath('certificates', name));
  const { status, json } = runNode([path('verify.mjs'), '--json', ...files]);
  expect([status, json().map(({ verdict }) => verdict)]).toEqual([0, ['verified', 'verified']]);
  expect(
    [[], ['--audit', path()], ['--nonsense']].map((args) => runNode([path('verify.mjs'), ...args]).status),
  ).toEqual([2, 1, 2]);
});
