// The one place where a certificate becomes "verified".
import { checkArgument, typedArgument } from './analysis/argument.ts';
import { describeInequality, readInequality } from './analysis/inequality.ts';
import { claimById, namedClaim, withUses } from './claims/catalogue.ts';
import { censusFileName, type Claim } from './claims/claim.ts';
import { censusAssumptions, describeCensus, supportOfMu } from './claims/mu.ts';
import { upperBoundClaim, ratioClaim } from './claims/ratios/statement.ts';
import type { Certificate } from './reading/envelope.ts';
import { type CensusStatement, checkCensus, readCensusStatement, type StageCounts } from './census/census.ts';
import { readFields } from './reading/json.ts';
import { type Rational, readRational } from './numbers/rational.ts';
import { demand, expectInput, locate, Refusal } from './refusal.ts';
import { type Findings, type Pending, refused, type Result } from './result.ts';
import { inlineRunner } from './runner.ts';
import { type NextLine, type Source, type Use, withCertificate } from './reading/source.ts';
import { type Machine, verifierTasks } from './tasks.ts';

export interface VerifierOptions extends Partial<Machine> {
  /** Check inequalities with this many decimal digits, whatever the certificate asks for. */
  readonly digits?: number;
}

/** What complete.ts adds. The audit needs none of it. */
export interface OptionalParts {
  readonly graphClaim?: (kind: 'bound' | 'solution', statement: unknown, witness: unknown) => Pending;
}

const OTHER_STATEMENT = 'it certifies another statement';

/** In an audit the claim is fixed, so a file that cannot be read is a failed proof, not a user's mistake. */
function failedProof(fileName: string, error: unknown): never {
  const isUnreadable = error instanceof Refusal && error.verdict === 'error';
  throw locate(fileName, isUnreadable ? new Refusal('rejected', error.message) : error);
}

/** Remembers what it has verified, so that a ratio can rest on a census that it checked earlier. */
export class Verifier {
  readonly #censuses: CensusStatement[] = [];
  readonly #claims = new Set<string>();
  readonly #machine: Machine;
  readonly #digits?: number;
  readonly #parts: OptionalParts;

  constructor(
    { runner = inlineRunner(verifierTasks), progress = () => undefined, digits }: VerifierOptions = {},
    parts: OptionalParts = {},
  ) {
    this.#parts = parts;
    this.#machine = { runner, progress };
    this.#digits = digits;
  }

