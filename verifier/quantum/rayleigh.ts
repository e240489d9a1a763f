import { type Rational, rational } from '../numbers/rational.ts';
import { demand } from '../refusal.ts';

export interface IntegerEdge {
  readonly u: number;
  readonly v: number;
  readonly weight: bigint;
}

/**
 * ⟨ψ|H|ψ⟩/⟨ψ|ψ⟩, a lower bound on λmax(H), for the real vector ψ with the given entries at bit strings and zero
 * elsewhere. As H_uv = 2(1 − SWAP_uv), each two strings that a swap exchanges add 2·weight·(ψ(z) − ψ(z′))².
 * Entries are integers of at most 2²⁰ in size, on at most 2²⁰ strings.
 */
export function rayleighQuotient(edges: readonly IntegerEdge[], psi: Int32Array): Rational {
  // 2¹⁰ squares of at most 2⁴² add up exactly in a double.
  const sumOfSquares = (term: (z: number) => number): bigint => {
    let total = 0n;
    for (let start = 0; start < psi.length; start += 1024) {
      let part = 0;
      for (let z = start; z < Math.min(start + 1024, psi.length); z++) {
        const value = term(z);
        part += value * value;
      }
      total += BigInt(part);
    }
    return total;
  };
  const norm = sumOfSquares((z) => psi[z]);
  demand(norm > 0n, 'the vector is zero');
  let energy = 0n;
  for (const { u, v, weight } of edges) {
    const ends = (1 << u) | (1 << v);
    energy += 2n * weight * sumOfSquares((z) => ((z & ends) === 1 << u ? psi[z] - psi[z ^ ends] : 0));
  }
  return rational(energy, norm);
}
