// The names of vertices.
import { quote } from '../../verifier/reading/json.ts';
import { readRational } from '../../verifier/numbers/rational.ts';

export const LABEL_LENGTH = 1000;

export const isInteger = (text: string): boolean => /^-?\d+$/.test(text);

export const looksNumeric = (text: string): boolean => /^[-+−]?[.,]?\d([\d.,/]*)([eE][-+]?\d+)?$/.test(text);

/** Spreadsheets and numpy write the vertex 7 as 07, 7.0 or 7.000e+00. Other text stays as it is. */
export function vertexName(text: string): string {
  if (text.length > 100 || /^(0|[1-9]\d*)$/.test(text)) return text;
  const whole = /^(-?\d+)(\.0*|,0+)?$/.exec(text);
  if (whole) return BigInt(whole[1]).toString();
  if (!/^-?\d(\.\d+)?[eE]\+\d\d$/.test(text)) return text;
  const value = readRational(text, 'a vertex');
  return value.d === 1n ? value.toFraction() : text;
}

/** The value of a count or an index, or NaN. */
export function wholeNumber(text: string): number {
  const name = vertexName(text);
  return /^\d{1,15}$/.test(name) ? Number(name) : NaN;
}

export const isWhole = (text: string): boolean => /^\d{1,15}$/.test(text) || !Number.isNaN(wholeNumber(text));

const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cf}]/gu;

export const withoutInvisible = (label: string): string => label.replace(INVISIBLE, '');

/** For a message, which would otherwise show two equal labels. */
const shown = (label: string): string =>
  quote(label).replace(INVISIBLE, (char) => `\\u${char.codePointAt(0)!.toString(16).padStart(4, '0')}`);

/** A warning, if two labels may be one vertex that was typed in two ways. */
export function lookAlikes(labels: readonly string[]): string | undefined {
  const seen = new Map<string, string>();
  for (const label of labels) {
    const look = withoutInvisible(label).normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase();
    const other = seen.get(look);
    if (other !== undefined)
      return `${shown(other)} and ${shown(label)} differ only in case or invisible characters, and are two vertices`;
    seen.set(look, label);
  }
  return undefined;
}
