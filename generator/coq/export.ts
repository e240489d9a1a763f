// Writes the steps of a verified certificate as Coq theorems, with proofs by the Interval library.
import { type Argument, parseStep, type Step } from '../../verifier/analysis/argument.ts';
import { derivative } from '../../verifier/analysis/derivative.ts';
import { make } from '../../verifier/analysis/expression.ts';
import { describeInequality, type ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { at } from '../../verifier/refusal.ts';
import type { ArgumentWitness } from '../witness-formats.ts';
import { cutIntoPieces, type Piece } from './pieces.ts';
import { HYPERGEOMETRIC, PREAMBLE } from './preamble.ts';
import { comment, numberTerm, rangeTerm, subformulas, term, variableName } from './terms.ts';

type Leaf = Extract<Piece, { box: unknown }>;

const usesHyp = ({ f }: ParsedInequality): boolean => subformulas(f).some(({ operator }) => operator === 'hyp');

function leafTactics(problem: ParsedInequality, { box, larger, smaller, choices }: Leaf, digits?: number): string[] {
  const { strict } = problem;
  const tactics = choices.map((lemma) =>
    lemma.startsWith('Rmax')
      ? `refine (${strict ? 'Rlt_le_trans' : 'Rle_trans'} _ _ _ _ (${lemma} _ _))`
      : `apply (${strict ? 'Rle_lt_trans' : 'Rle_trans'} _ _ _ (${lemma} _ _))`,
  );
  // Beside an open end where the denominator vanishes, multiply through.
  if (larger.operator === 'div' && !box.arithmetic.isBounded(box.enclose(larger)))
    tactics.push(`apply over_${strict ? 'lt' : 'le'}; [ first [ side | nra ] | ]`);
  tactics.push('kinks', ...(usesHyp(problem) ? ['series'] : []), 'unfold arccos, arcsin, Rpower');
  const f = box.withoutKinks(make('sub', [larger, smaller]));
  let free = box.freeVariables(f);
  // The tactic follows slopes in one variable only. A formula that is linear in another is least at an end of it.
  const linear =
    free.length > 1 ? free.findLast((index) => !((derivative(f, index).variables >> index) & 1)) : undefined;
  if (linear !== undefined) {
    const [x, { lo: from, hi: to }] = [variableName(linear), box.ranges[linear]];
    free = free.filter((index) => index !== linear);
    tactics.push(
      ...(strict ? [] : ['apply Rlt_le']),
      'apply Rminus_gt_0_lt',
      `match goal with |- 0 < ?g => match eval pattern ${x} in g with ?f _ => apply (by_ends f ${numberTerm(from)} ${numberTerm(to)} ${x}) end end; ` +
        '[ lra | intro; cbv beta; unfold Rdiv; ring | | ]',
    );
  } else tactics.push(strict ? 'apply Rminus_gt_0_lt' : 'apply Rge_le, Rminus_ge, Rle_ge');
  const precision = digits === undefined ? [] : [`i_prec ${Math.ceil(3.33 * digits) + 10}`];
  const names = free.map(variableName);
  const slopes = names.length === 1 ? [`i_autodiff ${names[0]}`] : [];
  const options = [
    ...names.map((x) => `i_bisect ${x}`),
    ...slopes,
    `i_depth ${names.length > 0 ? 40 : 1}`,
    ...precision,
  ].join(', ');
  tactics.push(names.length === 0 ? `first [ lra | interval with (${options}) ]` : `interval with (${options})`);
  return tactics;
}

function stepTheorem(name: string, problem: ParsedInequality, root: Piece, digits?: number): string {
  const variables = problem.names.map((_, index) => variableName(index));
  const binders = variables.length > 0 ? ` (${variables.join(' ')} : R)` : '';
  const [claim, hypotheses] = [[`${name}_claim`, ...variables].join(' '), variables.map((x) => ` H${x}`).join('')];
  const statement = (ranges: string[]): string => `${binders} : ${[...ranges, claim].join(' -> ')}`;
  const lines = [
    `Definition ${name}_claim${binders} : Prop :=\n  ${term(problem.smaller)}\n  ${problem.strict ? '<' : '<='}\n  ${term(problem.larger)}.`,
  ];

  let leaves = 0;
  function joined(piece: Piece): string {
    if ('halves' in piece) {
      const [below, above] = piece.halves.map(joined);
      return `destruct (Rle_lt_dec ${variableName(piece.index)} ${numberTerm(piece.cut)}); [ ${below}\n  | ${above} ]`;
    }
    const lemma = `${name}_${++leaves}`;
    const ranges = piece.box.ranges.map((range, index) =>
      rangeTerm(index, range, [range.lo, range.hi].map(numberTerm)),
    );
    // The tactic reads only closed bounds.
    const closed = piece.box.ranges.flatMap((range, index) =>
      range.open.lo || range.open.hi
        ? [`assert (${numberTerm(range.lo)} <= ${variableName(index)} <= ${numberTerm(range.hi)}) by lra`]
        : [],
    );
    const tactics = [
      ...(hypotheses ? [`intros${hypotheses}`] : []),
      ...closed,
      `unfold ${name}_claim`,
      ...leafTactics(problem, piece, digits),
    ];
    lines.push(
      `Lemma ${lemma}${statement(ranges)}.\nProof. ${tactics.map((tactic) => `(${tactic})`).join('; ')}. Qed.`,
    );
    return `apply ${lemma}; lra`;
  }

  const { ranges } = problem.box;
  const cases = joined(root);
  const outward = problem.ends.flatMap(([from, to], i) => [
    `${numberTerm(ranges[i].lo)} <= ${term(from)}`,
    `${term(to)} <= ${numberTerm(ranges[i].hi)}`,
  ]);
  const opening = [
    ...(hypotheses ? [`intros${hypotheses}.`] : []),
    ...outward.map((bound) => `assert (${bound}) by first [ lra | interval with (i_prec 700) ].`),
  ];
  const written = problem.ends.map((ends, index) => rangeTerm(index, ranges[index], ends.map(term)));
  lines.push(`Theorem ${name}${statement(written)}.\nProof.\n  ${[...opening, `${cases}.`].join('\n  ')}\nQed.`);
  return lines.join('\n');
}

export interface CoqFile {
  readonly text: string;
  /** The steps that have no theorem in the file. */
  readonly omitted: readonly string[];
}

/** Coq would check only our formula for a derivative, not that it is one. So such steps are left out. */
const isExported = (step: Step): boolean => !step.claim.includes("'");

export function exportToCoq(
  title: string,
  argument: Argument,
  { parameters, proofs, digits }: ArgumentWitness,
): CoqFile {
  const omitted = argument.steps.filter((step) => !isExported(step)).map(({ name }) => name);
  const steps = argument.steps
    .filter(isExported)
    .map((step) => ({ step, problem: parseStep(argument, step, parameters, digits) }));
  const theorems = steps.map(({ step, problem }, i) =>
    at(`step "${step.name}"`, () => {
      const naming = problem.names.map((name, index) => ` Here ${name} is ${variableName(index)}.`).join('');
      const heading = comment(
        `${step.name}: ${describeInequality({ claim: step.claim, for: step.for ?? [], let: [] })}.${naming}`,
      );
      return `${heading}\n${stepTheorem(`step${i + 1}`, problem, cutIntoPieces(problem, proofs[step.name]), digits)}\n`;
    }),
  );
  const header = [
    `Written by qmc-cert from a certificate of: ${title}`,
    'Each Theorem is one inequality of the certificate, with these names written out:',
    ...argument.parameters.map((name) => `${name} = ${parameters[name]}`),
    ...argument.let,
    ...omitted.map((name) => `Left out, as it is about a derivative: ${name}`),
  ];
  const body = [
    'Section Certificate.\n',
    ...(steps.some(({ problem }) => usesHyp(problem)) ? [HYPERGEOMETRIC] : []),
    ...theorems,
    'End Certificate.\n',
  ];
  const everything = `Definition all_steps := (${['tt', ...steps.map((_, i) => `step${i + 1}`)].join(', ')}).\nPrint Assumptions all_steps.\n`;
  return { text: [header.map(comment).join('\n'), '', PREAMBLE, ...body, everything].join('\n'), omitted };
}
