// Joins the command line into one script, as Node takes longer to find and link a hundred modules than to run them.
// A module that the source imports with `import()` is in the script too, and still runs only when it is asked for.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { relative } from 'node:path';
import { bundle } from './bundle.js';

/** The packages that every command needs. Any other stays in node_modules, for the code that uses it to load. */
const BUNDLED = /^(yargs|fraction\.js|interval-arithmetic)(\/|$)/;

/**
 * Imports that are slow to load and seldom called, each with a stand-in that loads it at the first call. yargs needs
 * the first two only to lay out help, and the verifier needs decimal.js only for more digits than doubles have.
 */
const LATE_IMPORTS = [
  { name: 'cliui', importer: /yargs/, standIn: "export default (options) => require('cliui').default(options);" },
  {
    name: 'string-width',
    importer: /yargs/,
    standIn: "export default (text) => require('string-width').default(text);",
  },
  {
    name: 'decimal.js',
    importer: /verifier.numbers.rounding\.ts$/,
    standIn: `const load = () => require('decimal.js').Decimal;
      export const Decimal = {
        clone: (settings) => load().clone(settings),
        get ROUND_FLOOR() { return load().ROUND_FLOOR; },
        get ROUND_CEIL() { return load().ROUND_CEIL; },
      };`,
  },
];

function resolvePackage({ path, importer, namespace, resolveDir }) {
  const late = LATE_IMPORTS.find((entry) => entry.name === path && entry.importer.test(importer));
  if (late && namespace === 'file') {
    return { path, namespace: 'late', pluginData: { contents: late.standIn, resolveDir } };
  }
  const isForBundledPackage = relative('.', resolveDir).includes('node_modules');
  return BUNDLED.test(path) || isForBundledPackage ? undefined : { path, external: true };
}

/**
 * Bundling turns a module's constants into variables, which slows the loops of a census. So tasks that run
 * on the main thread come from the same modules as on the other threads.
 */
const UNBUNDLED_TASKS = `
  import { Refusal } from '../../verifier/refusal.ts';
  function run(name, input) {
    const reply = require('../library/workers/thread.js').default({ name, input });
    if ('verdict' in reply) throw new Refusal(reply.verdict, reply.message);
    return reply.result;
  }
  export const allTasks = new Proxy({}, { get: (_, name) => (...input) => run(name, input) });`;

const packages = {
  name: 'packages',
  setup(build) {
    build.onResolve({ filter: /^[^./]/ }, resolvePackage);
    build.onLoad({ filter: /library.workers.thread\.ts$/ }, () => ({ contents: UNBUNDLED_TASKS }));
    build.onResolve({ filter: /^\.\.\/library\/workers\/thread\.js$/ }, () => ({ external: true }));
    build.onLoad({ filter: /./, namespace: 'late' }, ({ pluginData }) => pluginData);
  },
};

/** Runs a trivial proof, and saves the code that Node compiled for it. */
const WARM_UP = `
  const { start, CODE_CACHE } = require('./dist/cli/start.cjs');
  process.argv = ['node', 'qmc-cert', 'prove', 'x <= 2', '--for', 'x in [0,1]'];
  const script = start();
  process.on('exit', () => require('node:fs').writeFileSync(CODE_CACHE, script.createCachedData()));`;

const LAUNCHER = `#!/usr/bin/env node
import { createRequire } from 'node:module';
// The bundle has short names, which would make a stack trace useless.
if (process.env.QMC_CERT_DEBUG) void import('./unbundled.js');
else createRequire(import.meta.url)('./start.cjs').start();
`;

/** Writes dist/cli/bundle.cjs, and makes dist/cli/main.js start it. */
export async function bundleCommand() {
  const script = await bundle('cli/main.ts', {
    platform: 'node',
    format: 'cjs',
    // Node reads a short script faster.
    minifyWhitespace: true,
    minifyIdentifiers: true,
    lineLimit: 120,
    // A script that start.cjs compiles has `require`, but no `import()`.
    supported: { 'dynamic-import': false },
    plugins: [packages],
    define: { 'import.meta.url': 'BUNDLE_URL' },
    banner: { js: "'use strict';\nconst BUNDLE_URL = require('node:url').pathToFileURL(__filename).href;" },
  });
  writeFileSync('dist/cli/bundle.cjs', script.replace(/^#!.*\n/, ''));
  copyFileSync('cli/start.cjs', 'dist/cli/start.cjs');
  // Code that was compiled from an earlier bundle must not outlive it.
  for (const name of readdirSync('dist/cli')) {
    if (name.endsWith('.cache')) rmSync(`dist/cli/${name}`);
  }
  execFileSync(process.execPath, ['-e', WARM_UP], { stdio: ['ignore', 'ignore', 2] });

  renameSync('dist/cli/main.js', 'dist/cli/unbundled.js');
  writeFileSync('dist/cli/main.js', LAUNCHER);
  chmodSync('dist/cli/main.js', 0o755);
}
