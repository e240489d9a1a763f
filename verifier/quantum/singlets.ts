import { rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { rayleighQuotient } from './rayleigh.ts';

/**
 * The equality in Lemma 3.10: on s vertices, singlets on ⌊s/2⌋ disjoint edges give each of them ⟨H_e⟩ = 4, that is
 * h_e = 1. A state is feasible at every level.
 */
export function checkSingletsReachHalf(largestSize: number): void {
  for (let size = 2; size <= largestSize; size++) {
    const edges = Array.from({ length: size >> 1 }, (_, k) => ({ u: 2 * k, v: 2 * k + 1, weight: 1n }));
    const psi = new Int32Array(1 << size).map((_, z) =>
      edges.reduce((entry, { u, v }) => entry * (((z >> u) & 1) - ((z >> v) & 1)), 1),
    );
    demand(
      rayleighQuotient(edges, psi).compare(rational(BigInt(4 * edges.length))) === 0,
      `the singlets on ${size} vertices fall short`,
    );
  }
}
