// Matrix Market: a banner, the size, and then the entries of an adjacency matrix.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import type { GraphFile } from '../graph-file.ts';
import { vertexName, wholeNumber } from '../labels.ts';
import { atLine, type Listing } from '../listing.ts';
import { dataLines, words } from '../source.ts';
import { expectSymmetric, listEntry } from './matrix.ts';

const BANNER = /^[ \t]*%+ ?MatrixMarket\b(.*)/im;

export const isMatrixMarket = ({ text }: GraphFile): boolean => BANNER.test(text.slice(0, 10_000));

/** The places of a dense matrix's entries, column by column. A symmetric one gives its lower triangle. */
function* densePlaces(order: number, isSymmetric: boolean): Generator<string[], undefined> {
  for (let column = 1; column <= order; column++)
    for (let row = isSymmetric ? column : 1; row <= order; row++) yield [String(row), String(column)];
}

export function readMatrixMarket(file: GraphFile, listing: Listing): void {
  const banner = BANNER.exec(file.text)?.[1].trim().toLowerCase() ?? '';
  const kind =
    /^matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern)\s+(general|symmetric)$/.exec(banner);
  expectInput(kind !== null, `expected the banner of a real matrix that is general or symmetric, not ${quote(banner)}`);
  const isDense = kind[1] === 'array';
  const isSymmetric = kind[3] === 'symmetric';
  const width = (isDense ? 0 : 2) + (kind[2] === 'pattern' ? 0 : 1);

  const [sizeLine] = file.opening;
  const size = words(sizeLine).map(wholeNumber);
  const place = `line ${sizeLine.number}`;
  expectInput(size.length === (isDense ? 2 : 3) && !size.includes(NaN), `${place}: expected the size of the matrix`);
  const [order, columns] = size;
  expectInput(order === columns, `${place}: an adjacency matrix is square, but this one is ${order} by ${columns}`);
  atLine(sizeLine.number, () => listing.numberVertices(order, 1));
  const announced = isDense ? (isSymmetric ? (order * (order + 1)) / 2 : order * order) : size[2];

  const places = densePlaces(order, isSymmetric);
  let entries = 0;
  for (const line of dataLines(file)) {
    if (line.number === sizeLine.number) continue;
    entries++;
    if (entries > announced) continue;
    const cells = words(line);
    expectInput(
      cells.length === width,
      `line ${line.number} has ${cells.length} numbers, where the banner says ${width}`,
    );
    const [from, to] = isDense ? places.next().value! : cells.slice(0, 2).map(vertexName);
    expectInput(
      listing.has(from) && listing.has(to),
      `line ${line.number}: a row or column is not one of 1 to ${order}`,
    );
    listEntry(listing, line.number, from, to, kind[2] === 'pattern' ? undefined : cells.at(-1));
  }
  expectInput(entries === announced, `${place} announces ${announced} entries, but the file lists ${entries}`);
  if (!isSymmetric) return expectSymmetric(listing);
  listing.weightPlace = "the matrix's entries";
  // Other readers would add up an entry that is given twice.
  listing.parallel = 'always';
}
