import { readFileSync } from 'node:fs';
import { packagePath } from '../../generator/package-root.ts';
import { codeOf } from '../../scripts/formal/axioms.js';

/** A file of formal/, without its comments, and with each run of white space as one space. */
export const coqCode = (file) => codeOf(readFileSync(packagePath('formal', file), 'utf8')).replace(/\s+/g, ' ');

/** The propositions of Statement.v that Theorems.v proves under their own names. */
export const provedPropositions = () =>
  [...coqCode('Theorems.v').matchAll(/Theorem (\w+) : Statement\.\1\. Proof\. exact .*?\. Qed\./g)].map(
    ([, name]) => name,
  );
