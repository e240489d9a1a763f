// Compiles a copy of formal/ in the build folder. A file is compiled again only if it, or one that it needs, changed.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, requireCoq, run } from './tools.js';

/** Paths inside it are those of the repository, so Coq's messages name the real sources. */
export const BUILD = '.formal-build';
const LOAD_PATH = ['-Q', 'formal', 'QMC'];
export const GENERATED = 'formal/generated';
const JOBS = 2;

export const inBuild = (file) => join(BUILD, file);

/** The name by which Coq knows a file of formal/. */
export const moduleOf = (file) => ['QMC', ...file.replace(/\.v$/, '').split('/').slice(1)].join('.');

/** The Coq files under `root`/formal, as paths from `root`. */
export const coqFiles = (root) =>
  readdirSync(join(root, 'formal'), { recursive: true })
    .filter((name) => name.endsWith('.v'))
    .map((name) => join('formal', name))
    .sort();

/** Replaces the sources in the build folder by those of formal/. Generated ones stay, as they are slow to compile. */
export function copySources() {
  mkdirSync(inBuild('formal'), { recursive: true });
  for (const file of coqFiles(BUILD)) {
    if (dirname(file) !== GENERATED) rmSync(inBuild(file));
  }
  for (const file of coqFiles('.')) {
    mkdirSync(dirname(inBuild(file)), { recursive: true });
    copyFileSync(file, inBuild(file));
  }
}

/** A compiled file whose source is gone must not satisfy a `Require`. */
function removeOrphans() {
  for (const name of readdirSync(inBuild('formal'), { recursive: true })) {
    const source = inBuild(join('formal', name.replace(/\.vo$/, '.v')));
    if (name.endsWith('.vo') && !existsSync(source))
      for (const end of ['o', '.stamp']) rmSync(source + end, { force: true });
  }
}

/** Maps each file to the files of ours that it requires. */
async function dependencies() {
  const rules = await run('coqdep', [...LOAD_PATH, ...coqFiles(BUILD)], BUILD);
  const needs = new Map();
  for (const [, target, sources] of rules.matchAll(/^(\S+\.v)o .*?: (.*)$/gm)) {
    needs.set(target, sources.match(/(?<!\S)formal\/\S+\.v(?=o\b)/g) ?? []);
  }
  return needs;
}

/** Lets JOBS tasks run at once. After a failure no further task starts. */
function taskPool() {
  const waiting = [];
  let free = JOBS;
  let failure;
  return async (task) => {
    if (free > 0) free--;
    else await new Promise((start) => waiting.push(start));
    try {
      if (failure) throw failure;
      await task();
    } catch (error) {
      failure ??= error;
      throw failure;
    } finally {
      if (waiting.length > 0) waiting.shift()();
      else free++;
    }
  };
}

async function compileFile(file) {
  const start = Date.now();
  await run('coqc', ['-q', '-noglob', ...LOAD_PATH, file], BUILD);
  console.error(`${((Date.now() - start) / 1000).toFixed(1).padStart(7)} s  ${file}`);
}

/** Compiles the targets and all that they need. */
export async function compile(targets) {
  const version = await requireCoq();
  removeOrphans();
  const needs = await dependencies();
  const inTurn = taskPool();
  const digests = new Map();

  /** Resolves to a digest of everything that the compiled file depends on. */
  async function update(file, users) {
    if (!needs.has(file)) throw new Failure(`${file} is not a Coq file of formal/`);
    const needed = await Promise.all(needs.get(file).map((need) => built(need, [...users, file])));
    const hash = createHash('sha256');
    for (const input of [version, readFileSync(inBuild(file)), ...needed]) hash.update(input);
    const digest = hash.digest('hex');
    const stamp = inBuild(`${file}.stamp`);
    if (existsSync(inBuild(`${file}o`)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return digest;
    rmSync(stamp, { force: true });
    await inTurn(() => compileFile(file));
    writeFileSync(stamp, digest);
    return digest;
  }

  function built(file, users) {
    if (users.includes(file)) throw new Failure(`${file} requires itself`);
    if (!digests.has(file)) digests.set(file, update(file, users));
    return digests.get(file);
  }

  await Promise.all(targets.map((file) => built(file, [])));
}

/** Resolves to Coq's answer to each question about a compiled module. Nothing is imported, so names are qualified. */
export async function askCoq(module, questions) {
  const name = `Questions_${module.replaceAll('.', '_')}`;
  const commands = questions.map((question, i) => `Redirect "${name}_${i}" ${question}.`);
  writeFileSync(inBuild(`${name}.v`), [`Require ${module}.`, ...commands, ''].join('\n'));
  await run('coqc', ['-q', '-noglob', ...LOAD_PATH, `${name}.v`], BUILD);
  return questions.map((_, i) => readFileSync(inBuild(`${name}_${i}.out`), 'utf8'));
}
