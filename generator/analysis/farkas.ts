// Finds the multipliers of Farkas' lemma by a linear program.
import type { HalfPlane } from '../../verifier/analysis/farkas.ts';
import { withinCap } from '../../verifier/refusal.ts';
import { solveLinearProgram } from '../linear-program.ts';
import { decimal } from '../ratios/optimise.ts';

/** Multipliers that show the half-planes to miss z ≥ 0, with the most room for rounding. */
export async function findFarkasVector(planes: readonly HalfPlane[]): Promise<string[]> {
  const signs = planes.map(({ relation }) => (relation === '<=' ? 1 : -1));
  // The unknowns are u_i = |y_i|, scaled to add up to 1, and the room t.
  function row(entry: (plane: HalfPlane) => number): string {
    const terms = planes.map((plane, i) => {
      const coefficient = signs[i] * entry(plane);
      return `${coefficient < 0 ? '-' : '+'} ${Math.abs(coefficient)} u${i}`;
    });
    return terms.join(' ');
  }
  const columns = planes[0].a.map((_, j) => row(({ a }) => Number(a[j])));
  const rightSide = row(({ b }) => Number(b));
  const total = planes.map((_, i) => `u${i}`).join(' + ');
  const program = [
    'Maximize room: t',
    'Subject To',
    ...columns.map((column, j) => `column${j}: ${column} - t >= 0`),
    `right: ${rightSide} + t <= 0`,
    `scale: ${total} = 1`,
  ];
  const solution = await solveLinearProgram(program);
  withinCap(solution !== undefined && solution.objective > 0, 'the LP found no Farkas vector');
  return signs.map((sign, i) => decimal(sign * solution.value(`u${i}`), 8));
}
