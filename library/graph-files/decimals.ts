import { quote } from '../../verifier/reading/json.ts';
import { expectInput } from '../../verifier/refusal.ts';

/** Rewrites the decimal commas in a column of weights, unless the column leaves their meaning open. */
export function withDecimalPoints(column: readonly { line: number; text?: string }[]): (string | undefined)[] {
  const withComma = column.filter(({ text }) => text !== undefined && /^[-+−]?\d*,\d+([eE][-+]?\d+)?$/.test(text));
  const [first] = withComma;
  if (!first) return column.map(({ text }) => text);
  const withPoint = column.find(({ text }) => text?.includes('.'));
  const place = `line ${first.line}: the weight ${quote(first.text!)} is ambiguous`;
  expectInput(
    withPoint === undefined,
    `${place}, as line ${withPoint?.line} has a decimal point; write all weights with a point and no grouping`,
  );
  const mayGroup = withComma.every(({ text }) => /^[1-9]\d{0,2},\d{3}$/.test(text!));
  expectInput(!mayGroup, `${place}: its comma may mark decimals or thousands; write it with a point, or with no comma`);
  return column.map(({ text }) => text?.replace(/^([^,]*),([^,]*)$/, '$1.$2'));
}
