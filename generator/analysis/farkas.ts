import type { HalfPlane } from '../../verifier/analysis/farkas.ts';
import { withinCap } from '../../verifier/refusal.ts';
import { solveLinearProgram } from '../linear-program.ts';
import { decimal } from '../ratios/optimise.ts';

/** Multipliers that show the half-planes to miss z ≥ 0, with the most room for rounding. */
export async function findFarkasVector(planes: readonly HalfPlane[]): Promise<string[]> {
  const signs = planes.map(({ relation }) => (relation === '<=' ? 1 : -1));
  const row = (entry: (plane: HalfPlane) => number): string =>
    planes.map((plane, i) => `${signs[i] * entry(plane) < 0 ? '-' : '+'} ${Math.abs(entry(plane))} u${i}`).join(' ');
  const program = [
    'Maximize room: t',
    'Subject To',
    ...planes[0].a.map((_, j) => `column${j}: ${row(({ a }) => Number(a[j]))} - t >= 0`),
    `right: ${row(({ b }) => Number(b))} + t <= 0`,
    `scale: ${planes.map((_, i) => `u${i}`).join(' + ')} = 1`,
  ];
  const solution = await solveLinearProgram(program);
  withinCap(solution !== undefined && solution.objective > 0, 'the LP found no Farkas vector');
  return signs.map((sign, i) => decimal(sign * solution.value(`u${i}`), 8));
}
