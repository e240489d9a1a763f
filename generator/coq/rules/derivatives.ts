// The derivative of a term, with a proof in Coq that it is one.
import { cite, coq, type Fact, generalLemma, type Lemma, type Proof, type Range } from '../goals.ts';
import {
  add,
  call,
  div,
  fraction,
  indexOf,
  mentions,
  mul,
  neg,
  pow,
  sub,
  type Term,
  text,
  UNIT,
  variableName,
  visitOnce,
  withOperands,
} from '../terms.ts';
import { inferenceSeconds, nonzeroProof, type Search, strictSign } from './rule.ts';

const D = 'derivable_pt_lim';

const RESTATED = generalLemma('slope_is', `{f x a} b : ${D} f x a -> a = b -> ${D} f x b`, 'now intros H <-');

/** A rule of the standard library, with its value in our form. It sees f and g with the slopes a and b at x. */
function slopeLemma(name: string, body: string, slope: string, proof: string, condition = ''): Lemma {
  const hasG = body.includes('g t');
  const implicit = hasG ? '{f g x a b}' : '{f x a}';
  const constant = /\bc\b/.test(body) ? ' (c : R)' : '';
  const premises = ` (P : ${D} f x a)${hasG ? ` (Q : ${D} g x b)` : ''}${condition && ` (C : ${condition})`}`;
  const statement = `${implicit}${constant}${premises} : ${D} (fun t => ${body}) x (${slope})`;
  const script = coq`apply (${RESTATED} _ (${proof})); unfold fct_cte, Rsqr; first [ unfold Rdiv; ring | now field ]`;
  return generalLemma(`slope_${name}`, statement, script);
}

const CONSTANT = `(${D}_const c x)`;
const binary = (rule: string, left: string, right: string): string => `${D}_${rule} _ _ _ _ _ ${left} ${right}`;
const chain = (outer: string): string => `${D}_comp _ _ _ _ _ P (${D}_${outer})`;

/** By the operator. A `c` marks the operand that is constant. */
export const SLOPE_LEMMAS: Record<string, Lemma> = {
  neg: slopeLemma('neg', '- f t', '- a', `${D}_opp _ _ _ P`),
  '+': slopeLemma('add', 'f t + g t', 'a + b', binary('plus', 'P', 'Q')),
  'c+': slopeLemma('add_left', 'c + f t', 'a', binary('plus', CONSTANT, 'P')),
  '+c': slopeLemma('add_right', 'f t + c', 'a', binary('plus', 'P', CONSTANT)),
  '-': slopeLemma('sub', 'f t - g t', 'a - b', binary('minus', 'P', 'Q')),
  'c-': slopeLemma('sub_left', 'c - f t', '- a', binary('minus', CONSTANT, 'P')),
  '-c': slopeLemma('sub_right', 'f t - c', 'a', binary('minus', 'P', CONSTANT)),
  '*': slopeLemma('mul', 'f t * g t', 'a * g x + f x * b', binary('mult', 'P', 'Q')),
  'c*': slopeLemma('mul_left', 'c * f t', 'c * a', binary('mult', CONSTANT, 'P')),
  '*c': slopeLemma('mul_right', 'f t * c', 'a * c', binary('mult', 'P', CONSTANT)),
  '/': slopeLemma('div', 'f t / g t', '(a - f x / g x * b) / g x', binary('div', 'P', 'Q C'), 'g x <> 0'),
  'c/': slopeLemma('div_left', 'c / f t', '- (c * a / f x ^ 2)', binary('div', CONSTANT, 'P C'), 'f x <> 0'),
  '/c': slopeLemma('div_right', 'f t / c', 'a / c', binary('mult', 'P', `(${D}_const (/ c) x)`)),
  sqrt: slopeLemma('sqrt', 'sqrt (f t)', 'a / (2 * sqrt (f x))', chain('sqrt _ C'), '0 < f x'),
  ln: slopeLemma('ln', 'ln (f t)', 'a / f x', chain('ln _ C'), '0 < f x'),
  exp: slopeLemma('exp', 'exp (f t)', 'exp (f x) * a', chain('exp _')),
  sin: slopeLemma('sin', 'sin (f t)', 'cos (f x) * a', chain('sin _')),
  cos: slopeLemma('cos', 'cos (f t)', '- (sin (f x) * a)', chain('cos _')),
  atan: slopeLemma('atan', 'atan (f t)', 'a / (1 + f x ^ 2)', chain('atan _')),
};

const SLOPE_OF_POWER = generalLemma(
  'slope_power',
  `{f x a} n k m (P : ${D} f x a) (K : Z.of_nat n = k) (M : pred n = m) : ${D} (fun t => f t ^ n) x (IZR k * f x ^ m * a)`,
  `subst; rewrite <- INR_IZR_INZ; exact (${chain('pow _ n')})`,
);

