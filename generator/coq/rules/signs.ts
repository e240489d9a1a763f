// The sign of a term from the signs of its parts. These rules need no slack, unlike an interval.
import {
  cite,
  coq,
  type Fact,
  generalLemma,
  type Goal,
  joinProofs,
  type Lemma,
  type Proof,
  relation,
} from '../goals.ts';
import {
  add,
  call,
  div,
  indexOf,
  mul,
  neg,
  NOUGHT,
  pow,
  replace,
  sub,
  subterms,
  type Term,
  text,
  UNIT,
  variable,
} from '../terms.ts';
import { BY_CASES, BY_SIGN, type Rule, type Search } from './rule.ts';

/** That a term is ≥ 0, or > 0. Without `strict`, it is as strict as the conclusion. */
interface Premise {
  readonly f: Term;
  readonly strict?: boolean;
}

interface SignRule {
  readonly name: string;
  /** Its variables stand for any terms. */
  readonly pattern: Term;
  readonly premises: readonly Premise[];
  readonly script: string;
  /** Set if the rule is only for strict goals, or only for the others. */
  readonly strict?: boolean;
}

const [a, b, c] = [0, 1, 2].map(variable);
const same = (f: Term): Premise => ({ f });
const weak = (f: Term): Premise => ({ f, strict: false });
const positive = (f: Term): Premise => ({ f, strict: true });

function rule(name: string, pattern: Term, premises: Premise[], script = 'nra', strict?: boolean): SignRule {
  return { name, pattern, premises, script, strict };
}

const OVER_POSITIVE = 'assert (0 < / x2) by (apply Rinv_0_lt_compat; lra); unfold Rdiv; nra';
const OVER_NEGATIVE = 'assert (/ x2 < 0) by (apply Rinv_lt_0_compat; lra); unfold Rdiv; nra';

/** For an increasing function with the value 0 at `root`. */
function increasing(root: string, value: string, lemma: string): string {
  const atRoot = `replace x1 with ${root} in * by lra; rewrite ${value}; lra`;
  return `destruct (Rlt_dec ${root} x1); [ pose proof (${lemma} ${root} x1); rewrite ${value} in *; lra | try lra; ${atRoot} ]`;
}

const BRANCH_RULES: readonly SignRule[] = [
  rule('max_right', sub(call('Rmax', a, b), c), [same(sub(b, c))], BY_CASES),
  rule('max_left', sub(call('Rmax', a, b), c), [same(sub(a, c))], BY_CASES),
  rule('min_right', sub(c, call('Rmin', a, b)), [same(sub(c, b))], BY_CASES),
  rule('min_left', sub(c, call('Rmin', a, b)), [same(sub(c, a))], BY_CASES),
  rule('right_of_max', call('Rmax', a, b), [same(b)], BY_CASES),
  rule('left_of_max', call('Rmax', a, b), [same(a)], BY_CASES),
];

const RULES: readonly SignRule[] = [
  rule('less_zero', sub(a, NOUGHT), [same(a)]),
  rule('zero_less', sub(NOUGHT, a), [same(neg(a))]),
  rule('neg_neg', neg(neg(a)), [same(a)]),
  rule('neg_sub', neg(sub(a, b)), [same(sub(b, a))]),
  rule('neg_add', neg(add(a, b)), [same(sub(neg(a), b))]),
  ...BRANCH_RULES,
  rule('min_both', sub(call('Rmin', a, b), c), [same(sub(a, c)), same(sub(b, c))], BY_CASES),
  rule('both_of_min', call('Rmin', a, b), [same(a), same(b)], BY_CASES),
  rule('max_both', sub(c, call('Rmax', a, b)), [same(sub(c, a)), same(sub(c, b))], BY_CASES),
  rule('abs_both', sub(b, call('Rabs', a)), [same(sub(b, a)), same(add(b, a))], BY_SIGN),
  rule('add_left', add(a, b), [same(a), weak(b)]),
  rule('add_right', add(a, b), [weak(a), same(b)], 'lra', true),
  rule('sub_left', sub(a, b), [same(a), weak(neg(b))]),
  rule('sub_right', sub(a, b), [weak(a), same(neg(b))], 'lra', true),
  rule('mul_plus', mul(a, b), [same(a), same(b)]),
  rule('mul_minus', mul(a, b), [same(neg(a)), same(neg(b))]),
  rule('neg_mul_left', neg(mul(a, b)), [same(neg(a)), same(b)]),
  rule('neg_mul_right', neg(mul(a, b)), [same(a), same(neg(b))]),
  rule('mul_self', mul(a, a), [], 'nra', false),
  rule('div_plus', div(a, b), [same(a), positive(b)], OVER_POSITIVE),
  rule('div_minus', div(a, b), [same(neg(a)), positive(neg(b))], OVER_NEGATIVE),
  rule('neg_div_plus', neg(div(a, b)), [same(neg(a)), positive(b)], OVER_POSITIVE),
  rule('neg_div_minus', neg(div(a, b)), [same(a), positive(neg(b))], OVER_NEGATIVE),
  rule('abs', call('Rabs', a), [], BY_SIGN, false),
  rule('sqrt', call('sqrt', a), [], 'apply sqrt_pos', false),
  rule('sqrt', call('sqrt', a), [same(a)], 'now apply sqrt_lt_R0', true),
  rule('exp', call('exp', a), [], 'pose proof (exp_pos x1); lra'),
  rule('ln', call('ln', a), [same(sub(a, UNIT))], increasing('1', 'ln_1', 'ln_increasing')),
  rule('atan', call('atan', a), [same(a)], increasing('0', 'atan_0', 'atan_increasing')),
];

