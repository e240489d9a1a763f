// The verifier's tests as one script, so that each mutant gets fresh modules in a few milliseconds.
import { createRequire } from 'node:module';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { expect } from 'vitest';

const FOLDER = 'test/verifier';
const require = createRequire(import.meta.url);

export function bundleSuite() {
  const imports = readdirSync(FOLDER, { recursive: true })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `import './${FOLDER}/${name}';`);
  return buildSync({
    stdin: { contents: imports.join('\n'), resolveDir: resolve() },
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    banner: { js: "'use strict';" },
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(resolve('generator', 'package-root.ts'))) },
  }).outputFiles[0].text;
}

/** `declare` with vitest's `.each`, which spreads the rows of a table of lists. */
function withEach(declare) {
  const each = (rows) => (title, body) =>
    rows.forEach((row, i) => declare(`${title} #${i}`, () => (rows.every(Array.isArray) ? body(...row) : body(row))));
  return Object.assign(declare, { each });
}

/** The names of `globals` are free in the bundle. Each call of the result loads it afresh, and lists its tests. */
export function compileSuite(bundle, globals) {
  const load = new Function('require', ...Object.keys(globals), bundle);
  return () => {
    const tests = [];
    const vitest = {
      expect,
      describe: withEach((_, body) => body()),
      test: withEach((name, run) => tests.push({ id: String(tests.length), name, run })),
    };
    load((name) => (name === 'vitest' ? vitest : require(name)), ...Object.values(globals));
    return tests;
  };
}
