import type { Argument } from '../analysis/argument.ts';
import type { CensusStatement } from '../census/census.ts';
import type { Machine } from '../tasks.ts';

/** A statement of the audit. It is verified when all its parts are, and all the claims that it uses. */
export interface Claim {
  readonly id: string;
  readonly group: 'paper' | 'erratum' | 'beyond';
  /** Where it stands in the paper. */
  readonly place: string;
  /** The main part of the statement, in a line. It must not say more than the statement does. */
  readonly headline: string;
  readonly statement: string;
  /** The ids of earlier claims. */
  readonly uses?: readonly string[];
  readonly assumes?: readonly string[];
  /** What a reader might take to be checked, but is not. */
  readonly notes?: readonly string[];
  /** Its certificate is the file `<id>.json`. */
  readonly argument?: Argument;
  readonly censuses?: readonly CensusStatement[];
  /** Pairs of μ and a level, for which the censuses under the claims it uses must give the matching polytope. */
  readonly needsMu?: readonly (readonly [mu: string, level: number])[];
  /** Pairs of a size s and a level, for which those censuses and two more levels must give Σ h⁺ ≤ ⌊s/2⌋. */
  readonly needsHalf?: readonly (readonly [size: number, level: number])[];
  /** An exact computation that needs no witness. It refuses if it fails. */
  compute?(machine: Machine): void | Promise<void>;
}

export const censusFileName = ({ size, level }: CensusStatement): string =>
  `census-${level === 2 ? 'level-2' : 'exact'}-s${size}.jsonl.gz`;
