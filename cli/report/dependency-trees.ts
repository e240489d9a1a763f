import type { ClaimResult } from '../../library/audit.ts';
import { withStanding } from '../text/assumptions.ts';
import { verdictMark } from './card.ts';
import { type Html, markup } from './html.ts';

/** A claim, the claims that it uses, and what it assumes beyond them. */
function tree(result: ClaimResult, all: readonly ClaimResult[]): Html {
  const { id, verdict, uses, assumptions } = result;
  const used = all.filter((other) => uses.includes(other.id));
  const ownAssumed = assumptions.filter((assumed) => !used.some((other) => other.assumes.includes(assumed.result)));
  const branches = [
    ...used.map((other) => tree(other, all)),
    ...ownAssumed
      .map(withStanding)
      .map((text) => markup`<div class="tree"><span class="node assumed">${text}</span></div>`),
  ];
  const node = markup`<a class="node ${verdict}" href="#${id}">${verdictMark(verdict)} ${id}</a>`;
  return markup`<div class="tree">${node}${branches.length > 0 && markup`<div>${branches}</div>`}</div>`;
}

/** A section with one tree for each claim that rests on something, and that no other claim uses. */
export function dependencyTrees(results: readonly ClaimResult[]): Html {
  const usedIds = new Set(results.flatMap(({ uses }) => uses));
  const roots = results.filter(({ id, uses, assumes }) => !usedIds.has(id) && uses.length + assumes.length > 0);
  return markup`<h2>What each theorem rests on</h2>
<p><span class="node verified">✓ checked in this run</span> <span class="node assumed">assumed in this run</span></p>
${roots.map((root) => markup`<div class="scroll">${tree(root, results)}</div>`)}`;
}
