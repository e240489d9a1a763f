// Splits the lines of an edge list or a CSV file into fields.
import { parse } from 'csv-parse/sync';
import { quote } from '../../verifier/json.ts';
import { expectInput, Refusal } from '../../verifier/refusal.ts';
import type { Line } from './builder.ts';

export interface Row {
  readonly line: number;
  readonly fields: readonly string[];
}

/** NetworkX writes an edge's attributes as a Python dictionary. */
const ATTRIBUTES = /^(\S+)\s+(\S+)\s+(\{.*\})$/;
/** Spaces between the fields, and a decimal comma in the last. */
const SPACED_WITH_COMMA = /^[^\s,]+\s+[^\s,]+\s+[-+−]?\d*,\d+$/;

/** The delimiter that most lines have, so that a title or a header does not decide. A space stands for any white space. */
function findDelimiter(lines: readonly Line[]): string {
  const sample = lines.slice(-50).map(({ text }) => (ATTRIBUTES.test(text) ? '' : text.replace(/"[^"]*"/g, 'x')));
  const mostHave = (test: (text: string) => boolean): boolean => 2 * sample.filter(test).length >= sample.length;
  const marked = [';', '\t', '|'].find((delimiter) => mostHave((text) => text.includes(delimiter)));
  // Tabs and spaces are often mixed.
  if (
    marked &&
    !(marked === '\t' && sample.slice(2).some((text) => !text.includes('\t') || /^[\d.,\s]*\d \d/.test(text)))
  )
    return marked;
  return !marked && mostHave((text) => text.includes(',') && !SPACED_WITH_COMMA.test(text)) ? ',' : ' ';
}

function attributeFields([, from, to, attributes]: RegExpExecArray, line: number): string[] {
  const weight = /['"]weight['"]\s*:\s*(?:np\.\w+\()?['"]?([^,})'"\s]*)/i.exec(attributes)?.[1];
  expectInput(!/weight['"]\s*:\s*\d+,\d/i.test(attributes), `line ${line}: write the weight with a decimal point`);
  return weight === undefined ? [from, to] : [from, to, weight];
}

function splitLine({ number, text }: Line, delimiter: string): string[] {
  const attributes = delimiter === ' ' ? ATTRIBUTES.exec(text) : null;
  if (attributes) return attributeFields(attributes, number);
  const bare = delimiter === ' ' ? text.replace(/\s+#(\s.*)?$/, '').replace(/\s+/g, ' ') : text;
  if (!bare.includes('"')) return bare.split(delimiter);
  try {
    return parse(bare, { delimiter, trim: delimiter !== ' ' && delimiter !== '\t' })[0];
  } catch {
    throw new Refusal('error', `line ${number}: the quotes in ${quote(text)} do not match`);
  }
}

/** Without empty rows, and without the columns at either side that are empty throughout. */
export function tableRows(lines: readonly Line[]): { rows: Row[]; delimiter: string } {
  const declared = /^"?sep=(.?)"?$/i.exec(lines[0].text);
  const body = declared ? lines.slice(1) : lines;
  const delimiter = declared ? declared[1] || '\t' : findDelimiter(body);
  const rows = body.flatMap((line) => {
    const fields = splitLine(line, delimiter).map((field) => field.trim().normalize());
    while (fields.at(-1) === '') fields.pop();
    return fields.length > 0 ? [{ line: line.number, fields }] : [];
  });
  const margin = rows.reduce(
    (least, { fields }) =>
      Math.min(
        least,
        fields.findIndex((field) => field !== ''),
      ),
    Infinity,
  );
  return { rows: rows.map(({ line, fields }) => ({ line, fields: fields.slice(margin) })), delimiter };
}
