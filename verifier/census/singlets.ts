// The equality in Lemma 3.10: on s vertices, some state has h_e = 1 on ⌊s/2⌋ disjoint edges. A state is feasible at
// every level. Here a state is a list of integer amplitudes, one for each bit string z.
import { demand } from '../refusal.ts';

/** The factor that pair k, of the vertices 2k and 2k + 1, gives to the amplitude of z. */
type PairFactor = (z: number, k: number) => number;

const firstBit = (z: number, k: number): number => (z >> (2 * k)) & 1;
const secondBit = (z: number, k: number): number => (z >> (2 * k + 1)) & 1;

const singlet: PairFactor = (z, k) => firstBit(z, k) - secondBit(z, k);

/** z with the two bits of pair k exchanged. */
function swapped(z: number, k: number): number {
  if (firstBit(z, k) === secondBit(z, k)) return z;
  return z ^ (0b11 << (2 * k));
}

function productState(vertices: number, factor: PairFactor): number[] {
  return Array.from({ length: 1 << vertices }, (_, z) => {
    let amplitude = 1;
    for (let k = 0; k < vertices >> 1; k++) amplitude *= factor(z, k);
    return amplitude;
  });
}

/** Checks that the product of singlets has h = 1 on each of its pairs, for every s from 2 to `largestSize`. */
export function checkPairsReachHalf(largestSize: number, factor = singlet): void {
  for (let size = 2; size <= largestSize; size++) {
    const psi = productState(size, factor);
    const isState = psi.some((amplitude) => amplitude !== 0);
    demand(isState, 'the vector is zero');
    for (let k = 0; k < size >> 1; k++) {
      // SWAP·ψ = −ψ with ψ ≠ 0 gives h = −⟨ψ|SWAP|ψ⟩/⟨ψ|ψ⟩ = 1.
      const changesSign = psi.every((amplitude, z) => psi[swapped(z, k)] === -amplitude);
      demand(changesSign, `the pairs on ${size} vertices fall short`);
    }
  }
}
