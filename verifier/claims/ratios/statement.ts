// Statements about a ratio with a user's parameters.
import type { Argument } from '../../analysis/argument.ts';
import type { CensusStatement } from '../../census/census.ts';
import { isRecord, readChoice, readFields } from '../../reading/json.ts';
import { exactText, isUnitFraction, readRational } from '../../numbers/rational.ts';
import { demand } from '../../refusal.ts';
import type { Findings } from '../../result.ts';
import { ASSUMED } from '../assumed.ts';
import { censusAssumptions, supportOfMu } from '../mu.ts';
import * as ratio from './arguments.ts';
import { describeTheta, type Theta, thetaFormula } from './theta.ts';

export const GRAPH_CLASSES = ['general', 'triangle-free', 'bipartite'] as const;

export type GraphClass = (typeof GRAPH_CLASSES)[number];

/** The class decides which fields there are. A limit with no `theta` is over all of A, and all h_max and θ*. */
export interface RatioParameters {
  readonly class: GraphClass;
  readonly mu?: string;
  readonly theta?: Theta;
  readonly hMax?: string;
  readonly thetaStar?: string;
}

/** Where the theorem for the algorithm needs μ, it has the `level` that a verified census gives, or is `conditional`. */
type RatioClaim = Findings & { statement: string; argument: Argument; assumes: string[] };

const FIELDS = { general: ['mu'], 'triangle-free': ['mu', 'theta'], bipartite: ['theta', 'hMax', 'thetaStar'] };
const QUANTITY = { general: 'α(μ)', 'triangle-free': 'max_p min_x ζ', bipartite: 'The value of (5.10)' };
const ALGORITHM = {
  general: 'Algorithm 3.1 on all graphs',
  'triangle-free': 'Algorithm 4.1, repaired, on triangle-free graphs',
  bipartite: 'Algorithm 5.1 on bipartite graphs',
};
const SYMBOLS = { mu: 'μ', hMax: 'h_max', thetaStar: 'θ*' };

/** The parameters, the bound r, and both as definitions and as prose. */
type Reading = { given: RatioParameters; r: string; let: string[]; fact: string };

export function readRatioStatement(value: unknown, bound: 'atLeast' | 'below'): Reading {
  const graphClass = readChoice(isRecord(value) && value.class, 'the class', GRAPH_CLASSES);
  const overAll = bound === 'below' && isRecord(value) && !('theta' in value);
  const names = FIELDS[graphClass].filter((name) => !overAll || name === 'mu');
  const fields = readFields(value, 'the statement', ['class', bound, ...names]);
  const r = exactText(readRational(fields[bound], bound));
  const [definitions, prose] = [[`r = ${r}`], [] as string[]];
  for (const name of names) {
    if (name === 'theta') {
      definitions.push(`Theta(x) = ${thetaFormula(fields.theta)}`);
      prose.push(describeTheta(fields.theta as Theta));
    } else {
      const [number, symbol] = [readRational(fields[name], name), SYMBOLS[name as keyof typeof SYMBOLS]];
      demand(isUnitFraction(number), `${symbol} must lie in [0, 1]`);
      definitions.push(`${name} = ${exactText(number)}`);
      prose.push(`${symbol} = ${fields[name] as string}`);
    }
  }
  if (overAll && graphClass !== 'general')
    prose.push(graphClass === 'bipartite' ? 'all Θ in A, h_max and θ*' : 'all Θ in A');
  const fact = `${QUANTITY[graphClass]} ${bound === 'below' ? '<' : '≥'} ${r} for ${prose.join('; ')}.`;
  return { given: fields as unknown as RatioParameters, r, let: definitions, fact };
}

const AT_LEAST = {
  general: { argument: ratio.mixtureAtLeast(ratio.GENERAL), theorem: ASSUMED.general },
  'triangle-free': { argument: ratio.mixtureAtLeast(ratio.TRIANGLE_FREE), theorem: ASSUMED.triangleFree },
  bipartite: { argument: ratio.BIPARTITE_AT_LEAST, theorem: ASSUMED.bipartite },
};

/** A lower bound on an algorithm's ratio, joined to the censuses that have been verified. */
export function ratioClaim(statement: unknown, censuses: readonly CensusStatement[]): RatioClaim {
  const { given, r, let: definitions, fact } = readRatioStatement(statement, 'atLeast');
  const { argument, theorem } = AT_LEAST[given.class];
  const assumes: string[] = [theorem, ASSUMED.starBound];
  if (given.theta && 'family' in given.theta) assumes.push(ASSUMED.families);
  const claim = { argument: ratio.withDefinitions(definitions, argument), assumes, ratio: r };
  const theoremAt = (level: string): string => `${ALGORITHM[given.class]} has ratio at least ${r} at ${level}`;
  if (given.mu === undefined) return { ...claim, level: 2, statement: `${fact} So ${theoremAt('level 2')}.` };

  const support = supportOfMu(readRational(given.mu, 'mu'), censuses);
  if (!support) {
    assumes.push(`μ·h⁺ lies in the matching polytope for μ = ${given.mu}; no census verified in this run shows that`);
    const conclusion = `Conditional on μ, ${theoremAt('any level k ≥ 2 that gives this μ')}.`;
    return { ...claim, conditional: true, statement: `${fact} ${conclusion}` };
  }
  const { census, level } = support;
  assumes.push(ASSUMED.polytope, ...censusAssumptions(census));
  const source = `the ${census.level === 2 ? 'level-2' : 'exact-level'} census of size ${census.size}`;
  return { ...claim, level, statement: `${fact} By ${source}, ${theoremAt(`every level k ≥ ${level}`)}.` };
}

const BELOW = {
  general: ratio.mixtureBelow(ratio.GENERAL),
  'triangle-free': ratio.mixtureBelow(ratio.TRIANGLE_FREE),
  bipartite: ratio.BIPARTITE_BELOW,
};

/** An upper bound on what the paper's analysis can give. It says nothing of what an algorithm achieves. */
export function upperBoundClaim(statement: unknown): RatioClaim {
  const { given, r, let: definitions, fact } = readRatioStatement(statement, 'below');
  let [argument, assumes]: [Argument, string[]] = [BELOW[given.class], []];
  if (!given.theta && given.class === 'triangle-free') [argument, assumes] = [ratio.TWO_POINTS, [ASSUMED.twoPoints]];
  if (!given.theta && given.class === 'bipartite') [argument, assumes] = [ratio.THREE_POINTS, [ASSUMED.threePoints]];
  return { statement: fact, argument: ratio.withDefinitions(definitions, argument), assumes, upper: r };
}
