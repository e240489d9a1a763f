// What a user may ask of `ratio`, read into a choice of parameters.
import { searchFor } from '../../generator/algorithms/list.ts';
import { type Choice, isFixed, type ThetaChoice } from '../../generator/ratios/choice.ts';
import { readKnots, readThetaFormula } from '../../generator/ratios/theta-text.ts';
import type { AlgorithmName } from '../../verifier/claims/algorithms/list.ts';
import type { GraphClass } from '../../verifier/claims/graph-classes.ts';
import { MU, type Parameter, THETA } from '../../verifier/claims/ratios/parameters.ts';
import { FURTHER_ALGORITHMS, readAlgorithm } from '../../verifier/claims/ratios/statement.ts';
import { isInUnitInterval, readRational } from '../../verifier/numbers/rational.ts';
import { quote, readChoice, readText } from '../../verifier/reading/json.ts';
import { expectInput, Refusal } from '../../verifier/refusal.ts';

/** Numbers are strings, such as `14/15` or `0.876`, so that they are read exactly. What is left out is optimised. */
export interface AlgorithmParameters {
  /** `R*x`, `R*x^2` or `1-exp(-R*x)`, with a number or the letter R for the rate. */
  readonly theta?: string;
  /** Θ = 1 − exp(−φ), with φ linear through these points, such as `0:0,0.5:0.1,1:0.4`. */
  readonly knots?: string;
  readonly hMax?: string;
  readonly thetaStar?: string;
  /** Values for an algorithm's other parameters, such as `sigma = 0.28`. */
  readonly set?: readonly string[];
}

export interface RatioRequest extends AlgorithmParameters {
  readonly class: GraphClass;
  /** The default is `paper`: the paper's algorithm for the class. */
  readonly algorithm?: 'paper' | Exclude<AlgorithmName, GraphClass>;
  /** The default is 14/15. */
  readonly mu?: string;
  /** In the place of μ: take the best μ that can be proved at this level of the SDP. */
  readonly level?: number;
  /** Certify or refute this ratio, instead of the best one. */
  readonly atLeast?: string;
  /** Certify or refute an upper bound on the analysis. With no parameter fixed, it is over all their values. */
  readonly below?: string;
  /** Census files for μ to rest on. They are verified first. */
  readonly censuses?: readonly string[];
  /** Skip the shipped censuses. The result is then conditional on μ, unless one of `censuses` gives it. */
  readonly assumeMu?: boolean;
}

export const RATIO_ALGORITHMS = ['paper', ...FURTHER_ALGORITHMS] as NonNullable<RatioRequest['algorithm']>[];

const DEFAULT_MU = '14/15';

export function expectUnitNumber(text: string | undefined, what: string): void {
  expectInput(text === undefined || isInUnitInterval(readRational(text, what)), `${what} must lie in [0, 1]`);
}

function readTheta({ theta, knots }: AlgorithmParameters): ThetaChoice | undefined {
  if (knots !== undefined) return readKnots(readText(knots, 'the knots'));
  return theta === undefined ? undefined : readThetaFormula(readText(theta, 'Θ'));
}

/** These have options of their own. */
const NAMED_OPTIONS = ['mu', 'theta', 'hMax', 'thetaStar'];

function readSetValues(
  lines: readonly string[],
  algorithm: string,
  parameters: readonly Parameter[],
): Record<string, string> {
  const settable = parameters.filter(({ name }) => !NAMED_OPTIONS.includes(name));
  const values: Record<string, string> = {};
  for (const line of lines) {
    const parts = line.split('=').map((part) => part.trim());
    expectInput(parts.length === 2, `a parameter is set as NAME = NUMBER, not as ${quote(line)}`);
    const parameter = settable.find(({ name, symbol }) => parts[0] === name || parts[0] === symbol);
    const names = settable.map(({ name }) => name).join(', ') || 'none';
    expectInput(
      parameter !== undefined,
      `${quote(parts[0])} is no parameter to set; the ${algorithm} algorithm has ${names}`,
    );
    expectInput(!(parameter.name in values), `${parameter.name} is set twice`);
    values[parameter.name] = parts[1];
  }
  return values;
}

/** The verifier rejects a certificate with a parameter out of range. In a request, that is the user's mistake. */
function expectInRange(check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal('error', error.message) : error;
  }
}

export function readRatioChoice(request: RatioRequest): Choice {
  const chosen = readChoice(request.algorithm ?? 'paper', 'the algorithm', RATIO_ALGORITHMS);
  const named = { class: request.class, algorithm: chosen === 'paper' ? undefined : chosen };
  const { parameters } = readAlgorithm(named);
  const name = named.algorithm ?? named.class;
  const { mu, theta, knots, hMax, thetaStar } = request;
  expectInput(theta === undefined || knots === undefined, 'give Θ as a formula or by knots, not both');
  expectInput(parameters.includes(THETA) || (theta ?? knots) === undefined, `the ${name} algorithm has no Θ`);
  expectInput(
    name === 'bipartite' || (hMax ?? thetaStar) === undefined,
    'only the bipartite algorithm has h_max and θ*',
  );
  expectInput(parameters.includes(MU) || mu === undefined, `the ${name} ratio does not depend on μ`);
  expectUnitNumber(mu, 'μ');
  expectUnitNumber(thetaStar, 'θ*');
  expectUnitNumber(hMax, 'h_max');

  const choice: Choice = {
    ...named,
    mu: parameters.includes(MU) ? (mu ?? DEFAULT_MU) : undefined,
    theta: readTheta(request),
    hMax,
    thetaStar,
    ...readSetValues(request.set ?? [], name, parameters),
  };
  for (const parameter of parameters) {
    const value = choice[parameter.name];
    if (isFixed(value)) expectInRange(() => parameter.read(value));
  }
  searchFor(choice).expectChoice?.(choice);
  return choice;
}
