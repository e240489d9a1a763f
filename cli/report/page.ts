import type { Verdict } from '../../verifier/result.ts';
import { type Content, Html, markup } from './html.ts';
import { reportStyle } from './style.ts';

/** The frame of a report: one file with no script. `tone` colours the banner that holds the summary. */
export function page(title: string, tone: Verdict, summary: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${new Html(reportStyle())}</style>
<h1>${title}</h1>
<p class="banner ${tone}">${summary}</p>
${body}
</html>
`.markup;
}
