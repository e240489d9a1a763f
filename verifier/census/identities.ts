// The level-2 facts under every census, as exact identities "linear form = weighted sum of squares".
import { demand } from '../refusal.ts';
import { pairCount, pairIndex } from './graph.ts';
import { gramCells, linearForm } from './sos.ts';

/** Integer coefficients of 1 and of the h_ij, indexed like a Gram matrix. */
type Form = readonly number[];

type Square = readonly [weight: number, root: Form];

/** constant + coefficient·Σ h over the pairs with these numbers. */
function form(vertices: number, constant: number, coefficient: number, pairs: readonly number[]): Form {
  const coefficients = Array.from({ length: pairCount(vertices) }, (_, k) => (pairs.includes(k) ? coefficient : 0));
  return [constant, ...coefficients];
}

/** Checks target = Σ weight·root², which gives L(target) ≥ 0. */
export function checkSquares(name: string, vertices: number, target: Form, squares: readonly Square[]): void {
  const cells = gramCells(vertices);
  for (const [weight, root] of squares) {
    demand(weight >= 0, `${name}: a square has a negative weight`);
    // Every product of two terms must have a cell, or the square does not reduce to a linear form.
    const terms = root.filter((coefficient) => coefficient !== 0).length;
    const products = cells.filter(({ row, column }) => root[row] * root[column] !== 0).length;
    demand(2 * products === terms * (terms + 1), `${name}: a square holds two disjoint pairs`);
  }
  const gram = cells.map(({ row, column }) => {
    let entry = 0;
    for (const [weight, root] of squares) entry += weight * root[row] * root[column];
    return entry;
  });
  const sum = linearForm(vertices, gram);
  const isTarget = sum.every((coefficient, index) => coefficient === target[index]);
  demand(isTarget, `${name}: the squares do not add up to the target`);
}

/** 2(d+1)(1 − Σ_j h_0j) = 2(1 − Σ_j h_0j)² + Σ_{j<k} (1 + h_jk)², for a star of degree d with centre 0. */
function checkStarIdentity(degree: number): void {
  const n = degree + 1;
  const spokes = Array.from({ length: degree }, (_, j) => pairIndex(0, j + 1));
  const squares: Square[] = [[2, form(n, 1, -1, spokes)]];
  for (let pair = 0; pair < pairCount(n); pair++) {
    if (!spokes.includes(pair)) squares.push([1, form(n, 1, 1, [pair])]);
  }
  const target = form(n, 2 * n, -2 * n, spokes);
  checkSquares(`star of degree ${degree}`, n, target, squares);
}

/** −1 ≤ h ≤ 1; Lemma A.1; and the star bound Σ_j h_0j ≤ 1 for up to `maxDegree` neighbours. */
export function checkMonogamyIdentities(maxDegree: number): void {
  // 2(1 ± h) = (1 ± h)²
  for (const sign of [1, -1]) checkSquares('|h| ≤ 1', 2, [2, 2 * sign], [[1, [1, sign]]]);
  // −3t = t² for t = h_01 + h_02 + h_12
  checkSquares('Lemma A.1', 3, [0, -3, -3, -3], [[1, [0, 1, 1, 1]]]);
  for (let degree = 1; degree <= maxDegree; degree++) checkStarIdentity(degree);
}
