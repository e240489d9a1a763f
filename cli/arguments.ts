// From the command line to a command with its options.
import { readFileSync } from 'node:fs';
import yargs, { type Arguments, type Argv, type Options } from 'yargs';
import { Parser } from 'yargs/helpers';
import { packagePath } from '../generator/package-root.ts';
import { quote } from '../verifier/reading/json.ts';
import { expectInput, Refusal } from '../verifier/refusal.ts';
import type { Command, SalvagedArguments } from './command.ts';
import { GLOBAL_OPTIONS } from './options.ts';

const EXIT_STATUSES = 'Exit status: 0 verified; 1 refuted or rejected; 2 bad input or usage; 3 undecided.';

/** Every argument is kept as it was typed. */
const PARSER_CONFIGURATION = {
  'parse-numbers': false,
  'parse-positional-numbers': false,
  'camel-case-expansion': false,
  'dot-notation': false,
  'boolean-negation': false,
};

/** A command, with the arguments that it was given. */
export interface Invocation {
  readonly command: Command;
  readonly flags: Record<string, unknown>;
  readonly operands: string[];
}

/** yargs would read "-x^2 <= 0" or "-1/3" as options. A space in front keeps them whole, and `unguarded` removes it. */
function guarded(argument: string): string {
  const looksLikeFormula = /^-[\d.(\\|]|^-[^-].*[<>≤≥]|^-(?!o)[^-].*[-+*/^([\\]/.test(argument);
  return looksLikeFormula ? ` ${argument}` : argument;
}

const unguarded = (argument: string): string => (argument.startsWith(' -') ? argument.slice(1) : argument);

function unguardedFlag(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(unguardedFlag);
  return typeof value === 'string' ? unguarded(value) : value;
}

const optionsOf = (command: Command): [string, Options][] =>
  Object.entries<Options>({ ...GLOBAL_OPTIONS, ...command.options });

/** Leaves yargs once it has accepted a command. It would go on to lay out the help, which is slow, in case of need. */
class Accepted extends Error {
  constructor(readonly parsed: Arguments) {
    super();
  }
}

function addCommand(parser: Argv, { name, operands, summary, options, examples }: Command): void {
  const usage = [name, operands.usage, '[options]'].filter(Boolean).join(' ');
  const exampleLines = examples.map(([line, meaning]) => `  # ${meaning}\n  qmc-cert ${line}`);
  const describe = (own: Argv): Argv =>
    own
      .usage(`$0 ${usage}\n\n${summary}.`)
      .options(options)
      .epilogue(`Examples:\n${exampleLines.join('\n')}\n\n${EXIT_STATUSES}`);
  parser.command(name, summary, describe, (parsed) => {
    throw new Accepted(parsed);
  });
}

function makeParser(argv: readonly string[], commands: readonly Command[]): Argv {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const parser = yargs(argv.map(guarded))
    .scriptName('qmc-cert')
    .locale('en')
    .usage('$0 COMMAND [options]\n\nCertificates for the Quantum Max-Cut ratios of arXiv:2504.11120.')
    .parserConfiguration(PARSER_CONFIGURATION)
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
  for (const command of commands) addCommand(parser, command);
  return parser;
}

function parse(argv: readonly string[], commands: readonly Command[]): Arguments {
  try {
    return makeParser(argv, commands).parseSync();
  } catch (error) {
    if (error instanceof Accepted) return error.parsed;
    throw error;
  }
}

function findCommand(name: string | undefined, commands: readonly Command[]): Command {
  const command = commands.find((candidate) => candidate.name === name);
  const fault = name === undefined ? 'name a command' : `there is no command ${quote(name)}`;
  const names = commands.map((candidate) => candidate.name);
  expectInput(command !== undefined, `${fault}; the commands are ${names.join(', ')}`);
  return command;
}

/** Undefined if help or the version was asked for, and has been printed. */
export function parseArguments(argv: readonly string[], commands: readonly Command[]): Invocation | undefined {
  const parsed = parse(argv, commands);
  if (parsed.help || parsed.version) return undefined;

  const [name, ...operands] = parsed._.map(String).map(unguarded);
  const command = findCommand(name, commands);
  const { usage, least, most } = command.operands;
  expectInput(operands.length >= least, `${name} needs ${usage}`);
  const surplus = operands[most] ?? '';
  expectInput(operands.length <= most, `${name} did not expect ${quote(surplus)}; put quotes around a formula`);

  const flags: Record<string, unknown> = {};
  for (const [key, option] of optionsOf(command)) {
    expectInput(option.array === true || !Array.isArray(parsed[key]), `--${key} is given more than once`);
    flags[key] = unguardedFlag(parsed[key]);
  }
  return { command, flags, operands };
}

/** Reads a command line that was refused, passing over whatever is wrong with it. */
export function salvageArguments(argv: readonly string[], command: Command): SalvagedArguments {
  const keysOfType = (type: Options['type']): string[] =>
    optionsOf(command)
      .filter(([, option]) => option.type === type)
      .map(([key]) => key);
  const parsed = Parser(argv.map(guarded), {
    string: keysOfType('string'),
    boolean: keysOfType('boolean'),
    configuration: PARSER_CONFIGURATION,
  });

  const values: SalvagedArguments['values'] = {};
  for (const key of keysOfType('string')) {
    const given = [parsed[key] as unknown].flat().filter((value) => typeof value === 'string');
    values[key] = given.filter((value) => value !== '').map(unguarded);
  }
  const words = parsed._.map(String).map(unguarded);
  return { values, operands: words.slice(words.indexOf(command.name) + 1) };
}
