// Looks for a proof of a goal that Coq will accept. It tries the rules, and cuts a range where none applies.
import { decimalText, ONE, type Rational, readRational, ZERO } from '../../verifier/numbers/rational.ts';
import { withinCap } from '../../verifier/refusal.ts';
import { simpleMiddle, simplestBetween } from '../analysis/simplest.ts';
import {
  binders,
  cite,
  coq,
  type End,
  type Fact,
  freeVariables,
  type Goal,
  inOrder,
  type Proof,
  type Range,
  relation,
} from './goals.ts';
import { isRepeated, type Model, type Obstacle } from './model/model.ts';
import { byClearing } from './rules/clearing.ts';
import { byExactValues } from './rules/exact-values.ts';
import { bySeries, withClosedForms } from './rules/hypergeometric.ts';
import { byBothOperands, linearKinks, withKinksSettled } from './rules/kinks.ts';
import { byLinearity } from './rules/linear.ts';
import { byBothEnds, byRising, withFewerVariables } from './rules/monotone.ts';
import { byIntervals } from './rules/numeric.ts';
import { follow, type Rule, type Search } from './rules/rule.ts';
import { byOneBranch, bySigns } from './rules/signs.ts';
import { number, text, variableName } from './terms.ts';

/** The most that one inequality may take in Coq, by our estimate. With loading and the list of axioms, that is a minute. */
export const MAX_COQ_SECONDS = 40;

/** Bounds our own time, in operations on doubles. */
const MAX_WORK = 1.5e8;
const WORK_PER_OPERATOR_OF_A_GOAL = 100;

const MAX_CUTS = 40;
/** A variable that occurs once is cut this many times less often. */
const SINGLE_DELAY = 4;
const MAX_NESTED_RULES = 24;

const SECONDS_PER_LEMMA = 0.01;
const SECONDS_PER_CHARACTER = 1e-5;

/** What to try, by the reason why intervals do not settle a goal. */
const RULES: Record<Obstacle, readonly Rule[]> = {
  tight: [bySeries, byBothOperands, bySigns, byClearing, byExactValues, byRising, byBothEnds],
  slow: [byOneBranch, byBothEnds],
};

/** Ends a search whose proof would be too long for Coq, or takes too long to find. */
export class TooLong extends Error {}

interface Cut {
  readonly index: number;
  readonly at: Rational;
}

const keyOf = ({ f, strict, ranges }: Goal): string => `${f.id} ${strict}${binders(ranges)}`;

export class ProofSearch implements Search {
  readonly model: Model;
  readonly #nextName: () => string;
  readonly #closed = new Map<string, Fact | undefined>();
  /** The lemmas that finished parts of the proof use. */
  readonly #kept = new Set<string>();
  #seconds = 0;
  #work = 0;
  #nesting = 0;
  /** The last goal that could be neither proved nor cut. */
  stuck?: Goal;

  constructor(model: Model, nextName: () => string) {
    this.model = model;
    this.#nextName = nextName;
  }

  state(ranges: readonly Range[], statement: string, script: Proof, seconds = 0): Fact {
    const name = this.#nextName();
    const source = `Lemma ${name}${binders(ranges)} : ${statement}.\nProof. ${script.code}. Qed.`;
    const reading = SECONDS_PER_LEMMA + SECONDS_PER_CHARACTER * source.length;
    return { name, source, uses: script.uses, seconds: seconds + reading, ranges };
  }

  conclude({ f, strict, ranges }: Goal, script: Proof, seconds = 0): Fact {
    return this.state(ranges, `0 ${relation(strict)} ${text(f)}`, script, seconds);
  }

  /** Whether a corner shows that the goal is false, so that no rule need be tried. */
  #isFalse(goal: Goal): boolean {
    this.#work += WORK_PER_OPERATOR_OF_A_GOAL * goal.f.size;
    if (this.#work + this.model.work > MAX_WORK) throw new TooLong();
    return this.model.cornerSigns(goal).includes('negative');
  }

