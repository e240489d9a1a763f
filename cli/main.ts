#!/usr/bin/env node
import { removeDraftsOnExit } from '../library/files/write.ts';
import { withSession } from '../library/session.ts';
import { Refusal } from '../verifier/refusal.ts';
import { parseArguments } from './arguments.ts';
import { wholeNumber } from './command.ts';
import { audit, generate } from './commands/audit.ts';
import { census, worker } from './commands/census.ts';
import { check } from './commands/check.ts';
import { exportCommand } from './commands/export.ts';
import { bound, solve } from './commands/graphs.ts';
import { prove } from './commands/prove.ts';
import { ratio } from './commands/ratio.ts';
import { verify } from './commands/verify.ts';
import { Output } from './output.ts';

const COMMANDS = [audit, verify, generate, prove, ratio, check, census, worker, bound, solve, exportCommand];

/** A mistyped command line is echoed in messages, and may hold the URL of a Redis server. */
const withoutCredentials = (message: string): string =>
  message.replace(/(rediss?:\/\/)(?!\[user)(\S*@|[^\s"]*…)/gi, '$1');

async function main(argv: string[]): Promise<number> {
  const output = new Output(argv.includes('--json'), argv.includes('--verbose'));
  let name = 'qmc-cert';
  try {
    const invocation = parseArguments(argv, COMMANDS);
    if (!invocation) return 0;
    const { command, flags, operands } = invocation;
    name += ` ${command.name}`;
    const [digits, jobs] = ['digits', 'jobs'].map((key) => wholeNumber(flags[key] as string | undefined, `--${key}`));
    await withSession({ digits, jobs, progress: output.progress.report }, (session) =>
      command.run(flags, { session, output, operands }),
    );
  } catch (error) {
    if (process.env.QMC_CERT_DEBUG) console.error(error);
    if (error instanceof Refusal) output.refusal(error.verdict, name, withoutCredentials(error.message));
    else
      output.refusal(
        'error',
        name,
        `internal fault, please report it (QMC_CERT_DEBUG=1 shows where): ${withoutCredentials(String(error))}`,
      );
  }
  return output.exitStatus;
}

// Until the work is done, nothing is proved.
process.exitCode = 2;
removeDraftsOnExit();
// The reader has gone, or the disk is full. Either way the verdicts were not delivered.
process.stdout.on('error', () => process.exit(2));
process.exitCode = await main(process.argv.slice(2));
