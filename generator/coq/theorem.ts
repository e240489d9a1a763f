// One inequality in Coq: its claim, a lemma for each piece, and the theorem that joins them.
import type { Range } from '../../verifier/analysis/box.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import type { Leaf, Piece } from './pieces.ts';
import { leafTactics } from './tactics.ts';
import { numberTerm, rangeTerm, term, variableName } from './terms.ts';

const CLOSED = { lo: false, hi: false };

const rationalRangeTerm = (index: number, { lo, hi, open }: Range): string =>
  rangeTerm(index, open, { lo: numberTerm(lo), hi: numberTerm(hi) });

class TheoremWriter {
  readonly #name: string;
  readonly #problem: ParsedInequality;
  readonly #digits?: number;
  readonly #variables: readonly string[];
  readonly #lemmas: string[] = [];

  constructor(name: string, problem: ParsedInequality, digits?: number) {
    this.#name = name;
    this.#problem = problem;
    this.#digits = digits;
    this.#variables = problem.names.map((_, index) => variableName(index));
  }

  write(root: Piece): string {
    const definition = this.#definition();
    const cases = this.#addLemmas(root);
    return [definition, ...this.#lemmas, this.#theorem(cases)].join('\n');
  }

  get #claimName(): string {
    return `${this.#name}_claim`;
  }

  get #binders(): string {
    return this.#variables.length > 0 ? ` (${this.#variables.join(' ')} : R)` : '';
  }

  /** The tactic that names the hypothesis on each variable, if there is any. */
  get #intros(): string[] {
    const hypotheses = this.#variables.map((x) => `H${x}`);
    return hypotheses.length > 0 ? [`intros ${hypotheses.join(' ')}`] : [];
  }

  /** That the claim holds wherever the variables lie in these ranges. */
  #statement(ranges: readonly string[]): string {
    const claim = [this.#claimName, ...this.#variables].join(' ');
    return `${this.#binders} : ${[...ranges, claim].join(' -> ')}`;
  }

  #definition(): string {
    const { smaller, larger, strict } = this.#problem;
    const head = `Definition ${this.#claimName}${this.#binders} : Prop :=`;
    return [head, term(smaller), strict ? '<' : '<=', `${term(larger)}.`].join('\n  ');
  }

  /** Adds a lemma for each leaf, and returns the tactic that tells their cases apart. */
  #addLemmas(piece: Piece): string {
    if ('box' in piece) {
      const name = `${this.#name}_${this.#lemmas.length + 1}`;
      this.#lemmas.push(this.#lemma(name, piece));
      return `apply ${name}; lra`;
    }
    const below = this.#addLemmas(piece.below);
    const above = this.#addLemmas(piece.above);
    return `destruct (Rle_lt_dec ${variableName(piece.index)} ${numberTerm(piece.at)}); [ ${below}\n  | ${above} ]`;
  }

  #lemma(name: string, leaf: Leaf): string {
    const { ranges } = leaf.box;
    const tactics = [...this.#intros];
    for (const [index, range] of ranges.entries()) {
      if (!range.open.lo && !range.open.hi) continue;
      // The Interval library reads only closed bounds.
      const closure = rationalRangeTerm(index, { ...range, open: CLOSED });
      tactics.push(`assert (${closure}) by lra`);
    }
    tactics.push(`unfold ${this.#claimName}`, ...leafTactics(this.#problem, leaf, this.#digits));
    const statement = this.#statement(ranges.map((range, index) => rationalRangeTerm(index, range)));
    const proof = tactics.map((tactic) => `(${tactic})`).join('; ');
    return `Lemma ${name}${statement}.\nProof. ${proof}. Qed.`;
  }

  /** Its ranges are those as written, so it first shows that they lie within the rational ones of the lemmas. */
  #theorem(cases: string): string {
    const { box, ends } = this.#problem;
    const writtenRanges: string[] = [];
    const tactics = [...this.#intros];
    for (const [index, { lo, hi, open }] of box.ranges.entries()) {
      const written = { lo: term(ends[index].lo), hi: term(ends[index].hi) };
      writtenRanges.push(rangeTerm(index, open, written));
      for (const bound of [`${numberTerm(lo)} <= ${written.lo}`, `${written.hi} <= ${numberTerm(hi)}`]) {
        tactics.push(`assert (${bound}) by first [ lra | interval with (i_prec 700) ]`);
      }
    }
    tactics.push(cases);
    const proof = tactics.map((tactic) => `  ${tactic}.`);
    return [`Theorem ${this.#name}${this.#statement(writtenRanges)}.`, 'Proof.', ...proof, 'Qed.'].join('\n');
  }
}

/** The Coq text that states an inequality as the theorem `name`, and proves it piece by piece. */
export const stepTheorem = (name: string, problem: ParsedInequality, root: Piece, digits?: number): string =>
  new TheoremWriter(name, problem, digits).write(root);
