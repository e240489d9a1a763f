// From the command line to a command with its options.
import { readFileSync } from 'node:fs';
import yargs, { type Options } from 'yargs';
import { packagePath } from '../generator/package-root.ts';
import { quote } from '../verifier/reading/json.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';
import { type Command, flag, text } from './command.ts';

const GLOBAL_OPTIONS = {
  json: flag('Print one JSON object for each result'),
  verbose: flag('Show every step of a proof'),
  digits: text('Use interval arithmetic with this many decimal digits instead of doubles'),
  jobs: text('The number of threads (default: one for each core)'),
};

const EXIT_STATUSES = 'Exit status: 0 verified; 1 refuted or rejected; 2 bad input or usage; 3 undecided.';

export interface Invocation {
  readonly command: Command;
  readonly flags: Record<string, unknown>;
  readonly operands: string[];
}

/** yargs would read "-x^2 <= 0" or "-1/3" as options. A space in front keeps them whole, and is removed later. */
const looksLikeFormula = (argument: string): boolean => /^-[\d.(]|^-[^-].*[<>≤≥]/.test(argument);
const unguarded = (value: unknown): unknown =>
  Array.isArray(value)
    ? value.map(unguarded)
    : typeof value === 'string' && value.startsWith(' -')
      ? value.slice(1)
      : value;

/** Undefined if help or the version was asked for, and has been printed. */
export function parseArguments(argv: readonly string[], commands: readonly Command[]): Invocation | undefined {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const parser = yargs(argv.map((argument) => (looksLikeFormula(argument) ? ` ${argument}` : argument)))
    .scriptName('qmc-cert')
    .locale('en')
    .usage('$0 COMMAND [options]\n\nCertificates for the Quantum Max-Cut ratios of arXiv:2504.11120.')
    .parserConfiguration({
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'boolean-negation': false,
    })
    .options(GLOBAL_OPTIONS)
    .group([...Object.keys(GLOBAL_OPTIONS), 'help', 'version'], 'Options of every command:')
    .version(version)
    .alias('help', 'h')
    .epilogue(`Run "qmc-cert COMMAND --help" for its options and examples.\n${EXIT_STATUSES}`)
    .wrap(Math.min(process.stdout.columns || 100, 120))
    .strictOptions()
    .exitProcess(false)
    .fail((message) => {
      throw new Refusal('error', `${message.replace(/\s*\n\s*/g, ' ')}; see --help`);
    });
  for (const { name, operands, summary, options, examples } of commands) {
    parser.command(name, summary, (own) => {
      own.usage(`$0 ${name} ${operands[0] && `${operands[0]} `}[options]\n\n${summary}.`).options(options);
      const lines = examples.map(([line, meaning]) => `  # ${meaning}\n  qmc-cert ${line}`);
      return own.epilogue(`Examples:\n${lines.join('\n')}\n\n${EXIT_STATUSES}`);
    });
  }
  const parsed = parser.parseSync();
  if (parsed.help || parsed.version) return undefined;

  const [name, ...operands] = parsed._.map((operand) => unguarded(String(operand)) as string);
  const command = commands.find((candidate) => candidate.name === name);
  const names = commands.map((candidate) => candidate.name).join(', ');
  expectInput(
    command !== undefined,
    `${name === undefined ? 'name a command' : `there is no command ${quote(name)}`}; the commands are ${names}`,
  );
  const [usage, least, most] = command.operands;
  expectInput(operands.length >= least, `${name} needs ${usage}`);
  expectInput(
    operands.length <= most,
    `${name} did not expect ${quote(operands[most] ?? '')}; put quotes around a formula`,
  );
  const flags: Record<string, unknown> = {};
  for (const [key, option] of Object.entries<Options>({ ...GLOBAL_OPTIONS, ...command.options })) {
    expectInput(option.array === true || !Array.isArray(parsed[key]), `--${key} is given more than once`);
    flags[key] = unguarded(parsed[key]);
  }
  return { command, flags, operands };
}
