// A graph's text, with the views of it that several formats share. Each view is made once, when it is first needed.
import { expectInput } from '../../verifier/refusal.ts';
import { mentionsWeight } from './column-names.ts';
import type { GraphFormat } from './format-names.ts';
import { parseLiteral } from './literals/parser.ts';
import { isList, isMapping, isScalar, type List, textOf, type Value } from './literals/value.ts';
import { firstLines, HEADING_LINES, type Line, type Source } from './source.ts';
import { type Parts, splitTable } from './tables/heading.ts';
import { rowsOfList, type Table } from './tables/row.ts';
import { textTable } from './tables/text-table.ts';

const ASSIGNED = /^[\p{L}_][\p{L}\d_]*\s*=/u;
const ASSIGNED_LIST = /^[\p{L}_][\p{L}\d_]*\s*=\s*[\w.]*[[({]/u;
const OPENS_LIST = /^(([\w.]+[([]\s*){0,3}[[{]|\/\*|\(\*|\(\s*$)/;
/** Such a line is a row of a table: `[0, 1]`, but not `{0 -> 1}` or `[0 1; 1 2]`. */
const OPENS_WITH_ROW = /^[[{]([^[\]{}():;>\\↔→-]|-(?!-))+[\]}]/;

const MATRIX_NAME = /^(adj|adjacency)?_?(matrix|list|mat)?$|^a$/i;

const isGrid = (value: Value): value is List =>
  isList(value) &&
  value.items.length > 0 &&
  value.items.every(isList) &&
  value.items.some((row) => row.items.length > 0 && !isMapping(row.items[0]));

export interface FileSettings {
  /** In lower case, with its dot. */
  readonly extension?: string;
  readonly format?: GraphFormat;
  readonly weight?: string;
}

export class GraphFile implements Source {
  private knownLines?: Line[];
  private knownLiteral?: Value;
  private knownTable?: Table;
  private knownParts?: Parts;

  constructor(
    readonly text: string,
    readonly firstLine: number,
    readonly settings: FileSettings,
  ) {}

  /** The first lines that are no comments. */
  get opening(): readonly Line[] {
    this.knownLines ??= firstLines(this, HEADING_LINES);
    return this.knownLines;
  }

  /** Whether the whole text is data in the syntax of a programming language. */
  get isLiteral(): boolean {
    const [{ text }] = this.opening;
    if (ASSIGNED.test(text)) return this.opening.some((line) => ASSIGNED_LIST.test(line.text));
    return OPENS_LIST.test(text) && !OPENS_WITH_ROW.test(text.slice(0, 1000));
  }

  /** The name in a lone `G = […]` says nothing, and is left out. */
  get literal(): Value {
    if (this.knownLiteral === undefined) {
      const value = parseLiteral(this);
      const isLone = ASSIGNED.test(this.opening[0].text) && isMapping(value) && value.keys.length === 1;
      this.knownLiteral = isLone && !/edge|bond|link/i.test(textOf(value.keys[0])) ? value.values[0] : value;
    }
    return this.knownLiteral;
  }

  /** The list of lists that a literal is, or holds under a name such as `adjacency` with only plain values beside it. */
  get grid(): List | undefined {
    const { literal } = this;
    if (!isMapping(literal)) return isGrid(literal) ? literal : undefined;
    const names = literal.keys.map(textOf);
    const isMatrixName = (name: string): boolean => MATRIX_NAME.test(name) || mentionsWeight(name);
    const others = literal.values.filter(
      (value, i) => isMatrixName(names[i]) || (!isScalar(value) && !/^(nodes|vertices|labels)$/.test(names[i])),
    );
    const isNamed = others.length === 1 && isMatrixName(names[literal.values.indexOf(others[0])]);
    return isNamed && isGrid(others[0]) ? others[0] : undefined;
  }

  get isNamedAdjacencyList(): boolean {
    const { format, extension } = this.settings;
    return format === undefined ? extension === '.adjlist' : format === 'adjlist';
  }

  get table(): Table {
    if (this.knownTable) return this.knownTable;
    const grid = this.isLiteral ? this.grid : undefined;
    expectInput(grid !== undefined || !this.isLiteral, 'the file is no table, but a record: leave out --format');
    this.knownTable = grid ? { rows: rowsOfList(grid), delimiter: ' ' } : textTable(this, this.isNamedAdjacencyList);
    return this.knownTable;
  }

  get parts(): Parts {
    this.knownParts ??= splitTable(this.table, this.settings.weight);
    return this.knownParts;
  }
}
