import { readChoice, readFields } from '../reading/json.ts';
import { BEYOND } from './beyond.ts';
import type { Claim } from './claim.ts';
import { ERRATA } from './errata.ts';
import { LEVEL_CLAIMS } from './levels.ts';
import { RECORD_CLAIMS } from './records.ts';
import { APPENDIX_B, SECTION_3 } from './section-3.ts';
import { LEMMA_A3_DEFINITIONS, SECTION_4, SECTION_4_VALUES } from './section-4.ts';
import { SECTION_5, SECTION_5_VALUES } from './section-5.ts';

const PRINTED_VALUES: Claim = {
  id: 'printed-values',
  group: 'paper',
  place: 'Table 1.1, Remark 3.1, Lemmas A.3 and A.4',
  headline: 'Each other value printed with "≈" is rightly rounded',
  statement: 'Each other value that the paper prints with "≈" is the true value, rounded to nearest.',
  argument: {
    parameters: [],
    indirect: true, // The steps on stationary points and extremes are not among the decisive ones.
    let: [...LEMMA_A3_DEFINITIONS, ...SECTION_5_VALUES.let],
    steps: [...SECTION_4_VALUES, ...SECTION_5_VALUES.steps],
  },
};

/** A folder of certificates that the first release wrote has no file for these. */
export const LATER_CLAIMS: readonly Claim[] = [...LEVEL_CLAIMS, ...RECORD_CLAIMS];

/** Every claim, each after those that it uses. */
export const CLAIMS: readonly Claim[] = [
  ...SECTION_3,
  ...SECTION_4,
  ...SECTION_5,
  PRINTED_VALUES,
  APPENDIX_B,
  ...ERRATA,
  ...BEYOND,
  ...LATER_CLAIMS,
];

/** The count of Appendix B takes minutes, so it is checked only in a full audit, or by name. */
export const USUAL_CLAIMS: readonly Claim[] = CLAIMS.filter((claim) => claim !== APPENDIX_B);

const IDS = CLAIMS.map(({ id }) => id);

export const claimById = (id: unknown): Claim => CLAIMS[IDS.indexOf(readChoice(id, 'the claim', IDS))];

/** The claim that a certificate of the kind `paper-claim` states. */
export const namedClaim = (statement: unknown): Claim => claimById(readFields(statement, 'the statement', ['id']).id);

/** A claim with all that it uses, directly or not. */
export const withUses = (claim: Claim): Claim[] => [...(claim.uses ?? []).map(claimById).flatMap(withUses), claim];
