// The shape of a command. Each file in commands/ defines one, and main.ts lists them.
import type { InferredOptionTypes, Options } from 'yargs';
import type { Session } from '../library/session.ts';
import type { Output } from './output.ts';

/** What a command works with, apart from its flags. */
export interface Context {
  readonly session: Session;
  readonly output: Output;
  /** The arguments that are not options. */
  readonly operands: string[];
}

/** What could be made out of a command line that was refused. */
export interface SalvagedArguments {
  /** Every value that was given to each option. */
  readonly values: Record<string, string[]>;
  readonly operands: string[];
}

export interface Command<Flags extends Record<string, Options> = Record<string, Options>> {
  readonly name: string;
  /** As the help shows them, and how many there may be. */
  readonly operands: { readonly usage: string; readonly least: number; readonly most: number };
  readonly summary: string;
  readonly options: Flags;
  readonly examples: readonly (readonly [line: string, meaning: string])[];
  /** It imports what is slow to load, so that the other commands start quickly. */
  run(flags: InferredOptionTypes<Flags>, context: Context): Promise<void>;
  /** Called in place of `run` if the command line is refused. It must not throw. */
  onUsageError?(salvaged: SalvagedArguments, reason: string): Promise<void>;
}

export const NO_OPERANDS = { usage: '', least: 0, most: 0 };

export const oneOperand = (usage: string): Command['operands'] => ({ usage, least: 1, most: 1 });

/** Infers the types of the flags that `run` receives from the command's options. */
export const defineCommand = <const Flags extends Record<string, Options>>(command: Command<Flags>): Command => command;
