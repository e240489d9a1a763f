// Krylov methods for a symmetric operator.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';

export type Operator = (x: Float64Array) => Float64Array;

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** y += factor·x */
function addMultiple(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

function normalised(x: Float64Array): Float64Array {
  const factor = 1 / Math.sqrt(dot(x, x));
  return x.map((entry) => entry * factor);
}

const RESTART = 30;

/** The largest eigenvalue and its vector, by restarted Lanczos. The value is a Rayleigh quotient, so it errs low. */
export function topEigenpair(apply: Operator, start: Float64Array): { value: number; vector: Float64Array } {
  let [value, vector] = [-Infinity, normalised(start)];
  for (let round = 0; round < 200; round++) {
    const [basis, diagonal, beside]: [Float64Array[], number[], number[]] = [[vector], [], []];
    for (let k = 0; ; k++) {
      const next = apply(basis[k]);
      diagonal.push(dot(next, basis[k]));
      addMultiple(next, -diagonal[k], basis[k]);
      if (k > 0) addMultiple(next, -beside[k - 1], basis[k - 1]);
      beside.push(Math.sqrt(dot(next, next)));
      if (k + 1 === Math.min(RESTART, start.length) || beside[k] <= 1e-10 * Math.abs(diagonal[k])) break;
      basis.push(normalised(next));
    }
    const tridiagonal = Matrix.diag(diagonal);
    for (let k = 1; k < basis.length; k++) tridiagonal.set(k, k - 1, beside[k - 1]).set(k - 1, k, beside[k - 1]);
    const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(tridiagonal, { assumeSymmetric: true });
    const last = basis.length - 1;
    const sum = new Float64Array(start.length);
    basis.forEach((direction, k) => addMultiple(sum, eigenvectorMatrix.get(k, last), direction));
    const residual = beside[last] * Math.abs(eigenvectorMatrix.get(last, last));
    const gain = realEigenvalues[last] - value;
    [value, vector] = [realEigenvalues[last], normalised(sum)];
    // Weak edges make tight clusters of eigenvalues, in which only a small residual shows that the top is near.
    if (residual <= 1e-8 * value || gain <= 1e-14 * value) break;
  }
  return { value, vector };
}

/** Solves A·x = 1 for A ≻ 0 by conjugate gradients, until every entry of the residual is below 0.1 in size. */
export function solveForOnes(apply: Operator, length: number): Float64Array {
  const [x, residual] = [new Float64Array(length), new Float64Array(length).fill(1)];
  let [direction, square] = [residual.slice(), length];
  for (let step = 0; step < 3000 && residual.some((entry) => Math.abs(entry) > 0.1); step++) {
    const image = apply(direction);
    const stride = square / dot(direction, image);
    addMultiple(x, stride, direction);
    addMultiple(residual, -stride, image);
    const [previous, previousSquare] = [direction, square];
    [direction, square] = [residual.slice(), dot(residual, residual)];
    addMultiple(direction, square / previousSquare, previous);
  }
  return x;
}
