// What an inequality says, in Coq's terms. Coq's functions are total, so it also lists what makes the formula defined.
import { INFINITY } from '../../verifier/analysis/box.ts';
import { type Expression, memoised, type Operator } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { endCondition } from '../../verifier/extensions/domain.ts';
import { withinCap } from '../../verifier/refusal.ts';
import { type End, type Range, type Side, SIDES } from './goals.ts';
import {
  add,
  apply,
  call,
  div,
  fraction,
  mul,
  NOUGHT,
  number,
  PI,
  pow,
  sub,
  subterms,
  type Term,
  text,
  UNIT,
  variable,
  visitOnce,
  withOperands,
} from './terms.ts';

/** `left <= right`, `left < right` or `left <> right`. */
export interface Comparison {
  readonly left: Term;
  readonly relation: '<=' | '<' | '<>';
  readonly right: Term;
}

/** A comparison that a formula needs in order to be defined. */
export interface Requirement extends Comparison {
  /** In words, for a refusal. */
  readonly meaning: string;
}

export interface Statement {
  /** As written, so an end may use earlier variables. */
  readonly ranges: readonly Range[];
  /** With constant ends. They contain those as written. */
  readonly outerRanges: readonly Range[];
  readonly constraints: readonly Comparison[];
  readonly requirements: readonly Requirement[];
  readonly claim: Comparison;
}

const MAX_SIZE = 10_000;

const COQ_NAMES: Partial<Record<Operator, string>> = {
  pi: 'PI',
  neg: 'neg',
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
  realPower: 'Rpower',
  sqrt: 'sqrt',
  exp: 'exp',
  log: 'ln',
  sin: 'sin',
  cos: 'cos',
  asin: 'arcsin',
  acos: 'arccos',
  atan: 'atan',
  hyp: 'F',
  abs: 'Rabs',
  min: 'Rmin',
  max: 'Rmax',
};

function termOf(root: Expression): Term {
  const visit = memoised<Term>((f, again) => {
    if (f.operator === 'constant') return number(f.value);
    if (f.operator === 'variable') return variable(Number(f.value.n));
    const operands = f.operands.map((operand) => again(operand));
    if (f.operator === 'power') return pow(operands[0], Number(f.value.n));
    const name = COQ_NAMES[f.operator];
    withinCap(name !== undefined, `Coq's libraries have no function ${f.special?.name ?? f.operator}`);
    return apply(name, operands);
  });
  const term = visit(root);
  withinCap(term.size <= MAX_SIZE, `written out, the formula has more than ${MAX_SIZE} operations`);
  return term;
}

const arcsin = (t: Term): Term => mul(fraction(2), call('atan', div(t, add(UNIT, call('sqrt', sub(UNIT, pow(t, 2)))))));

/** The functions that the Interval library knows only by their definitions. Rpower is Coq's own. */
const DEFINED: Record<string, (a: Term, b: Term) => Term> = {
  arccos: (t) => sub(div(PI, fraction(2)), arcsin(t)),
  arcsin,
  Rpower: (base, exponent) => call('exp', mul(exponent, call('ln', base))),
};

export const DEFINITIONS = [
  '(* The Interval library has no asin or acos. These formulas, right on [-1, 1], are taken as their definitions. *)',
  ...['arcsin', 'arccos'].map((name) => `Definition ${name} (x1 : R) := ${text(DEFINED[name](variable(0), NOUGHT))}.`),
].join('\n');

/** The tactic that does to a goal and its hypotheses what `unfolded` does to a term. */
export const UNFOLD = `unfold ${Object.keys(DEFINED).join(', ')} in *`;

export function unfolded(root: Term): Term {
  const visit = visitOnce<Term>((f, again) => {
    const operands = f.operands.map(again);
    return DEFINED[f.operator]?.(operands[0], operands[1]) ?? withOperands(f, operands);
  });
  return visit(root);
}

