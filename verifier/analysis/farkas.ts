// Farkas' lemma as steps of an argument.
import type { Step } from './argument.ts';

/** The half-plane a·z ≤ b or a·z ≥ b. All its numbers are rational, so each step below is decided exactly. */
export interface HalfPlane {
  readonly a: readonly string[];
  readonly relation: '<=' | '>=';
  readonly b: string;
}

/**
 * Steps that show that no z ≥ 0 lies in all the half-planes. With y_i ≥ 0 on "≤" and y_i ≤ 0 on "≥", such a z has
 * (Σ y_i·a_i)·z ≤ Σ y_i·b_i. That is absurd if Σ y_i·a_i ≥ 0 and Σ y_i·b_i < 0.
 */
export function farkasSteps(name: string, planes: readonly HalfPlane[], y: readonly string[]): Step[] {
  const combined = (entry: (plane: HalfPlane) => string): string =>
    planes.map((plane, i) => `(${y[i]})*(${entry(plane)})`).join(' + ');
  const signs = planes.map(({ relation }, i) => ({
    name: `${name}: sign of y${i + 1}`,
    claim: `0 ${relation} ${y[i]}`,
  }));
  const columns = planes[0].a.map((_, j) => {
    const column = combined(({ a }) => a[j]);
    return { name: `${name}: column of z${j + 1}`, claim: `${column} >= 0` };
  });
  const rightSide = combined(({ b }) => b);
  return [...signs, ...columns, { name: `${name}: right side`, claim: `${rightSide} < 0`, shows: rightSide }];
}
