// Statements about the ratio of an algorithm, with a user's parameters.
import type { Argument } from '../../analysis/argument.ts';
import type { CensusStatement } from '../../census/census.ts';
import { exactText, readRational } from '../../numbers/rational.ts';
import { type Fields, isRecord, readChoice, readFields } from '../../reading/json.ts';
import { expectInput } from '../../refusal.ts';
import type { RatioFindings, UpperBoundFindings } from '../../result.ts';
import type { Algorithm } from '../algorithms/algorithm.ts';
import { ALGORITHM_NAMES, type AlgorithmName, ALGORITHMS } from '../algorithms/list.ts';
import { ASSUMED } from '../assumed.ts';
import { describeClass, GRAPH_CLASSES, type GraphClass, isSubclass } from '../graph-classes.ts';
import { censusAssumptions, supportOfMu } from '../mu.ts';
import { withDefinitions } from '../steps.ts';
import { MU, type ParameterValue } from './parameters.ts';
import type { Theta } from './theta.ts';

/** A statement without its bound. The algorithm decides which other fields there are. */
export interface RatioParameters {
  readonly class: GraphClass;
  /** If it is absent, the algorithm is the paper's for the class. */
  readonly algorithm?: AlgorithmName;
  readonly mu?: string;
  readonly theta?: Theta;
  readonly [parameter: string]: string | Theta | undefined;
}

/** The values of the field `algorithm`. The paper's three have one spelling only, which is to leave it out. */
export const FURTHER_ALGORITHMS = ALGORITHM_NAMES.filter(
  (name) => !(GRAPH_CLASSES as readonly string[]).includes(name),
);

/** Refuses an algorithm whose theorem does not cover the class. */
export function readAlgorithm(statement: unknown): Algorithm {
  const fields = isRecord(statement) ? statement : {};
  const graphClass = readChoice(fields.class, 'the class', GRAPH_CLASSES);
  if (fields.algorithm === undefined) return ALGORITHMS[graphClass];
  const name = readChoice(fields.algorithm, 'the algorithm', FURTHER_ALGORITHMS);
  const { graphs } = ALGORITHMS[name];
  expectInput(isSubclass(graphClass, graphs), `${name} is only for ${describeClass(graphs)}`);
  return ALGORITHMS[name];
}

interface RatioReading {
  readonly algorithm: Algorithm;
  readonly given: RatioParameters;
  /** The bound. */
  readonly r: string;
  readonly values: readonly ParameterValue[];
  /** Set if the statement is about every choice of the parameters other than μ. */
  readonly forAll: Algorithm['belowForAll'];
  /** The bound on the algorithm's quantity, in words. */
  readonly fact: string;
}

const givesOnlyMu = (statement: Fields, { parameters }: Algorithm): boolean =>
  parameters.every((parameter) => parameter === MU || statement[parameter.name] === undefined);

export function readRatioStatement(statement: unknown, bound: 'atLeast' | 'below'): RatioReading {
  const algorithm = readAlgorithm(statement);
  const forAll = bound === 'below' && givesOnlyMu(statement as Fields, algorithm) ? algorithm.belowForAll : undefined;
  const parameters = algorithm.parameters.filter((parameter) => parameter === MU || !forAll);
  const names = parameters.map(({ name }) => name);
  const fields = readFields(statement, 'the statement', ['class', bound, ...names], ['algorithm']);
  const r = exactText(readRational(fields[bound], bound));
  const values = parameters.map((parameter) => parameter.read(fields[parameter.name]));

  const choices = values.map(({ prose }) => prose);
  if (forAll) choices.push(forAll.covers);
  const relation = bound === 'below' ? '<' : '≥';
  const fact = `${algorithm.quantity} ${relation} ${r}${choices.length > 0 ? ` for ${choices.join('; ')}` : ''}.`;
  return { algorithm, given: fields as RatioParameters, r, values, forAll, fact };
}

function withValues({ r, values }: RatioReading, argument: Argument): Argument {
  return withDefinitions([`r = ${r}`, ...values.map(({ definition }) => definition)], argument);
}

/** A statement in words, the inequalities that prove it, and what a verdict on it reports. */
export type ArguedClaim<Findings> = Findings & { readonly statement: string; readonly argument: Argument };

/** A lower bound on an algorithm's ratio, joined to the censuses that have been verified. */
export function ratioClaim(statement: unknown, censuses: readonly CensusStatement[]): ArguedClaim<RatioFindings> {
  const reading = readRatioStatement(statement, 'atLeast');
  const { algorithm, given, r, values, fact } = reading;
  const assumes = [...algorithm.assumes, ...values.flatMap((value) => value.assumes)];
  const claim = { argument: withValues(reading, algorithm.atLeast), assumes, ratio: r };
  const theorem = `${algorithm.title} on ${describeClass(given.class)} has ratio at least ${r}`;
  if (given.mu === undefined) return { ...claim, level: 2, statement: `${fact} So ${theorem} at level 2.` };

  const support = supportOfMu(readRational(given.mu, 'mu'), censuses);
  if (!support) {
    const condition = `μ·h⁺ lies in the matching polytope for μ = ${given.mu}; no census verified in this run shows that`;
    return {
      ...claim,
      assumes: [...assumes, condition],
      conditional: true,
      statement: `${fact} Conditional on μ, ${theorem} at any level k ≥ 2 that gives this μ.`,
    };
  }
  const { census, level, lemmas } = support;
  for (const lemma of lemmas) lemma.checkIdentities();
  const grounds = `the ${census.level === 2 ? 'level-2' : 'exact-level'} census of size ${census.size}${lemmas.length > 0 ? ' and the lemmas on levels' : ''}`;
  return {
    ...claim,
    assumes: [...assumes, ASSUMED.polytope, ...censusAssumptions(census), ...lemmas.map(({ assumed }) => assumed)],
    level,
    statement: `${fact} By ${grounds}, ${theorem} at every level k ≥ ${level}.`,
  };
}

/** An upper bound on what an algorithm's analysis can give. It says nothing of what the algorithm achieves. */
export function upperBoundClaim(statement: unknown): ArguedClaim<UpperBoundFindings> {
  const reading = readRatioStatement(statement, 'below');
  const { argument, assumes } = reading.forAll ?? { argument: reading.algorithm.below, assumes: [] };
  return { statement: reading.fact, argument: withValues(reading, argument), assumes, upper: reading.r };
}
