// One inequality in Coq: its statement, and the theorem that proves it from the lemmas that the search finds.
import { rational } from '../../verifier/numbers/rational.ts';
import { Refusal, withinCap } from '../../verifier/refusal.ts';
import {
  cite,
  coq,
  freeVariables,
  generalLemma,
  type Goal,
  hypothesisName,
  joinProofs,
  type Lemma,
  type Proof,
  type Range,
  rangeText,
  relation,
  type Side,
  SIDES,
} from './goals.ts';
import { Model } from './model/model.ts';
import { decimals, DOUBLES } from './model/scalars.ts';
import { type Constraint, proveGiven } from './rules/constraints.ts';
import { nonzeroProof } from './rules/rule.ts';
import { MAX_COQ_SECONDS, ProofSearch, TooLong } from './search.ts';
import { type Comparison, comparisonText, type Statement, UNFOLD, unfolded } from './statement.ts';
import { call, neg, NOUGHT, number, sub, subterms, type Term, text, variable, variableName } from './terms.ts';

const FROM_LE = generalLemma('from_difference_le', '{a b} : 0 <= b - a -> a <= b', 'lra');
const FROM_LT = generalLemma('from_difference_lt', '{a b} : 0 < b - a -> a < b', 'lra');
const FROM_SIZE = generalLemma('from_size', '{a} : 0 < Rabs a -> a <> 0', 'unfold Rabs; destruct Rcase_abs; lra');

/** How far to move a bound on the end of a range, if the verifier's own is too tight for Coq. */
const SPARE_ROOM = rational(1n, 100n);

/** For a claim that is too tight for the library's functions on doubles. */
const LEAST_DIGITS = 24;

/** What a theorem is about. */
export interface Subject {
  readonly name: string;
  readonly statement: Statement;
  /** The user's names of the variables. */
  readonly names: readonly string[];
  /** The precision of the certificate, if that is not doubles. */
  readonly digits?: number;
}

/** Is positive where `inner` lies on the inner side of an end. */
const inward = (side: Side, inner: Term, end: Term): Term => (side === 'lo' ? sub(inner, end) : sub(end, inner));