function requirementsOf({ operator, operands: [a, b] }: Term): Requirement[] {
  const atLeast = (left: Term, meaning: string): Requirement => ({ left, relation: '<=', right: a, meaning });
  const atMostOne = (meaning: string): Requirement => ({ left: a, relation: '<=', right: UNIT, meaning });
  const positive = (meaning: string): Requirement => ({ left: NOUGHT, relation: '<', right: a, meaning });
  switch (operator) {
    case '/':
      if (b.operator === 'number' && b !== NOUGHT) return [];
      return [{ left: b, relation: '<>', right: NOUGHT, meaning: 'a divisor is not zero' }];
    case 'sqrt':
      return [atLeast(NOUGHT, 'the argument of a square root is not negative')];
    case 'ln':
      return [positive('the argument of a logarithm is positive')];
    // We take 0^y to be 0, where Coq's Rpower is 1.
    case 'Rpower':
      return [positive('the base of a real power is positive (as its Rpower needs)')];
    case 'arcsin':
    case 'arccos':
      return [
        atLeast(fraction(-1), 'the argument of asin or acos is at least -1'),
        atMostOne('the argument of asin or acos is at most 1'),
      ];
    case 'F':
      return [
        atLeast(NOUGHT, 'the argument of hyp2f1 is not negative'),
        atMostOne('the argument of hyp2f1 is at most 1'),
      ];
    default:
      return [];
  }
}

export const comparisonText = ({ left, relation, right }: Comparison): string =>
  `${text(left)} ${relation} ${text(right)}`;

const isInfinite = ({ operator, value }: Expression): boolean => operator === 'constant' && value.n === INFINITY.n;

/** The box is open wherever an end grows without bound. So the bracket of such an end is read from its condition. */
function isOpen({ box, ends, given = [] }: ParsedInequality, index: number, side: Side): boolean {
  const end = ends[index][side];
  if (end.variables === 0) return box.ranges[index].open[side];
  const { f } = endCondition(index, side, end, false);
  // The conditions of the ends come after the user's own. Without one, the closed end gives the stronger theorem.
  return given.findLast((condition) => condition.f === f)?.strict ?? false;
}

function rangesOf(problem: ParsedInequality): Pick<Statement, 'ranges' | 'outerRanges'> {
  const { box, ends } = problem;
  function written(index: number, side: Side): End | undefined {
    const end = ends[index][side];
    return isInfinite(end) ? undefined : { term: termOf(end), open: isOpen(problem, index, side) };
  }
  function outer(index: number, side: Side): End | undefined {
    const end = written(index, side);
    if (!end || end.term.variables === 0) return end && { ...end, term: unfolded(end.term) };
    const bound = box.ranges[index][side];
    return bound.n === INFINITY.n ? undefined : { ...end, term: number(bound) };
  }
  const by = (end: typeof written): Range[] => ends.map((_, i) => ({ lo: end(i, 'lo'), hi: end(i, 'hi'), cuts: 0 }));
  return { ranges: by(written), outerRanges: by(outer) };
}

export function statementOf(problem: ParsedInequality): Statement {
  const { ends, given = [] } = problem;
  const claim: Comparison = {
    left: termOf(problem.smaller),
    relation: problem.strict ? '<' : '<=',
    right: termOf(problem.larger),
  };

  // The verifier lists the ends of some ranges among its conditions. The ranges say those already.
  const ofEnds = ends.flatMap((each, i) =>
    SIDES.map((side) => endCondition(i, side, each[side], isOpen(problem, i, side))),
  );
  const constraints = given
    .filter(({ f, strict }) => !ofEnds.some((end) => end.f === f && end.strict === strict))
    .map(({ f, strict }): Comparison => ({ left: NOUGHT, relation: strict ? '<' : '<=', right: termOf(f) }));

  const all = subterms(sub(claim.right, claim.left)).flatMap(requirementsOf);
  const requirements = [...new Map(all.map((each) => [comparisonText(each), each])).values()];
  return { ...rangesOf(problem), constraints, requirements, claim };
}
