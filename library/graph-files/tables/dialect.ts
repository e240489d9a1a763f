// How the lines of a table are punctuated. Most lines decide, so that a title or a header does not.

export interface Dialect {
  /** A space stands for any white space. */
  readonly delimiter: string;
  readonly notation: 'plain' | 'arrow' | 'colon';
}

const ARROW = / ?(<-+>|-+>|<-+|--+|=>|[↔→–—]| - ) ?/g;
const SHORT_LABEL = '(\\d+|[a-zA-Z]\\d*)';
const HYPHENATED = new RegExp(`^${SHORT_LABEL}-${SHORT_LABEL}$`);
const EDGE = /^[^→]+→[^→]+$/;
/** A number, a group in brackets, or `name=value`. */
const WEIGHT_LIKE = /^[-+−]?\.?\d[^→]*$|^\ufdd0$|=/;

/** The parts of a masked line such as `0 -- 1 2.5` or `0-1, 1-2`, with each edge as `0→1`. */
export function arrowParts(masked: string): string[] | undefined {
  if (!/[-<=↔→–—]/.test(masked)) return undefined;
  const parts = masked
    .replace(/\s+/g, ' ')
    .replace(ARROW, '→')
    .split(/[ ,;:]+/);
  // Two hyphenated parts may well be two labels.
  const isHyphenated = parts.length !== 2 || !HYPHENATED.test(parts[1]);
  const marked = isHyphenated ? parts.map((part) => part.replace(HYPHENATED, '$1→$2')) : parts;
  const [first, ...rest] = marked;
  const isArrowLine =
    EDGE.test(first) && (rest.every((part) => EDGE.test(part)) || rest.every((part) => WEIGHT_LIKE.test(part)));
  return isArrowLine ? marked : undefined;
}

/** The parts of a masked line such as `1: 2 5`. */
export function colonParts(masked: string): string[] | undefined {
  const found = /^([^\s,;:]+)\s*:([^:]*)$/.exec(masked);
  return found ? [found[1], ...found[2].split(/[\s,;]+/).filter(Boolean)] : undefined;
}

/** Spaces between the cells, and a decimal comma in the last. */
const SPACED_WITH_COMMA = /^[^\s,]+\s+[^\s,]+\s+[-+−]?\d*,\d+$/;

/** `sample` holds masked lines. */
export function findDialect(sample: readonly string[]): Dialect {
  const share = (test: (text: string) => unknown): number => sample.filter(test).length / sample.length;
  const mostHave = (test: (text: string) => unknown): boolean => share(test) >= 1 / 2;
  const last = sample.at(-1) ?? '';
  if (mostHave(arrowParts) && arrowParts(last)) return { delimiter: ' ', notation: 'arrow' };
  if (mostHave(colonParts) && colonParts(last)) return { delimiter: ' ', notation: 'colon' };
  const marked = [';', '\t', '|'].find((delimiter) => mostHave((text) => text.includes(delimiter)));
  // Tabs and spaces are often mixed.
  const isMixed =
    marked === '\t' && sample.slice(2).some((text) => !text.includes('\t') || /^[\d.,\s]*\d \d/.test(text));
  if (marked) return { delimiter: isMixed ? ' ' : marked, notation: 'plain' };
  const hasCommas = mostHave((text) => text.includes(',') && !SPACED_WITH_COMMA.test(text));
  return { delimiter: hasCommas ? ',' : ' ', notation: 'plain' };
}
