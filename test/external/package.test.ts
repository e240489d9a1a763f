import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { scratch } from '../support/command-line.ts';

// Settings that the enclosing `npm run` exports would point these installs back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
const exec = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'], maxBuffer: 1e8 });

/** The files that a commit of the working tree would hold, and nothing built or installed. */
function freshCheckout(folder) {
  const files = exec(packagePath(), 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n');
  for (const file of files.filter((name) => existsSync(packagePath(name))))
    cpSync(packagePath(file), `${folder}/${file}`);
  for (const step of ['init -q', 'add -A', '-c user.name=test -c user.email=test@example.invalid commit -qm test'])
    exec(folder, 'git', ...step.split(' '));
}

const CONSUMER = `
import * as library from 'qmc-cert';
import * as verifier from 'qmc-cert/verifier';
const { certificate } = await library.prove({ claim: 'x^2 >= 0', for: ['x in [0,1]'] });
const verdict: verifier.Verdict = (await verifier.verify(certificate!)).verdict;
console.log(verdict, (await library.bound({ graph: 'Dhc', level: 2 })).verdict, Object.keys(library).join(), Object.keys(verifier).join());
`;

test.each(['a tarball', 'a git URL'])('installed from %s, the command and the typed library work', (origin) => {
  const path = scratch();
  freshCheckout(path('source'));
  let spec = `git+${pathToFileURL(path('source')).href}`;
  if (origin === 'a tarball') {
    exec(path('source'), 'npm', 'pack', '--pack-destination', path());
    spec = path(readdirSync(path()).find((name) => name.endsWith('.tgz')));
  }
  const user = path('user');
  mkdirSync(user);
  writeFileSync(path('user', 'package.json'), '{"type": "module"}');
  exec(user, 'npm', 'install', '--no-audit', '--no-fund', spec);
  rmSync(path('source'), { recursive: true });
  // Nothing but --redis may need these.
  for (const name of ['bullmq', 'ioredis']) rmSync(path('user', 'node_modules', name), { recursive: true });

  expect(exec(user, 'npx', '--no-install', 'qmc-cert', 'audit')).toContain('All 29 claims are verified.');
  writeFileSync(path('user', 'use.ts'), CONSUMER);
  const compiled = spawnSync(
    process.execPath,
    [
      packagePath('node_modules', 'typescript', 'bin', 'tsc'),
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--target',
      'es2023',
      'use.ts',
    ],
    { cwd: user, encoding: 'utf8' },
  );
  expect(compiled.status, compiled.stdout).toBe(0);
  expect(exec(user, process.execPath, 'use.js')).toBe(
    'verified verified audit,best,bound,check,exportCoq,prove,ratio,solve,verify,verifyFiles verify,verifyAll\n',
  );
});
