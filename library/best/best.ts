// Certifies the minimum, the maximum or the max–min of a user's formula.
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { exactText, powerOfTen, type Rational, readRational } from '../../verifier/numbers/rational.ts';
import { readInteger } from '../../verifier/reading/json.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { bundleText, conjunction, MAX_BUNDLED } from '../bundle.ts';
import { orRefused, type Outcome } from '../outcome.ts';
import { proveInequality } from '../prove.ts';
import type { Session } from '../session.ts';
import { type Enclosure, enclose } from './enclose.ts';
import type { End, Prove } from './ends.ts';
import { divide } from './parts.ts';
import { type BestProblem, type BestRequest, describeProblem, readProblem } from './problem.ts';

/** `lower` and `upper` are there if they are certified, and `parameters` if the search found a point. */
export interface BestOutcome extends Outcome {
  /** What was asked, in the verifier's language. */
  readonly problem?: BestProblem;
}

export interface BestSettings {
  readonly digits?: number;
  /** Gives the verdict on an inequality that needs no new proof. */
  readonly recall?: (inequality: Inequality) => Promise<Outcome | undefined>;
}

const DEFAULT_TOLERANCE = '1e-7';

/** The search is in doubles. */
const FINEST_TOLERANCE = -14;

function readTolerance(text: string): Rational {
  const tolerance = readRational(text, 'the tolerance');
  const isInRange = tolerance.compare(powerOfTen(FINEST_TOLERANCE)) >= 0 && tolerance.compare(powerOfTen(100)) <= 0;
  expectInput(isInRange, `the tolerance must lie between 1e${FINEST_TOLERANCE} and 1e100`);
  return tolerance;
}

function shortfallOf(end: End, side: string): string[] {
  if ('reason' in end) return [`the ${side} end is not certified: ${end.reason}`];
  return end.shortfall ? [`no closer ${side} end is certified: ${end.shortfall}`] : [];
}

function findingOf(lower?: string, upper?: string): string {
  if (lower !== undefined && upper !== undefined) return `lies in [${lower}, ${upper}]`;
  if (lower !== undefined) return `is at least ${lower}`;
  return upper === undefined ? '' : `is at most ${upper}`;
}

function outcomeOf(problem: BestProblem, enclosure: Enclosure, tolerance: Rational): BestOutcome {
  const [lowerEnd, upperEnd] = [enclosure.lower, enclosure.upper].map((end) => ('value' in end ? end : undefined));
  const lower = lowerEnd && exactText(lowerEnd.value);
  const upper = upperEnd && exactText(upperEnd.value);
  const proofs = [lowerEnd, upperEnd].flatMap((end) => end?.proofs ?? []);
  expectInput(proofs.length <= MAX_BUNDLED, `the proof needs more than ${MAX_BUNDLED} certificates`);
  const findings = {
    statement: describeProblem(problem, findingOf(lower, upper)),
    lower,
    upper,
    parameters: enclosure.parameters,
    problem,
    ...(proofs.length > 0 && {
      assumes: conjunction(proofs).assumes,
      steps: proofs.map(({ statement, margin }, i) => ({ name: `inequality ${i + 1}`, statement, margin: margin! })),
      certificate: bundleText(proofs.map(({ certificate }) => certificate!)),
    }),
  };
  const isTight = lowerEnd && upperEnd && upperEnd.value.sub(lowerEnd.value).compare(tolerance) <= 0;
  if (isTight) return { verdict: 'verified', ...findings };
  const reasons = [...shortfallOf(enclosure.lower, 'lower'), ...shortfallOf(enclosure.upper, 'upper')];
  return { verdict: 'undecided', ...findings, reason: reasons.join('; ') };
}

export async function certifyBest(
  session: Session,
  request: BestRequest,
  { digits = session.digits, recall }: BestSettings = {},
): Promise<BestOutcome> {
  const tolerance = readTolerance(request.tolerance ?? DEFAULT_TOLERANCE);
  const maxBoxes = request.maxBoxes ?? undefined;
  if (maxBoxes !== undefined) readInteger(maxBoxes, 'the number of boxes', 1, LIMITS.proofNodes / 2);
  const problem = await readProblem(request);

  const prove: Prove = async (inequality, needed) => {
    const precision = Math.max(digits ?? 0, needed ?? 0) || undefined;
    return (await recall?.(inequality)) ?? proveInequality(session, { ...inequality, maxBoxes }, precision);
  };
  return orRefused(describeProblem(problem), async () => {
    const enclosure = await enclose(divide(problem), tolerance, prove);
    return outcomeOf(problem, enclosure, tolerance);
  });
}
