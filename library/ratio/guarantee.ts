// The ratio that an algorithm's theorem promises when `solve` runs it.
import { type AlgorithmName, ALGORITHMS } from '../../verifier/claims/algorithms/list.ts';
import { MU } from '../../verifier/claims/ratios/parameters.ts';
import { FURTHER_ALGORITHMS, readRatioStatement } from '../../verifier/claims/ratios/statement.ts';
import { withinCap } from '../../verifier/refusal.ts';
import type { Session } from '../session.ts';
import { withPlainTheta } from '../written.ts';
import { certifyStatement } from './certify.ts';
import type { AlgorithmParameters, RatioRequest } from './request.ts';
import { type LowerBound, ratioStatement } from './statement.ts';

export interface Guarantee {
  /** The best parameters found, and the ratio certified for them. */
  readonly statement: LowerBound;
  /** What it rests on, in words. */
  readonly basis: string;
}

/** The μ that the audit proves, and the claim that does. A true state is feasible at every level, so it has μ = 1. */
const PROVED_MU = { 2: { mu: '14/15', claim: 'mu-level-2' }, exact: { mu: '1', claim: 'two-more-levels' } };

function basisOf(statement: LowerBound, level: keyof typeof PROVED_MU): string {
  const { algorithm, values } = readRatioStatement(statement, 'atLeast');
  const results = [...algorithm.assumes, ...values.flatMap(({ assumes }) => assumes)];
  const name = statement.algorithm ?? statement.class;
  const where = level === 2 ? 'at level 2' : 'at the exact level';
  if (statement.mu === undefined) return `for ${name} ${where}, by ${results.join('; ')}`;
  const mu = `μ = ${statement.mu} from the audit's ${PROVED_MU[level].claim} and Edmonds' polytope`;
  return `for ${name} ${where} on average, with ${mu}, by ${results.join('; ')}`;
}

export async function certifyGuarantee(
  session: Session,
  name: AlgorithmName,
  level: keyof typeof PROVED_MU,
  { theta, knots, hMax, thetaStar, set }: AlgorithmParameters,
): Promise<Guarantee> {
  const { graphs, parameters } = ALGORITHMS[name];
  const request = await withPlainTheta<RatioRequest>({
    class: graphs,
    algorithm: FURTHER_ALGORITHMS.includes(name) ? (name as RatioRequest['algorithm']) : 'paper',
    mu: parameters.includes(MU) ? PROVED_MU[level].mu : undefined,
    theta,
    knots,
    hMax,
    thetaStar,
    set,
    assumeMu: true,
  });
  const statement = ratioStatement(request) as LowerBound;
  const { verdict, reason } = await certifyStatement(session, request, statement);
  withinCap(verdict === 'verified', `the guarantee could not be certified: ${reason}`);
  return { statement, basis: basisOf(statement, level) };
}
