// Where verifier/extensions joins in. These are types only, and no claim of the audit is given an instance of them.
import type { Functions } from '../numbers/functions.ts';
import type { Interval } from '../numbers/interval.ts';
import type { End } from '../numbers/rounding.ts';
import type { Fields } from '../reading/json.ts';
import type { Box } from './box.ts';
import type { Expression } from './expression.ts';
import type { ParsedInequality } from './inequality.ts';
import type { Parser } from './parser.ts';
import type { Goal } from './rules.ts';
import type { Scope } from './scope.ts';
import type { Tokens } from './tokens.ts';

/** A further function of one argument. It is continuous on its domain. */
export interface Special {
  /** Two functions with one name are the same. */
  readonly name: string;
  /** Contains its values at `operand` on the box. It returns only if they are all defined. */
  enclose(box: Box, operand: Expression): Interval;
  /** Its derivative at `operand`. */
  slope(operand: Expression): Expression;
}

/** What a further rule may ask of the checker of a proof. */
export interface Checker {
  /** Of the variables. */
  readonly names: readonly string[];
  /** Refuses a proof that does not give the goal. Else it returns a lower bound on the goal's f. */
  check(goal: Goal, proof: unknown): End;
  /** The index of the variable with this name. */
  readVariable(value: unknown): number;
}

/** The lines that say where a claim is to hold. Those of the ranges have been read up to the word "in". */
export interface DomainLines {
  readonly ranges: readonly Tokens[];
  readonly given: readonly Tokens[];
  readonly ownNames: readonly string[];
  readonly parserOf: (tokens: Tokens) => Parser;
}

export type Domain = Pick<ParsedInequality, 'box' | 'ends' | 'given' | 'mayBeEmpty'>;

/** Further functions, domains and rules, for users' inequalities. */
export interface Extensions {
  /** Adds functions to the built-in ones. */
  addNames(scope: Scope): void;
  parseDomain(lines: DomainLines, arithmetic: Functions): Domain;
  /** Checks a node that has the field `rule`, as `Checker.check` does. */
  checkRule(goal: Goal, node: Fields, checker: Checker): End;
  /** Refuses a proof unless it shows a point of the domain. Returns the rest of the proof. */
  checkExample(problem: ParsedInequality, root: unknown): unknown;
  /** Like `box.enclose`, but it knows more exact values. */
  encloseExactly(box: Box, f: Expression): Interval;
}
