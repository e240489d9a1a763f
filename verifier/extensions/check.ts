// Reads the nodes of the further rules, and checks the goals that they lead to.
import { SIDES } from '../analysis/box.ts';
import type { Checker } from '../analysis/hooks.ts';
import { type ParsedInequality, parseInequality } from '../analysis/inequality.ts';
import { isInDomain } from '../analysis/refutation.ts';
import { type Goal, satisfies } from '../analysis/rules.ts';
import type { Interval } from '../numbers/interval.ts';
import { type Rational, readRational } from '../numbers/rational.ts';
import type { End } from '../numbers/rounding.ts';
import {
  type Fields,
  isRecord,
  quote,
  readChoice,
  readFields,
  readInteger,
  readList,
  readText,
} from '../reading/json.ts';
import { demand } from '../refusal.ts';
import { simplified } from './algebra/algebra.ts';
import { expandAtEnd, MAX_SERIES_TERMS } from './expansions/end-expansion.ts';
import { MAX_ORDER, TaylorModels } from './expansions/taylor-models.ts';
import { need } from './intervals.ts';
import { blendGoal, cutGoals, insideGoal, outsideGoal } from './rules/constraints.ts';
import { clampable, clampGoals, concaveGoals, tangentPlane } from './rules/shape.ts';
import { conditionsOn, shiftGoal } from './rules/shift.ts';

interface Rule {
  readonly fields: readonly string[];
  readonly optional?: readonly string[];
  /** Returns a lower bound on f at the points that are not exempt. */
  check(goal: Goal, node: Fields, checker: Checker): End;
}

const readNumbers = (value: unknown, what: string): Rational[] =>
  readList(value, what).map((entry) => readRational(entry, `each entry of ${what}`));

/** Reads a place in a list. */
function readPlace(value: unknown, what: string, list: readonly unknown[] = []): number {
  const place = readInteger(value, what, 0, Number.MAX_SAFE_INTEGER);
  demand(place < list.length, `there is no ${what} ${place}`);
  return place;
}

/** The lower end of an enclosure that must have the sign that the goal asks. */
function marginOf(goal: Goal, enclosure: Interval, { rule }: Fields): End {
  need(satisfies(goal, enclosure), `the rule ${quote(String(rule))} does not give the inequality`);
  return enclosure.lo;
}

const RULES: Record<string, Rule> = {
  taylor: {
    fields: ['order'],
    check(goal, node) {
      const order = readInteger(node.order, 'the order', 1, MAX_ORDER);
      return marginOf(goal, new TaylorModels(goal.box, order).enclose(goal.f), node);
    },
  },
  series: {
    fields: ['variable', 'from', 'terms'],
    optional: ['face'],
    check(goal, node, checker) {
      const { f, box } = goal;
      const index = checker.readVariable(node.variable);
      const from = readChoice(node.from, '"from"', SIDES);
      const terms = readInteger(node.terms, 'the number of terms', 1, MAX_SERIES_TERMS);
      const isOpen = box.ranges[index].open[from];
      demand(isOpen !== 'face' in node, 'a series needs a proof for its end if, and only if, that end is closed');
      const margin = marginOf(goal, expandAtEnd(f, box, index, from, terms).enclosure, node);
      if (isOpen) return margin;
      return box.arithmetic.least(margin, checker.check({ ...goal, box: box.face(index, from) }, node.face));
    },
  },
  simplify: {
    fields: ['proof'],
    check: (goal, node, checker) => checker.check({ ...goal, f: simplified(goal.box, goal.f) }, node.proof),
  },
  convex: {
    fields: ['point'],
    check: (goal, node) => marginOf(goal, tangentPlane(goal, readNumbers(node.point, 'a point')), node),
  },
  concave: {
    fields: ['variable', 'bend', 'lo', 'hi'],
    check(goal, node, checker) {
      const { bend, lo, hi } = concaveGoals(goal, checker.readVariable(node.variable));
      checker.check(bend, node.bend);
      return goal.box.arithmetic.least(checker.check(lo, node.lo), checker.check(hi, node.hi));
    },
  },
  clamp: {
    fields: ['part', 'lo', 'proof'],
    optional: ['hi'],
    check(goal, node, checker) {
      const parts = clampable(goal.f);
      const { ends, clamped } = clampGoals(goal, parts[readPlace(node.part, 'part', parts)]);
      demand(ends.length > 1 === 'hi' in node, 'a clamp needs one proof for each end of the domain');
      for (const [i, end] of ends.entries()) checker.check(end, node[SIDES[i]]);
      return checker.check(clamped, node.proof);
    },
  },
  blend: {
    fields: ['weights', 'multipliers', 'proof'],
    check(goal, node, checker) {
      const weights = readNumbers(node.weights, 'the weights');
      const multipliers = readNumbers(node.multipliers, 'the multipliers');
      return checker.check(blendGoal(goal, weights, multipliers), node.proof);
    },
  },
  outside: {
    fields: ['constraint', 'proof'],
    check(goal, node, checker) {
      checker.check(outsideGoal(goal, readPlace(node.constraint, 'constraint', goal.given)), node.proof);
      return goal.box.arithmetic.zero.lo;
    },
  },
  inside: {
    fields: ['proof'],
    check: (goal, node, checker) => checker.check(insideGoal(goal), node.proof),
  },
  cut: {
    fields: ['variable', 'at', 'below', 'above'],
    check(goal, node, checker) {
      // Any formula will do, so it matters only that the variables keep their places.
      const ranges = checker.names.map((name) => `${name} in [0, 0]`);
      const at = parseInequality({ claim: `${readText(node.at, 'a cut')} > 0`, for: ranges, let: [] }).larger;
      const [below, above] = cutGoals(goal, checker.readVariable(node.variable), at);
      return goal.box.arithmetic.least(checker.check(below, node.below), checker.check(above, node.above));
    },
  },
  shift: {
    fields: ['variable', 'from', 'proof'],
    optional: ['to'],
    check(goal, node, checker) {
      const index = checker.readVariable(node.variable);
      const conditions = conditionsOn(goal, index);
      const from = readPlace(node.from, 'constraint', conditions);
      const to = 'to' in node ? readPlace(node.to, 'constraint', conditions) : undefined;
      return checker.check(shiftGoal(goal, index, from, to), node.proof);
    },
  },
};

export function checkRule(goal: Goal, node: Fields, checker: Checker): End {
  const rule = RULES[readChoice(node.rule, 'a rule', Object.keys(RULES))];
  readFields(node, 'a proof step', ['rule', ...rule.fields], rule.optional);
  // A slope at a kink stands for many values at once, and these rules speak of one.
  demand(!goal.f.hasJump, 'this rule needs a continuous formula');
  return rule.check(goal, node, checker);
}

/** On an empty domain any claim is true, which is not what its author meant. */
export function checkExample(problem: ParsedInequality, root: unknown): unknown {
  demand(isRecord(root) && root.rule === 'example', 'the proof must start with a point that meets the constraints');
  readFields(root, 'an example', ['rule', 'point', 'proof']);
  const point = readNumbers(root.point, 'a point');
  demand(point.length === problem.names.length, 'the example needs one number for each variable');
  demand(isInDomain(problem, point), 'the example is not shown to meet the constraints');
  return root.proof;
}
