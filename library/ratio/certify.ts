import { describeFailure, proveArgument } from '../../generator/analysis/prove-argument.ts';
import { certificateText } from '../../generator/certificate-text.ts';
import { decimal } from '../../generator/ratios/optimise.ts';
import {
  bestParameters,
  type Choice,
  estimateRatio,
  isFixed,
  lowerBoundParameters,
  upperBoundParameters,
} from '../../generator/ratios/parameters.ts';
import { readKnots, readThetaFormula } from '../../generator/ratios/theta-text.ts';
import {
  readRatioStatement,
  GRAPH_CLASSES,
  type GraphClass,
  upperBoundClaim,
  ratioClaim,
  type RatioParameters,
} from '../../verifier/claims/ratios/statement.ts';
import { stepInequality } from '../../verifier/analysis/argument.ts';
import { refute } from '../../verifier/analysis/refutation.ts';
import { ASSUMED } from '../../verifier/claims/assumed.ts';
import { thetaFormula } from '../../verifier/claims/ratios/theta.ts';
import { readChoice, readList, readText } from '../../verifier/reading/json.ts';
import { isUnitFraction, type Rational, rational, readRational } from '../../verifier/numbers/rational.ts';
import { expectInput, Refusal } from '../../verifier/refusal.ts';
import type { Outcome } from '../outcome.ts';
import type { Session } from '../session.ts';

/** Numbers are strings, such as `14/15` or `0.876`, so that they are read exactly. What is left out is optimised. */
export interface AlgorithmParameters {
  /** `R*x`, `R*x^2` or `1-exp(-R*x)`, with a number or the letter R for the rate. */
  readonly theta?: string;
  /** Θ = 1 − exp(−φ), with φ linear through these points, such as `0:0,0.5:0.1,1:0.4`. */
  readonly knots?: string;
  readonly hMax?: string;
  readonly thetaStar?: string;
}

export interface RatioRequest extends AlgorithmParameters {
  readonly class: GraphClass;
  /** The default is 14/15. */
  readonly mu?: string;
  /** Certify or refute this ratio, instead of the best one. */
  readonly atLeast?: string;
  /** Certify or refute an upper bound on the analysis. With no Θ it is over all of A. */
  readonly below?: string;
  /** Census files for μ to rest on. They are verified first. */
  readonly censuses?: readonly string[];
  /** Skip the shipped censuses. The result is then conditional on μ, unless one of `censuses` gives it. */
  readonly assumeMu?: boolean;
}

function readUnitNumber(text: string | undefined, what: string): Rational | undefined {
  const value = text === undefined ? undefined : readRational(text, what);
  expectInput(!value || isUnitFraction(value), `${what} must lie in [0, 1]`);
  return value;
}

export function readRatioChoice(request: AlgorithmParameters & Pick<RatioRequest, 'class' | 'mu'>): Choice {
  const graphClass = readChoice(request.class, 'the class', GRAPH_CLASSES);
  const { theta, knots, hMax, thetaStar } = request;
  const isBipartite = graphClass === 'bipartite';
  expectInput(theta === undefined || knots === undefined, 'give Θ as a formula or by knots, not both');
  expectInput(graphClass !== 'general' || (theta ?? knots) === undefined, 'the general algorithm has no Θ');
  expectInput(isBipartite || (hMax ?? thetaStar) === undefined, 'only the bipartite algorithm has h_max and θ*');
  expectInput(!isBipartite || request.mu === undefined, 'the bipartite ratio does not depend on μ');
  readUnitNumber(request.mu, 'μ');
  readUnitNumber(thetaStar, 'θ*');
  const h = readUnitNumber(hMax, 'h_max');
  expectInput(!h || h.mul(h).compare(rational(3n, 4n)) >= 0, 'h_max must be at least √3/2 = 0.86602…');

  const chosen =
    knots !== undefined
      ? readKnots(readText(knots, 'the knots'))
      : theta !== undefined
        ? readThetaFormula(readText(theta, 'Θ'))
        : undefined;
  try {
    if (isFixed(chosen)) thetaFormula(chosen);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal('error', error.message) : error;
  }
  return { class: graphClass, mu: isBipartite ? undefined : (request.mu ?? '14/15'), theta: chosen, hMax, thetaStar };
}

/** A statement that a ratio certificate could make. */
export type RatioStatement = RatioParameters & ({ atLeast: string } | { below: string });

const withoutUndefined = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

/** Within 3·10⁻⁸ of the estimate, on the side that can be proved. */
export function nearBest(parameters: RatioParameters, side: 'atLeast' | 'below'): RatioStatement {
  const scaled = estimateRatio(parameters) * 1e8;
  if (side === 'atLeast') return withoutUndefined({ ...parameters, atLeast: decimal(Math.floor(scaled - 1) / 1e8, 8) });
  return withoutUndefined({ ...parameters, below: decimal(Math.ceil(scaled + 1) / 1e8, 8) });
}

function leavesParameterFree({ class: graphClass, theta, hMax, thetaStar }: Choice): boolean {
  return (
    graphClass !== 'general' &&
    (!isFixed(theta) || (graphClass === 'bipartite' && (hMax === undefined || thetaStar === undefined)))
  );
}

