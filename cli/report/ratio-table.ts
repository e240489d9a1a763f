// The ratios that an audit proved, beside the paper's own.
import type { ClaimResult } from '../../library/audit.ts';
import { describeClass, type GraphClass } from '../../verifier/claims/graph-classes.ts';
import { RECORDS } from '../../verifier/claims/records.ts';
import { type Content, markup } from './html.ts';

const IN_THE_PAPER: Record<GraphClass, string> = {
  general: '0.603 at level 13',
  'triangle-free': '0.61383 at level 13',
  bipartite: '0.8162 at level 2',
};

const CAVEATS: Record<string, string | undefined> = {
  'best-of-three': ' (unrefereed)',
  'nonlinear-star': ' (a reconstruction)',
};

/** Lists only what this run verified. */
export function ratioTable(results: readonly ClaimResult[]): Content {
  const proved = RECORDS.filter((record) =>
    results.some(({ id, verdict }) => id === record.id && verdict === 'verified'),
  );
  const rows = proved.map(
    ({ id, ratio, level, parameters: { class: graphs, algorithm } }) =>
      markup`<tr><td>${describeClass(graphs)}<td><a href="#${id}">${ratio} at level ${String(level)}</a><td>${algorithm}${CAVEATS[algorithm!]}<td class="wide">${IN_THE_PAPER[graphs]}`,
  );
  return (
    rows.length > 0 &&
    markup`<h2>The best ratios proved</h2><table><tr><th>On<th>Ratio<th>Algorithm<th class="wide">The paper has${rows}</table><h2>All claims</h2>`
  );
}
