// The one place where a certificate becomes "verified".
import { type Argument, checkArgument, typedArgument } from './analysis/argument.ts';
import { describeInequality, readInequality } from './analysis/inequality.ts';
import { CLAIMS } from './claims/catalogue.ts';
import { censusFileName, type Claim, type Machine } from './claims/claim.ts';
import { graphClaim } from './claims/graph.ts';
import { censusAssumptions, describeCensus, supportOfMu } from './claims/mu.ts';
import { limitClaim, ratioClaim } from './claims/ratio.ts';
import type { Certificate } from './envelope.ts';
import { type CensusStatement, checkCensus, readCensusStatement, type StageCounts } from './graphs/census.ts';
import { readChoice, readFields } from './json.ts';
import { type Rational, readRational } from './numbers/rational.ts';
import { demand, locate, Refusal } from './refusal.ts';
import { type Findings, refused, type Result } from './result.ts';
import { inlineRunner } from './runner.ts';
import { CertificateReader, type Source } from './source.ts';
import { verifierTasks } from './tasks.ts';

export interface VerifierOptions extends Partial<Machine> {
  /** Check inequalities with this many decimal digits, whatever the certificate asks for. */
  readonly digits?: number;
}

const IDS = CLAIMS.map(({ id }) => id);

export const claimById = (id: unknown): Claim => CLAIMS[IDS.indexOf(readChoice(id, 'the claim', IDS))];

/** A claim with all that it uses, directly or not. */
export const withUses = (claim: Claim): Claim[] => [
  ...(claim.uses ?? []).flatMap((id) => withUses(claimById(id))),
  claim,
];

/** The inequalities behind a certificate of one of the four kinds that have them. */
export function argumentOf({ kind, statement }: Certificate): Argument | undefined {
  if (kind === 'inequality') return typedArgument(readInequality(statement));
  if (kind === 'ratio') return ratioClaim(statement, []).argument;
  if (kind === 'ratio-limit') return limitClaim(statement).argument;
  return kind === 'paper-claim' ? claimById(readFields(statement, 'the statement', ['id']).id).argument : undefined;
}

/** Remembers what it has verified, so that a ratio can rest on a census that it checked earlier. */
export class Verifier {
  readonly #censuses: CensusStatement[] = [];
  readonly #claims = new Set<string>();
  readonly #machine: Machine;
  readonly #digits?: number;

  constructor({ runner = inlineRunner(verifierTasks), progress = () => undefined, digits }: VerifierOptions = {}) {
    this.#machine = { runner, progress };
    this.#digits = digits;
  }

