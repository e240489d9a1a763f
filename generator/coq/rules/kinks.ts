// Removes each min, max and absolute value that keeps to one side on the goal's ranges.
import { type Rational, ZERO } from '../../../verifier/numbers/rational.ts';
import {
  cite,
  coq,
  type Equality,
  generalLemma,
  type Goal,
  joinProofs,
  type Lemma,
  type Proof,
  rewritten,
} from '../goals.ts';
import type { Sign } from '../model/model.ts';
import { indexOf, neg, sub, subterms, type Term } from '../terms.ts';
import { CONSTANT, linearForm } from './linear.ts';
import { fitsIntervals } from './numeric.ts';
import { BY_CASES, BY_SIGN, byEquality, type Reduction, type Rule, type Search } from './rule.ts';

export const KINK_LEMMAS = {
  maxLeft: generalLemma('max_is_left', '{a b} : 0 <= a - b -> Rmax a b = a', BY_CASES),
  maxRight: generalLemma('max_is_right', '{a b} : 0 <= b - a -> Rmax a b = b', BY_CASES),
  minLeft: generalLemma('min_is_left', '{a b} : 0 <= b - a -> Rmin a b = a', BY_CASES),
  minRight: generalLemma('min_is_right', '{a b} : 0 <= a - b -> Rmin a b = b', BY_CASES),
  absPlus: generalLemma('abs_is_plus', '{a} : 0 <= a -> Rabs a = a', BY_SIGN),
  absMinus: generalLemma('abs_is_minus', '{a} : 0 <= - a -> Rabs a = - a', BY_SIGN),
};

/** A kink equals `to` wherever `lead` ≥ 0. */
type KinkSide = [lead: Term, to: Term, lemma: Lemma];

function sidesOf({ operator, operands: [a, b] }: Term): KinkSide[] {
  const lemmas = KINK_LEMMAS;
  if (operator === 'Rmax')
    return [
      [sub(a, b), a, lemmas.maxLeft],
      [sub(b, a), b, lemmas.maxRight],
    ];
  if (operator === 'Rmin')
    return [
      [sub(b, a), a, lemmas.minLeft],
      [sub(a, b), b, lemmas.minRight],
    ];
  return operator === 'Rabs'
    ? [
        [a, a, lemmas.absPlus],
        [neg(a), neg(a), lemmas.absMinus],
      ]
    : [];
}

const isKink = ({ operator }: Term): boolean => ['Rmax', 'Rmin', 'Rabs'].includes(operator);

const innermostKinks = (f: Term): Term[] =>
  subterms(f).filter((each) => isKink(each) && subterms(each).filter(isKink).length === 1);

function settle(kink: Term, { ranges }: Goal, search: Search): Equality | undefined {
  for (const [lead, to, lemma] of sidesOf(kink)) {
    const goal = { f: lead, strict: false, ranges };
    // The Interval library can take a kink as it is. So a hard proof is sought only where it matters at a corner.
    const isEasy = search.model.sign(lead, ranges) === 'positive' || linearForm(lead) !== undefined;
    const isInside = (sign: Sign): boolean => sign === 'positive' || sign === 'negative';
    if (!isEasy && search.model.cornerSigns(goal).every(isInside)) continue;
    const fact = search.close(goal);
    if (fact) return { to, proof: coq`(${lemma} ${cite(fact, ranges)})` };
  }
  return undefined;
}

export function withKinksSettled(goal: Goal, search: Search): Reduction | undefined {
  const equalities = new Map<Term, Equality>();
  for (const kink of innermostKinks(goal.f)) {
    const equality = settle(kink, goal, search);
    if (equality) equalities.set(kink, equality);
  }
  return equalities.size > 0 ? byEquality(goal, rewritten(goal.f, equalities)) : undefined;
}

export const EITHER_SIDE: Record<string, Lemma> = {
  Rmax: generalLemma('max_is_either', 'a b : Rmax a b = a \\/ Rmax a b = b', BY_CASES),
  Rmin: generalLemma('min_is_either', 'a b : Rmin a b = a \\/ Rmin a b = b', BY_CASES),
};

/** Close to where a min or max switches, a goal with slack holds for both of its operands. */
export const byBothOperands: Rule = (goal, search) => {
  const kink = subterms(goal.f).find(({ operator }) => operator in EITHER_SIDE);
  if (!kink || fitsIntervals(goal.f)) return undefined;
  const cases: Proof[] = [];
  for (const to of kink.operands) {
    const reduction = byEquality(goal, rewritten(goal.f, new Map([[kink, { to, proof: coq`E` }]])));
    const fact = search.close(reduction.goal);
    if (!fact) return undefined;
    cases.push(reduction.script(fact));
  }
  const [a, b] = kink.operands;
  return search.conclude(
    goal,
    coq`destruct (${EITHER_SIDE[kink.operator]} ${a} ${b}) as [E | E]; [ ${joinProofs(cases, ' | ')} ]`,
  );
};

/** The points at which a kink switches sides, if its lead is linear in one variable. */
export function linearKinks(f: Term): { index: number; at: Rational }[] {
  return innermostKinks(f).flatMap((kink) => {
    const [[lead]] = sidesOf(kink);
    const variables = subterms(lead).filter(({ operator }) => operator === 'variable');
    const form = variables.length === 1 ? linearForm(lead) : undefined;
    if (!form) return [];
    const index = indexOf(variables[0]);
    const slope = form.get(index)!;
    return slope.n === 0n ? [] : [{ index, at: (form.get(CONSTANT) ?? ZERO).neg().div(slope) }];
  });
}
