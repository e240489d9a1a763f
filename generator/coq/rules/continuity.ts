// Proofs in Coq that a term is continuous in one variable.
import { cite, coq, type Fact, generalLemma, type Lemma, type Proof, type Range } from '../goals.ts';
import { indexOf, mentions, type Term, text, variableName, visitOnce } from '../terms.ts';
import { inferenceSeconds, nonzeroProof, type Search, strictSign } from './rule.ts';

function continuityLemma(name: string, binders: string, body: string, proof: string): Lemma {
  return generalLemma(`continuous_${name}`, `${binders} : continuity_pt (fun t => ${body}) x`, `exact (${proof})`);
}

const ONE = '{f x} (P : continuity_pt f x)';
const TWO = '{f g x} (P : continuity_pt f x) (Q : continuity_pt g x)';

const composed = (outer: string): string => `continuity_pt_comp _ _ _ P (${outer})`;
const smooth = (rule: string): string => composed(`derivable_continuous_pt _ _ (exist _ _ (derivable_pt_lim_${rule}))`);

/** By the operator. */
export const CONTINUITY_LEMMAS: Record<string, Lemma> = {
  constant: continuityLemma('constant', '(c x : R)', 'c', 'continuity_pt_const (fun _ => c) x (fun _ _ => eq_refl)'),
  variable: continuityLemma('variable', '(x : R)', 't', 'derivable_continuous_pt _ _ (derivable_pt_id x)'),
  neg: continuityLemma('neg', ONE, '- f t', 'continuity_pt_opp _ _ P'),
  '+': continuityLemma('add', TWO, 'f t + g t', 'continuity_pt_plus _ _ _ P Q'),
  '-': continuityLemma('sub', TWO, 'f t - g t', 'continuity_pt_minus _ _ _ P Q'),
  '*': continuityLemma('mul', TWO, 'f t * g t', 'continuity_pt_mult _ _ _ P Q'),
  '/': continuityLemma('div', `${TWO} (C : g x <> 0)`, 'f t / g t', 'continuity_pt_div _ _ _ P Q C'),
  '^': continuityLemma('power', `${ONE} n`, 'f t ^ n', smooth('pow _ n')),
  sqrt: continuityLemma('sqrt', `${ONE} (C : 0 <= f x)`, 'sqrt (f t)', composed('continuity_pt_sqrt _ C')),
  ln: continuityLemma('ln', `${ONE} (C : 0 < f x)`, 'ln (f t)', smooth('ln _ C')),
  exp: continuityLemma('exp', ONE, 'exp (f t)', smooth('exp _')),
  sin: continuityLemma('sin', ONE, 'sin (f t)', smooth('sin _')),
  cos: continuityLemma('cos', ONE, 'cos (f t)', smooth('cos _')),
  atan: continuityLemma('atan', ONE, 'atan (f t)', smooth('atan _')),
};

/** What the lemma for f takes after its operands' continuity. Undefined if that cannot be proved. */
function lastArgument(f: Term, ranges: readonly Range[], search: Search): Proof | undefined {
  const { operator, operands } = f;
  if (operator === '^') return coq` ${indexOf(f)}`;
  if (operator === '/') {
    const sign = strictSign(operands[1], ranges, search.close);
    return sign && coq` ${nonzeroProof(sign.proof, sign.isPositive)}`;
  }
  if (operator !== 'sqrt' && operator !== 'ln') return coq``;
  const fact = search.close({ f: operands[0], strict: operator === 'ln', ranges });
  return fact && coq` ${cite(fact, ranges)}`;
}

/** The fact that a term which has a `derivative` is continuous at every point of the ranges. */
export function continuityFact(root: Term, index: number, ranges: readonly Range[], search: Search): Fact | undefined {
  const x = variableName(index);
  const visit = visitOnce<Proof | undefined>((f, again) => {
    if (!mentions(f, index)) return coq`(${CONTINUITY_LEMMAS.constant} ${f} ${x})`;
    if (f.operator === 'variable') return coq`(${CONTINUITY_LEMMAS.variable} ${x})`;
    const [first, second] = f.operands.map(again);
    const last = first && lastArgument(f, ranges, search);
    if (!last) return undefined;
    const lemma = CONTINUITY_LEMMAS[f.operator];
    if (f.operands.length === 1) return coq`(${lemma} ${first}${last})`;
    return second && coq`(${lemma} ${first} ${second}${last})`;
  });
  const proof = visit(root);
  const statement = `continuity_pt (fun ${x} => ${text(root)}) ${x}`;
  return (
    proof &&
    search.state(ranges, statement, coq`pose proof ${proof} as P. cbv beta in P. exact P`, inferenceSeconds(root, root))
  );
}
