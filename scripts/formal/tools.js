// Runs Coq's and OCaml's programs, and says what to install when they are missing.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';

/** A fault that is told to the user in one message, with no stack trace. */
export class Failure extends Error {}

const MISSING =
  'This needs Coq 8.16 with Interval, and OCaml. On Debian 12:\n  apt-get install coq libcoq-interval ocaml';

/** Resolves to the standard output. A program that hangs is stopped after half an hour. */
export function run(program, args, cwd) {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, maxBuffer: 2 ** 28, timeout: 1_800_000 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      if (error.code === 'ENOENT') return reject(new Failure(`${program} was not found. ${MISSING}`));
      const ending = error.signal ? `was stopped by ${error.signal}` : 'failed';
      reject(new Failure(`${program} ${ending} on ${args.at(-1)}\n${stdout}${stderr}`.trimEnd()));
    });
  });
}

/** Resolves to the version of Coq. */
export async function requireCoq() {
  const library = (await run('coqc', ['-where'])).trim();
  if (!existsSync(`${library}/user-contrib/Interval`)) throw new Failure(`Interval was not found. ${MISSING}`);
  return (await run('coqc', ['-print-version'])).trim();
}

/** Runs a script's body, and turns a Failure into its message and exit code 1. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
