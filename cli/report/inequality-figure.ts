import type { Proof } from '../../generator/witness-formats.ts';
import type { ParsedInequality } from '../../verifier/analysis/inequality.ts';
import { readRational } from '../../verifier/numbers/rational.ts';
import type { Html } from './html.ts';
import { lineFigure, type View } from './line-figure.ts';
import { planeFigure } from './plane-figure.ts';

interface Evidence {
  readonly proof?: Proof;
  readonly counterexample?: Readonly<Record<string, string>>;
}

/** Plots an inequality, with the boxes of its proof or its counterexample. One with no variable has no plot. */
export function inequalityFigure(problem: ParsedInequality, evidence: Evidence, view: View = {}): Html | undefined {
  const { names } = problem;
  const { proof, counterexample } = evidence;
  if (names.length === 0) return undefined;
  const point = counterexample && names.map((name) => readRational(counterexample[name], name));
  return names.length === 1 ? lineFigure(problem, proof, point?.[0], view) : planeFigure(problem, point);
}
