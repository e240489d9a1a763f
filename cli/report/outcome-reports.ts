// The reports on a user's own statements.
import type { ArgumentWitness } from '../../generator/witness-formats.ts';
import type { BestOutcome } from '../../library/best/best.ts';
import { unbundled } from '../../library/bundle.ts';
import type { CheckResult } from '../../library/check/check.ts';
import { argumentOf } from '../../library/export.ts';
import type { Outcome } from '../../library/outcome.ts';
import { parseStep } from '../../verifier/analysis/argument.ts';
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { parseExtended } from '../../verifier/extensions/index.ts';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { checkSummary } from '../text/summaries.ts';
import { bestFigure } from './best-figure.ts';
import { card } from './card.ts';
import type { Content, Html } from './html.ts';
import { inequalityFigure } from './inequality-figure.ts';
import { page } from './page.ts';
import { typesetInequality } from './typeset.ts';

/** A plot of each step, with the boxes of its proof. */
function proofFigures(certificate: Certificate): Content {
  const argument = argumentOf(certificate)!;
  const { parameters, proofs, digits } = certificate.witness as ArgumentWitness;
  return argument.steps.map((step) => {
    const problem = parseStep(argument, step, parameters, digits);
    return inequalityFigure(problem, { proof: proofs[step.name] });
  });
}

function outcomeCard(heading: string, outcome: BestOutcome): Html {
  if (outcome.problem) {
    const { formula, max, min } = outcome.problem;
    const typeset = typesetInequality({ claim: formula, for: [...max, ...min], let: [] });
    return card(heading, outcome, { typeset, figures: bestFigure(outcome) });
  }
  const { inequality, counterexample } = outcome;
  if (inequality) {
    const typeset = !outcome.certificate && typesetInequality(inequality);
    const figures = inequalityFigure(parseExtended(inequality), { counterexample });
    return card(heading, outcome, { typeset, figures });
  }
  if (outcome.certificate === undefined) return card(heading, outcome);

  const certificates = unbundled(outcome.certificate).map((text) => JSON.parse(text) as Certificate);
  const typeset = certificates.map(
    ({ kind, statement }) => kind === 'inequality' && typesetInequality(statement as Inequality),
  );
  return card(heading, outcome, { typeset, figures: certificates.map(proofFigures) });
}

/** The page of `prove`, `best` or `ratio`. */
export function outcomeReport(outcome: Outcome): string {
  const { verdict, conditional } = outcome;
  const proviso = verdict === 'verified' && conditional ? ', under the condition that it names' : '';
  return page('qmc-cert', verdict, `Verdict: ${verdict}${proviso}.`, outcomeCard('The statement', outcome));
}

/** The page of `check`. */
export function checkReport(file: string, results: readonly CheckResult[]): string {
  const tone = results.every(({ verdict }) => verdict === 'verified') ? 'verified' : 'rejected';
  const cards = results.map((result) => outcomeCard(result.name, result));
  return page(`Claims in ${file}`, tone, checkSummary(results), cards);
}
