// Upper bounds on c(H, n) = λmax(−Σ_e SWAP_e) for a graph H on n vertices.
//
// Every eigenvalue occurs on the bit strings of weight ⌊n/2⌋. There, the row of z has −u(z) on the diagonal, where u
// counts the uncut edges, and −1 at z with the ends of a cut edge swapped. Changing those entries to +1 cannot lower
// λmax. So, by Collatz–Wielandt, any x > 0 with Σ_{e cut} x(z swapped) ≤ (b + u(z))·x(z) in every row proves c ≤ b.
import { edgeSets, type Graph, setSize } from '../graphs/graph.ts';
import { LIMITS } from '../limits.ts';

/** Keeps a sum over the at most 105 edges below 2³¹, and the products in `rowsHold` below 2⁵³. */
const LARGEST_ENTRY = 2 ** 24 - 1;

/** The matrix of one graph, with room for a vector. The arrays are reused for each graph on n vertices. */
export interface PerronMatrix {
  /** The strings of weight ⌊n/2⌋. For even n, x is kept equal on z and its complement, so half of them are enough. */
  readonly rows: Int32Array;
  /** z ^ mirror shares its entry with z. */
  readonly mirror: number;
  /** u(z), row by row. */
  readonly uncut: Int32Array;
  /** Indexed by all strings, and zero on those of another weight. */
  readonly x: Int32Array;
  edges: Int32Array;
}

const matrices: PerronMatrix[] = [];

function emptyMatrix(n: number): PerronMatrix {
  const mirror = n % 2 === 0 ? (1 << n) - 1 : 0;
  const rows = Int32Array.from({ length: 1 << n }, (_, z) => z).filter(
    (z) => setSize(z) === n >> 1 && z <= (z ^ mirror),
  );
  return { rows, mirror, uncut: new Int32Array(rows.length), x: new Int32Array(1 << n), edges: new Int32Array() };
}

/** The left side of row z. Flipping both ends of a cut edge swaps them; any other flip changes the weight. */
export function neighbourSum(x: Int32Array, edges: Int32Array, z: number): number {
  let sum = 0;
  for (let e = 0; e < edges.length; e += 4) {
    sum = (sum + x[z ^ edges[e]] + x[z ^ edges[e + 1]] + x[z ^ edges[e + 2]] + x[z ^ edges[e + 3]]) | 0;
  }
  return sum;
}

/** Sets the matrix up, with a first guess at x that favours large cuts. */
export function perronMatrix(graph: Graph): PerronMatrix {
  const matrix = (matrices[graph.length] ??= emptyMatrix(graph.length));
  const { rows, mirror, uncut, x } = matrix;
  const edges = edgeSets(graph);
  // The padding flips one bit, which changes the weight and so adds zero.
  matrix.edges = new Int32Array(4 * Math.ceil(edges.length / 4)).fill(1);
  matrix.edges.set(edges);
  for (let row = 0; row < rows.length; row++) x[rows[row]] = x[rows[row] ^ mirror] = 1;
  for (let row = 0; row < rows.length; row++) uncut[row] = edges.length - neighbourSum(x, matrix.edges, rows[row]);
  for (let row = 0; row < rows.length; row++) x[rows[row]] = x[rows[row] ^ mirror] = FIRST_GUESS[uncut[row]];
  return matrix;
}

const FIRST_GUESS = [2 ** 21];
for (let u = 0; u < 105; u++) FIRST_GUESS.push(Math.ceil(FIRST_GUESS[u] * 0.7));

/** One Gauss–Seidel sweep; true if no entry grew. This is search: soundness needs only that entries stay in range. */
function sweep({ rows, mirror, uncut, x, edges }: PerronMatrix, reciprocals: number[]): boolean {
  let grew = 0;
  for (let row = 0; row < rows.length; row++) {
    const z = rows[row];
    let entry = (neighbourSum(x, edges, z) * reciprocals[uncut[row]] + 1) | 0;
    if (entry >>> 0 > LARGEST_ENTRY) entry = LARGEST_ENTRY;
    grew |= x[z] - entry;
    x[z] = x[z ^ mirror] = entry;
  }
  return grew >= 0;
}

/** The proof: x > 0 and every row's inequality, exactly. */
export function rowsHold({ rows, uncut, x, edges }: PerronMatrix, thousandths: number): boolean {
  for (let row = 0; row < rows.length; row++) {
    const z = rows[row];
    if (!(x[z] > 0 && 1000 * neighbourSum(x, edges, z) <= (thousandths + 1000 * uncut[row]) * x[z])) return false;
  }
  return true;
}

/** True only if c(graph, n) ≤ thousandths/1000, for a positive bound below 100. The vector x is found here. */
export function provesPerronBound(graph: Graph, thousandths: number, sweeps: number = LIMITS.perronSweeps): boolean {
  const matrix = perronMatrix(graph);
  const reciprocals: number[] = [];
  for (let u = 0; u <= matrix.edges.length; u++) reciprocals.push(1000 / (thousandths + 1000 * u));
  for (let done = 0; done < sweeps; done++)
    if (sweep(matrix, reciprocals) && rowsHold(matrix, thousandths)) return true;
  return false;
}
