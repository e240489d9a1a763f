// F(z) = ₂F₁(1/2, 1/2; 5/2; z), which Coq's libraries lack. Away from 0 it has a closed form, and near 0 a series.
import { cite, coq, type Equality, generalLemma, type Goal, hypothesisName, rewritten } from '../goals.ts';
import {
  add,
  call,
  div,
  fraction,
  mul,
  NOUGHT,
  pow,
  sub,
  subterms,
  type Term,
  text,
  UNIT,
  variable,
} from '../terms.ts';
import { byEquality, type Reduction, type Rule, type Search } from './rule.ts';

export const PREMISES = `(* F stands for 2F1(1/2, 1/2; 5/2; z), which Coq's libraries lack. Each theorem below is proved for every function F
   with these two properties, which are thus taken as its definition: the closed form, and, near 0 where that is 0/0,
   the first two terms of the series with a bound on the rest. They are premises of the theorems, not axioms. *)
Variable F : R -> R.
Hypothesis F_closed : forall z, 0 < z ->
  F z = 3 * ((2 * z - 1) * 2 * atan (sqrt z / (1 + sqrt (1 - z))) + sqrt z * sqrt (1 - z)) / (4 * z * sqrt z).
Hypothesis F_small : forall z, 0 <= z <= 1 / 16 -> exists e, 0 <= e <= 1 / 25 /\\ F z = 1 + z / 10 + e * z ^ 2.
`;

/** Below this, the closed form cancels too much. */
const LEAST_FOR_CLOSED_FORM = fraction(1, 500);

/** The right side of F_closed. */
function closedForm(z: Term): Term {
  const sine = call('sqrt', z);
  const cosine = call('sqrt', sub(UNIT, z));
  const halfAngle = call('atan', div(sine, add(UNIT, cosine)));
  const factor = mul(sub(mul(fraction(2), z), UNIT), fraction(2));
  const numerator = add(mul(factor, halfAngle), mul(sine, cosine));
  return div(mul(fraction(3), numerator), mul(mul(fraction(4), z), sine));
}

const callsIn = (f: Term): Term[] => subterms(f).filter(({ operator }) => operator === 'F');

export function withClosedForms(goal: Goal, search: Search): Reduction | undefined {
  const { ranges } = goal;
  const equalities = new Map<Term, Equality>();
  for (const each of callsIn(goal.f)) {
    const [z] = each.operands;
    if (search.model.sign(sub(z, LEAST_FOR_CLOSED_FORM), ranges) !== 'positive') continue;
    const fact = search.close({ f: z, strict: true, ranges });
    if (fact) equalities.set(each, { to: closedForm(z), proof: coq`(F_closed _ ${cite(fact, ranges)})` });
  }
  return equalities.size > 0 ? byEquality(goal, rewritten(goal.f, equalities)) : undefined;
}

const IS_SMALL = generalLemma('is_small', '{z} : 0 <= z -> 0 <= 1 / 16 - z -> 0 <= z <= 1 / 16', 'lra');

/** The remainder of the series becomes one more variable. */
export const bySeries: Rule = (goal, search) => {
  const { ranges } = goal;
  const [first] = callsIn(goal.f);
  if (!first) return undefined;
  const [z] = first.operands;
  const isSmall = search.close({ f: sub(fraction(1, 16), z), strict: false, ranges });
  const isNonnegative = isSmall && search.close({ f: z, strict: false, ranges });
  if (!isNonnegative) return undefined;

  const remainder = variable(ranges.length);
  const range = {
    lo: { term: NOUGHT, open: false },
    hi: { term: fraction(1, 25), open: false },
    cuts: 0,
    isRemainder: true,
  };
  const series = add(add(UNIT, div(z, fraction(10))), mul(remainder, pow(z, 2)));
  const equality = rewritten(goal.f, new Map([[first, { to: series, proof: coq`E` }]]));
  const reduction = byEquality(goal, equality, [...ranges, range]);
  const fact = search.close(reduction.goal);
  if (!fact) return undefined;
  const premise = coq`(${IS_SMALL} ${cite(isNonnegative, ranges)} ${cite(isSmall, ranges)})`;
  const names = `[${text(remainder)} [${hypothesisName(ranges.length)} E]]`;
  return search.conclude(goal, coq`destruct (F_small _ ${premise}) as ${names}. ${reduction.script(fact)}`);
};
