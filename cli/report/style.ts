// The styles of a report, with its fonts inside.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const PAGE_STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 16px/1.5 system-ui, sans-serif; color: #1c2430; overflow-wrap: break-word; }
h1 { margin-bottom: 0.5rem; font-size: 1.7rem; line-height: 1.2; }
h2 { margin-top: 2.5rem; border-bottom: 1px solid #d5dbe3; break-after: avoid; }
h3 { margin: 0.8rem 0 0.3rem; font-size: 1.05rem; break-after: avoid; }
a { color: #1f5fa8; }
code { font-size: 0.85em; overflow-wrap: anywhere; }
.verified { --tone: #17693a; --tint: #eaf6ee; }
.refuted, .rejected, .error { --tone: #b3261e; --tint: #fdeeed; }
.undecided, .assumed { --tone: #8a5a00; --tint: #fff6e0; }
.banner { padding: 0.8rem 1rem; border: 2px solid var(--tone); border-radius: 6px; background: var(--tint); color: var(--tone); font-size: 1.2rem; font-weight: 600; }
.verdict { color: var(--tone); font-weight: 600; white-space: nowrap; }
.quiet, dt, figcaption { color: #566273; font-weight: normal; }
article { margin: 1.2rem 0; padding: 0 1rem; border: 1px solid #d5dbe3; border-left: 4px solid var(--tone); border-radius: 6px; }
h3 .verdict { float: right; margin-left: 1rem; }
.typeset { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0.3rem 1.2rem; padding: 0.6rem 2px; }
.typeset .base { margin: 0.15em 0; }
.scroll, .typeset { overflow: auto hidden; }
dl { display: grid; grid-template-columns: max-content minmax(0, 1fr); gap: 0.1rem 1rem; font-size: 0.9rem; }
dd { margin: 0; }
table { width: 100%; border-collapse: collapse; font-size: 0.9rem; }
th, td { padding: 0.2rem 0.8rem 0.2rem 0; border-bottom: 1px solid #e6eaef; text-align: left; vertical-align: top; }
td.number { white-space: nowrap; font-variant-numeric: tabular-nums; }
details { margin-bottom: 0.8rem; }
summary { color: #1f5fa8; font-size: 0.9rem; cursor: pointer; }
figure { margin: 1rem 0; break-inside: avoid; }
figcaption { font-size: 0.85rem; }
.panels { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr)); gap: 1rem; }
.panels svg { width: 100%; max-width: 32rem; height: auto; }
.key { margin-right: 1rem; white-space: nowrap; }
.key i { display: inline-block; width: 0.8em; height: 0.8em; margin-right: 0.3em; }
.tree { display: flex; align-items: center; font-size: 0.85rem; }
.scroll > .tree { margin: 0.8rem 0; break-inside: avoid; }
.tree > div { margin-left: 0.8rem; border-left: 1px solid #8794a5; }
.tree .tree::before { content: ''; flex: none; width: 0.8rem; border-top: 1px solid #8794a5; }
.node { display: inline-block; position: relative; margin: 0.15rem 0; padding: 0.1rem 0.5rem; border: 1.5px solid var(--tone); border-radius: 4px; background: var(--tint); color: inherit; text-decoration: none; }
a.node { flex: none; }
.node.assumed { border-style: dashed; font-style: italic; }
.node:not(:last-child):is(a)::after { content: ''; position: absolute; top: 50%; left: calc(100% + 1px); width: 0.8rem; border-top: 1px solid #8794a5; }
@media screen and (max-width: 40rem) {
  article { padding: 0 0.6rem; }
  .wide { display: none; }
  .tree { display: block; }
  .tree .tree { padding-left: 0.5rem; }
  .tree .tree::before, .node::after { display: none; }
}
@page { margin: 15mm; }
@media print {
  body { max-width: none; margin: 0; padding: 0; font-size: 10pt; print-color-adjust: exact; }
  article:not(:has(figure + figure)) { break-inside: avoid; }
  article { margin: 0.7rem 0; }
  dl, table, figcaption, .tree { font-size: 8.5pt; }
  .panels { grid-template-columns: 1fr 1fr; }
  details:not([open]) { display: none; }
}`;

const USED_FONTS = /KaTeX_(Main-Regular|Math-Italic|Caligraphic-Regular|Size[12]-Regular)\.woff2/;

function katexAsset(name: string): Buffer {
  const path = createRequire(import.meta.url).resolve(`katex/dist/${name}`);
  return readFileSync(path);
}

/** A @font-face rule with its font embedded, or nothing if we do not use that font. */
function embeddedFont(rule: string): string {
  const font = USED_FONTS.exec(rule)?.[0];
  if (!font) return '';
  const data = katexAsset(`fonts/${font}`).toString('base64');
  return rule.replace(/src:[^;}]*/, `src:url(data:font/woff2;base64,${data})`);
}

/** KaTeX's style sheet, followed by ours. */
export function reportStyle(): string {
  const katexStyle = katexAsset('katex.min.css').toString();
  return katexStyle.replace(/@font-face\{[^}]*\}/g, embeddedFont) + PAGE_STYLE;
}
