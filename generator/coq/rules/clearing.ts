// Multiplies a goal by a divisor that vanishes at an open end, where no interval can enclose the quotient.
import { cite, coq, type Equality, generalLemma, type Goal, type Lemma, relation } from '../goals.ts';
import { div, mul, neg, type Term, withOperands } from '../terms.ts';
import { nonzeroProof, type Rule, strictSign } from './rule.ts';

const BY_RING = 'intros; subst; unfold Rdiv; ring';

export const CLEARING_LEMMAS = {
  cancel: generalLemma('times_divisor', 'a {d} : d <> 0 -> a / d * d = a', 'intros; now field'),
  neg: generalLemma('times_neg', '{a d p : R} : a * d = p -> - a * d = - p', BY_RING),
  '+': generalLemma('times_add', '{a b d p q : R} : a * d = p -> b * d = q -> (a + b) * d = p + q', BY_RING),
  '-': generalLemma('times_sub', '{a b d p q : R} : a * d = p -> b * d = q -> (a - b) * d = p - q', BY_RING),
  left: generalLemma('times_left', 'b {a d p : R} : a * d = p -> a * b * d = p * b', BY_RING),
  right: generalLemma('times_right', 'a {b d q : R} : b * d = q -> a * b * d = a * q', BY_RING),
  over: generalLemma('times_over', 'b {a d p : R} : a * d = p -> a / b * d = p / b', BY_RING),
};

/** That f has the sign of f·d, or of −f·d. */
export function clearedLemma(strict: boolean, isPositive: boolean): Lemma {
  const sign = isPositive ? '' : '- ';
  const name = `cleared_${strict ? 'lt' : 'le'}_${isPositive ? 'plus' : 'minus'}`;
  const holds = `0 ${relation(strict)}`;
  return generalLemma(
    name,
    `{f d g} : 0 < ${sign}d -> f * d = g -> ${holds} ${sign}g -> ${holds} f`,
    'intros; subst; nra',
  );
}

/** The divisors that multiplying can cancel. */
function divisors(f: Term): Term[] {
  if (f.operator === '/') return [f.operands[1], ...divisors(f.operands[0])];
  return ['neg', '+', '-', '*'].includes(f.operator) ? f.operands.flatMap(divisors) : [];
}

/** What f·d equals. The hypothesis N says that d ≠ 0. */
function times(f: Term, d: Term): Equality {
  const lemmas = CLEARING_LEMMAS;
  if (!divisors(f).includes(d)) return { to: mul(f, d), proof: coq`(eq_refl ${mul(f, d)})` };
  const [a, b] = f.operands;
  if (f.operator === '/' && b === d) return { to: a, proof: coq`(${lemmas.cancel} ${a} N)` };
  const left = times(a, d);
  if (f.operator === 'neg') return { to: neg(left.to), proof: coq`(${lemmas.neg} ${left.proof})` };
  if (f.operator === '/') return { to: div(left.to, b), proof: coq`(${lemmas.over} ${b} ${left.proof})` };
  const right = times(b, d);
  if (f.operator === '+' || f.operator === '-') {
    return {
      to: withOperands(f, [left.to, right.to]),
      proof: coq`(${lemmas[f.operator]} ${left.proof} ${right.proof})`,
    };
  }
  if (divisors(a).includes(d)) return { to: mul(left.to, b), proof: coq`(${lemmas.left} ${b} ${left.proof})` };
  return { to: mul(a, right.to), proof: coq`(${lemmas.right} ${a} ${right.proof})` };
}

export const byClearing: Rule = (goal, search) => {
  const { ranges } = goal;
  const vanishes = (f: Term): boolean => search.model.cornerSigns({ ...goal, f }).includes('unsure');
  const d = divisors(goal.f).find(vanishes);
  const sign = d && strictSign(d, ranges, search.close);
  if (!sign) return undefined;
  const product = times(goal.f, d);
  const cleared: Goal = { ...goal, f: sign.isPositive ? product.to : neg(product.to) };
  const fact = search.close(cleared);
  if (!fact) return undefined;
  const conclusion = coq`${clearedLemma(goal.strict, sign.isPositive)} ${sign.proof} ${product.proof} ${cite(fact, ranges)}`;
  return search.conclude(
    goal,
    coq`pose proof ${nonzeroProof(sign.proof, sign.isPositive)} as N. exact (${conclusion})`,
  );
};