/** The slopes that the lemmas above give, from the term f, its operands u and v, and their slopes a and b. */
const SLOPES: Record<string, (parts: Record<'f' | 'u' | 'v' | 'a' | 'b', Term>) => Term> = {
  neg: ({ a }) => neg(a),
  '+': ({ f, a, b }) => withOperands(f, [a, b]),
  'c+': ({ b }) => b,
  '+c': ({ a }) => a,
  '-': ({ f, a, b }) => withOperands(f, [a, b]),
  'c-': ({ b }) => neg(b),
  '-c': ({ a }) => a,
  '*': ({ u, v, a, b }) => add(mul(a, v), mul(u, b)),
  'c*': ({ u, b }) => mul(u, b),
  '*c': ({ v, a }) => mul(a, v),
  '/': ({ f, v, a, b }) => div(sub(a, mul(f, b)), v),
  'c/': ({ u, v, b }) => neg(div(mul(u, b), pow(v, 2))),
  '/c': ({ v, a }) => div(a, v),
  '^': ({ f, u, a }) => mul(mul(fraction(indexOf(f)), pow(u, Math.max(indexOf(f) - 1, 0))), a),
  sqrt: ({ f, a }) => div(a, mul(fraction(2), f)),
  ln: ({ u, a }) => div(a, u),
  exp: ({ f, a }) => mul(f, a),
  sin: ({ u, a }) => mul(call('cos', u), a),
  cos: ({ u, a }) => neg(mul(call('sin', u), a)),
  atan: ({ u, a }) => div(a, add(UNIT, pow(u, 2))),
};

function ruleName({ operator, operands: [u, v] }: Term, index: number): string {
  if (!mentions(u, index)) return `c${operator}`;
  return v && !mentions(v, index) ? `${operator}c` : operator;
}

/** The derivative in a variable that occurs in the term. Undefined if the variable lies under a kink or under F. */
export function derivative(root: Term, index: number): Term | undefined {
  const visit = visitOnce<Term | undefined>((f, again) => {
    // The slope of a constant operand is never read.
    if (f.operator === 'variable' || !mentions(f, index)) return UNIT;
    const slopes = f.operands.map(again);
    if (slopes.includes(undefined)) return undefined;
    const [u, v] = f.operands;
    return SLOPES[ruleName(f, index)]?.({ f, u, v, a: slopes[0]!, b: slopes[1]! });
  });
  return visit(root);
}

/** What the rule for f asks of its operands. Undefined if that cannot be proved. */
function conditionProof(name: string, f: Term, ranges: readonly Range[], search: Search): Proof | undefined {
  if (name === 'sqrt' || name === 'ln') {
    const fact = search.close({ f: f.operands[0], strict: true, ranges });
    return fact && coq` ${cite(fact, ranges)}`;
  }
  if (name !== '/' && name !== 'c/') return coq``;
  const sign = strictSign(f.operands[1], ranges, search.close);
  return sign && coq` ${nonzeroProof(sign.proof, sign.isPositive)}`;
}

/** The fact that `slope`, which `derivative` gave, is the derivative of f at every point of the ranges. */
export function derivativeFact(
  root: Term,
  slope: Term,
  index: number,
  ranges: readonly Range[],
  search: Search,
): Fact | undefined {
  const x = variableName(index);
  const visit = visitOnce<Proof | undefined>((f, again) => {
    if (f.operator === 'variable') return coq`(${D}_id ${x} : ${D} (fun t => t) ${x} 1)`;
    const name = ruleName(f, index);
    const constant = f.operands.find((operand) => !mentions(operand, index));
    const [first, second] = f.operands.filter((operand) => operand !== constant).map(again);
    const condition = first && conditionProof(name, f, ranges, search);
    if (!condition) return undefined;
    if (name === '^') {
      const n = indexOf(f);
      return coq`(${SLOPE_OF_POWER} ${n} ${n} ${Math.max(n - 1, 0)} ${first} eq_refl eq_refl)`;
    }
    if (constant) return coq`(${SLOPE_LEMMAS[name]} ${constant} ${first}${condition})`;
    if (f.operands.length === 1) return coq`(${SLOPE_LEMMAS[name]} ${first}${condition})`;
    return second && coq`(${SLOPE_LEMMAS[name]} ${first} ${second}${condition})`;
  });
  const proof = visit(root);
  const statement = `${D} (fun ${x} => ${text(root)}) ${x} ${text(slope)}`;
  const seconds = inferenceSeconds(root, slope);
  return proof && search.state(ranges, statement, coq`pose proof ${proof} as P. cbv beta in P. exact P`, seconds);
}