  /** The goal's proof by the rules alone, or with `cut` where they fail. */
  #solve(goal: Goal, mayCut: boolean): Fact | undefined {
    if (this.#isFalse(goal)) return undefined;
    const again = mayCut ? this.prove : this.close;
    const linear = byLinearity(goal, this);
    if (linear) return linear;

    const simpler = withKinksSettled(goal, this) ?? withClosedForms(goal, this);
    if (simpler) return follow(goal, simpler, this, again);
    const kink = mayCut ? linearKinks(goal.f).find((cut) => this.#isInside(cut, goal)) : undefined;
    if (kink) return this.#split(goal, kink);

    const numeric = byIntervals(goal, this);
    if (typeof numeric === 'object') return numeric;
    const smaller = withFewerVariables(goal, this);
    if (smaller) return follow(goal, smaller, this, again);
    for (const rule of RULES[numeric]) {
      const fact = rule(goal, this);
      if (fact) return fact;
    }
    if (!mayCut) return undefined;
    const cut = this.#middleCut(goal);
    if (!cut) this.stuck = goal;
    return cut && this.#split(goal, cut);
  }

  readonly close = (goal: Goal): Fact | undefined => {
    const key = keyOf(goal);
    if (this.#closed.has(key) || this.#nesting >= MAX_NESTED_RULES) return this.#closed.get(key);
    // A rule that leads back to this goal finds it unproved.
    this.#closed.set(key, undefined);
    this.#nesting++;
    const fact = this.#solve(goal, false);
    this.#nesting--;
    this.#closed.set(key, fact);
    return fact;
  };

  /** Proves a goal that the file needs, cutting its ranges as required. */
  readonly prove = (goal: Goal): Fact | undefined => {
    const fact = this.#solve(goal, true);
    for (const { name, seconds } of inOrder(fact ? [fact] : [])) {
      if (!this.#kept.has(name)) this.#seconds += seconds;
      this.#kept.add(name);
    }
    if (this.#seconds > MAX_COQ_SECONDS) throw new TooLong();
    return fact;
  };

  /** An end as a rational, roughly if it is irrational. */
  #valueOf(end?: End): Rational | undefined {
    if (!end || end.term.operator === 'number') return end?.term.value;
    const decimal = this.model.approximate(end.term);
    withinCap(decimal !== undefined, "Coq's Interval library cannot enclose the end of a range");
    return readRational(decimal, 'an end of a range');
  }

  #isInside({ index, at }: Cut, { ranges }: Goal): boolean {
    const [lo, hi] = [this.#valueOf(ranges[index].lo), this.#valueOf(ranges[index].hi)];
    return (!lo || lo.compare(at) < 0) && (!hi || at.compare(hi) < 0);
  }

  /** A narrow range as one short number, for a refusal. */
  describe(range: Range): string {
    const [lo, hi] = [this.#valueOf(range.lo), this.#valueOf(range.hi)];
    if (!lo || !hi) return lo ? 'inf' : '-inf';
    return decimalText(simplestBetween(lo, hi), 'down', 6);
  }

  #middle(range: Range): Rational {
    const [lo, hi] = [this.#valueOf(range.lo), this.#valueOf(range.hi)];
    if (lo && hi) return simpleMiddle({ lo, hi });
    if (lo) return lo.s < 0n ? ZERO : lo.add(lo).add(ONE);
    return hi && hi.compare(ZERO) <= 0 ? hi.add(hi).sub(ONE) : ZERO;
  }

  /** A cut of the variable that has had the fewest. */
  #middleCut(goal: Goal): Cut | undefined {
    const { ranges } = goal;
    const candidates = freeVariables(goal).filter((index) => ranges[index].cuts < MAX_CUTS);
    const turn = (index: number): number => (ranges[index].cuts + 1) * (isRepeated(goal.f, index) ? 1 : SINGLE_DELAY);
    candidates.sort((a, b) => turn(a) - turn(b));
    return candidates
      .map((index) => ({ index, at: this.#middle(ranges[index]) }))
      .find((cut) => this.#isInside(cut, goal));
  }

  #split(goal: Goal, { index, at }: Cut): Fact | undefined {
    const { ranges } = goal;
    const end = { term: number(at), open: false };
    const range = { ...ranges[index], cuts: ranges[index].cuts + 1 };
    const below = this.prove({ ...goal, ranges: ranges.with(index, { ...range, hi: end }) });
    const above = below && this.prove({ ...goal, ranges: ranges.with(index, { ...range, lo: end }) });
    if (!above) return undefined;
    const cases = coq`[ exact ${cite(below, ranges)} | exact ${cite(above, ranges)} ]`;
    return this.conclude(goal, coq`destruct (Rle_lt_dec ${variableName(index)} ${end.term}); ${cases}`);
  }
}
