#!/usr/bin/env node
import { removeDraftsOnExit } from '../library/files/write.ts';
import { withSession } from '../library/session.ts';
import { type Invocation, parseArguments, salvageArguments } from './arguments.ts';
import { audit } from './commands/audit.ts';
import { best } from './commands/best.ts';
import { bound } from './commands/bound.ts';
import { census } from './commands/census.ts';
import { check } from './commands/check.ts';
import { exportCommand } from './commands/export.ts';
import { generate } from './commands/generate.ts';
import { prove } from './commands/prove.ts';
import { ratio } from './commands/ratio.ts';
import { solve } from './commands/solve.ts';
import { verify } from './commands/verify.ts';
import { worker } from './commands/worker.ts';
import { failureOf } from './failure.ts';
import { wholeNumber } from './options.ts';
import { EXIT_STATUS, Output } from './output.ts';

const COMMANDS = [audit, verify, generate, prove, best, ratio, check, census, worker, bound, solve, exportCommand];

async function main(argv: string[]): Promise<number> {
  const output = new Output({ isJson: argv.includes('--json'), verbose: argv.includes('--verbose') });
  let invocation: Invocation | undefined;
  let hasStarted = false;
  try {
    invocation = parseArguments(argv.length > 0 ? argv : ['--help'], COMMANDS);
    // A script that names no command has proved nothing, even though it is shown the help.
    if (!invocation) return argv.length > 0 ? 0 : EXIT_STATUS.error;

    const { command, flags, operands } = invocation;
    const digits = wholeNumber(flags.digits as string | undefined, '--digits');
    const jobs = wholeNumber(flags.jobs as string | undefined, '--jobs');
    await withSession({ digits, jobs, progress: output.progress.report }, (session) => {
      hasStarted = true;
      return command.run(flags, { session, output, operands });
    });
  } catch (error) {
    if (process.env.QMC_CERT_DEBUG) console.error(error);
    const { verdict, reason } = failureOf(error);
    output.refusal(verdict, invocation ? `qmc-cert ${invocation.command.name}` : 'qmc-cert', reason);
    if (!hasStarted) await reportUsageError(argv, reason);
  }
  output.progress.clear();
  return output.exitStatus;
}

async function reportUsageError(argv: string[], reason: string): Promise<void> {
  const command = COMMANDS.find(({ name }) => name === argv.find(isCommandName));
  await command?.onUsageError?.(salvageArguments(argv, command), reason);
}

function isCommandName(argument: string): boolean {
  return COMMANDS.some(({ name }) => name === argument);
}

// Until the work is done, nothing is proved.
process.exitCode = EXIT_STATUS.error;
removeDraftsOnExit();
// The reader has gone, or the disk is full. Either way the verdicts were not delivered.
process.stdout.on('error', () => process.exit(EXIT_STATUS.error));
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
