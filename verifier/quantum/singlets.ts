import { rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { middleStrings, rayleighQuotient } from './spectrum.ts';

/**
 * The equality in Lemma 3.10: on s vertices, singlets on ⌊s/2⌋ disjoint edges give each of them ⟨H_e⟩ = 4, that is
 * h_e = 1. A state is feasible at every level.
 */
export function checkSingletsReachHalf(largestSize: number): void {
  for (let size = 2; size <= largestSize; size++) {
    const edges = Array.from({ length: size >> 1 }, (_, k) => ({ u: 2 * k, v: 2 * k + 1, weight: 1 }));
    const amplitude = (z: number): number => edges.reduce((a, { u, v }) => a * (((z >> u) & 1) - ((z >> v) & 1)), 1);
    const psi = [...middleStrings(size)].map(amplitude);
    const energy = rayleighQuotient(size, edges, psi);
    demand(energy.compare(rational(BigInt(4 * edges.length))) === 0, `the singlets on ${size} vertices fall short`);
  }
}
