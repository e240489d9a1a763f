/** The results that a verdict may rest on without checking them. docs/trusted-base.md says where each is proved. */
export const ASSUMED = {
  swapAlgebra: 'the SDP of (2.4) with L(1) = 1, and the SWAP relations in the Pauli algebra',
  exactness: 'Lemma 2.1: level n is exact on n vertices',
  chain: 'the averaging chain, with Lemma 3.5 (docs/census.md)',
  starBound: 'the star bound (3.8), for every degree',
  triangles: 'Lemma A.1: a triangle has Σ h ≤ 0',
  polytope: "Edmonds' matching polytope, with Lemma 3.4",
  general: 'Theorem 3.3 (Lee and Parekh)',
  triangleFree: 'Theorem 4.3 for any μ and level, for Algorithm 4.1 with the repair F1 (docs/arguments.md)',
  families: 'Lemma 4.4: its three families lie in A',
  bipartite: 'Theorem 5.4, with Lemmas 5.1 and 5.3',
  twoPoints: 'the two-point argument, from (4.17) and (4.21) (docs/arguments.md)',
  threePoints: 'the three-point argument, from (5.24) to (5.29) (docs/arguments.md)',
  singleEdge: 'the reduction of Algorithm 4.1 on one edge to two amplitudes (docs/claims.md)',
  stateEnergy: 'the closed form for the energy of a state (docs/arguments.md)',
  spinBlocks: 'the spin blocks of the level-2 moment matrix (docs/arguments.md)',
} as const;
