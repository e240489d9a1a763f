// The one place where a certificate becomes "verified".
import { checkArgument, typedArgument } from './analysis/argument.ts';
import type { Extensions } from './analysis/hooks.ts';
import { describeInequality, readInequality } from './analysis/inequality.ts';
import { type CensusStatement, checkCensus, readCensusStatement, type StageCounts } from './census/census.ts';
import { claimById, namedClaim } from './claims/catalogue.ts';
import { censusFileName, type Claim } from './claims/claim.ts';
import { checkGrounds } from './claims/grounds.ts';
import { censusAssumptions, describeCensus } from './claims/mu.ts';
import { type ArguedClaim, ratioClaim, upperBoundClaim } from './claims/ratios/statement.ts';
import type { Certificate } from './reading/envelope.ts';
import { readFields } from './reading/json.ts';
import { type NextLine, type Source, type Use, withCertificate } from './reading/source.ts';
import { demand, expectInput, locate, Refusal } from './refusal.ts';
import { type CensusFindings, type Findings, type Pending, refused, type Result } from './result.ts';
import { inlineRunner } from './runner.ts';
import { type Machine, verifierTasks } from './tasks.ts';

export interface VerifierOptions extends Partial<Machine> {
  /** Check inequalities with this many decimal digits, whatever the certificate asks for. */
  readonly digits?: number;
}

/** What complete.ts adds. The audit needs none of it. */
export interface OptionalParts {
  readonly graphClaim?: (kind: 'bound' | 'solution', statement: unknown, witness: unknown) => Pending;
  readonly extensions?: Extensions;
}

/** Gives the text of one of the audit's files. */
type OpenFile = (fileName: string) => Source;

const OTHER_STATEMENT = 'it certifies another statement';

/** In an audit the claim is fixed, so a file that cannot be read is a failed proof, not a user's mistake. */
async function withAuditFile<T>(open: OpenFile, fileName: string, use: Use<T>): Promise<T> {
  try {
    return await withCertificate(open(fileName), use);
  } catch (error) {
    const isUnreadable = error instanceof Refusal && error.verdict === 'error';
    throw locate(fileName, isUnreadable ? new Refusal('rejected', error.message) : error);
  }
}

/** Remembers what it has verified, so that a ratio can rest on a census that it checked earlier. */
export class Verifier {
  readonly #verifiedCensuses: CensusStatement[] = [];
  readonly #verifiedClaims = new Set<string>();
  readonly #machine: Machine;
  readonly #digits?: number;
  readonly #parts: OptionalParts;

  constructor(options: VerifierOptions = {}, parts: OptionalParts = {}) {
    const { runner = inlineRunner(verifierTasks), progress = () => undefined, digits } = options;
    this.#machine = { runner, progress };
    this.#digits = digits;
    this.#parts = parts;
  }

