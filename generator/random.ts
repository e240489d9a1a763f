export interface Random {
  /** In (0, 1). */
  uniform(): number;
  normal(): number;
}

/** A small seeded generator: a Weyl sequence through an integer hash. */
export function seededRandom(seed: number): Random {
  const mix = (value: number): number => {
    value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
    return (value ^ (value >>> 15)) >>> 0;
  };
  let state = mix(mix(Math.floor(seed / 2 ** 32)) + seed);
  const uniform = (): number => (mix((state = (state + 0x9e3779b9) | 0)) + 0.5) / 2 ** 32;
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) };
}
