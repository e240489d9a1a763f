// The only file that joins the audit's base to the folders that the audit does not need.
import { graphClaim } from './energy/statement.ts';
import { extensions } from './extensions/index.ts';
import { Verifier, type VerifierOptions } from './verifier.ts';

/** A verifier for every kind of certificate. */
export const completeVerifier = (options: VerifierOptions = {}): Verifier =>
  new Verifier(options, { graphClaim, extensions });
