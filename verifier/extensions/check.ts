// Reads the nodes of the further rules, and checks the goals that they lead to.
import type { Checker } from '../analysis/hooks.ts';
import type { ParsedInequality } from '../analysis/inequality.ts';
import { isInDomain } from '../analysis/refutation.ts';
import type { Goal } from '../analysis/rules.ts';
import { readRational } from '../numbers/rational.ts';
import type { End } from '../numbers/rounding.ts';
import { type Fields, isRecord, readChoice, readFields, readInteger, readList } from '../reading/json.ts';
import { demand } from '../refusal.ts';
import { outsideGoal } from './rules/constraints.ts';

export function checkRule(goal: Goal, node: Fields, checker: Checker): End {
  readChoice(node.rule, 'a rule', ['outside']);
  readFields(node, 'a step', ['rule', 'constraint', 'proof']);
  const constraint = readInteger(node.constraint, 'a constraint', 0, (goal.given?.length ?? 0) - 1);
  checker.check(outsideGoal(goal, constraint), node.proof);
  return goal.box.arithmetic.zero.lo;
}

/** On an empty domain any claim is true, which is not what its author meant. */
export function checkExample(problem: ParsedInequality, root: unknown): unknown {
  demand(isRecord(root) && root.rule === 'example', 'the proof must start with a point that meets the constraints');
  readFields(root, 'an example', ['rule', 'point', 'proof']);
  const point = readList(root.point, 'a point').map((value) => readRational(value, 'a coordinate'));
  demand(point.length === problem.names.length, 'the example needs one number for each variable');
  demand(isInDomain(problem, point), 'the example is not shown to meet the constraints');
  return root.proof;
}