  /** The lowest level at which the censuses verified so far give μ, if they do. */
  levelFor(mu: Rational): number | undefined {
    return supportOfMu(mu, this.#censuses)?.level;
  }

  async #census(statement: CensusStatement, reader: CertificateReader): Promise<StageCounts[]> {
    const stages = await checkCensus(statement, reader, this.#machine.runner, this.#machine.progress);
    this.#censuses.push(statement);
    return stages;
  }

  /** The parts of a claim other than its censuses, and its assumptions with those of all it uses. */
  async #claim(claim: Claim, witness: unknown): Promise<Findings> {
    const findings = claim.argument && checkArgument(claim.argument, witness, this.#digits);
    await claim.compute?.(this.#machine);
    const basis = withUses(claim);
    const censuses = basis.flatMap((used) => used.censuses ?? []);
    for (const [mu, level] of claim.needsMu ?? []) {
      const support = supportOfMu(readRational(mu, 'μ'), censuses);
      demand(support !== undefined && support.level <= level, `the censuses do not give μ = ${mu} at level ${level}`);
    }
    return {
      ...findings,
      assumes: [...new Set([...basis.flatMap((used) => used.assumes ?? []), ...censuses.flatMap(censusAssumptions)])],
    };
  }

  /** The claims under this one that are not verified. One that needs no file beyond the verified censuses is checked now. */
  async #unproved(claim: Claim): Promise<string[]> {
    const isKnown = (wanted: CensusStatement): boolean =>
      this.#censuses.some(({ size, level }) => size >= wanted.size && level === wanted.level);
    for (const used of (claim.uses ?? []).map(claimById)) {
      const isReady = !this.#claims.has(used.id) && !used.argument && (used.censuses ?? []).every(isKnown);
      if (!isReady || (await this.#unproved(used)).length > 0) continue;
      await this.#claim(used, undefined);
      this.#claims.add(used.id);
    }
    return (claim.uses ?? []).filter((id) => !this.#claims.has(id));
  }

  /** The statement of a certificate, and the check that proves it. */
  async #prepare(
    certificate: Certificate,
    reader: CertificateReader,
  ): Promise<[string, () => Findings | Promise<Findings>]> {
    const { kind, statement, witness } = certificate;
    if (kind === 'census') {
      const census = readCensusStatement(statement);
      return [
        describeCensus(census),
        async () => ({ stages: await this.#census(census, reader), assumes: censusAssumptions(census) }),
      ];
    }
    if (kind === 'inequality') {
      const inequality = readInequality(statement);
      return [
        describeInequality(inequality),
        () => ({ assumes: [], ...checkArgument(typedArgument(inequality), witness, this.#digits) }),
      ];
    }
    if (kind === 'paper-claim') {
      const claim = claimById(readFields(statement, 'the statement', ['id']).id);
      demand(claim.argument !== undefined, `${claim.id} has no certificate of this kind; the audit checks it`);
      const unproved = await this.#unproved(claim);
      const condition =
        unproved.length > 0 ? `Conditional on ${unproved.join(' and ')}, not checked in this run: ` : '';
      const check = async (): Promise<Findings> => {
        const findings = await this.#claim(claim, witness);
        if (!condition) this.#claims.add(claim.id);
        return condition ? { ...findings, conditional: true } : findings;
      };
      return [`${claim.id}: ${condition}${claim.statement}`, check];
    }
    if (kind === 'bound' || kind === 'solution') return graphClaim(kind, statement, witness);
    const {
      statement: text,
      argument,
      ...facts
    } = kind === 'ratio' ? ratioClaim(statement, this.#censuses) : limitClaim(statement);
    return [text, () => ({ ...facts, ...checkArgument(argument, witness, this.#digits) })];
  }

  /** Checks one certificate of any kind against the statement that it makes. */
  async verify(source: Source): Promise<Result> {
    const reader = new CertificateReader(source);
    let statement = 'an unreadable certificate';
    try {
      const [text, check] = await this.#prepare(await reader.envelope(), reader);
      statement = text;
      return { verdict: 'verified', statement, ...(await check()) };
    } catch (error) {
      return refused(statement, error);
    } finally {
      await reader.close();
    }
  }

  /** Checks a claim of the audit. `open` gives a file by name, and only files that state just what the claim needs pass. */
  async audit(id: string, open: (fileName: string) => Source): Promise<Result> {
    const claim = claimById(id);
    const withFile = async <T>(
      name: string,
      check: (certificate: Certificate, reader: CertificateReader) => Promise<T>,
    ): Promise<T> => {
      const reader = new CertificateReader(open(name));
      try {
        return await check(await reader.envelope(), reader);
      } catch (error) {
        // The claim is fixed, so a file that cannot be read is a failed proof, not a user's mistake.
        throw locate(
          name,
          error instanceof Refusal && error.verdict === 'error' ? new Refusal('rejected', error.message) : error,
        );
      } finally {
        await reader.close();
      }
    };
    try {
      const unproved = await this.#unproved(claim);
      demand(unproved.length === 0, `it rests on ${unproved.join(' and ')}, which did not verify`);
      const stages: StageCounts[] = [];
      for (const wanted of claim.censuses ?? []) {
        await withFile(censusFileName(wanted), async ({ kind, statement }, reader) => {
          demand(
            kind === 'census' && describeCensus(readCensusStatement(statement)) === describeCensus(wanted),
            'it certifies another statement',
          );
          stages.push(...(await this.#census(wanted, reader)));
        });
      }
      const ownFile = async ({ kind, statement, witness }: Certificate): Promise<Findings> => {
        demand(
          kind === 'paper-claim' && readFields(statement, 'the statement', ['id']).id === id,
          'it certifies another statement',
        );
        return this.#claim(claim, witness);
      };
      const findings = await (claim.argument ? withFile(`${id}.json`, ownFile) : this.#claim(claim, undefined));
      this.#claims.add(id);
      return { verdict: 'verified', statement: claim.statement, ...findings, ...(claim.censuses && { stages }) };
    } catch (error) {
      return refused(claim.statement, error);
    }
  }
}
