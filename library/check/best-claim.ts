// A best constant in a claims file. It is found again on each run, and compared with the stored lower end.
import { isDeepStrictEqual } from 'node:util';
import { certificateText } from '../../generator/certificate-text.ts';
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { type BestOutcome, certifyBest } from '../best/best.ts';
import { describeProblem } from '../best/problem.ts';
import { unbundled } from '../bundle.ts';
import type { Outcome } from '../outcome.ts';
import type { Session } from '../session.ts';
import type { BestClaim } from './claims-file.ts';

export interface CheckedBest extends BestOutcome {
  readonly reused: boolean;
  readonly regression?: { readonly old: string; readonly new: string };
}

interface Stored {
  readonly text: string;
  readonly statement: Partial<Inequality>;
}

function storedInequalities(stored: Outcome | undefined): Stored[] {
  // A census has no steps, and is not one JSON text.
  if (!stored?.steps) return [];
  const texts = unbundled(stored.certificate!);
  return texts.map((text) => ({ text, statement: (JSON.parse(text) as Certificate).statement as Partial<Inequality> }));
}

/** The first certificate that `best` writes states the lower end. */
const LOWER_END = />= (-?\d+(?:\.\d+)?)$/;

const isBelow = (first: string, second: string): boolean =>
  readRational(first, 'an end').compare(readRational(second, 'an end')) < 0;

/** `stored` has been verified. With `update`, a lower constant is accepted. */
export async function checkBest(
  session: Session,
  claim: BestClaim,
  shared: readonly string[],
  stored: Outcome | undefined,
  update: boolean,
): Promise<CheckedBest> {
  const inequalities = storedInequalities(stored);
  let hasNewProof = false;
  async function recall(inequality: Inequality): Promise<Outcome | undefined> {
    const known = inequalities.find(({ statement }) => isDeepStrictEqual(statement, inequality));
    if (known) return session.certified(laidOut(known.text));
    hasNewProof = true;
    return undefined;
  }
  const { best: formula, min, max, given, tolerance } = claim;
  const definitions = [...shared, ...(claim.let ?? [])];
  const request = { formula, min, max, given, let: definitions, tolerance, maxBoxes: claim['max-boxes'] };
  const outcome = await certifyBest(session, request, { digits: session.digits ?? claim.digits, recall });
  const checked = { ...outcome, reused: outcome.verdict === 'verified' && !hasNewProof };

  const oldLower = LOWER_END.exec(inequalities.at(0)?.statement.claim ?? '')?.[1];
  if (oldLower === undefined) return checked;
  const { verdict, lower, upper, reason } = outcome;
  const now = verdict === 'verified' ? `in [${lower}, ${upper}]` : `${verdict}: ${reason}`;
  const regression = { old: `at least ${oldLower}`, new: now };
  if (verdict !== 'verified') return { ...checked, regression };
  if (update || !isBelow(upper!, oldLower)) return checked;
  return {
    ...checked,
    verdict: 'refuted',
    statement: describeProblem(outcome.problem!, `is at least ${oldLower}`),
    reason: `it is at most ${upper}`,
    reused: false,
    regression,
  };
}

/** As a new certificate is, so that a stored file does not change. */
function laidOut(text: string): string {
  const { kind, statement, witness } = JSON.parse(text) as Certificate;
  return certificateText(kind, statement, witness);
}
