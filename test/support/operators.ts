// Operators on a few qubits as dense matrices.
import { Matrix } from 'ml-matrix';

export const identity = (n) => Matrix.eye(1 << n);

/** h = −SWAP */
export function hMatrix(n, u, v) {
  const matrix = Matrix.zeros(1 << n, 1 << n);
  for (let z = 0; z < 1 << n; z++) matrix.set(z, ((z >> u) ^ (z >> v)) & 1 ? z ^ (1 << u) ^ (1 << v) : z, -1);
  return matrix;
}

/** Σ coefficient·matrix */
export const combine = (...terms) =>
  terms.map(([coefficient, matrix]) => Matrix.mul(matrix, coefficient)).reduce((sum, term) => sum.add(term));

export const projector = (n, u, v) => combine([0.5, identity(n)], [0.5, hMatrix(n, u, v)]);

export const distance = (a, b) => Matrix.sub(a, b).norm();
