// What a check finds, by the kind of statement. Bounds are decimals rounded outward, or exact fractions as given.
import type { StepResult } from './analysis/argument.ts';
import type { StageCounts } from './census/census.ts';
import { NotEnclosed } from './numbers/rounding.ts';
import { Refusal, type RefusalVerdict } from './refusal.ts';

export type Verdict = 'verified' | 'refuted' | RefusalVerdict;

/** What every `verified` and `refuted` reports. */
export interface Findings {
  /** The results from the literature and from docs/ that the verdict rests on. */
  readonly assumes: readonly string[];
  /** The statement holds under a condition that it names, and that this run did not check. */
  readonly conditional?: boolean;
}

/** Of a statement that inequalities prove. */
export interface ArgumentFindings {
  /** A proved lower bound on the slack of the statement. It is 0 where the proof shows none. */
  readonly margin?: string;
  /** For an indirect proof, the slack of its decisive steps. The statement's own may be smaller. */
  readonly stepMargin?: string;
  readonly parameters: Readonly<Record<string, string>>;
  readonly steps: readonly StepResult[];
}

export interface CensusFindings extends Findings {
  readonly stages: readonly StageCounts[];
}

export interface RatioFindings extends Findings {
  readonly ratio: string;
  /** The level of the SDP from which the statement holds. */
  readonly level?: number;
}

/** Of an upper bound on an algorithm's analysis. */
export interface UpperBoundFindings extends Findings {
  readonly upper: string;
}

interface GraphFindings extends Findings {
  readonly upper: string;
  /** How each bound on a graph was proved. */
  readonly methods: { readonly lower: string; readonly upper: string };
}

/** Of bounds on the largest eigenvalue for one graph. */
export interface BoundFindings extends GraphFindings {
  readonly lower: string;
  /** For an unweighted graph, bounds on c(G, k) of (3.6), beside ⌊n/2⌋. */
  readonly c?: { readonly lower: string; readonly upper: string; readonly level: number; readonly half: number };
}

/** Of a state for one graph. */
export interface SolutionFindings extends GraphFindings {
  readonly energy: string;
  readonly ratio: string;
}

/** Of an inequality that was not proved. */
export interface FailureFindings {
  /** For `refuted`: the value of each variable. */
  readonly counterexample?: Readonly<Record<string, string>>;
  /** For `undecided`: where the search stuck. */
  readonly box?: string;
  /** The side that should be larger minus the other, at the counterexample or on the box. */
  readonly enclosure?: readonly [lower: string, upper: string];
}

/** A verdict on a statement of any kind, as the library returns it. It has the findings of that kind. */
export interface Result
  extends
    Partial<ArgumentFindings>,
    Partial<CensusFindings>,
    Partial<RatioFindings>,
    Partial<UpperBoundFindings>,
    Partial<BoundFindings>,
    Partial<SolutionFindings>,
    FailureFindings {
  readonly verdict: Verdict;
  /** What was proved or refuted; otherwise what was asked, as far as it could be read. */
  readonly statement: string;
  /** Why the verdict is not `verified`. */
  readonly reason?: string;
}

/** A statement in words, and the check that proves it or refuses. */
export interface Pending<Found extends Findings = Findings> {
  readonly statement: string;
  check(): Found | Promise<Found>;
}

/** Turns a refusal into a result. Anything else is a fault of ours, and is thrown on. */
export function refused(statement: string, error: unknown): Result {
  if (error instanceof Refusal) return { verdict: error.verdict, statement, reason: error.message };
  if (error instanceof NotEnclosed) return { verdict: 'undecided', statement, reason: error.message };
  throw error;
}
