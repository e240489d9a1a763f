// Further functions, domains and rules for users' inequalities. docs/further-rules.md shows each rule to be sound.
import type { Extensions } from '../analysis/hooks.ts';
import { type Inequality, type ParsedInequality, parseInequality } from '../analysis/inequality.ts';
import { encloseExactly } from './algebra/algebra.ts';
import { parseDomain } from './domain.ts';
import { addNames } from './names.ts';
import { checkExample, checkRule } from './check.ts';

export const extensions: Extensions = {
  addNames,
  parseDomain,
  checkRule,
  checkExample,
  encloseExactly,
};

/** Parses a user's inequality. */
export const parseExtended = (inequality: Inequality, digits?: number): ParsedInequality =>
  parseInequality(inequality, digits, false, extensions);
