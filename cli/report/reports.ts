// The three HTML reports.
import { join } from 'node:path';
import type { ArgumentWitness } from '../../generator/witness-formats.ts';
import { argumentOf } from '../../library/export.ts';
import type { ClaimResult } from '../../library/audit.ts';
import type { CheckResult } from '../../library/check/check.ts';
import type { Outcome } from '../../library/outcome.ts';
import { SHIPPED_CERTIFICATES } from '../../library/session.ts';
import { readWholeText } from '../../library/files/read.ts';
import { parseStep } from '../../verifier/analysis/argument.ts';
import { type Inequality, parseInequality } from '../../verifier/analysis/inequality.ts';
import { claimById, withUses } from '../../verifier/claims/catalogue.ts';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import { type AnyResult, compact, detailRows, GROUP_HEADINGS, range } from '../text.ts';
import { type Content, type Html, markup } from './html.ts';
import { inequalityFigure } from './inequality-figure.ts';
import { page } from './page.ts';
import { paperFigure } from './paper-figures.ts';
import { typesetClaim, typesetInequality } from './typeset.ts';

const verdictOf = ({ verdict }: AnyResult): Html =>
  markup`<span class="verdict ${verdict}">${verdict === 'verified' ? '✓' : '✗'} ${verdict}</span>`;

function stepTable({ steps = [] }: AnyResult): Content {
  const rows = steps.map(
    ({ name, statement, margin }) =>
      markup`<tr><td>${name}<td><code>${statement}</code><td class="number">${compact(margin)}`,
  );
  const table = markup`<div class="scroll"><table><tr><th>Step<th>Inequality<th>Margin${rows}</table></div>`;
  return steps.length > 1 && markup`<details><summary>The ${steps.length} checked steps</summary>${table}</details>`;
}

function card(heading: Content, result: AnyResult, typeset: Content, figures: Content): Html {
  const enclosures = (result.steps ?? []).flatMap(({ name, value }) =>
    value ? [markup`${name}: ${range(value)}`] : [],
  );
  const rows: (readonly [string, Content])[] = [
    ...detailRows(result, {}),
    ...enclosures.map((line, i) => [i === 0 ? 'enclosures' : '', line] as const),
    ...(result.certificates ?? []).map(
      ({ file, sha256 }) => ['certificate', markup`${file}, SHA-256 <code>${sha256}</code>`] as const,
    ),
    ...(result.seconds === undefined ? [] : [['time', `${result.seconds.toFixed(2)} s`] as const]),
  ];
  return markup`<article class="${result.verdict}"${result.id && markup` id="${result.id}"`}><h3>${verdictOf(result)}${heading}</h3>
${typeset}<p>${result.statement}</p><dl>${rows.map(([label, value]) => markup`<dt>${label}<dd>${value}`)}</dl>${stepTable(result)}${figures}</article>
`;
}

/** A claim, the claims that it uses, and what it assumes beyond them. */
function dependencyTree(result: ClaimResult, all: readonly ClaimResult[]): Html {
  const used = all.filter(({ id }) => result.uses.includes(id));
  const own = result.assumes.filter((assumed) => !used.some(({ assumes }) => assumes.includes(assumed)));
  const branches = [
    ...used.map((other) => dependencyTree(other, all)),
    ...own.map((text) => markup`<div class="tree"><span class="node assumed">${text}</span></div>`),
  ];
  const node = markup`<a class="node ${result.verdict}" href="#${result.id}">${result.verdict === 'verified' ? '✓' : '✗'} ${result.id}</a>`;
  return markup`<div class="tree">${node}${branches.length > 0 && markup`<div>${branches}</div>`}</div>`;
}

function dependencies(results: readonly ClaimResult[]): Content {
  const isUsed = ({ id }: ClaimResult): boolean =>
    results.some((other) => other.id !== id && withUses(claimById(other.id)).includes(claimById(id)));
  const roots = results.filter((result) => !isUsed(result) && result.uses.length + result.assumes.length > 0);
  return markup`<h2>What each theorem rests on</h2>
<p><span class="node verified">✓ checked in this run</span> <span class="node assumed">assumed: proved in the paper, the literature or the docs</span></p>
${roots.map((root) => markup`<div class="scroll">${dependencyTree(root, results)}</div>`)}`;
}

function overview(results: readonly ClaimResult[]): Html {
  const rows = results.map(
    (result) =>
      markup`<tr><td><a href="#${result.id}">${result.id}</a><td class="wide">${result.place}<td>${verdictOf(result)}<td class="number">${result.margin !== '0' && compact(result.margin ?? '')}`,
  );
  return markup`<table><tr><th>Claim<th class="wide">Place in the paper<th>Verdict<th>Margin${rows}</table>`;
}

const allVerified = (results: readonly AnyResult[]): boolean => results.every(({ verdict }) => verdict === 'verified');

export async function auditReport(
  results: readonly ClaimResult[],
  summary: string,
  folder = SHIPPED_CERTIFICATES,
): Promise<string> {
  const sections: Content[] = [];
  for (const [i, result] of results.entries()) {
    const witness = async (): Promise<ArgumentWitness> =>
      (JSON.parse(await readWholeText(join(folder, `${result.id}.json`), LIMITS.documentLength)) as Certificate)
        .witness as ArgumentWitness;
    if (result.group !== results[i - 1]?.group) sections.push(markup`<h2>${GROUP_HEADINGS[result.group]}</h2>`);
    const figure = result.verdict === 'verified' && (await paperFigure(result, witness));
    sections.push(
      card(markup`${result.id} <span class="quiet">${result.place}</span>`, result, typesetClaim(result.id), figure),
    );
  }
  const lead = markup`<p>The computer-assisted claims of Gribling, Sinjorgo and Sotirov on approximation ratios for Quantum Max-Cut, checked by qmc-cert in
exact and interval arithmetic. A margin is a proved lower bound on the slack of a statement.</p>`;
  const tone = !allVerified(results) ? 'rejected' : results[0].partial ? 'undecided' : 'verified';
  return page('Audit of arXiv:2504.11120', tone, summary, [lead, overview(results), sections, dependencies(results)]);
}

function outcomeCard(heading: string, outcome: Outcome & AnyResult): Html {
  const { inequality, counterexample } = outcome;
  if (inequality)
    return card(
      heading,
      outcome,
      !outcome.certificate && typesetInequality(inequality),
      inequalityFigure(parseInequality(inequality), { counterexample }),
    );
  if (outcome.certificate === undefined) return card(heading, outcome, undefined, undefined);
  const certificate = JSON.parse(outcome.certificate) as Certificate;
  const [argument, { parameters, proofs, digits }] = [argumentOf(certificate)!, certificate.witness as ArgumentWitness];
  const figures = argument.steps.map((step) =>
    inequalityFigure(parseStep(argument, step, parameters, digits), { proof: proofs[step.name] }),
  );
  return card(
    heading,
    outcome,
    certificate.kind === 'inequality' && typesetInequality(certificate.statement as Inequality),
    figures,
  );
}

export function outcomeReport(outcome: Outcome): string {
  const summary =
    outcome.verdict === 'verified' && outcome.conditional
      ? 'verified, under the condition that it names'
      : outcome.verdict;
  return page('qmc-cert', outcome.verdict, `Verdict: ${summary}.`, outcomeCard('The statement', outcome));
}

export function checkReport(file: string, results: readonly CheckResult[], summary: string): string {
  return page(
    `Claims in ${file}`,
    allVerified(results) ? 'verified' : 'rejected',
    summary,
    results.map((result) => outcomeCard(result.name, result)),
  );
}