/** An upper bound is on one choice of parameters or on all of them. The verifier has no argument for a part. */
function limitParameters(choice: Choice): RatioParameters {
  if (!leavesParameterFree(choice)) return bestParameters(choice);
  const isAllFree = (choice.theta ?? choice.hMax ?? choice.thetaStar) === undefined;
  expectInput(
    isAllFree,
    'for an upper bound, fix Θ with its rate (and h_max and θ* if bipartite), or give none of them',
  );
  return { class: choice.class, mu: choice.mu };
}

/** What the request asks to have certified, once its free parameters are optimised. */
export function ratioStatement(request: RatioRequest): RatioStatement {
  const choice = readRatioChoice(request);
  const { atLeast, below } = request;
  expectInput(atLeast === undefined || below === undefined, 'ask for a lower or an upper bound, not both');
  readUnitNumber(atLeast ?? below, 'the ratio');
  if (below !== undefined) return withoutUndefined({ ...limitParameters(choice), below });
  const parameters = bestParameters(choice);
  return atLeast === undefined ? nearBest(parameters, 'atLeast') : withoutUndefined({ ...parameters, atLeast });
}

const describe = (statement: RatioStatement): string =>
  readRatioStatement(statement, 'below' in statement ? 'below' : 'atLeast').fact;

/** A certificate, or why none was found. */
function findCertificate(
  statement: RatioStatement,
  digits?: number,
): { certificate: string } | Pick<Outcome, 'reason' | 'inequality' | 'counterexample'> {
  const isLimit = 'below' in statement;
  const { argument } = isLimit ? upperBoundClaim(statement) : ratioClaim(statement, []);
  const parameters = isLimit ? upperBoundParameters(statement, statement.below) : lowerBoundParameters(statement);
  const found = proveArgument(argument, parameters, { digits });
  if (!('step' in found)) return { certificate: certificateText(isLimit ? 'ratio-limit' : 'ratio', statement, found) };
  const inequality = stepInequality(argument, found.step, parameters);
  const { counterexample } =
    'counterexample' in found.search && !isLimit
      ? refute(inequality, found.search.counterexample, digits)
      : { counterexample: undefined };
  return { reason: describeFailure(found), inequality, counterexample };
}

/** Verifies the censuses that a lower bound can rest on. */
export async function prepareCensuses(
  session: Session,
  request: RatioRequest,
  statement: RatioStatement,
): Promise<void> {
  for (const file of readList(request.censuses ?? [], 'the censuses'))
    await session.addCensus(readText(file, 'a census'));
  if (statement.mu !== undefined && 'atLeast' in statement && !request.assumeMu)
    await session.supportMu(readRational(statement.mu, 'μ'));
}

/** A statement that contradicts the one asked for, and is near the best value if that is enough to do so. */
function oppositeOf(request: RatioRequest, statement: RatioStatement): RatioStatement {
  if ('below' in statement) {
    const best = bestParameters(readRatioChoice(request));
    const near = nearBest(best, 'atLeast') as RatioParameters & { atLeast: string };
    const reaches = readRational(near.atLeast, 'the ratio').compare(readRational(statement.below, 'the ratio')) >= 0;
    return reaches ? near : withoutUndefined({ ...best, atLeast: statement.below });
  }
  const { atLeast, ...parameters } = statement;
  const near = nearBest(parameters, 'below') as RatioParameters & { below: string };
  const fallsShort = readRational(near.below, 'the ratio').compare(readRational(atLeast, 'the ratio')) <= 0;
  return fallsShort ? near : { ...parameters, below: atLeast };
}

/** A refutation uses only the opposite bound on the analysis, and so no theorem about the algorithm, nor μ. */
function assumedByRefutation(opposite: RatioStatement): string[] {
  if ('below' in opposite) return upperBoundClaim(opposite).assumes;
  return opposite.theta && 'family' in opposite.theta ? [ASSUMED.families] : [];
}

export async function certifyRatio(
  session: Session,
  request: RatioRequest,
  statement = ratioStatement(request),
  digits = session.digits,
): Promise<Outcome> {
  const found = findCertificate(statement, digits);
  if ('certificate' in found) {
    await prepareCensuses(session, request, statement);
    return session.certified(found.certificate);
  }
  const isFree = 'atLeast' in statement && leavesParameterFree(readRatioChoice(request));
  const overAll: RatioStatement[] = isFree
    ? [withoutUndefined({ class: statement.class, mu: statement.mu, below: statement.atLeast })]
    : [];
  for (const opposite of [...overAll, oppositeOf(request, statement)]) {
    const against = findCertificate(opposite, digits);
    const proof = 'certificate' in against ? await session.certified(against.certificate) : undefined;
    if (proof?.verdict !== 'verified') continue;
    const { ratio: lower, upper, certificate } = proof;
    const caveat =
      isFree && opposite.theta ? ' The free parameters have the best values found; other values are not covered.' : '';
    return {
      ...found,
      verdict: 'refuted',
      statement: describe(statement),
      reason: describe(opposite) + caveat,
      assumes: assumedByRefutation(opposite),
      lower,
      upper,
      certificate,
    };
  }
  return { verdict: 'undecided', statement: describe(statement), reason: found.reason };
}
