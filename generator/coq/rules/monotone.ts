// Rules that carry a goal to the ends of one range, by the mean value theorem.
import {
  cite,
  coq,
  type Fact,
  freeVariables,
  generalLemma,
  type Goal,
  joinProofs,
  type Lemma,
  relation,
  type Side,
  SIDES,
  withOpenEnds,
} from '../goals.ts';
import { mentions, neg, substitute, variableName } from '../terms.ts';
import { continuityFact } from './continuity.ts';
import { derivative, derivativeFact } from './derivatives.ts';
import type { Reduction, Rule, Search } from './rule.ts';

const MEAN_VALUE = generalLemma(
  'mean_value',
  `f g a b : a <= b -> (forall t, a <= t <= b -> continuity_pt f t) -> (forall t, a < t < b -> derivable_pt_lim f t (g t)) ->
  a = b \\/ exists t, a < t < b /\\ f b - f a = g t * (b - a)`,
  `intros [L | E] C D; [ right | now left ];
  destruct (MVT f id a b (fun t T => exist _ (g t) (D t T)) (fun t _ => derivable_pt_id t) L C
    (fun t _ => derivable_continuous_pt _ _ (derivable_pt_id t))) as [t [T E]];
  exists t; rewrite derive_pt_id in E; unfold id in E; simpl in E; lra`,
);

/** A strict goal needs a strict slope from an open end, and otherwise a strict value at the end. */
export function risingLemma(from: Side, strict: boolean, strictSlope: boolean): Lemma {
  const [a, b] = from === 'lo' ? ['e', 'x'] : ['x', 'e'];
  const slope = from === 'lo' ? 'g t' : '- g t';
  const statement = `(f g : R -> R) e x : ${a} ${relation(strictSlope)} ${b} ->
  (forall t, ${a} <= t <= ${b} -> continuity_pt f t) -> (forall t, ${a} < t < ${b} -> derivable_pt_lim f t (g t)) ->
  (forall t, ${a} < t < ${b} -> 0 ${relation(strictSlope)} ${slope}) ->
  0 ${relation(strict && !strictSlope)} f e -> 0 ${relation(strict)} f x`;
  const cases = coq`destruct (${MEAN_VALUE} f g ${a} ${b} ltac:(lra) C D) as [ E | [t [T E]] ]`;
  const name = `rises_from_${from}${strict ? '_lt' : ''}${strictSlope ? '_open' : ''}`;
  return generalLemma(name, statement, coq`intros L C D S V; ${cases}; [ subst; lra | specialize (S t T); nra ]`);
}

const MAX_SLOPE_SIZE = 1500;

/** Reduces a goal to one end, if its term grows away from there. It must be continuous at the end. */
function toEnd(goal: Goal, index: number, from: Side, search: Search): Reduction | undefined {
  const { f, ranges } = goal;
  const end = ranges[index][from];
  const slope = derivative(f, index);
  if (!end || !slope || slope.size > MAX_SLOPE_SIZE) return undefined;
  const strictSlope = goal.strict && end.open;
  const withEnd = ranges.with(index, { ...ranges[index], [from]: { ...end, open: false } });
  const interior = ranges.with(index, withOpenEnds(ranges[index], true));
  const slopeGoal = { f: from === 'lo' ? slope : neg(slope), strict: strictSlope, ranges: interior };
  const rises = search.close(slopeGoal);
  const isSlope = rises && derivativeFact(f, slope, index, interior, search);
  const isContinuous = isSlope && continuityFact(f, index, withEnd, search);
  if (!isContinuous) return undefined;

  const x = variableName(index);
  const lemma = risingLemma(from, goal.strict, strictSlope);
  const start = coq`${lemma} (fun ${x} => ${f}) (fun ${x} => ${slope}) ${end.term} ${x}`;
  const premises = [isContinuous, isSlope, rises].map((fact) => coq`intros t T; exact ${cite(fact, ranges, index)}`);
  return {
    goal: { f: substitute(f, index, end.term), strict: goal.strict && !strictSlope, ranges },
    script: (face) => coq`refine (${start} _ _ _ _ ${cite(face, ranges)}); [ lra | ${joinProofs(premises, ' | ')} ]`,
  };
}

