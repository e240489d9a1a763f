// Times Coq's Interval library on an inequality, stated as its own users would state it.
import { spawnSync } from 'node:child_process';
import { isInfinite } from '../verifier/analysis/box.ts';
import type { Expression } from '../verifier/analysis/expression.ts';
import type { ParsedInequality } from '../verifier/analysis/inequality.ts';
import { withFile } from './measure.ts';

/** Only the quickest tactic counts, so the longer wait is needed only if none succeeds within the shorter. */
const SHORT_SECONDS = 1;
const LONG_SECONDS = 10;

const HEADER = `From Coq Require Import Reals.
From Interval Require Import Tactic.
Open Scope R_scope.
Goal 0 < exp 1. interval. Qed.
`;

const asin = (t: string): string => `(2 * atan (${t} / (1 + sqrt (1 - ${t} ^ 2))))`;

/** Interval has no min, max, asin or acos, so these are written by identities. */
const WRITERS: Partial<Record<Expression['operator'], (a: string, b: string, f: Expression) => string>> = {
  constant: (_a, _b, { value }) => `(${value.toFraction()})`,
  variable: (_a, _b, { value }) => `x${value.n}`,
  pi: () => 'PI',
  neg: (a) => `(- ${a})`,
  add: (a, b) => `(${a} + ${b})`,
  sub: (a, b) => `(${a} - ${b})`,
  mul: (a, b) => `(${a} * ${b})`,
  div: (a, b) => `(${a} / ${b})`,
  power: (a, _, { value }) => `(${a} ^ ${value.n})`,
  realPower: (a, b) => `(exp (${b} * ln ${a}))`,
  sqrt: (a) => `(sqrt ${a})`,
  exp: (a) => `(exp ${a})`,
  log: (a) => `(ln ${a})`,
  sin: (a) => `(sin ${a})`,
  cos: (a) => `(cos ${a})`,
  atan: (a) => `(atan ${a})`,
  asin,
  acos: (a) => `(PI / 2 - ${asin(a)})`,
  abs: (a) => `(Rabs ${a})`,
  min: (a, b) => `((${a} + ${b} - Rabs (${a} - ${b})) / 2)`,
  max: (a, b) => `((${a} + ${b} + Rabs (${a} - ${b})) / 2)`,
};

const isWritable = (f: Expression): boolean => f.operator in WRITERS && f.operands.every(isWritable);

function term(f: Expression): string {
  const [a, b] = f.operands.map(term);
  return WRITERS[f.operator]!(a, b, f);
}

/** Interval bounds one side by a constant, so two sides that vary are subtracted. */
function statement({ larger, smaller, f, strict, box, ends }: ParsedInequality): string {
  const relation = strict ? '<' : '<=';
  const hypotheses = box.ranges.map((range, i) => {
    const bounds = [
      ...(isInfinite(range, 'lo') ? [] : [`${term(ends[i].lo)} ${range.open.lo ? '<' : '<='} x${i}`]),
      ...(isInfinite(range, 'hi') ? [] : [`x${i} ${range.open.hi ? '<' : '<='} ${term(ends[i].hi)}`]),
    ];
    return `forall x${i} : R, ${bounds.map((bound) => `${bound} -> `).join('')}`;
  });
  const hasConstantSide = larger.variables === 0 || smaller.variables === 0;
  const claim = hasConstantSide ? `${term(smaller)} ${relation} ${term(larger)}` : `0 ${relation} ${term(f)}`;
  return hypotheses.join('') + claim;
}

/** The options that an expert would try. */
function tactics({ names, box }: ParsedInequality): string[] {
  const { digits } = box.arithmetic;
  const precision = digits ? [`i_prec ${3 * digits}`] : [];
  const bisect = [...names.map((_, i) => `i_bisect x${i}`), 'i_depth 50'];
  const methods = [['i_autodiff x0'], ['i_taylor x0', 'i_degree 5'], ['i_taylor x0', 'i_degree 10'], []];
  const options = [
    precision,
    ...(names.length > 0 ? methods.map((method) => [...precision, ...bisect, ...method]) : []),
  ];
  return options.map((list) => (list.length > 0 ? `interval with (${list.join(', ')})` : 'interval'));
}

function quickestWithin(problem: ParsedInequality, seconds: number): number | undefined {
  const attempts = tactics(problem).map(
    (tactic) => `Goal ${statement(problem)}.\nintros. try time (timeout ${seconds} (${tactic})). Abort.\n`,
  );
  const { stdout, stderr, status } = withFile(
    HEADER + attempts.join(''),
    (file) => spawnSync('coqtop', ['-q', '-batch', '-load-vernac-source', file], { encoding: 'utf8' }),
    'input.v',
  );
  if (status !== 0) throw new Error(`Coq failed: ${stderr.slice(-500)}`);
  const successes = [...stdout.matchAll(/ran for ([\d.]+) secs.*\(success\)/g)].map((match) => Number(match[1]));
  return successes.length > 0 ? Math.min(...successes) : undefined;
}

/** The seconds of the quickest tactic that succeeds, without loading the library or Qed. Undefined if none does. */
export function coqIntervalSeconds(problem: ParsedInequality): number | undefined {
  if (problem.mayBeEmpty || !isWritable(problem.f)) return undefined;
  return quickestWithin(problem, SHORT_SECONDS) ?? quickestWithin(problem, LONG_SECONDS);
}
