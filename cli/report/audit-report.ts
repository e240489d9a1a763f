import { join } from 'node:path';
import type { ArgumentWitness } from '../../generator/witness-formats.ts';
import type { ClaimResult } from '../../library/audit.ts';
import { readWholeText } from '../../library/files/read.ts';
import { SHIPPED_CERTIFICATES } from '../../library/session.ts';
import type { Certificate } from '../../verifier/reading/envelope.ts';
import { LIMITS } from '../../verifier/reading/limits.ts';
import type { Verdict } from '../../verifier/result.ts';
import { compactDecimal } from '../text/numbers.ts';
import { auditSummary, GROUP_HEADINGS } from '../text/summaries.ts';
import { card, verdictBadge } from './card.ts';
import { dependencyTrees } from './dependency-trees.ts';
import { type Html, markup } from './html.ts';
import { page } from './page.ts';
import { paperFigure } from './paper-figures.ts';
import { ratioTable } from './ratio-table.ts';
import { typesetClaim } from './typeset.ts';

const INTRODUCTION = markup`<p>The computer-assisted claims of Gribling, Sinjorgo and Sotirov on approximation ratios for Quantum Max-Cut, checked by qmc-cert in
exact and interval arithmetic. A margin is a proved lower bound on the slack of a statement.</p>`;

function overviewRow({ id, place, verdict, margin = '0' }: ClaimResult): Html {
  const shownMargin = margin !== '0' && compactDecimal(margin);
  return markup`<tr><td><a href="#${id}">${id}</a><td class="wide">${place}<td>${verdictBadge(verdict)}<td class="number">${shownMargin}`;
}

const overview = (results: readonly ClaimResult[]): Html =>
  markup`<table><tr><th>Claim<th class="wide">Place in the paper<th>Verdict<th>Margin${results.map(overviewRow)}</table>`;

async function readWitness(file: string): Promise<ArgumentWitness> {
  const certificate = JSON.parse(await readWholeText(file, LIMITS.documentLength)) as Certificate;
  return certificate.witness as ArgumentWitness;
}

async function claimCard(result: ClaimResult, folder: string): Promise<Html> {
  const { id, place, verdict } = result;
  const witness = (): Promise<ArgumentWitness> =>
    readWitness(join(result.usedShippedFile ? SHIPPED_CERTIFICATES : folder, `${id}.json`));
  const figures = verdict === 'verified' && (await paperFigure(result, witness));
  return card(markup`${id} <span class="quiet">${place}</span>`, result, { typeset: typesetClaim(id), figures });
}

/** Only a whole audit is green. */
function toneOf(results: readonly ClaimResult[]): Verdict {
  if (results.some(({ verdict }) => verdict !== 'verified')) return 'rejected';
  return results[0].partial ? 'undecided' : 'verified';
}

/** The page of an audit. `folder` holds the certificates that were checked. */
export async function auditReport(results: readonly ClaimResult[], folder = SHIPPED_CERTIFICATES): Promise<string> {
  const sections: Html[] = [];
  for (const [i, result] of results.entries()) {
    if (result.group !== results[i - 1]?.group) sections.push(markup`<h2>${GROUP_HEADINGS[result.group]}</h2>`);
    sections.push(await claimCard(result, folder));
  }
  const body = [INTRODUCTION, ratioTable(results), overview(results), sections, dependencyTrees(results)];
  return page('Audit of arXiv:2504.11120', toneOf(results), auditSummary(results), body);
}