  /** The censuses verified so far. */
  get censuses(): readonly CensusStatement[] {
    return [...this.#verifiedCensuses];
  }

  /** Checks one certificate of any kind against the statement that it makes. */
  async verify(source: Source): Promise<Result> {
    let asked = 'an unreadable certificate';
    try {
      return await withCertificate<Result>(source, async (certificate, nextLine) => {
        const pending = await this.#readStatement(certificate, nextLine);
        asked = pending.statement;
        const findings = await pending.check();
        return { verdict: 'verified', statement: pending.statement, ...findings };
      });
    } catch (error) {
      return refused(asked, error);
    }
  }

  /** Checks a claim of the audit. Only a file that states just what the claim needs will pass. */
  async audit(id: string, open: OpenFile): Promise<Result> {
    const claim = claimById(id);
    try {
      await this.#checkUsesWithoutFiles(claim);
      const missing = this.#unverifiedUses(claim);
      demand(missing.length === 0, `it rests on ${missing.join(' and ')}, which did not verify`);
      const stages = await this.#auditCensuses(claim, open);
      const findings = claim.argument ? await this.#auditOwnFile(claim, open) : await this.#checkClaim(claim);
      this.#verifiedClaims.add(id);
      return { verdict: 'verified', statement: claim.statement, ...findings, ...(claim.censuses && { stages }) };
    } catch (error) {
      return refused(claim.statement, error);
    }
  }

  async #readStatement({ kind, statement, witness }: Certificate, nextLine: NextLine): Promise<Pending> {
    switch (kind) {
      case 'paper-claim':
        return this.#pendingClaim(namedClaim(statement), witness);
      case 'census': {
        const census = readCensusStatement(statement);
        return { statement: describeCensus(census), check: () => this.#checkCensus(census, nextLine) };
      }
      case 'inequality': {
        const inequality = readInequality(statement);
        const argument = typedArgument(inequality, this.#parts.extensions);
        return this.#pendingArgument({ statement: describeInequality(inequality), argument, assumes: [] }, witness);
      }
      case 'ratio':
        return this.#pendingArgument(ratioClaim(statement, this.#verifiedCensuses), witness);
      case 'ratio-limit':
        return this.#pendingArgument(upperBoundClaim(statement), witness);
      case 'bound':
      case 'solution':
        expectInput(this.#parts.graphClaim !== undefined, 'this verifier was built without energy/');
        return this.#parts.graphClaim(kind, statement, witness);
    }
  }

  #pendingArgument({ statement, argument, ...findings }: ArguedClaim<Findings>, witness: unknown): Pending {
    return { statement, check: () => ({ ...findings, ...checkArgument(argument, witness, this.#digits) }) };
  }

  /** Outside an audit, the claims that this one uses may be missing. The verdict is then conditional on them. */
  async #pendingClaim(claim: Claim, witness: unknown): Promise<Pending> {
    demand(claim.argument !== undefined, `${claim.id} has no certificate of this kind; the audit checks it`);
    await this.#checkUsesWithoutFiles(claim);
    const missing = this.#unverifiedUses(claim);
    if (missing.length > 0) {
      return {
        statement: `${claim.id}: Conditional on ${missing.join(' and ')}, not checked in this run: ${claim.statement}`,
        check: async () => ({ ...(await this.#checkClaim(claim, witness)), conditional: true }),
      };
    }
    const check = async (): Promise<Findings> => {
      const findings = await this.#checkClaim(claim, witness);
      this.#verifiedClaims.add(claim.id);
      return findings;
    };
    return { statement: `${claim.id}: ${claim.statement}`, check };
  }

  async #checkCensus(statement: CensusStatement, nextLine: NextLine): Promise<CensusFindings> {
    const stages = await checkCensus(statement, nextLine, this.#machine);
    this.#verifiedCensuses.push(statement);
    return { stages, assumes: censusAssumptions(statement) };
  }

  /** Checks the parts of a claim other than its censuses and the claims that it uses. */
  async #checkClaim(claim: Claim, witness?: unknown): Promise<Findings> {
    const findings = claim.argument && checkArgument(claim.argument, witness, this.#digits);
    await claim.compute?.(this.#machine);
    return { ...findings, assumes: checkGrounds(claim) };
  }

  #unverifiedUses({ uses = [] }: Claim): string[] {
    return uses.filter((id) => !this.#verifiedClaims.has(id));
  }

  /** A census proves all that a smaller one at its level does. */
  #hasCensus(wanted: CensusStatement): boolean {
    return this.#verifiedCensuses.some(({ size, level }) => size >= wanted.size && level === wanted.level);
  }

  /** Checks those claims under this one that need no file beyond the censuses already verified. */
  async #checkUsesWithoutFiles(claim: Claim): Promise<void> {
    for (const used of this.#unverifiedUses(claim).map(claimById)) {
      const needsFile = used.argument || used.censuses?.some((census) => !this.#hasCensus(census));
      if (needsFile) continue;
      await this.#checkUsesWithoutFiles(used);
      if (this.#unverifiedUses(used).length > 0) continue;
      await this.#checkClaim(used);
      this.#verifiedClaims.add(used.id);
    }
  }

  async #auditCensuses({ censuses = [] }: Claim, open: OpenFile): Promise<StageCounts[]> {
    const stages: StageCounts[] = [];
    for (const wanted of censuses) {
      const findings = await withAuditFile(open, censusFileName(wanted), ({ kind, statement }, nextLine) => {
        demand(kind === 'census', OTHER_STATEMENT);
        const stated = readCensusStatement(statement);
        demand(stated.size === wanted.size && stated.level === wanted.level, OTHER_STATEMENT);
        return this.#checkCensus(wanted, nextLine);
      });
      stages.push(...findings.stages);
    }
    return stages;
  }

  #auditOwnFile(claim: Claim, open: OpenFile): Promise<Findings> {
    return withAuditFile(open, `${claim.id}.json`, ({ kind, statement, witness }) => {
      demand(kind === 'paper-claim', OTHER_STATEMENT);
      demand(readFields(statement, 'the statement', ['id']).id === claim.id, OTHER_STATEMENT);
      return this.#checkClaim(claim, witness);
    });
  }
}
