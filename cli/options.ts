// Kinds of options, and the options that several commands share.
import type { InferredOptionTypes, Options } from 'yargs';
import type { AlgorithmParameters } from '../library/ratio/request.ts';
import { quote } from '../verifier/reading/json.ts';
import { expectInput } from '../verifier/refusal.ts';

/** An option with one value. Numbers are strings too, so that they never pass through a double. */
export const textOption = (describe: string) =>
  ({ type: 'string', requiresArg: true, describe }) as const satisfies Options;

/** An option that may be given several times, with one value each time. */
export const repeatedOption = (describe: string) =>
  ({ ...textOption(describe), array: true, nargs: 1 }) as const satisfies Options;

/** An option with no value. */
export const switchOption = (describe: string) => ({ type: 'boolean', describe }) as const satisfies Options;

/** --output, or -o. */
export const outputOption = (describe: string) => ({ ...textOption(describe), alias: 'o' }) as const satisfies Options;

export const GLOBAL_OPTIONS = {
  json: switchOption('Print one JSON object for each result'),
  verbose: switchOption('Show every detail, and every step of a proof'),
  digits: textOption('Use interval arithmetic with this many decimal digits instead of doubles'),
  jobs: textOption('The number of threads (default: one for each core)'),
};

export const HTML_OPTION = textOption('Also write a report to this HTML file');

export const REDIS_OPTION = textOption(
  'A Redis server, as redis://[user:password@]host[:port], that links a census to its workers',
);

export const ALGORITHM_OPTIONS = {
  theta: textOption('Θ: R*x, R*x^2 or 1-exp(-R*x), with a number for R or with R left free'),
  knots: textOption('Θ = 1-exp(-φ), with φ linear through the points x:φ(x)'),
  'h-max': textOption('h_max of the bipartite algorithm'),
  'theta-star': textOption('θ* of the bipartite algorithm'),
  set: repeatedOption(
    'Another parameter, as NAME=NUMBER: sigma of the entangled pairs, or a, b or c of nonlinear-star',
  ),
};

/** The values of ALGORITHM_OPTIONS, under the library's names. */
export function algorithmParameters(flags: InferredOptionTypes<typeof ALGORITHM_OPTIONS>): AlgorithmParameters {
  return {
    theta: flags.theta,
    knots: flags.knots,
    hMax: flags['h-max'],
    thetaStar: flags['theta-star'],
    set: flags.set,
  };
}

/** Reads the value of an option, if it was given. */
export function wholeNumber(value: string | undefined, option: string): number | undefined {
  if (value === undefined) return undefined;
  expectInput(/^\d{1,15}$/.test(value), `${option} must be a whole number, not ${quote(value)}`);
  return Number(value);
}
