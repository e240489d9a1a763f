import { expectInput } from '../../verifier/refusal.ts';

const isFenced = (text: string): boolean =>
  /^```[a-z]*[^\S\n]*(\n|$)/.test(text) && text.trimEnd().split('\n').at(-1)!.trim() === '```';

function expectDecoded(text: string, comment: RegExp): void {
  if (!text.includes('\ufffd')) return;
  const undecoded = text.split('\n').findIndex((line) => line.includes('\ufffd') && !comment.test(line));
  expectInput(undecoded < 0, `line ${undecoded + 1} is not UTF-8 or UTF-16 text: save the file as UTF-8`);
}

/**
 * Clears a hand-written file of what saving and pasting add, and keeps its line numbers: byte-order marks and
 * zero-width or no-break spaces, other line ends, DOS's Ctrl-Z, and a Markdown fence.
 */
export function plainText(text: string, comment: RegExp): string {
  // A usual file is never split into lines, of which it may have millions.
  const plain = text
    .replace(/[\ufeff\u200b]/g, '')
    .replaceAll('\u00a0', ' ')
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replace(/\cZ(?=\n|$)/g, '');
  expectDecoded(plain, comment);
  return isFenced(plain) ? plain.replace(/(?<=^|\n)```[^\n]*/g, '') : plain;
}
