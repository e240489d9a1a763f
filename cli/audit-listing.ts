// Prints an audit: the claims as they are checked, then the errata, the assumed results and the conclusion.
import { assumptionOf } from '../library/assumptions.ts';
import { type ClaimResult, findClaim } from '../library/audit.ts';
import { claimById } from '../verifier/claims/catalogue.ts';
import type { Claim } from '../verifier/claims/claim.ts';
import type { Output } from './output.ts';
import { ASSUMED_HEADING, standingWord, withTheorems } from './text/assumptions.ts';
import { auditSummary, GROUP_HEADINGS } from './text/summaries.ts';

class AuditListing {
  readonly #output: Output;
  readonly #namedIds: readonly string[];
  readonly #idWidth: number;
  /** In the order of their numbers. */
  readonly #assumed: string[] = [];
  /** The claims that were printed without their details. */
  readonly #brief: ClaimResult[] = [];
  #previous?: ClaimResult;

  constructor(output: Output, claims: readonly Claim[], named: readonly string[]) {
    this.#output = output;
    this.#namedIds = named.map((id) => findClaim(id).id);
    this.#idWidth = Math.max(...claims.map(({ id }) => id.length)) + 2;
  }

  #isDetailed({ id }: ClaimResult): boolean {
    return this.#output.verbose || this.#namedIds.includes(id);
  }

  /** A heading starts each group, and blank lines set a detailed claim apart. */
  #separate(result: ClaimResult): void {
    const previous = this.#previous;
    const startsGroup = result.group !== previous?.group;
    if (previous && (startsGroup || this.#isDetailed(previous) || this.#isDetailed(result))) this.#output.say();
    if (startsGroup) this.#output.say(GROUP_HEADINGS[result.group]);
    this.#previous = result;
  }

  #cite(assumed: string): string {
    return `[${this.#assumed.indexOf(assumed) + 1}]`;
  }

  printClaim(result: ClaimResult): void {
    this.#separate(result);
    this.#assumed.push(...result.assumes.filter((assumed) => !this.#assumed.includes(assumed)));
    if (this.#isDetailed(result)) {
      this.#output.result(result, (assumed) => this.#cite(assumed));
      return;
    }
    this.#output.briefResult(result, result.id.padEnd(this.#idWidth), claimById(result.id).headline);
    this.#brief.push(result);
  }

  printAssumed(): void {
    if (this.#assumed.length === 0) return;
    this.#output.say();
    this.#output.say(ASSUMED_HEADING);
    for (const assumption of this.#assumed.map(assumptionOf)) {
      const label = `${this.#cite(assumption.result).padStart(4)} ${standingWord(assumption).padEnd(10)}`;
      this.#output.sayItem(label, withTheorems(assumption));
    }
  }

  printConclusion(results: readonly ClaimResult[]): void {
    const noted = this.#brief.filter(({ id }) => claimById(id).notes).map(({ id }) => id);
    const shipped = results.filter(({ usedShippedFile }) => usedShippedFile).map(({ id }) => id);
    const seconds = results.reduce((sum, result) => sum + result.seconds, 0);
    this.#output.say();
    if (shipped.length > 0)
      this.#output.sayItem(
        '',
        `The folder has no file for these newer claims, so the shipped ones were checked: ${shipped.join(', ')}.`,
      );
    if (this.#brief.length > 0) this.#output.say('--verbose gives each exact statement, and what it rests on.');
    if (noted.length > 0) this.#output.sayItem('', `It also has notes on what was not checked: ${noted.join(', ')}.`);
    this.#output.sayItem('', `${auditSummary(results)} Checking took ${seconds.toFixed(1)} s.`);
  }
}

/** `claims` are those that will be checked. One gets its details if it is among the `named`, or under --verbose. */
export async function printAudit(
  audit: AsyncIterable<ClaimResult>,
  output: Output,
  { claims, named = [] }: { claims: readonly Claim[]; named?: readonly string[] },
): Promise<ClaimResult[]> {
  const listing = new AuditListing(output, claims, named);
  // JSON keeps the order of checking.
  const isHeldBack = ({ erratum }: ClaimResult): boolean => erratum && !output.isJson;
  const results: ClaimResult[] = [];
  for await (const result of audit) {
    results.push(result);
    if (!isHeldBack(result)) listing.printClaim(result);
  }
  for (const erratum of results.filter(isHeldBack)) listing.printClaim(erratum);
  listing.printAssumed();
  listing.printConclusion(results);
  return results;
}
