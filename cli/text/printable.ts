const UNPRINTABLE = /(?!\u200d)[\p{Cc}\p{Cf}\u2028\u2029]/gu;

const escaped = (char: string): string => `\\u${char.codePointAt(0)!.toString(16).padStart(4, '0')}`;

/** Users' text must not move the cursor, start a line of its own, or reorder what is shown. */
export const printable = (text: string): string => text.replace(UNPRINTABLE, escaped);
