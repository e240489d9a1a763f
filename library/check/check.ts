// Proves the claims of a file, and compares each with the certificate stored when it last held.
import { createHash } from 'node:crypto';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { quote } from '../../verifier/reading/json.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { rational, readRational } from '../../verifier/numbers/rational.ts';
import { at, expectInput, locate } from '../../verifier/refusal.ts';
import type { Result } from '../../verifier/result.ts';
import type { BestOutcome } from '../best/best.ts';
import { unbundled, verifyAny } from '../bundle.ts';
import { checkBest } from './best-claim.ts';
import { CLAIMS_FILE_LENGTH, parseClaimsFile, type StatedClaim } from './claims-file.ts';
import { writeWhole } from '../files/write.ts';
import { orRefused, type Outcome } from '../outcome.ts';
import type { Session } from '../session.ts';
import { readWholeText } from '../files/read.ts';
import { type Plan, planOf } from './plan.ts';

export interface CheckSettings {
  /** Where certificates are stored. The default is the claims file's name with `.certificates` added. */
  readonly certificates?: string;
  /** Accept a ratio or a best constant that is lower than the stored one. */
  readonly update?: boolean;
}

export interface CheckResult extends BestOutcome {
  readonly name: string;
  /** The stored certificate states this very claim, and was verified again. */
  readonly reused: boolean;
  /** The stored certificate still verifies, and the claim as it now stands does not reach it. */
  readonly regression?: { readonly old: string; readonly new: string };
  readonly seconds: number;
}

/** A plain name is its own file name. Any other is made plain, with a hash to keep it apart from similar ones. */
function fileNameOf(name: string): string {
  const plain = name
    .toLowerCase()
    .replace(/[^a-z0-9.]+/g, '-')
    .replace(/^[.-]+/, '');
  return plain === name
    ? `${name}.json`
    : `${plain}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}.json`;
}

function valueOf({ verdict, ratio, upper, margin, enclosure, reason }: Result): string {
  if (ratio !== undefined) return `ratio at least ${ratio}`;
  if (upper !== undefined) return `below ${upper}`;
  if (verdict === 'verified') return `margin at least ${margin ?? 0}`;
  return verdict === 'refuted' && enclosure ? `margin at most ${enclosure[1]}` : `${verdict}: ${reason}`;
}

/** The precision of `ratio`: a smaller drop is noise from its optimiser. */
const RATIO_TOLERANCE = rational(1n, 10_000_000n);

type Checked = Omit<CheckResult, 'name' | 'seconds'>;

const OTHER_VALUES_MAY_HOLD =
  'it is false for these values of the free parameters, but others may make it true; give a value to each parameter';

/** For a claim marked `expect: refuted`. No certificate is stored. */
async function checkNegation(plan: Plan): Promise<Checked> {
  const { verdict, statement, reason, assumes, counterexample, enclosure, inequality, partial } = await plan.prove();
  const negation = { statement: `It is false that ${statement.replace(/^The /, 'the ')}`, assumes, reused: false };
  if (partial) return { verdict: 'undecided', ...negation, reason: OTHER_VALUES_MAY_HOLD };
  if (verdict === 'refuted') return { verdict: 'verified', ...negation, counterexample, enclosure, inequality };
  if (verdict === 'verified') return { verdict: 'refuted', ...negation, reason: 'the claim was proved' };
  return { verdict, ...negation, reason };
}

/** A stored certificate is trusted no more than any other. One that does not verify counts as absent. */
async function verifyStored(session: Session, path: string): Promise<Outcome | undefined> {
  const certificate = await readWholeText(path, LIMITS.documentLength).catch(() => undefined);
  if (certificate === undefined) return undefined;
  const result = await verifyAny(session.verifier, certificate);
  return result.verdict === 'verified' ? { ...result, certificate } : undefined;
}

function statesPlan(stored: Outcome, plan: Plan): boolean {
  // A census has no steps, and is not one JSON text.
  if (!stored.steps) return false;
  const statements = unbundled(stored.certificate!).map((text) => (JSON.parse(text) as Certificate).statement);
  return isDeepStrictEqual(statements, plan.statements);
}

function hasDropped(before: Result, after: Result): boolean {
  if (before.ratio === undefined || after.ratio === undefined) return false;
  const drop = readRational(before.ratio, 'a ratio').sub(readRational(after.ratio, 'a ratio'));
  return drop.compare(RATIO_TOLERANCE) > 0;
}

async function checkClaim(
  session: Session,
  claim: StatedClaim,
  plan: Plan,
  path: string,
  update: boolean,
): Promise<Checked> {
  if (claim.expect === 'refuted') return checkNegation(plan);
  await plan.prepare();
  const stored = await verifyStored(session, path);
  if (stored && statesPlan(stored, plan)) return { ...stored, reused: true };

  const outcome = await plan.prove();
  const isOpenEnded = 'ratio' in claim && (claim['at-least'] ?? claim.below) === undefined;
  if (stored && isOpenEnded && !update && hasDropped(stored, outcome)) {
    const regression = { old: valueOf(stored), new: valueOf(outcome) };
    return { ...(await plan.prove({ atLeast: stored.ratio! })), reused: false, regression };
  }
  if (stored && outcome.verdict !== 'verified') {
    const regression = { old: `${valueOf(stored)}, in: ${stored.statement}`, new: valueOf(outcome) };
    return { regression, ...outcome, reused: false };
  }
  if (outcome.verdict === 'verified') await writeWhole(path, outcome.certificate!);
  return { ...outcome, reused: false };
}

export async function* checkClaims(
  session: Session,
  file: string,
  settings: CheckSettings,
): AsyncGenerator<CheckResult> {
  const text = await readWholeText(file, CLAIMS_FILE_LENGTH).catch((error: unknown) =>
    Promise.reject(locate(file, error) as Error),
  );
  const { let: shared, claims } = at(file, () => parseClaimsFile(text));
  const names = new Set<string>();
  for (const { name, line } of claims) {
    expectInput(!names.has(name), `${file}: line ${line}: the name ${quote(name)} is used twice`);
    names.add(name);
  }
  const store = settings.certificates ?? `${file}.certificates`;
  for (const claim of claims) {
    const start = performance.now();
    session.progress(claim.name, 0, 0);
    const checked = await orRefused(claim.name, async () => {
      const path = join(store, fileNameOf(claim.name));
      const update = settings.update === true;
      if (!('best' in claim)) {
        const plan = await planOf(session, claim, shared, dirname(file));
        return checkClaim(session, claim, plan, path, update);
      }
      const best = await checkBest(session, claim, shared, await verifyStored(session, path), update);
      if (best.verdict === 'verified' && !best.reused) await writeWhole(path, best.certificate!);
      return best;
    });
    const reason = checked.verdict === 'error' ? `${file}: line ${claim.line}: ${checked.reason}` : checked.reason;
    yield {
      name: claim.name,
      reused: false,
      ...checked,
      reason,
      seconds: Math.round(performance.now() - start) / 1000,
    };
  }
}
