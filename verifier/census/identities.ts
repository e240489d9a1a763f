// The level-2 facts under every census, as exact identities "linear form = weighted sum of squares".
import { pairCount, pairIndex } from './graph.ts';
import { demand } from '../refusal.ts';
import { gramCells, linearForm } from './sos.ts';

/** Integer coefficients of 1 and of the h_ij, indexed like a Gram matrix. */
type Form = readonly number[];

function form(vertices: number, constant: number, coefficient: number, pairs: readonly number[]): Form {
  return [constant, ...Array.from({ length: pairCount(vertices) }, (_, k) => (pairs.includes(k) ? coefficient : 0))];
}

/** Checks target = Σ weight·root², which gives L(target) ≥ 0. */
export function checkSquares(name: string, vertices: number, target: Form, squares: [number, Form][]): void {
  const cells = gramCells(vertices);
  for (const [weight, root] of squares) {
    demand(weight >= 0, `${name}: a square has a negative weight`);
    // Every product of two terms must have a cell, or the square does not reduce to a linear form.
    const terms = root.filter((coefficient) => coefficient !== 0).length;
    const products = cells.filter(({ row, column }) => root[row] * root[column] !== 0).length;
    demand(2 * products === terms * (terms + 1), `${name}: a square holds two disjoint pairs`);
  }
  const gram = cells.map(({ row, column }) => squares.reduce((sum, [w, r]) => sum + w * r[row] * r[column], 0));
  const equal = linearForm(vertices, gram).every((coefficient, index) => coefficient === target[index]);
  demand(equal, `${name}: the squares do not add up to the target`);
}

/** −1 ≤ h ≤ 1; Lemma A.1; and the star bound Σ_j h_0j ≤ 1 for up to `maxDegree` neighbours. */
export function checkMonogamyIdentities(maxDegree: number): void {
  // 2(1 ± h) = (1 ± h)²
  for (const sign of [1, -1]) checkSquares('|h| ≤ 1', 2, [2, 2 * sign], [[1, [1, sign]]]);
  // −3t = t² for t = h_01 + h_02 + h_12
  checkSquares('Lemma A.1', 3, [0, -3, -3, -3], [[1, [0, 1, 1, 1]]]);
  for (let degree = 1; degree <= maxDegree; degree++) {
    // 2(d+1)(1 − Σ_j h_0j) = 2(1 − Σ_j h_0j)² + Σ_{j<k} (1 + h_jk)²
    const n = degree + 1;
    const spokes = Array.from({ length: degree }, (_, j) => pairIndex(0, j + 1));
    const squares: [number, Form][] = [[2, form(n, 1, -1, spokes)]];
    for (let k = 0; k < pairCount(n); k++) if (!spokes.includes(k)) squares.push([1, form(n, 1, 1, [k])]);
    checkSquares(`star of degree ${degree}`, n, form(n, 2 * n, -2 * n, spokes), squares);
  }
}
