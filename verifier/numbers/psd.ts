/**
 * True only if a symmetric matrix is positive semidefinite. `matrix` holds safe integers row by row; its lower
 * triangle is read and overwritten. A singular matrix is refused, unless its kernel comes from zero rows.
 *
 * If L·D·Lᵀ of a matrix B of order n is computed in doubles with every pivot positive, then B + E = L·D·Lᵀ ⪰ 0 with
 * |E_ij| ≤ γ·√(B_ii·B_jj), where γ < (n+3)·2⁻⁵² (Demmel's bound; see Rump, BIT 46, 2006). By Cauchy–Schwarz,
 * E ⪯ n·γ·diag(B). We factor B = A − δ·diag(A) with δ = 2n(n+3)·2⁻⁵², so A ⪰ B + E ⪰ 0. The spare half of δ covers
 * the rounding of B and any underflow, since A_ii ≥ 1. An overflow makes a later pivot −∞ or NaN, which is refused.
 */
export function isPositiveSemidefinite(matrix: Float64Array, order: number): boolean {
  const shrink = 1 - 2 * order * (order + 3) * Number.EPSILON;
  const pivots = new Float64Array(order);
  const scaled = new Float64Array(order); // row i of L·D
  for (let i = 0; i < order; i++) {
    const row = i * order;
    let pivot = matrix[row + i] * shrink;
    let zeroRow = pivot === 0;
    for (let j = 0; j < i; j++) {
      const rowAbove = j * order;
      let entry = matrix[row + j];
      if (entry !== 0) zeroRow = false;
      if (pivots[j] === 0 && entry !== 0) return false;
      for (let k = 0; k < j; k++) entry -= scaled[k] * matrix[rowAbove + k];
      scaled[j] = entry;
      matrix[row + j] = pivots[j] === 0 ? 0 : entry / pivots[j];
      pivot -= entry * matrix[row + j];
    }
    if (!(pivot > 0 || zeroRow)) return false;
    pivots[i] = pivot;
  }
  return true;
}
