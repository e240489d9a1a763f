import { createRequire } from 'node:module';

interface Solution {
  readonly Status: string;
  readonly ObjectiveValue: number;
  readonly Columns: Record<string, { Primal: number } | undefined>;
}

type Highs = { solve(program: string): Solution };

let highs: Promise<Highs> | undefined;

/** Solves a program in the CPLEX LP format with HiGHS. Undefined unless it finds an optimum. */
export async function solveLinearProgram(
  lines: readonly string[],
): Promise<{ objective: number; value(name: string): number } | undefined> {
  highs ??= (createRequire(import.meta.url)('highs') as () => Promise<Highs>)();
  const solver = await highs;
  const { Status, ObjectiveValue, Columns } = solver.solve([...lines, 'End'].join('\n'));
  if (Status !== 'Optimal') return undefined;
  return { objective: ObjectiveValue, value: (name) => Columns[name]?.Primal ?? 0 };
}
