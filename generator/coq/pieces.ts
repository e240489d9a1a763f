// Cuts an inequality into pieces that Coq's `interval` tactic can take: first as its certificate does, then further
// where the tactic has no rule of ours.
import { type Box, ifEnclosed, isPoint } from '../../verifier/analysis/box.ts';
import { derivative } from '../../verifier/analysis/derivative.ts';
import { type Expression, make } from '../../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { splitGoals } from '../../verifier/analysis/rules.ts';
import { type Rational, readRational } from '../../verifier/numbers/rational.ts';
import { withinCap } from '../../verifier/refusal.ts';
import { closeGoal } from '../analysis/closing.ts';
import { simpleMiddle } from '../analysis/simplest.ts';
import type { Proof } from '../witness-formats.ts';
import { subformulas } from './terms.ts';

/** Coq's lemmas that a max is at least each of its arguments, and that a min is at most each. */
const MAX_LEMMAS = ['Rmax_l', 'Rmax_r'];
const MIN_LEMMAS = ['Rmin_l', 'Rmin_r'];

/** The choice of one argument of a max on the larger side, or of a min on the smaller. */
export interface Choice {
  readonly side: 'larger' | 'smaller';
  /** The Coq lemma that justifies it. */
  readonly lemma: string;
}

/** The two sides of an inequality, after some choices. */
interface Sides {
  readonly larger: Expression;
  readonly smaller: Expression;
  readonly choices: readonly Choice[];
}

/** A box on which one Coq lemma proves the inequality. */
export interface Leaf extends Sides {
  readonly box: Box;
}

/** Where a variable is cut. */
interface Cut {
  readonly index: number;
  readonly at: Rational;
}

interface Split extends Cut {
  readonly below: Piece;
  readonly above: Piece;
}

/** A tree whose leaves cover a box. */
export type Piece = Leaf | Split;

/** How deep to cut below a box of the certificate. */
const MAX_EXTRA_CUTS = 40;

const CANNOT_FOLLOW = "Coq's tactics cannot follow this proof";

/** Every way to choose until no max leads the larger side, and no min the smaller. */
function alternatives({ larger, smaller, choices }: Sides): Sides[] {
  if (larger.operator === 'max') {
    return larger.operands.flatMap((part, i) => {
      const choice: Choice = { side: 'larger', lemma: MAX_LEMMAS[i] };
      return alternatives({ larger: part, smaller, choices: [...choices, choice] });
    });
  }
  if (smaller.operator === 'min') {
    return smaller.operands.flatMap((part, i) => {
      const choice: Choice = { side: 'smaller', lemma: MIN_LEMMAS[i] };
      return alternatives({ larger, smaller: part, choices: [...choices, choice] });
    });
  }
  return [{ larger, smaller, choices }];
}

/** A point inside the box where a min or max switches, if its arguments differ by a rational linear function. */
function linearKink(box: Box, f: Expression): Cut | undefined {
  for (const { operator, operands } of subformulas(box.withoutKinks(f))) {
    if (operator !== 'min' && operator !== 'max') continue;
    const gap = make('sub', operands);
    const free = box.freeVariables(gap);
    if (free.length !== 1) continue;
    const [index] = free;
    const slope = ifEnclosed(() => box.enclose(derivative(gap, index)))?.exact;
    const start = ifEnclosed(() => box.face(index, 'lo').enclose(gap))?.exact;
    if (!slope || !start || slope.n === 0n) continue;
    const { lo, hi } = box.ranges[index];
    const root = lo.sub(start.div(slope));
    if (lo.compare(root) < 0 && root.compare(hi) < 0) return { index, at: root };
  }
  return undefined;
}

/** F needs an argument that is either small or clear of zero, and Coq's Rpower a positive base. */
function suitsCoq(box: Box, f: Expression): boolean {
  const { rounding } = box.arithmetic;
  return subformulas(f).every(({ operator, operands }) => {
    if (operator !== 'hyp' && operator !== 'realPower') return true;
    const { lo, hi } = box.enclose(operands[0]);
    if (operator === 'realPower') return rounding.approximate(lo) > 0;
    return rounding.approximate(hi) < 0.062 || rounding.approximate(lo) > 0.01;
  });
}

/** The pieces of an inequality, from the proof in its certificate. */
export function cutIntoPieces(problem: ParsedInequality, root: Proof): Piece {
  const { names, strict } = problem;
  const options = alternatives({ larger: problem.larger, smaller: problem.smaller, choices: [] });

  function split(box: Box, cut: Cut, next: (half: Box, side: 'below' | 'above') => Piece): Piece {
    const [below, above] = splitGoals({ ...problem, box }, cut.index, cut.at);
    return { ...cut, below: next(below.box, 'below'), above: next(above.box, 'above') };
  }

  function holdsOn(box: Box, { larger, smaller }: Sides): boolean {
    const goal = { f: make('sub', [larger, smaller]), box, strict };
    return closeGoal(goal, { names, margin: 0, derivatives: 0 }) !== undefined;
  }

  /** Cuts a box on which the certificate splits no further, until each part suits Coq. */
  function refine(box: Box, depth: number): Piece {
    withinCap(depth < MAX_EXTRA_CUTS, CANNOT_FOLLOW);
    const refineHalf = (half: Box): Piece => refine(half, depth + 1);
    const kink = linearKink(box, problem.f);
    if (kink) return split(box, kink, refineHalf);

    const chosen = options.length === 1 ? options[0] : options.find((sides) => holdsOn(box, sides));
    if (chosen && suitsCoq(box, problem.f)) return { ...chosen, box };

    const free = [...box.ranges.keys()].filter((index) => !isPoint(box.ranges[index]));
    withinCap(free.length > 0, CANNOT_FOLLOW);
    const index = free[depth % free.length];
    return split(box, { index, at: simpleMiddle(box.ranges[index]) }, refineHalf);
  }

  function follow(box: Box, proof: Proof): Piece {
    if (typeof proof === 'string' || !('split' in proof)) return refine(box, 0);
    const cut = { index: names.indexOf(proof.split), at: readRational(proof.at, 'a split') };
    return split(box, cut, (half, side) => follow(half, proof[side]));
  }

  return follow(problem.box, root);
}
