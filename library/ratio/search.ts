// Looks for the certificate of one statement about a ratio.
import { searchFor } from '../../generator/algorithms/list.ts';
import type { Values } from '../../generator/algorithms/algorithm.ts';
import { describeFailure, proveArgument } from '../../generator/analysis/prove-argument.ts';
import { certificateText } from '../../generator/certificate-text.ts';
import { numberOf } from '../../generator/ratios/choice.ts';
import { stepInequality } from '../../verifier/analysis/argument.ts';
import { refute } from '../../verifier/analysis/refutation.ts';
import { ratioClaim, readRatioStatement, upperBoundClaim } from '../../verifier/claims/ratios/statement.ts';
import type { Outcome } from '../outcome.ts';
import { isUpperBound, type RatioStatement } from './statement.ts';

/** A certificate, or why none was found. */
type Found = { readonly certificate: string } | Pick<Outcome, 'reason' | 'inequality' | 'counterexample'>;

function witnessValues(statement: RatioStatement): Values {
  const search = searchFor(statement);
  if (!isUpperBound(statement)) return search.atLeastValues(statement);
  if (!readRatioStatement(statement, 'below').forAll) return search.belowValues(statement);
  return search.belowForAllValues!(statement, numberOf(statement, 'below'));
}

export function findCertificate(statement: RatioStatement, digits?: number): Found {
  const isUpper = isUpperBound(statement);
  const { argument } = isUpper ? upperBoundClaim(statement) : ratioClaim(statement, []);
  const values = witnessValues(statement);
  const found = proveArgument(argument, values, { digits });
  if (!('step' in found)) return { certificate: certificateText(isUpper ? 'ratio-limit' : 'ratio', statement, found) };

  const inequality = stepInequality(argument, found.step, values);
  const failure = { reason: describeFailure(found), inequality };
  // A point at which the argument for an upper bound fails says nothing about the ratio.
  if (isUpper || !('counterexample' in found.search)) return failure;
  return { ...failure, counterexample: refute(inequality, found.search.counterexample, digits).counterexample };
}
