/** A stream of random numbers. */
export interface Random {
  /** In (0, 1). */
  uniform(): number;
  /** With mean 0 and variance 1. */
  normal(): number;
}

function hash(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const twice = Math.imul(once ^ (once >>> 15), 0x735a2d97);
  return (twice ^ (twice >>> 15)) >>> 0;
}

/** A small seeded generator: a Weyl sequence through an integer hash. */
export function seededRandom(seed: number): Random {
  const highWord = Math.floor(seed / 2 ** 32);
  let state = hash(hash(highWord) + seed);
  const uniform = (): number => {
    state = (state + 0x9e3779b9) | 0;
    return (hash(state) + 0.5) / 2 ** 32;
  };
  // The Box–Muller transform.
  const normal = (): number => {
    const radius = Math.sqrt(-2 * Math.log(uniform()));
    const angle = 2 * Math.PI * uniform();
    return radius * Math.cos(angle);
  };
  return { uniform, normal };
}
