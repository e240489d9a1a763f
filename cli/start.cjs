// Starts the bundled command line, with the code that the build compiled for it, if that was under this very Node.
/* eslint-disable @typescript-eslint/no-require-imports -- Built-in modules load faster this way. */
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const BUNDLE = join(__dirname, 'bundle.cjs');
const CODE_CACHE = join(__dirname, `bundle-${process.version}-${process.platform}-${process.arch}.cache`);

function start() {
  // If Node cannot use the cache, it compiles the source.
  const cachedData = existsSync(CODE_CACHE) ? readFileSync(CODE_CACHE) : undefined;
  const source = `(function (require, __filename) {${readFileSync(BUNDLE, 'utf8')}\n})`;
  const script = new Script(source, { filename: BUNDLE, cachedData });
  script.runInThisContext()(require, BUNDLE);
  return script;
}

module.exports = { start, CODE_CACHE };
