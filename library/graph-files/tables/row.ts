// A table is what edge lists, matrices and adjacency lists have in common, whether in lines or in brackets.
import { expectInput } from '../../../verifier/refusal.ts';
import { fieldsOf, isList, isMapping, isScalar, type List, textOf, type Value } from '../literals/value.ts';
import type { Field } from '../weights.ts';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** As `0 1`, `0 -- 1`, `0: 1 2` or `(0, 1)`. Only a plain row can be a title or a count. */
  readonly notation: 'plain' | 'arrow' | 'colon' | 'brackets';
  /** From a dictionary after the cells, as NetworkX writes one. */
  readonly fields?: readonly Field[];
  /** The row has quotes, so odd characters in its labels are meant. */
  readonly isQuoted?: boolean;
}

export interface Table {
  readonly rows: readonly Row[];
  /** A space stands for any white space, and for brackets. */
  readonly delimiter: string;
  /** The comments at the top, split like the rows. numpy writes a header so. */
  readonly comments?: readonly Row[];
}

/** `((0, 1), 2.5)` is an edge and its weight, while `((0, 0), (0, 1))` is an edge between two tuples. */
function withEdgeSpread(values: readonly Value[]): readonly Value[] {
  const [first, second] = values;
  return isList(first) && values.length === 2 && !isList(second) ? [...first.items, second] : values;
}

export function rowOfValues(line: number, values: readonly Value[]): Row {
  const spread = withEdgeSpread(values);
  const last = spread.at(-1);
  const cells = isMapping(last) ? spread.slice(0, -1) : spread;
  if (cells.some(isMapping)) expectInput(false, `line ${line}: a dictionary stands where a vertex is expected`);
  return {
    line,
    cells: cells.map(textOf),
    notation: 'brackets',
    fields: isMapping(last) ? fieldsOf(last) : undefined,
    isQuoted: cells.some((cell) => isScalar(cell) && typeof cell !== 'string'),
  };
}

export function rowsOfList({ line, items }: List): Row[] {
  return items.map((item) => {
    if (!isList(item))
      expectInput(
        false,
        `line ${line}: expected a list of pairs or of rows, but one item is ${textOf(item).slice(0, 30)}`,
      );
    return rowOfValues(item.line, item.items);
  });
}
