import { inequality, outcome, verify } from './certificates.ts';

export const split = (at, below = 'interval', above = 'interval', name = 'x') => ({ split: name, at, below, above });

export const monotone = (from, slope = 'interval', face = 'interval', name = 'x') => ({
  monotone: name,
  from,
  slope,
  face,
});

/** The verdict and the reason for a proof of a claim, on one range or a list of them. */
export const check = (claim, ranges, proof) => outcome(verify(inequality(claim, [ranges].flat(), proof)));

/** The reason for a refusal, without the name of the step. */
export const reasonFor = async (claim, ranges = [], proof = 'interval', definitions = []) =>
  (await verify(inequality(claim, ranges, proof, definitions))).reason.replace('step "inequality": ', '');
