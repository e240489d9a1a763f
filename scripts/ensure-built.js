// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const filesIn = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesIn(join(path, name)))
    : [path];

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function run(command) {
  console.error(`Running ${command}`);
  // Standard output is kept for results. An enclosing `npm pack --dry-run` must not make this install a dry run too.
  const env = { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' };
  if (spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env }).status !== 0) process.exit(2);
}

const { dependencies, devDependencies } = readJson('package.json');
const isInstalled = ([name, version]) =>
  existsSync(`node_modules/${name}/package.json`) && readJson(`node_modules/${name}/package.json`).version === version;
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled))
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');

const hash = createHash('sha256');
const inputs = [...readJson('tsconfig.json').include, 'scripts', 'tsconfig.json', 'package.json'];
for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
const [stamp, digest] = ['dist/.stamp', hash.digest('hex')];
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== digest) {
  run('node scripts/build.js');
  writeFileSync(stamp, digest);
}
