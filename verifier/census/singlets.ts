// The equality in Lemma 3.10: on s vertices, some state has h_e = 1, that is ⟨H_e⟩ = 4, on ⌊s/2⌋ disjoint edges. A state
// is feasible at every level.
import { rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';
import { middleStrings, rayleighQuotient } from '../energy/spectrum.ts';

/** A singlet on the vertices 2k and 2k + 1, as a factor in the amplitude of z. */
const singlet = (z: number, k: number): number => ((z >> (2 * k)) & 1) - ((z >> (2 * k + 1)) & 1);

export function checkPairsReachHalf(largestSize: number, factor = singlet): void {
  for (let size = 2; size <= largestSize; size++) {
    const edges = Array.from({ length: size >> 1 }, (_, k) => ({ u: 2 * k, v: 2 * k + 1, weight: 1 }));
    const psi = [...middleStrings(size)].map((z) => edges.reduce((amplitude, _, k) => amplitude * factor(z, k), 1));
    const energy = rayleighQuotient(size, edges, psi);
    demand(energy.compare(rational(BigInt(4 * (size >> 1)))) === 0, `the pairs on ${size} vertices fall short`);
  }
}
