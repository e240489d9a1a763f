// Hides what stands in quotes or brackets, so that a line can be split at the delimiters outside them.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import type { Line } from '../source.ts';

/** Noncharacters, which no text holds. */
export const GROUP = '\ufdd0';
export const QUOTE = '\ufdd1';

export interface Masked {
  /** The line without a closing comment, and with a stand-in for each quoted text and each group in brackets. */
  readonly text: string;
  readonly hidden: readonly string[];
}

const NOTHING: readonly string[] = [];

/** Where the group that opens at `start` ends, or −1 if it does not. */
function endOfGroup(text: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if ('([{'.includes(text[i])) depth++;
    if (')]}'.includes(text[i])) depth--;
    if (depth === 0) return i + 1;
  }
  return -1;
}

function endOfQuote(line: Line, text: string, start: number): number {
  let end = text.indexOf('"', start + 1);
  // CSV doubles a quote inside quotes.
  while (end >= 0 && text[end + 1] === '"') end = text.indexOf('"', end + 2);
  if (end < 0) expectInput(false, `line ${line.number}: the quotes in ${quote(line.text)} do not match`);
  return end + 1;
}

/** A label or a colour may start with #, so after text a comment needs a space too. */
const COMMENT = /\s(#(\s|$)|%\s|\/\/)|(?<=\d[\s,;]{1,9}[-\d.]{1,99}\s{0,99})#/;

export function mask(line: Line): Masked {
  if (!/["([{#%/\ufdd0\ufdd1]/.test(line.text)) return { text: line.text, hidden: NOTHING };
  expectInput(!/[\ufdd0\ufdd1]/.test(line.text), `line ${line.number} is not text`);
  const text = line.text.replace(/\\\[(Undirected|Directed)Edge\]/g, '--');
  const hidden: string[] = [];
  const special = new RegExp(`["([{]|${COMMENT.source}`, 'g');
  let masked = '';
  let start = 0;
  for (let found = special.exec(text); found; found = special.exec(text)) {
    if (!'"([{'.includes(found[0])) return { text: (masked + text.slice(start, found.index)).trimEnd(), hidden };
    const isQuote = found[0] === '"';
    const end = isQuote ? endOfQuote(line, text, found.index) : endOfGroup(text, found.index);
    if (end < 0) break;
    masked += text.slice(start, found.index) + (isQuote ? QUOTE : GROUP);
    hidden.push(text.slice(found.index, end));
    start = end;
    special.lastIndex = end;
  }
  return { text: masked + text.slice(start), hidden };
}

/** Puts back what was hidden, into the parts of a masked line in their order. A quoted cell loses its quotes. */
export function unmask(parts: readonly string[], hidden: readonly string[]): string[] {
  let next = 0;
  return parts.map((part) => {
    const text = hidden.length === 0 ? part : part.replace(/[\ufdd0\ufdd1]/g, () => hidden[next++]);
    const cell = part === QUOTE ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
    return cell.length > 1 ? cell.normalize() : cell;
  });
}
