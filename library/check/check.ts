// Proves the claims of a file, and compares each with the certificate stored when it last held.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { quote } from '../../verifier/reading/json.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { rational, readRational } from '../../verifier/numbers/rational.ts';
import { at, expectInput, locate } from '../../verifier/refusal.ts';
import type { Result } from '../../verifier/result.ts';
import { CLAIMS_FILE_LENGTH, type ClaimsFile, type ListedClaim, parseClaimsFile } from './claims-file.ts';
import { writeWhole } from '../files/write.ts';
import { orRefused, type Outcome } from '../outcome.ts';
import { inequalityOf, proveInequality } from '../prove.ts';
import { certifyRatio, prepareCensuses, type RatioRequest, ratioStatement } from '../ratio/certify.ts';
import type { Session } from '../session.ts';
import { readWholeText } from '../files/read.ts';

export interface CheckSettings {
  /** Where certificates are stored. The default is the claims file's name with `.certificates` added. */
  readonly certificates?: string;
  /** Accept a ratio that is lower than the stored one. */
  readonly update?: boolean;
}

export interface CheckResult extends Outcome {
  readonly name: string;
  /** The stored certificate states this very claim, and was verified again. */
  readonly reused: boolean;
  /** The stored certificate still verifies, and the claim as it now stands does not reach it. */
  readonly regression?: { readonly old: string; readonly new: string };
  readonly seconds: number;
}

/** A claim of either kind, ready to be proved. */
interface Plan {
  /** What its certificate would state. */
  readonly statement: object;
  /** Verifies the censuses under it. */
  prepare(): Promise<void>;
  prove(changes?: { atLeast: string }): Promise<Outcome>;
}

function planOf(session: Session, claim: ListedClaim, shared: ClaimsFile['let'], folder: string): Plan {
  const digits = session.digits ?? claim.digits;
  if ('prove' in claim) {
    const request = {
      claim: claim.prove,
      for: claim.for,
      let: [...shared, ...(claim.let ?? [])],
      maxBoxes: claim['max-boxes'],
    };
    return {
      statement: inequalityOf(request),
      prepare: () => Promise.resolve(),
      prove: () => proveInequality(session, request, digits),
    };
  }
  const { mu, theta, knots, below } = claim;
  const request: RatioRequest = {
    ...{
      class: claim.ratio,
      mu,
      theta,
      knots,
      below,
      hMax: claim['h-max'],
      thetaStar: claim['theta-star'],
      atLeast: claim['at-least'],
    },
    ...{ censuses: claim.census?.map((file) => resolve(folder, file)), assumeMu: claim['assume-mu'] },
  };
  const statement = ratioStatement(request);
  return {
    statement,
    prepare: () => prepareCensuses(session, request, statement),
    prove: (changes) => certifyRatio(session, request, { ...statement, ...changes }, digits),
  };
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
  if (verdict === 'verified') return `margin at least ${margin}`;
  return verdict === 'refuted' && enclosure ? `margin at most ${enclosure[1]}` : `${verdict}: ${reason}`;
}

/** The precision of `ratio`: a smaller drop is noise from its optimiser. */
const RATIO_TOLERANCE = rational(1n, 10_000_000n);

type Checked = Omit<CheckResult, 'name' | 'seconds'>;

async function checkClaim(
  session: Session,
  claim: ListedClaim,
  plan: Plan,
  path: string,
  update: boolean,
): Promise<Checked> {
  if (claim.expect === 'refuted') {
    const { verdict, statement, reason, assumes, counterexample, enclosure, inequality } = await plan.prove();
    const negation = { statement: `It is false that ${statement}`, assumes, reused: false };
    if (verdict === 'refuted') return { verdict: 'verified', ...negation, counterexample, enclosure, inequality };
    return verdict === 'verified'
      ? { verdict: 'refuted', ...negation, reason: 'the claim was proved' }
      : { verdict, ...negation, reason };
  }
  await plan.prepare();
  // A stored certificate is trusted no more than any other. If it fails, the claim is proved afresh.
  const text = existsSync(path) ? await readWholeText(path, LIMITS.documentLength).catch(() => undefined) : undefined;
  const old = text === undefined ? undefined : await session.verifier.verify(text);
  const holds = old?.verdict === 'verified';
  if (holds && old.steps && isDeepStrictEqual((JSON.parse(text!) as Certificate).statement, plan.statement)) {
    return { ...old, certificate: text, reused: true };
  }

  let outcome = await plan.prove();
  const isOpenEnded = 'ratio' in claim && (claim['at-least'] ?? claim.below) === undefined;
  if (isOpenEnded && !update && holds && old.ratio !== undefined && outcome.ratio !== undefined) {
    const [before, after] = [old.ratio, outcome.ratio].map((ratio) => readRational(ratio, 'a ratio'));
    if (after.add(RATIO_TOLERANCE).compare(before) < 0) {
      return {
        ...(await plan.prove({ atLeast: old.ratio })),
        reused: false,
        regression: { old: valueOf(old), new: valueOf(outcome) },
      };
    }
  }
  if (outcome.verdict === 'verified') await writeWhole(path, outcome.certificate!);
  else if (holds)
    outcome = Object.assign(
      { regression: { old: `${valueOf(old)}, in: ${old.statement}`, new: valueOf(outcome) } },
      outcome,
    );
  return { ...outcome, reused: false };
}

export async function* checkClaims(
  session: Session,
  file: string,
  settings: CheckSettings,
): AsyncGenerator<CheckResult> {
  const source = await readWholeText(file, CLAIMS_FILE_LENGTH).catch((error: unknown) =>
    Promise.reject(locate(file, error) as Error),
  );
  const { let: shared, claims } = at(file, () => parseClaimsFile(source));
  const names = new Set<string>();
  for (const { name, line } of claims)
    expectInput(names.size < names.add(name).size, `${file}: line ${line}: the name ${quote(name)} is used twice`);
  const store = settings.certificates ?? `${file}.certificates`;
  for (const claim of claims) {
    const start = performance.now();
    session.progress(claim.name, 0, 0);
    const checked = await orRefused(claim.name, () =>
      checkClaim(
        session,
        claim,
        planOf(session, claim, shared, dirname(file)),
        join(store, fileNameOf(claim.name)),
        settings.update === true,
      ),
    );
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
