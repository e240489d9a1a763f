import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch } from '../../support/command-line.ts';

test('generate rebuilds certificates that the audit accepts', () => {
  const path = scratch();
  expect(run(['generate', 'theorem-5.7', '-o', path('new')]).status).toBe(0);
  expect(readdirSync(path('new'))).toEqual(['lemma-A.4.json', 'theorem-5.6.json', 'theorem-5.7.json']);
  expect(run(['audit', '--only', 'theorem-5.7', '--certificates', path('new')]).status).toBe(0);
});
