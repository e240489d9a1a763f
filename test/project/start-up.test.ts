import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { fixtureText } from '../support/certificates.ts';
import { run, runNode, scratch } from '../support/command-line.ts';

/** The packages that the bundled command line loads from node_modules to prove a trivial claim. */
function packagesLoaded(...options) {
  const spy = scratch()('spy.cjs');
  writeFileSync(spy, "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));");
  const prove = [packagePath('dist', 'cli', 'bundle.cjs'), 'prove', 'x <= 2', '--for', 'x in [0,1]', ...options];
  const { status, stderr } = runNode(['--require', spy, ...prove]);
  expect(status).toBe(0);
  return [...stderr.matchAll(/node_modules[\\/]([^\\/]+)/g)].map(([, name]) => name);
}

test('a trivial proof loads no package beyond the bundle, and decimal.js only for more digits', () => {
  expect(packagesLoaded()).toEqual([]);
  expect(packagesLoaded('--digits', '30')).toEqual(['decimal.js']);
});

test('on one thread, the bundle verifies a census, and rejects a wrong witness for its reason', () => {
  const path = scratch();
  const text = fixtureText('census-exact.jsonl');
  writeFileSync(path('good.jsonl'), text);
  writeFileSync(path('bad.jsonl'), text.replace(/"perron":\d+/, '"perron":1'));
  const verify = ['verify', path('good.jsonl'), path('bad.jsonl'), '--jobs', '1', '--json'];
  expect(runNode([packagePath('dist', 'cli', 'bundle.cjs'), ...verify]).json()).toMatchObject([
    { verdict: 'verified' },
    { verdict: 'rejected', reason: expect.stringMatching(/no Perron vector/) },
  ]);
});

test('with QMC_CERT_DEBUG, a failure shows the function and the module that it came from', () => {
  const { status, stderr } = run(['audit', '--jobs', 'many'], { env: { ...process.env, QMC_CERT_DEBUG: '1' } });
  expect(status).toBe(2);
  expect(stderr).toMatch(/at wholeNumber \(.*options\.js:/);
});