  /** The lowest level at which the censuses verified so far give μ, if they do. */
  readonly levelFor = (mu: Rational): number | undefined => supportOfMu(mu, this.#censuses)?.level;

  async #census(statement: CensusStatement, nextLine: NextLine): Promise<Findings & { stages: StageCounts[] }> {
    const stages = await checkCensus(statement, nextLine, this.#machine);
    this.#censuses.push(statement);
    return { stages, assumes: censusAssumptions(statement) };
  }

  /** The parts of a claim other than its censuses, and its assumptions with those of all it uses. */
  async #claim(claim: Claim, witness?: unknown): Promise<Findings> {
    const findings = claim.argument && checkArgument(claim.argument, witness, this.#digits);
    await claim.compute?.(this.#machine);
    const censuses = withUses(claim).flatMap((used) => used.censuses ?? []);
    for (const [mu, level] of claim.needsMu ?? []) {
      const support = supportOfMu(readRational(mu, 'μ'), censuses);
      demand(support !== undefined && support.level <= level, `the censuses do not give μ = ${mu} at level ${level}`);
    }
    const assumes = [...withUses(claim).flatMap((used) => used.assumes ?? []), ...censuses.flatMap(censusAssumptions)];
    return { ...findings, assumes: [...new Set(assumes)] };
  }

  /** The claims under this one that are not verified. One that needs no file beyond verified censuses is checked now. */
  async #unproved({ uses = [] }: Claim): Promise<string> {
    const isKnown = (wanted: CensusStatement): boolean =>
      this.#censuses.some(({ size, level }) => size >= wanted.size && level === wanted.level);
    for (const used of uses.map(claimById)) {
      const isReady = !this.#claims.has(used.id) && !used.argument && (used.censuses ?? []).every(isKnown);
      if (!isReady || (await this.#unproved(used))) continue;
      await this.#claim(used);
      this.#claims.add(used.id);
    }
    return uses.filter((id) => !this.#claims.has(id)).join(' and ');
  }

  async #paperClaim(claim: Claim, witness: unknown): Promise<Pending> {
    demand(claim.argument !== undefined, `${claim.id} has no certificate of this kind; the audit checks it`);
    const unproved = await this.#unproved(claim);
    const check = async (): Promise<Findings> => {
      const findings = await this.#claim(claim, witness);
      if (unproved) return { ...findings, conditional: true };
      this.#claims.add(claim.id);
      return findings;
    };
    const condition = unproved && `Conditional on ${unproved}, not checked in this run: `;
    return [`${claim.id}: ${condition}${claim.statement}`, check];
  }

  #prepare({ kind, statement, witness }: Certificate, nextLine: NextLine): Pending | Promise<Pending> {
    if (kind === 'paper-claim') return this.#paperClaim(namedClaim(statement), witness);
    if (kind === 'bound' || kind === 'solution') {
      expectInput(this.#parts.graphClaim !== undefined, 'this verifier was built without energy/');
      return this.#parts.graphClaim(kind, statement, witness);
    }
    if (kind === 'census') {
      const census = readCensusStatement(statement);
      return [describeCensus(census), () => this.#census(census, nextLine)];
    }
    if (kind === 'inequality') {
      const inequality = readInequality(statement);
      const check = (): Findings => checkArgument(typedArgument(inequality), witness, this.#digits);
      return [describeInequality(inequality), () => ({ assumes: [], ...check() })];
    }
    const claim = kind === 'ratio' ? ratioClaim(statement, this.#censuses) : upperBoundClaim(statement);
    const { statement: text, argument, ...facts } = claim;
    return [text, () => ({ ...facts, ...checkArgument(argument, witness, this.#digits) })];
  }

  /** Checks one certificate of any kind against the statement that it makes. */
  verify(source: Source): Promise<Result> {
    let asked = 'an unreadable certificate';
    return withCertificate<Result>(source, async (certificate, nextLine) => {
      const [statement, check] = await this.#prepare(certificate, nextLine);
      asked = statement;
      return { verdict: 'verified', statement, ...(await check()) };
    }).catch((error) => refused(asked, error));
  }

  /** Checks a claim of the audit. `open` gives a file by name, and only one that states just what is needed passes. */
  async audit(id: string, open: (fileName: string) => Source): Promise<Result> {
    const claim = claimById(id);
    const withFile = <T>(name: string, use: Use<T>): Promise<T> =>
      withCertificate(open(name), use).catch((error) => failedProof(name, error));
    try {
      const unproved = await this.#unproved(claim);
      demand(!unproved, `it rests on ${unproved}, which did not verify`);
      const stages: StageCounts[] = [];
      for (const wanted of claim.censuses ?? []) {
        await withFile(censusFileName(wanted), async ({ kind, statement }, nextLine) => {
          const stated = kind === 'census' && describeCensus(readCensusStatement(statement));
          demand(stated === describeCensus(wanted), OTHER_STATEMENT);
          stages.push(...(await this.#census(wanted, nextLine)).stages);
        });
      }
      const ownFile = ({ kind, statement, witness }: Certificate): Promise<Findings> => {
        demand(kind === 'paper-claim' && readFields(statement, 'the statement', ['id']).id === id, OTHER_STATEMENT);
        return this.#claim(claim, witness);
      };
      const findings = await (claim.argument ? withFile(`${id}.json`, ownFile) : this.#claim(claim));
      this.#claims.add(id);
      return { verdict: 'verified', statement: claim.statement, ...findings, ...(claim.censuses && { stages }) };
    } catch (error) {
      return refused(claim.statement, error);
    }
  }
}
