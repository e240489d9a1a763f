// What is to be proved in Coq, and the lemmas that prove it.
import { subterms, type Term, text, mentions, variableName, visitOnce, withOperands } from './terms.ts';

export type Side = 'lo' | 'hi';

export const SIDES: readonly Side[] = ['lo', 'hi'];

/** An end of a range. Its term has no variable. */
export interface End {
  readonly term: Term;
  readonly open: boolean;
}

/** The values of one variable. An end that is missing is infinite. */
export interface Range {
  readonly lo?: End;
  readonly hi?: End;
  /** How often it has been cut. */
  readonly cuts: number;
  /** Set if the variable stands for the remainder of a series, so that cutting its range gains nothing. */
  readonly isRemainder?: boolean;
}

/** The statement that 0 ≤ f, or 0 < f if it is strict, wherever the variables lie in their ranges. */
export interface Goal {
  readonly f: Term;
  readonly strict: boolean;
  readonly ranges: readonly Range[];
}

/** A Coq sentence with its proof. A file holds it after all that it uses. */
export interface Lemma {
  readonly name: string;
  readonly source: string;
  readonly uses: readonly Lemma[];
  /** An estimate of the time that Coq needs for this lemma alone. */
  readonly seconds: number;
}

/** A lemma about all points in some ranges. */
export interface Fact extends Lemma {
  readonly ranges: readonly Range[];
}

/** A proof term or a script, and the lemmas that it names. */
export interface Proof {
  readonly code: string;
  readonly uses: readonly Lemma[];
}

/** Builds a proof from text, terms, lemmas and other proofs, and collects the lemmas on the way. */
export function coq(pieces: TemplateStringsArray, ...parts: (string | number | Term | Lemma | Proof)[]): Proof {
  let code = pieces[0];
  const uses: Lemma[] = [];
  for (const [i, part] of parts.entries()) {
    if (typeof part !== 'object') {
      code += part;
    } else if ('operator' in part) {
      code += text(part);
    } else if ('source' in part) {
      code += part.name;
      uses.push(part);
    } else {
      code += part.code;
      uses.push(...part.uses);
    }
    code += pieces[i + 1];
  }
  return { code, uses };
}

export const joinProofs = (proofs: readonly Proof[], separator: string): Proof => ({
  code: proofs.map(({ code }) => code).join(separator),
  uses: proofs.flatMap(({ uses }) => uses),
});

const GENERAL_LEMMA_SECONDS = 0.02;

/** A lemma that does not depend on the certificate. `statement` starts with its binders or its colon. */
export function generalLemma(name: string, statement: string, script: string | Proof): Lemma {
  const { code, uses } = typeof script === 'string' ? { code: script, uses: [] } : script;
  return { name, source: `Lemma ${name} ${statement}.\nProof. ${code}. Qed.`, uses, seconds: GENERAL_LEMMA_SECONDS };
}

/** These lemmas and all that they rest on, each once and after those that it uses. */
export function inOrder(roots: readonly Lemma[]): Lemma[] {
  const byName = new Map<string, Lemma>();
  function visit(lemma: Lemma): void {
    if (byName.has(lemma.name)) return;
    lemma.uses.forEach(visit);
    byName.set(lemma.name, lemma);
  }
  roots.forEach(visit);
  return [...byName.values()];
}

export const relation = (strict: boolean): string => (strict ? '<' : '<=');

/** Such as `0 < x1 <= 1`. */
export function rangeText(index: number, { lo, hi }: Pick<Range, Side>): string {
  if (!lo && !hi) return 'True';
  const from = lo ? `${text(lo.term)} ${relation(lo.open)} ` : '';
  const to = hi ? ` ${relation(hi.open)} ${text(hi.term)}` : '';
  return from + variableName(index) + to;
}

/** The range with both ends taken in, or both left out. */
export function withOpenEnds(range: Range, open: boolean): Range {
  return { ...range, lo: range.lo && { ...range.lo, open }, hi: range.hi && { ...range.hi, open } };
}

export const hypothesisName = (index: number): string => `H${index + 1}`;

/** The variables and the hypotheses on them, as a lemma takes them. */
export function binders(ranges: readonly Range[]): string {
  const each = ranges.map((range, i) => ` (${variableName(i)} : R) (${hypothesisName(i)} : ${rangeText(i, range)})`);
  return each.join('');
}

/**
 * A fact at the present point, where the hypotheses give these ranges. Any other range must follow from them by linear
 * reasoning. The variable with the index `moved` takes the value `t` instead.
 */
export function cite(fact: Fact, ranges: readonly Range[], moved?: number): Proof {
  const operands = fact.ranges.map((range, i) => {
    if (i === moved) return ' t ltac:(lra)';
    const isKnown = rangeText(i, range) === rangeText(i, ranges[i]);
    return ` ${variableName(i)} ${isKnown ? hypothesisName(i) : 'ltac:(lra)'}`;
  });
  return coq`(${fact}${operands.join('')})`;
}

/** The variables that occur in a goal. */
export const freeVariables = ({ f, ranges }: Goal): number[] => [...ranges.keys()].filter((i) => mentions(f, i));

/** A term, and a proof that some other term equals it. */
export interface Equality {
  readonly to: Term;
  readonly proof: Proof;
}

function congruence(f: Term, proofs: readonly Proof[]): Proof {
  const [first, second] = proofs;
  if (f.operator === '^') return coq`(f_equal (fun t => t ^ ${Number(f.value.n)}) ${first})`;
  const names: Record<string, string> = { neg: 'Ropp', '+': 'Rplus', '-': 'Rminus', '*': 'Rmult', '/': 'Rdiv' };
  const name = names[f.operator] ?? f.operator;
  return second ? coq`(f_equal2 ${name} ${first} ${second})` : coq`(f_equal ${name} ${first})`;
}

/** Replaces subterms by their equals. Coq's `rewrite` would search for them, and might find others. */
export function rewritten(root: Term, equalities: ReadonlyMap<Term, Equality>): Equality {
  const holdsOne = new Set<Term>();
  for (const f of subterms(root)) {
    if (equalities.has(f) || f.operands.some((operand) => holdsOne.has(operand))) holdsOne.add(f);
  }
  const visit = visitOnce<Equality>((f, again) => {
    if (!holdsOne.has(f)) return { to: f, proof: coq`(eq_refl ${f})` };
    const given = equalities.get(f);
    if (given) return given;
    const parts = f.operands.map(again);
    const operands = parts.map(({ to }) => to);
    const proofs = parts.map(({ proof }) => proof);
    return { to: withOperands(f, operands), proof: congruence(f, proofs) };
  });
  return visit(root);
}
