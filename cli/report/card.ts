// The box in which a report shows one result.
import type { Verdict } from '../../verifier/result.ts';
import { type AnyResult, detailRows, rowsUnder } from '../text/details.ts';
import { compactDecimal, intervalText } from '../text/numbers.ts';
import { type Content, type Html, markup } from './html.ts';

/** A tick or a cross, so that colour is never the only sign. */
export const verdictMark = (verdict: Verdict): string => (verdict === 'verified' ? '✓' : '✗');

export const verdictBadge = (verdict: Verdict): Html =>
  markup`<span class="verdict ${verdict}">${verdictMark(verdict)} ${verdict}</span>`;

function stepTable({ steps = [] }: AnyResult): Html | undefined {
  if (steps.length <= 1) return undefined;
  const rows = steps.map(
    ({ name, statement, margin }) =>
      markup`<tr><td>${name}<td><code>${statement}</code><td class="number">${compactDecimal(margin)}`,
  );
  const table = markup`<div class="scroll"><table><tr><th>Step<th>Inequality<th>Margin${rows}</table></div>`;
  return markup`<details><summary>The ${steps.length} checked steps</summary>${table}</details>`;
}

function detailList(result: AnyResult): Html {
  const { steps = [], certificates = [], seconds } = result;
  const enclosures = steps.flatMap(({ name, value }) => (value ? [`${name}: ${intervalText(value)}`] : []));
  const rows: (readonly [string, Content])[] = [...detailRows(result), ...rowsUnder('enclosures', enclosures)];
  for (const { file, sha256 } of certificates) {
    rows.push(['certificate', markup`${file}, SHA-256 <code>${sha256}</code>`]);
  }
  if (seconds !== undefined) rows.push(['time', `${seconds.toFixed(2)} s`]);
  return markup`<dl>${rows.map(([label, value]) => markup`<dt>${label}<dd>${value}`)}</dl>`;
}

/** `typeset` goes above the statement, and `figures` below the details. */
export function card(heading: Content, result: AnyResult, extras: { typeset?: Content; figures?: Content } = {}): Html {
  const anchor = result.id && markup` id="${result.id}"`;
  return markup`<article class="${result.verdict}"${anchor}><h3>${verdictBadge(result.verdict)}${heading}</h3>
${extras.typeset}<p>${result.statement}</p>${detailList(result)}${stepTable(result)}${extras.figures}</article>
`;
}
