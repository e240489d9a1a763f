// What the generator writes into certificates; docs/certificates.md defines it. The verifier trusts no type, and reads
// each value anew.
import type { Side } from '../verifier/analysis/box.ts';
import type { LEAVES } from '../verifier/analysis/rules.ts';
import type { LevelOneDual } from '../verifier/energy/level-one.ts';
import type { Triangle } from '../verifier/energy/stars.ts';
import type { State } from '../verifier/energy/state.ts';

/** The proof tree of one inequality. */
export type Proof =
  | keyof typeof LEAVES
  | { split: string; at: string; below: Proof; above: Proof }
  | { monotone: string; from: Side; slope: Proof; face: Proof }
  | { branch: number; proof: Proof }
  | { cleared: Proof }
  | ExtendedProof;

/** The rules of verifier/extensions; docs/further-rules.md defines them. A constraint is named by its place. */
export type ExtendedProof =
  | { rule: 'taylor'; order: number }
  | { rule: 'series'; variable: string; from: Side; terms: number; face?: Proof }
  | { rule: 'simplify'; proof: Proof }
  | { rule: 'convex'; point: string[] }
  | { rule: 'concave'; variable: string; bend: Proof; lo: Proof; hi: Proof }
  | { rule: 'clamp'; part: number; lo: Proof; hi?: Proof; proof: Proof }
  | { rule: 'blend'; weights: string[]; multipliers: string[]; proof: Proof }
  | { rule: 'example'; point: string[]; proof: Proof }
  | { rule: 'outside'; constraint: number; proof: Proof }
  | { rule: 'inside'; proof: Proof }
  | { rule: 'cut'; variable: string; at: string; below: Proof; above: Proof }
  | { rule: 'shift'; variable: string; from: number; to?: number; proof: Proof };

/** The values of an argument's parameters, and a proof for each of its inequalities. */
export interface ArgumentWitness {
  /** Absent for doubles. */
  readonly digits?: number;
  readonly parameters: Readonly<Record<string, string>>;
  readonly proofs: Readonly<Record<string, Proof>>;
}

/** For one graph of a census. */
export type Witness = { stars: number } | { perron: number } | { scale: number; gram: number[] };

/** Vertices are numbered from 0, and an edge is [u, v, weight] with u < v. */
export interface GraphData {
  readonly vertices: number;
  readonly edges: readonly (readonly [number, number, string])[];
}

/** For a lower bound on λmax. */
export type LowerWitness = { method: 'vector'; vector: number[] } | { method: 'state'; state: State };

/** For an upper bound on λmax. All numbers are integers in the graph's units. `half` is half the bound. */
export type UpperWitness =
  | { method: 'sectors'; half: number }
  | { method: 'perron'; half: number; vector: number[] }
  | { method: 'level-2'; blocks: number[][] }
  | ({ method: 'level-1' } & LevelOneDual)
  | { method: 'stars'; stars: number[]; triangles: Triangle[] };
