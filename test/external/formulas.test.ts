// These need only Node, but take too long for `npm test`.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { check } from '../../library/index.ts';
import { runNode, scratch } from '../support/command-line.ts';

test('examples/best.yaml gives the known constants', async () => {
  const results = await check(packagePath('examples', 'best.yaml'), { certificates: scratch()() });
  expect(results.map(({ verdict, lower }) => `${verdict} ${lower}`)).toEqual([
    'verified 0.87856711',
    'verified 0.60327863',
    'verified 0.6113236',
  ]);
  expect(results[2].parameters).toEqual({ p: '0.86096', s: '0.28098' });
});

test('a plain claim loads no translator, and only LaTeX loads KaTeX', () => {
  const path = scratch();
  const hook = `import { appendFileSync } from 'node:fs';
    export function load(url, context, next) {
      if (/notation.statement|katex/.test(url)) appendFileSync(1, url.includes('katex') ? 'katex ' : 'translator ');
      return next(url, context);
    }`;
  writeFileSync(path('hook.mjs'), hook);
  const script = `import { register } from 'node:module';
    register(${JSON.stringify(pathToFileURL(path('hook.mjs')))});
    const { prove } = await import(${JSON.stringify(pathToFileURL(packagePath('dist', 'library', 'index.js')))});
    for (const claim of ['pi > 3', 'Pi > 3', '\\\\pi > 3']) console.log((await prove({ claim })).verdict);`;
  const { stdout } = runNode(['--input-type=module', '-e', script]);
  expect(stdout).toBe('verified\ntranslator verified\nkatex verified\n');
});
