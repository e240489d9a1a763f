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

/** Runs a command unless the stamp shows that it has already run on these very inputs. */
function ensure(stamp, inputs, command) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error(`Running ${command}`);
  // Standard output is kept for results.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(2);
  writeFileSync(stamp, digest);
}

ensure(
  'node_modules/.qmc-cert-stamp',
  ['package-lock.json'],
  'npm ci --include=dev --ignore-scripts --no-audit --no-fund',
);
const sources = JSON.parse(readFileSync('tsconfig.json', 'utf8')).include;
ensure('dist/.stamp', [...sources, 'scripts', 'tsconfig.json', 'package-lock.json'], 'node scripts/build.js');
