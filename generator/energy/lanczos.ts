// Krylov methods for a symmetric operator.
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { addMultiple, dot } from './vectors.ts';

/** x ↦ A·x, as a new array. */
export type Operator = (x: Float64Array) => Float64Array;

function normalised(x: Float64Array): Float64Array {
  const unit = new Float64Array(x.length);
  addMultiple(unit, 1 / Math.sqrt(dot(x, x)), x);
  return unit;
}

/** The most vectors in a basis, after which Lanczos restarts. */
const RESTART = 30;

/** An orthonormal basis, and the tridiagonal matrix of the operator in it. The last of `beside` leads out of it. */
interface KrylovSpace {
  readonly basis: Float64Array[];
  readonly diagonal: number[];
  readonly beside: number[];
}

/** From a unit vector. */
function krylovSpace(apply: Operator, start: Float64Array): KrylovSpace {
  const basis = [start];
  const diagonal: number[] = [];
  const beside: number[] = [];
  for (let k = 0; ; k++) {
    const next = apply(basis[k]);
    diagonal.push(dot(next, basis[k]));
    addMultiple(next, -diagonal[k], basis[k]);
    if (k > 0) addMultiple(next, -beside[k - 1], basis[k - 1]);
    beside.push(Math.sqrt(dot(next, next)));
    const isFull = basis.length === Math.min(RESTART, start.length);
    const isInvariant = beside[k] <= 1e-10 * Math.abs(diagonal[k]);
    if (isFull || isInvariant) return { basis, diagonal, beside };
    basis.push(normalised(next));
  }
}

type Eigenpair = { value: number; vector: Float64Array };

/** The best guess at the top eigenpair within a space, with the length of A·vector − value·vector. */
function topRitzPair({ basis, diagonal, beside }: KrylovSpace): Eigenpair & { residual: number } {
  const tridiagonal = Matrix.diag(diagonal);
  for (let k = 1; k < basis.length; k++) {
    tridiagonal.set(k, k - 1, beside[k - 1]);
    tridiagonal.set(k - 1, k, beside[k - 1]);
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(tridiagonal, { assumeSymmetric: true });
  const last = basis.length - 1;
  const sum = new Float64Array(basis[0].length);
  basis.forEach((direction, k) => addMultiple(sum, eigenvectorMatrix.get(k, last), direction));
  const residual = beside[last] * Math.abs(eigenvectorMatrix.get(last, last));
  return { value: realEigenvalues[last], vector: normalised(sum), residual };
}

/**
 * The largest eigenvalue and its vector, by restarted Lanczos, to a relative residual of `tolerance`. The value is a
 * Rayleigh quotient, so it errs low.
 */
export function topEigenpair(apply: Operator, start: Float64Array, tolerance = 1e-8, rounds = 200): Eigenpair {
  let value = -Infinity;
  let vector = normalised(start);
  for (let round = 0; round < rounds; round++) {
    const better = topRitzPair(krylovSpace(apply, vector));
    const gain = better.value - value;
    value = better.value;
    vector = better.vector;
    // Weak edges make tight clusters of eigenvalues, in which only a small residual shows that the top is near.
    if (better.residual <= tolerance * value || gain <= 1e-14 * value) break;
  }
  return { value, vector };
}

/** Solves A·x = 1 for A ≻ 0 by conjugate gradients, until every entry of the residual is within 0.1 of zero. */
export function solveForOnes(apply: Operator, length: number): Float64Array {
  const x = new Float64Array(length);
  const residual = new Float64Array(length).fill(1);
  let direction = residual.slice();
  let square = length;
  for (let step = 0; step < 3000; step++) {
    if (!residual.some((entry) => Math.abs(entry) > 0.1)) break;
    const image = apply(direction);
    const stride = square / dot(direction, image);
    addMultiple(x, stride, direction);
    addMultiple(residual, -stride, image);
    const nextSquare = dot(residual, residual);
    const nextDirection = residual.slice();
    addMultiple(nextDirection, nextSquare / square, direction);
    direction = nextDirection;
    square = nextSquare;
  }
  return x;
}
