// Cuts an inequality into pieces that Coq's `interval` tactic can take: first as its certificate does, then further
// where the tactic has no rule of ours.
import { Box, ifEnclosed, isPoint } from '../../verifier/analysis/box.ts';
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

/** The two sides, after taking one argument of a max on the larger side or of a min on the smaller. */
export interface Sides {
  readonly larger: Expression;
  readonly smaller: Expression;
  /** The Coq lemmas that justify those choices, in order. */
  readonly choices: readonly string[];
}

export type Piece =
  | (Sides & { readonly box: Box })
  | { readonly index: number; readonly cut: Rational; readonly halves: readonly Piece[] };

const MAX_EXTRA_CUTS = 40;

function alternatives({ larger, smaller, choices }: Sides): Sides[] {
  const suffix = ['l', 'r'];
  if (larger.operator === 'max')
    return larger.operands.flatMap((part, i) =>
      alternatives({ larger: part, smaller, choices: [...choices, `Rmax_${suffix[i]}`] }),
    );
  if (smaller.operator === 'min')
    return smaller.operands.flatMap((part, i) =>
      alternatives({ larger, smaller: part, choices: [...choices, `Rmin_${suffix[i]}`] }),
    );
  return [{ larger, smaller, choices }];
}

/** A point inside the box where a min or max switches, if its arguments differ by a rational linear function. */
function linearKink(box: Box, f: Expression): [number, Rational] | undefined {
  for (const { operator, operands } of subformulas(box.withoutKinks(f))) {
    if (operator !== 'min' && operator !== 'max') continue;
    const gap = make('sub', operands);
    const [index, other] = box.freeVariables(gap);
    if (index === undefined || other !== undefined) continue;
    const [slope, start] = [
      ifEnclosed(() => box.enclose(derivative(gap, index)))?.exact,
      ifEnclosed(() => box.face(index, 'lo').enclose(gap))?.exact,
    ];
    const { lo, hi } = box.ranges[index];
    const root = slope && start && slope.n !== 0n ? lo.sub(start.div(slope)) : lo;
    if (lo.compare(root) < 0 && root.compare(hi) < 0) return [index, root];
  }
  return undefined;
}

/** F needs an argument that is either small or clear of zero, and Coq's Rpower a positive base. */
function suitsCoq(box: Box, f: Expression): boolean {
  const rough = box.arithmetic.rounding.approximate.bind(box.arithmetic.rounding);
  return subformulas(f).every(({ operator, operands }) => {
    if (operator !== 'hyp' && operator !== 'realPower') return true;
    const { lo, hi } = box.enclose(operands[0]);
    return operator === 'hyp' ? rough(hi) < 0.062 || rough(lo) > 0.01 : rough(lo) > 0;
  });
}

export function cutIntoPieces(problem: ParsedInequality, root: Proof): Piece {
  const { names, strict } = problem;
  const options = alternatives({ larger: problem.larger, smaller: problem.smaller, choices: [] });
  const cut = (box: Box, index: number, at: Rational, next: (half: Box, side: number) => Piece): Piece => ({
    index,
    cut: at,
    halves: splitGoals({ ...problem, box }, index, at).map((goal, side) => next(goal.box, side)),
  });

  function refine(box: Box, depth: number): Piece {
    withinCap(depth < MAX_EXTRA_CUTS, "Coq's tactics cannot follow this proof");
    const kink = linearKink(box, problem.f);
    if (kink) return cut(box, ...kink, (half) => refine(half, depth + 1));
    const holds = ({ larger, smaller }: Sides): boolean =>
      closeGoal({ f: make('sub', [larger, smaller]), box, strict }, { names, margin: 0, order: 0 }) !== undefined;
    const chosen = options.length === 1 ? options[0] : options.find(holds);
    if (chosen && suitsCoq(box, problem.f)) return { ...chosen, box };
    const free = box.ranges.flatMap((range, index) => (isPoint(range) ? [] : [index]));
    withinCap(free.length > 0, "Coq's tactics cannot follow this proof");
    const index = free[depth % free.length];
    return cut(box, index, simpleMiddle(box.ranges[index]), (half) => refine(half, depth + 1));
  }

  function follow(box: Box, proof: Proof): Piece {
    if (typeof proof === 'string' || !('split' in proof)) return refine(box, 0);
    return cut(box, names.indexOf(proof.split), readRational(proof.at, 'a split'), (half, side) =>
      follow(half, side === 0 ? proof.below : proof.above),
    );
  }

  return follow(problem.box, root);
}
