// Edge lists and CSV files: two vertices and perhaps a weight in each row, below any title and header.
import { quote } from '../../verifier/json.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { GraphBuilder, isInteger, type LabelledGraph, type Line } from './builder.ts';
import { withDecimalPoints } from './decimals.ts';
import { type Row, tableRows } from './table-rows.ts';

/** Titles and a header are looked for in this many rows. */
export const HEADING_ROWS = 8;

const END = '(?:node|vertex|id|end|point|v|n)';
const COLUMN_NAMES = [
  new RegExp(`^(?:(?:source|src|from|start|tail|origin)${END}?|${END}[1a]|u|i)$`),
  new RegExp(`^(?:(?:target|tgt|dst|dest|destination|to|end|head)${END}?|${END}[2b]|v|j)$`),
  /^(?:(?:edge)?weights?|wt|wij|w|value|cost|coupling)$/,
];

const looksNumeric = (text: string): boolean => /^[-+−]?[.,]?\d[\d.,/eE+-]*$/.test(text);

/** Where the two vertices and the weight are, if the row names them. */
export function namedColumns({ fields }: Row): number[] | undefined {
  const names = fields.map((field) => field.toLowerCase().replace(/[^\p{L}\d]/gu, ''));
  const columns = COLUMN_NAMES.map((pattern) => names.findIndex((name) => pattern.test(name)));
  return columns[0] >= 0 && columns[1] >= 0 && !fields.some(looksNumeric) ? columns : undefined;
}

/** Whether a row at the top is a title or header. It is never passed over if it could be an edge like those below. */
function isHeading(row: Row, below: readonly Row[]): boolean {
  const [first, second, third] = row.fields;
  if (second === undefined) return !looksNumeric(first) && below.length > 0;
  if (looksNumeric(first) && looksNumeric(second)) return false;
  if (third !== undefined && third !== '' && !looksNumeric(third))
    return !below.some(({ fields }) => fields[0] === first || fields[0] === second);
  const [edges, recurs] = [
    below.filter(({ fields }) => fields.length > 1),
    below.some(({ fields }) => fields.includes(first) || fields.includes(second)),
  ];
  if (recurs || edges.length === 0) return false;
  const allNumeric = edges.every(({ fields }) => looksNumeric(fields[0]) && looksNumeric(fields[1]));
  if (allNumeric && third === undefined && !looksNumeric(first) && !looksNumeric(second)) return true;
  const isAlike = !allNumeric && edges.some(({ fields }) => fields.length === row.fields.length);
  expectInput(
    isAlike,
    `line ${row.line} may be a title or an edge: start a title with #, or add the header "source target weight"`,
  );
  return false;
}

function splitHeading(rows: readonly Row[]): {
  body: readonly Row[];
  columns: number[];
  width: number;
  hasHeader: boolean;
} {
  const top = rows.slice(0, HEADING_ROWS);
  const named = top.findIndex((row, i) => {
    const columns = namedColumns(row);
    if (!columns) return false;
    // "u v" is an edge where such letters are vertices.
    const ends = [row.fields[columns[0]], row.fields[columns[1]]];
    const others = rows.filter((other) => other !== row);
    if (ends.some((name) => name.length > 2) || columns[2] >= 0) return true;
    if (others.some(({ fields }) => fields.some((field) => ends.includes(field)))) return false;
    const isClear = others.length > i && rows.slice(i + 1).every(({ fields }) => looksNumeric(fields[0]));
    expectInput(
      isClear || others.length === 0 || i > 0,
      `line ${row.line} may be a header or an edge: name the columns "source" and "target"`,
    );
    return isClear;
  });
  if (named >= 0) {
    const edgeAbove = top
      .slice(0, named)
      .find(({ fields }) => fields.length > 1 && fields.length <= 3 && fields.every(looksNumeric));
    expectInput(!edgeAbove, `line ${edgeAbove?.line} looks like an edge, but stands above the header`);
    const { line, fields } = rows[named];
    const columns = namedColumns(rows[named])!;
    const spare = fields.flatMap((name, i) =>
      name === '' || columns.includes(i) || /^(id|index|type|label)$/i.test(name) ? [] : [i],
    );
    expectInput(columns[2] >= 0 || spare.length <= 1, `line ${line}: name the column of weights "weight"`);
    return {
      body: rows.slice(named + 1),
      columns: columns[2] >= 0 ? columns : columns.with(2, spare[0] ?? -1),
      width: fields.length,
      hasHeader: true,
    };
  }
  let start = 0;
  while (start < top.length && isHeading(rows[start], rows.slice(start + 1))) start++;
  return { body: rows.slice(start), columns: [0, 1, 2], width: 3, hasHeader: false };
}

/** Spreadsheets write the vertex 7 as 7.0 or 07 at times. */
const vertexName = (field: string): string => {
  const whole = field.replace(/[.,]0+$/, '');
  return isInteger(whole) ? BigInt(whole).toString() : field;
};

export function readEdgeTable(lines: readonly Line[]): LabelledGraph {
  const { rows, delimiter } = tableRows(lines);
  const { body, columns, width, hasHeader } = splitHeading(rows);
  const weights = withDecimalPoints(body.map(({ line, fields }) => ({ line, text: fields[columns[2]] })));
  // In a spreadsheet an empty cell is a missing weight, not a weight of 1.
  const isWeighted = weights.some(Boolean) || (hasHeader && columns[2] >= 0);
  const mayOmit = !isWeighted || delimiter === ' ' || (delimiter === '\t' && !hasHeader);
  const graph = new GraphBuilder();
  body.forEach(({ line, fields }, row) => {
    const [from, to] = columns.map((column) => fields[column]);
    const advice = delimiter === ',' ? '; with decimal commas, separate the fields by semicolons' : '';
    expectInput(
      fields.length <= width,
      `line ${line} has ${fields.length} fields, where ${width} at most are expected${advice}`,
    );
    if (!from || !to)
      expectInput(false, `line ${line}: an edge needs two vertices, but this is ${quote(fields.join(delimiter))}`);
    expectInput(Boolean(weights[row]) || mayOmit, `line ${line}: the weight is missing`);
    graph.edge(`line ${line}`, vertexName(from), vertexName(to), weights[row] || undefined);
  });
  return graph.finish();
}
