// What each piece of work costs, roughly, in processor seconds. A wrong figure only makes the bar move unevenly.
import type { CensusStatement } from '../../verifier/census/census.ts';

/** The work on the graphs of one odd size s in a census. */
export interface ChainCost {
  /** Listing the candidates and averaging their decks. */
  readonly listing: number;
  /** Finding the witnesses. */
  readonly finding: number;
  /** Checking the witnesses. */
  readonly checking: number;
  /** How many witnesses there are. */
  readonly witnesses: number;
}

const SMALL_CHAIN: ChainCost = { listing: 0.02, finding: 0.02, checking: 0.02, witnesses: 20 };

/** By level and size. The longer ones are worked out from the times in docs/census.md. */
const CHAINS: Record<CensusStatement['level'], Record<number, ChainCost | undefined>> = {
  exact: {
    11: { listing: 0.6, finding: 0.4, checking: 0.3, witnesses: 5_000 },
    13: { listing: 9, finding: 6, checking: 6.5, witnesses: 110_000 },
    15: { listing: 600, finding: 2_500, checking: 3_200, witnesses: 7_300_000 },
  },
  2: {
    9: { listing: 0.1, finding: 0.7, checking: 0.1, witnesses: 260 },
    11: { listing: 0.6, finding: 16, checking: 1.5, witnesses: 4_000 },
    13: { listing: 28, finding: 1_800, checking: 80, witnesses: 130_000 },
    15: { listing: 2_400, finding: 200_000, checking: 6_000, witnesses: 6_000_000 },
  },
};

export const chainCost = (level: CensusStatement['level'], size: number): ChainCost =>
  CHAINS[level][size] ?? SMALL_CHAIN;

// The share of a chain's work that falls on s, s − 1, s − 2 and s − 3 vertices. Smaller graphs cost next to nothing.
export const LISTING_SHARES = [0.29, 0.5, 0.18, 0.03];
export const WITNESS_SHARES: Record<CensusStatement['level'], number[]> = {
  exact: [0.01, 0.38, 0.51, 0.1],
  2: [0.03, 0.62, 0.27, 0.08],
};

/** Of the listing, the share of extending the survivors. The rest is averaging. */
export const EXTENDING_SHARE = 0.55;

/** The long steps of claims that compute something other than a census. */
export const COMPUTATIONS: Record<string, Record<string, number> | undefined> = {
  'appendix-B': {
    's = 13: listing graphs on 12 vertices': 5,
    's = 13: listing graphs on 13 vertices': 45,
    's = 13: classifying graphs': 30,
  },
};

const SLOW_TO_GENERATE: Record<string, number | undefined> = {
  'table-3.1': 6,
  'theorem-4.5': 5,
  'triangle-free-upper': 4,
};
const SLOW_TO_CHECK: Record<string, number | undefined> = {
  'table-3.1': 1,
  'table-3.2': 1.5,
  'theorem-4.5': 0.8,
  'triangle-free-upper': 1,
};

/** Finding a claim's own certificate, apart from its censuses. */
export const generatingCost = (id: string): number => SLOW_TO_GENERATE[id] ?? 0.6;

/** Checking a claim, apart from its censuses and its COMPUTATIONS. */
export const checkingCost = (id: string): number => SLOW_TO_CHECK[id] ?? 0.15;