/** Drops one of several variables, where one evaluation shows the sign of its slope. */
export function withFewerVariables(goal: Goal, search: Search): Reduction | undefined {
  const free = freeVariables(goal);
  if (free.length < 2) return undefined;
  for (const index of free) {
    const sign = search.model.slopeSign(goal, index);
    if (sign !== 'positive' && sign !== 'negative') continue;
    const reduction = toEnd(goal, index, sign === 'positive' ? 'lo' : 'hi', search);
    if (reduction) return reduction;
  }
  return undefined;
}

/** Cutting never ends beside an end at which the term is zero or infinite, nor on a range without an end. */
export const byRising: Rule = (goal, search) => {
  for (const index of freeVariables(goal)) {
    const range = goal.ranges[index];
    const isUnbounded = !range.lo || !range.hi || search.model.cornerSigns(goal).includes('undefined');
    for (const from of SIDES) {
      const end = range[from];
      if (!end) continue;
      const face = { ...goal, f: substitute(goal.f, index, end.term), strict: goal.strict && !end.open };
      const isNeeded = isUnbounded || search.model.cornerSigns(face).includes('unsure');
      const fact = isNeeded ? search.close(face) : undefined;
      const reduction = fact && toEnd(goal, index, from, search);
      if (reduction) return search.conclude(goal, reduction.script(fact));
    }
  }
  return undefined;
};

export function endsLemma(strict: boolean): Lemma {
  const holds = `0 ${relation(strict)}`;
  const statement = `(f : R -> R) c a b x : a <= x <= b -> (forall t, a <= t <= b -> derivable_pt_lim f t c) ->
  ${holds} f a -> ${holds} f b -> ${holds} f x`;
  const between = (lo: string, hi: string): string =>
    `(fun _ => c) ${lo} ${hi} ltac:(lra) ltac:(intros; apply derivable_continuous_pt; exists c; apply D; lra) ltac:(intros; apply D; lra)) as [ ? | [? [? ?]] ]; [ subst; lra | nra ]`;
  const script = coq`intros L D A B; destruct (Rle_dec 0 c);
  [ destruct (${MEAN_VALUE} f ${between('a', 'x')} | destruct (${MEAN_VALUE} f ${between('x', 'b')} ]`;
  return generalLemma(`by_ends_${strict ? 'lt' : 'le'}`, statement, script);
}

/** A term that is linear in one of several variables is least at an end of that one. */
export const byBothEnds: Rule = (goal, search) => {
  const { f, ranges } = goal;
  const free = freeVariables(goal);
  if (free.length < 2) return undefined;
  for (const index of free) {
    const { lo, hi } = ranges[index];
    const slope = derivative(f, index);
    if (!lo || !hi || !slope || mentions(slope, index) || slope.size > MAX_SLOPE_SIZE) continue;
    const atEnd = ({ term }: typeof lo): Fact | undefined => search.close({ ...goal, f: substitute(f, index, term) });
    const closure = ranges.with(index, withOpenEnds(ranges[index], false));
    const atLo = atEnd(lo);
    const atHi = atLo && atEnd(hi);
    const isSlope = atHi && derivativeFact(f, slope, index, closure, search);
    if (!isSlope) return undefined;
    const x = variableName(index);
    const start = coq`${endsLemma(goal.strict)} (fun ${x} => ${f}) ${slope} ${lo.term} ${hi.term} ${x}`;
    const ends = coq`${cite(atLo, ranges)} ${cite(atHi, ranges)}`;
    return search.conclude(
      goal,
      coq`refine (${start} _ _ ${ends}); [ lra | intros t T; exact ${cite(isSlope, ranges, index)} ]`,
    );
  }
  return undefined;
};
