// Multipliers for the bound from stars and triangles.
import type { Triangle } from '../../verifier/energy/stars.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { solveLinearProgram } from '../linear-program.ts';
import type { UpperWitness } from '../witness-formats.ts';
import { FULL_WEIGHT, incidence, otherEnd } from './structure.ts';
import { MAX_TRIANGLES, triangles } from './triangles.ts';

/** Edges plus triangles. HiGHS takes a few seconds for this many. */
const LP_LIMIT = 6000;

/** Packs triangles greedily, then covers what is left of each edge by the stars at its ends. */
function greedyMultipliers(graph: WeightedGraph): UpperWitness {
  const rest = graph.heavy.map(({ weight }) => weight);
  const packed: Triangle[] = [];
  for (const [a, b, c] of triangles(graph, (e) => rest[e] > 0)) {
    const multiplier = Math.min(rest[a], rest[b], rest[c]);
    for (const e of [a, b, c]) rest[e] -= multiplier;
    packed.push([a, b, c, multiplier]);
    if (packed.length === MAX_TRIANGLES) break;
  }
  // Each end first takes half of every edge. Then each star in turn drops to what its neighbours leave uncovered.
  const edgesAt = incidence(graph);
  const stars = edgesAt.map((list) => list.reduce((most, e) => Math.max(most, Math.ceil(rest[e] / 2)), 0));
  for (let v = 0; v < graph.vertices; v++) {
    let needed = 0;
    for (const e of edgesAt[v]) needed = Math.max(needed, rest[e] - stars[otherEnd(graph.heavy[e], v)]);
    stars[v] = needed;
  }
  return { method: 'stars', stars, triangles: packed };
}

/** Every triangle, unless the linear program would be too large. */
function trianglesIfFew(graph: WeightedGraph): number[][] | undefined {
  const all: number[][] = [];
  for (const triangle of triangles(graph, () => true)) {
    all.push(triangle);
    if (all.length > LP_LIMIT) break;
  }
  return graph.heavy.length + all.length > LP_LIMIT ? undefined : all;
}

/** Minimises Σ y + Σ s, where s_e is what an edge adds beyond its stars: max(0, −r, r − y_u − y_v). */
function starProgram({ vertices, heavy }: WeightedGraph, all: readonly number[][]): string[] {
  const trianglesAt = heavy.map((): string[] => []);
  all.forEach((triangle, t) => {
    for (const e of triangle) trianglesAt[e].push(` + t${t}`);
  });
  const rows: string[] = [];
  heavy.forEach(({ u, v, weight }, e) => {
    const covered = trianglesAt[e].join('\n');
    const side = (weight / FULL_WEIGHT).toFixed(12);
    rows.push(`s${e} + y${u} + y${v}${covered} >= ${side}`);
    if (covered !== '') rows.push(`- s${e}${covered} <= ${side}`);
  });
  const starCosts = Array.from({ length: vertices }, (_, v) => `+ y${v}`);
  const edgeCosts = heavy.map((_, e) => `+ s${e}`);
  return ['Minimize cost:', ...starCosts, ...edgeCosts, 'Subject To', ...rows];
}

async function optimalMultipliers(graph: WeightedGraph): Promise<UpperWitness | undefined> {
  if (graph.heavy.length === 0) return undefined;
  const all = trianglesIfFew(graph);
  if (!all) return undefined;
  const solution = await solveLinearProgram(starProgram(graph, all));
  if (!solution) return undefined;
  const units = (name: string): number => Math.max(0, Math.round(solution.value(name) * FULL_WEIGHT));
  const stars = Array.from({ length: graph.vertices }, (_, v) => units(`y${v}`));
  const used: Triangle[] = [];
  all.forEach(([a, b, c], t) => {
    const multiplier = units(`t${t}`);
    if (multiplier > 0) used.push([a, b, c, multiplier]);
  });
  return { method: 'stars', stars, triangles: used };
}

/** The best multipliers where a linear program is quick, and greedy ones elsewhere. */
export async function starWitness(graph: WeightedGraph): Promise<UpperWitness> {
  const optimal = await optimalMultipliers(graph);
  return optimal ?? greedyMultipliers(graph);
}
