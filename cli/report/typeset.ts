// Statements in KaTeX. They are for the eye: beside each stands the verifier's own wording.
import katex from 'katex';
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { CLAIM_TEX } from './claim-tex.ts';
import { formulaTex } from './formula-tex.ts';
import { Html, markup } from './html.ts';

const KATEX_OPTIONS = { throwOnError: false, strict: 'ignore', maxExpand: Infinity } as const;

function render(tex: string): Html {
  // KaTeX has no option to stop its warning on a letter outside its fonts. The browser draws that letter all the same.
  const { warn } = console;
  console.warn = () => undefined;
  try {
    return new Html(katex.renderToString(String.raw`\displaystyle ${tex}`, KATEX_OPTIONS));
  } finally {
    console.warn = warn;
  }
}

const typeset = (parts: readonly string[]): Html => markup`<div class="typeset">${parts.map(render)}</div>`;

/** The gist of one of the audit's claims, if claim-tex.ts has it. */
export function typesetClaim(id: string): Html | undefined {
  const parts = CLAIM_TEX[id];
  return parts && typeset(parts);
}

/** The claim, the ranges and the constraints of an inequality that has been parsed. */
export function typesetInequality(inequality: Inequality): Html {
  return typeset([inequality.claim, ...inequality.for, ...(inequality.given ?? [])].map(formulaTex));
}
