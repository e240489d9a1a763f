import type { StepResult } from './analysis/argument.ts';
import type { StageCounts } from './census/census.ts';
import { NotEnclosed } from './numbers/rounding.ts';
import { Refusal, type RefusalVerdict } from './refusal.ts';

export type Verdict = 'verified' | 'refuted' | RefusalVerdict;

/** What a check found. Bounds are decimals rounded outward, or exact fractions as they were given. */
export interface Result {
  readonly verdict: Verdict;
  /** What was proved or refuted; otherwise what was asked, as far as it could be read. */
  readonly statement: string;
  /** Why the verdict is not `verified`. */
  readonly reason?: string;
  /** The results from the literature and from docs/ that a `verified` or a `refuted` rests on. */
  readonly assumes?: readonly string[];
  /** The statement holds under a condition that it names, and that this run did not check. */
  readonly conditional?: boolean;
  /** A proved lower bound on the slack of the statement. It is 0 where the proof shows none. */
  readonly margin?: string;
  /** For an indirect proof, the slack of its decisive steps. The statement's own may be smaller. */
  readonly stepMargin?: string;
  /** For `refuted`: the value of each variable. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** For `undecided`: where the search stuck. */
  readonly box?: string;
  /** The side that should be larger minus the other, at the counterexample or on the box. */
  readonly enclosure?: readonly [lower: string, upper: string];
  readonly parameters?: Readonly<Record<string, string>>;
  readonly steps?: readonly StepResult[];
  readonly stages?: readonly StageCounts[];
  readonly ratio?: string;
  /** The level of the SDP from which the statement holds. */
  readonly level?: number;
  readonly lower?: string;
  readonly upper?: string;
  readonly energy?: string;
  /** How each bound on a graph was proved. */
  readonly methods?: { readonly lower: string; readonly upper: string };
  /** For an unweighted graph, bounds on c(G, k) of (3.6), beside ⌊n/2⌋. */
  readonly c?: { readonly lower: string; readonly upper: string; readonly level: number; readonly half: number };
}

export type Findings = Omit<Result, 'verdict' | 'statement'>;

/** A statement, and the check that proves it or refuses. */
export type Pending = [statement: string, check: () => Findings | Promise<Findings>];

/** Turns a refusal into a result. Anything else is a fault of ours, and is thrown on. */
export function refused(statement: string, error: unknown): Result {
  if (error instanceof Refusal) return { verdict: error.verdict, statement, reason: error.message };
  if (error instanceof NotEnclosed) return { verdict: 'undecided', statement, reason: error.message };
  throw error;
}
