// Inequalities as users write them. notation/ is loaded only for one that the verifier cannot read as it stands.
import { describeInequality, type Inequality } from '../verifier/analysis/inequality.ts';
import { parseExtended } from '../verifier/extensions/index.ts';
import { expectInput, locate, Refusal } from '../verifier/refusal.ts';
import { bundleText, conjunction, MAX_BUNDLED } from './bundle.ts';
import { orRefused, type Outcome } from './outcome.ts';
import { inequalityOf, type InequalityRequest, proveInequality } from './prove.ts';
import type { Session } from './session.ts';

export function verifierReads(inequality: Inequality, digits?: number): boolean {
  try {
    parseExtended(inequality, digits);
    return true;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** What is to be proved, in the verifier's language: one inequality, or one for each link of a chain. */
export async function plainInequalities(written: Inequality, digits?: number): Promise<Inequality[]> {
  if (verifierReads(written, digits)) return [written];
  const { translateInequality } = await import('./notation/statement.ts');
  const links = await translateInequality(written);
  expectInput(links.length <= MAX_BUNDLED, `a claim can have at most ${MAX_BUNDLED} inequalities`);
  return links;
}

/** The request with its Θ, a formula in x and the rate R, in the verifier's language. */
export async function withPlainTheta<Request extends { readonly theta?: string }>(request: Request): Promise<Request> {
  const { theta } = request;
  const ranges = ['x in [0, 1]', 'R in [0, 1]'];
  if (theta === undefined || verifierReads({ claim: `${theta} >= 0`, for: ranges, let: [] })) return request;
  const { Translator } = await import('./notation/statement.ts');
  const translator = new Translator();
  await translator.ranges(ranges);
  try {
    return { ...request, theta: await translator.formula(theta) };
  } catch (error) {
    throw locate('--theta', error);
  }
}

/** A link that is refuted, or cannot be read, decides. Else one that is undecided does. */
export async function proveAll(
  session: Session,
  links: readonly Inequality[],
  maxBoxes?: number,
  digits?: number,
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  for (const link of links) {
    const outcome = await proveInequality(session, { ...link, maxBoxes }, digits);
    if (outcome.verdict !== 'verified' && outcome.verdict !== 'undecided') return outcome;
    outcomes.push(outcome);
  }
  const result = conjunction(outcomes);
  if (result.verdict !== 'verified') return result;
  return { ...result, certificate: bundleText(outcomes.map(({ certificate }) => certificate!)) };
}

/** Proves or refutes a claim in any notation. */
export function proveWritten(session: Session, request: InequalityRequest): Promise<Outcome> {
  const written = inequalityOf(request);
  return orRefused(describeInequality(written), async () => {
    const links = await plainInequalities(written, session.digits);
    return proveAll(session, links, request.maxBoxes);
  });
}