class TheoremWriter {
  readonly #subject: Subject;
  /** In the order in which they are tried. */
  readonly #searches: readonly ProofSearch[];
  readonly #constraints: Constraint[] = [];
  /** Those of the lemmas, with constant ends. */
  #ranges: readonly Range[];
  #lemmasMade = 0;

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#ranges = subject.statement.outerRanges;
    const precise = decimals(Math.max(subject.digits ?? 0, LEAST_DIGITS));
    const models = [new Model(DOUBLES), new Model(precise)] as Model[];
    this.#searches = models.map((model) => new ProofSearch(model, () => this.#nextName()));
  }

  #nextName(): string {
    this.#lemmasMade++;
    return `${this.#subject.name}_${this.#lemmasMade}`;
  }

  #place(search: ProofSearch): string {
    const { stuck } = search;
    if (!stuck) return '';
    const values = freeVariables(stuck).map(
      (index) => `${this.#subject.names[index]} = ${search.describe(stuck.ranges[index])}`,
    );
    return values.length > 0 ? ` near ${values.join(', ')}` : '';
  }

  /** Tries each precision. `meaning` says what is to be shown, for a refusal. */
  #find(meaning: string, attempt: (search: ProofSearch) => Proof | undefined): Proof {
    const causes: string[] = [];
    for (const search of this.#searches) {
      search.stuck = undefined;
      try {
        const proof = attempt(search);
        if (proof) return proof;
        causes.push(
          `we cannot show Coq that ${meaning}${this.#place(search)}: intervals leave no slack, and no exact rule applies`,
        );
      } catch (error) {
        if (!(error instanceof TooLong)) throw error;
        causes.push(`no proof that ${meaning} was found that Coq would check in ${MAX_COQ_SECONDS} seconds`);
        // More digits only slow Coq down.
        if (this.#subject.digits === undefined) break;
      }
    }
    throw new Refusal('undecided', causes[0]);
  }

  #nonzero(f: Term, provePositive: (f: Term) => Proof | undefined): Proof | undefined {
    const above = provePositive(f);
    const sign = above ?? provePositive(neg(f));
    if (sign) return nonzeroProof(sign, above !== undefined);
    // Constraints may leave parts on which it has opposite signs.
    const size = this.#constraints.length > 0 ? provePositive(call('Rabs', f)) : undefined;
    return size && coq`(${FROM_SIZE} ${size})`;
  }

  #prove({ left, relation, right }: Comparison, meaning: string): Proof {
    const ranges = this.#ranges;
    const [a, b] = [left, right].map(unfolded);
    const strict = relation !== '<=';
    return this.#find(meaning, (search) => {
      const sign = (f: Term): Proof | undefined => proveGiven({ f, strict, ranges }, this.#constraints, search);
      if (relation === '<>') {
        return this.#nonzero(a, sign);
      }
      if (a === NOUGHT) return sign(b);
      const proof = sign(sub(b, a));
      return proof && coq`(${strict ? FROM_LT : FROM_LE} ${proof})`;
    });
  }

  /** A proof that an end which uses earlier variables lies within the constant one. It may move that one outward. */
  #boundEnd(term: Term, index: number, side: Side): Proof {
    const outer = this.#ranges[index][side]!;
    const goalFor = (bound: Term): Goal => ({
      f: inward(side, term, bound),
      strict: false,
      ranges: this.#ranges.slice(0, index),
    });
    const meaning = 'the end of a range is bounded';
    return this.#find(meaning, (search) => {
      const wider = number(outer.term.value.add(side === 'lo' ? SPARE_ROOM.neg() : SPARE_ROOM));
      const exact = search.close(goalFor(outer.term));
      const fact = exact ?? search.prove(goalFor(wider));
      if (!fact) return undefined;
      const end = { ...outer, term: exact ? outer.term : wider };
      this.#ranges = this.#ranges.with(index, { ...this.#ranges[index], [side]: end });
      return cite(fact, this.#ranges);
    });
  }

  /** Turns each end that uses a variable into a constraint, and bounds it by the constant end that the lemmas have. */
  #boundRange(written: Range, index: number): Proof[] {
    const tactics: Proof[] = [];
    for (const side of SIDES) {
      const end = written[side];
      if (!end) continue;
      const term = unfolded(end.term);
      const isReadable = subterms(term).every(({ operator }) => !['Rmax', 'Rmin', 'F'].includes(operator));
      withinCap(
        isReadable || term.variables !== 0,
        "Coq's Interval library cannot read min, max or hyp2f1 in the end of a range",
      );
      if (term.variables === 0) continue;
      const constraint = { g: inward(side, variable(index), term), strict: end.open, name: `E${index + 1}${side}` };
      this.#constraints.push(constraint);
      tactics.push(coq`assert (${constraint.name} : 0 ${relation(end.open)} ${constraint.g}) by lra`);
      if (this.#ranges[index][side]) tactics.push(coq`pose proof ${this.#boundEnd(term, index, side)}`);
    }
    if (tactics.length === 0) return [];
    const name = hypothesisName(index);
    return [
      ...tactics,
      coq`rename ${name} into W${index + 1}; assert (${name} : ${rangeText(index, this.#ranges[index])}) by first [ exact I | lra ]`,
    ];
  }

  write(): Lemma {
    const { name, statement } = this.#subject;
    const { ranges, constraints, requirements, claim } = statement;
    const variables = ranges.map((_, index) => ` ${variableName(index)}`).join('');
    const bound = variables && ` (${variables.trim()} : R)`;
    const conditions = [...requirements.map(comparisonText), 'True'];
    const premises = [...ranges.map((range, index) => rangeText(index, range)), ...constraints.map(comparisonText)];

    const given = constraints.map((each, i) => ({
      g: unfolded(each.right),
      strict: each.relation === '<',
      name: `G${i + 1}`,
    }));
    this.#constraints.push(...given);
    const hypotheses = [...ranges.map((_, index) => hypothesisName(index)), ...given.map((each) => each.name)];
    const tactics = [coq`${['intros', ...hypotheses].join(' ')}; unfold ${name}_defined, ${name}_claim; ${UNFOLD}`];
    tactics.push(...ranges.flatMap((range, index) => this.#boundRange(range, index)));
    const definedness = requirements.map((each) => coq`split; [ exact ${this.#prove(each, each.meaning)} | ]`);
    tactics.push(coq`split; [ | exact ${this.#prove(claim, 'the inequality holds')} ]`, ...definedness, coq`exact I`);

    const script = joinProofs(tactics, '.\n  ');
    const source = [
      `Definition ${name}_defined${bound} : Prop :=\n  ${conditions.join(' /\\\n  ')}.`,
      `Definition ${name}_claim${bound} : Prop :=\n  ${text(claim.left)}\n  ${claim.relation}\n  ${text(claim.right)}.`,
      `Theorem ${name}${bound} : ${[...premises, `${name}_defined${variables} /\\ ${name}_claim${variables}`].join(' -> ')}.`,
      `Proof.\n  ${script.code}.\nQed.`,
    ];
    return { name, source: source.join('\n'), uses: script.uses, seconds: 0 };
  }
}

/** The theorem that an inequality's formula is defined and that it holds. It refuses if Coq would not accept the proof. */
export const theoremOf = (subject: Subject): Lemma => new TheoremWriter(subject).write();