function powerRules(n: number): SignRule[] {
  const ofBase = rule(`power_${n}`, pow(a, n), [same(a)], 'first [ now apply pow_le | now apply pow_lt ]');
  if (n % 2 === 1) return [ofBase];
  const asSquare = `replace (x1 ^ ${n}) with ((x1 ^ 2) ^ ${n / 2}) by ring`;
  return [
    rule(`even_power_${n}`, pow(a, n), [], `${asSquare}; apply pow_le; nra`, false),
    rule(`even_power_${n}`, pow(a, n), [same(neg(a))], `${asSquare}; apply pow_lt; nra`, true),
    ofBase,
  ];
}

/** Whether f has the form of the pattern. It fills `parts` with what the pattern's variables stand for. */
function matches(pattern: Term, f: Term, parts: Map<Term, Term>): boolean {
  if (pattern.operator === 'variable') {
    if (!parts.has(pattern)) parts.set(pattern, f);
    return parts.get(pattern) === f;
  }
  if (pattern.operator !== f.operator || pattern.value.compare(f.value) !== 0) return false;
  return pattern.operands.every((operand, i) => matches(operand, f.operands[i], parts));
}

function lemmaOf({ name, pattern, premises, script }: SignRule, strict: boolean): Lemma {
  const variables = subterms(pattern).filter(({ operator }) => operator === 'variable');
  const sentences = [...premises, same(pattern)].map((each) => `0 ${relation(each.strict ?? strict)} ${text(each.f)}`);
  const statement = `{${variables.map(text).join(' ')} : R} : ${sentences.join(' -> ')}`;
  return generalLemma(`${strict ? 'positive' : 'nonnegative'}_${name}`, statement, `intros; ${script}`);
}

/** Every lemma of these rules, with the exponents 2 and 3 for all. */
export function signLemmas(): Lemma[] {
  const rules = [...RULES, ...powerRules(2), ...powerRules(3)];
  return rules.flatMap((each) => [false, true].filter((s) => s === (each.strict ?? s)).map((s) => lemmaOf(each, s)));
}

function attempt(signRule: SignRule, goal: Goal, search: Search): Proof | undefined {
  const parts = new Map<Term, Term>();
  if ((signRule.strict ?? goal.strict) !== goal.strict || !matches(signRule.pattern, goal.f, parts)) return undefined;
  const goals = signRule.premises.map(({ f, strict }) => ({
    ...goal,
    f: replace(f, parts),
    strict: strict ?? goal.strict,
  }));
  if (goals.some((each) => search.model.cornerSigns(each).includes('negative'))) return undefined;

  const proofs = [coq`${lemmaOf(signRule, goal.strict)}`];
  for (const each of goals) {
    const fact = search.close(each);
    if (!fact) return undefined;
    proofs.push(cite(fact, goal.ranges));
  }
  return coq`exact (${joinProofs(proofs, ' ')})`;
}

function byFirstOf(rules: readonly SignRule[], goal: Goal, search: Search): Fact | undefined {
  for (const signRule of rules) {
    const script = attempt(signRule, goal, search);
    if (script) return search.conclude(goal, script);
  }
  return undefined;
}

export const bySigns: Rule = (goal, search) =>
  byFirstOf(goal.f.operator === '^' ? powerRules(indexOf(goal.f)) : RULES, goal, search);

/** Only the rules that keep one operand of a max or a min. */
export const byOneBranch: Rule = (goal, search) => byFirstOf(BRANCH_RULES, goal, search);
