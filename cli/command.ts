// What the commands have in common.
import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { InferredOptionTypes, Options } from 'yargs';
import { prepareOutput, writeWhole } from '../library/files/write.ts';
import type { Outcome } from '../library/outcome.ts';
import type { AlgorithmParameters } from '../library/ratio/request.ts';
import type { Session } from '../library/session.ts';
import { quote } from '../verifier/reading/json.ts';
import { expectInput } from '../verifier/refusal.ts';
import type { Output } from './output.ts';

export interface Context {
  readonly session: Session;
  readonly output: Output;
  /** The arguments that are not options. */
  readonly operands: string[];
}

/** `run` imports what is slow to load, so that the other commands start quickly. */
export interface Command<Flags extends Record<string, Options> = Record<string, Options>> {
  readonly name: string;
  /** As the help shows them, and how many there may be. */
  readonly operands: readonly [usage: string, least: number, most: number];
  readonly summary: string;
  readonly options: Flags;
  readonly examples: readonly (readonly [line: string, meaning: string])[];
  run(flags: InferredOptionTypes<Flags>, context: Context): Promise<void>;
}

export const command = <const Flags extends Record<string, Options>>(definition: Command<Flags>): Command => definition;

/** Numbers are strings too, so that they never pass through a double. */
export const text = (describe: string) => ({ type: 'string', requiresArg: true, describe }) as const satisfies Options;

export const repeated = (describe: string) => ({ ...text(describe), array: true, nargs: 1 }) as const satisfies Options;

export const flag = (describe: string) => ({ type: 'boolean', describe }) as const satisfies Options;

export const outputOption = (describe: string) => ({ ...text(describe), alias: 'o' }) as const satisfies Options;

export const HTML_OPTION = text('Also write a report to this HTML file');

export const ALGORITHM_OPTIONS = {
  theta: text('Θ: R*x, R*x^2 or 1-exp(-R*x), with a number for R or with R left free'),
  knots: text('Θ = 1-exp(-φ), with φ linear through the points x:φ(x)'),
  'h-max': text('h_max of the bipartite algorithm'),
  'theta-star': text('θ* of the bipartite algorithm'),
};

export function algorithmParameters(flags: InferredOptionTypes<typeof ALGORITHM_OPTIONS>): AlgorithmParameters {
  return { theta: flags.theta, knots: flags.knots, hMax: flags['h-max'], thetaStar: flags['theta-star'] };
}

export function wholeNumber(value: string | undefined, option: string): number | undefined {
  expectInput(
    value === undefined || /^\d{1,15}$/.test(value),
    `${option} must be a whole number, not ${quote(value ?? '')}`,
  );
  return value === undefined ? undefined : Number(value);
}

/** Fails at once if an output could not be written, or would replace an input or another output. */
export async function prepareOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[] = [],
): Promise<void> {
  const taken = await Promise.all(inputs.map((path) => realpath(path).catch(() => resolve(path))));
  for (const path of outputs.filter((name) => name !== undefined)) {
    const target = resolve(await prepareOutput(path));
    expectInput(!taken.includes(target), `${path} is named twice: writing it would replace the other use`);
    taken.push(target);
  }
}

/** The plotting and typesetting libraries are slow to load, so they wait until a report is asked for. */
export async function saveReport(
  path: string | undefined,
  write: (reports: typeof import('./report/reports.ts')) => string | Promise<string>,
): Promise<void> {
  if (path !== undefined) await writeWhole(path, await write(await import('./report/reports.ts')));
}

/** Only a verified result has its certificate saved, so a failed run leaves an earlier file as it was. */
export async function saveCertificate(path: string | undefined, { verdict, certificate }: Outcome): Promise<void> {
  if (path !== undefined && verdict === 'verified') await writeWhole(path, certificate!);
}
