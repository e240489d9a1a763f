import { Refusal } from '../refusal.ts';

/** Every limit of the verifier. docs/limits.md says what each one guards. */
export const LIMITS = {
  /** Characters in a JSON certificate. */
  documentLength: 16_000_000,
  /** Characters in one line of a census. */
  lineLength: 2_000_000,
  /** Characters in a whole census, after decompression. */
  censusLength: 2_000_000_000,
  /** Arrays and objects in one JSON text. */
  containers: 1_000_000,
  jsonDepth: 500,
  /** Characters in one number. */
  numberLength: 400,
  decimalExponent: 300,
  digits: 200,
  formulaLength: 10_000,
  formulaDepth: 200,
  /** Operations that the function calls of a statement expand to, added up over the calls. */
  formulaOperations: 50_000,
  /** Operations in the derivatives and other formulas that one proof builds. */
  derivedOperations: 100_000,
  /** Of one function. */
  arguments: 16,
  integerPower: 1_000,
  variables: 8,
  constraints: 32,
  /** Nodes in the proof of one inequality. */
  proofNodes: 200_000,
  /** Operations on doubles for one inequality, the terms of series included. */
  evaluations: 200_000_000,
  knots: 32,
  censusSize: 15,
  /** Graphs on one number of vertices. */
  candidates: 60_000_000,
  perronSweeps: 400,
  /** Of a user's graph. */
  vertices: 10_000,
  edges: 200_000,
  /** By method. The largest matrices are of order 1716, 436 and 2000, and the longest vector has 184756 entries. */
  sectorVertices: 14,
  vectorVertices: 20,
  levelTwoVertices: 30,
  levelOneVertices: 2_000,
  /** Corners of triangles that lie between two rotated edges of a state. */
  rotatedCorners: 600_000,
} as const;

type Guard = (name: keyof typeof LIMITS, amount: number, fault: string) => void;

/** Refuses input that is too large. A `#` in the fault stands for the limit. */
export const limitInput: Guard = (name, amount, fault) => {
  if (amount > LIMITS[name]) throw new Refusal('error', fault.replace('#', String(LIMITS[name])));
};

/** Likewise for work that shows only while checking. */
export const limitWork: Guard = (name, amount, fault) => {
  if (amount > LIMITS[name]) throw new Refusal('undecided', fault.replace('#', String(LIMITS[name])));
};
