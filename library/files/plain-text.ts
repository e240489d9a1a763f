import { expectInput } from '../../verifier/refusal.ts';

function isFenced(lines: readonly string[]): boolean {
  const lastLine = lines.findLast((line) => line.trim() !== '');
  return /^```[a-z]*\s*$/.test(lines[0]) && lastLine?.trim() === '```';
}

/**
 * Clears a hand-written file of what saving and pasting add, and keeps its line numbers: byte-order marks and
 * zero-width or no-break spaces, other line ends, DOS's Ctrl-Z, and a Markdown fence.
 */
export function plainText(text: string, comment: RegExp): string {
  const lines = text
    .replace(/[\ufeff\u200b]/g, '')
    .replaceAll('\u00a0', ' ')
    .split(/\r{0,2}\n|\r/);
  const undecoded = lines.findIndex((line) => line.includes('\ufffd') && !comment.test(line));
  expectInput(undecoded < 0, `line ${undecoded + 1} is not UTF-8 or UTF-16 text: save the file as UTF-8`);
  const hasFence = isFenced(lines);
  const cleared = lines.map((line) => {
    if (hasFence && line.startsWith('```')) return '';
    return line.replace(/\cZ$/, '');
  });
  return cleared.join('\n');
}
