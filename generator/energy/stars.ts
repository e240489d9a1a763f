// Multipliers for the bound from stars and triangles.
import type { Triangle } from '../../verifier/energy/stars.ts';
import type { WeightedGraph } from '../../verifier/energy/weighted-graph.ts';
import { solveLinearProgram } from '../linear-program.ts';
import type { UpperWitness } from '../witness-formats.ts';
import { FULL_WEIGHT, incidence } from './structure.ts';

/** Edges plus triangles. HiGHS takes a few seconds at this size. */
const LP_SIZE = 6000;
const MAX_TRIANGLES = 200_000;

/** Each triangle once, as three places in the list of edges. Only edges that are still `usable` are looked at. */
function* triangles(graph: WeightedGraph, usable: (e: number) => boolean): Generator<number[]> {
  const edgeTo = Array.from({ length: graph.vertices }, () => new Map<number, number>());
  for (const [e, { u, v }] of graph.heavy.entries()) {
    const [few, many] = edgeTo[u].size < edgeTo[v].size ? [edgeTo[u], edgeTo[v]] : [edgeTo[v], edgeTo[u]];
    for (const [w, f] of few) {
      if (!usable(e)) break;
      if (!usable(f)) few.delete(w);
      else if (many.has(w) && usable(many.get(w)!)) yield [e, f, many.get(w)!];
    }
    edgeTo[u].set(v, e);
    edgeTo[v].set(u, e);
  }
}

/** Packs triangles greedily, then covers what is left of each edge by the stars at its ends. */
function greedyMultipliers(graph: WeightedGraph): UpperWitness {
  const rest = graph.heavy.map(({ weight }) => weight);
  const packed: Triangle[] = [];
  for (const [a, b, c] of triangles(graph, (e) => rest[e] > 0)) {
    const multiplier = Math.min(rest[a], rest[b], rest[c]);
    for (const e of [a, b, c]) rest[e] -= multiplier;
    if (packed.push([a, b, c, multiplier]) === MAX_TRIANGLES) break;
  }
  const edgesAt = incidence(graph);
  const stars = edgesAt.map((list) => list.reduce((most, e) => Math.max(most, Math.ceil(rest[e] / 2)), 0));
  const needed = (v: number): number =>
    edgesAt[v].reduce((most, e) => Math.max(most, rest[e] - stars[graph.heavy[e].u + graph.heavy[e].v - v]), 0);
  stars.forEach((_, v) => (stars[v] = needed(v)));
  return { method: 'stars', stars, triangles: packed };
}

async function optimalMultipliers(graph: WeightedGraph): Promise<UpperWitness | undefined> {
  const all: number[][] = [];
  for (const triangle of triangles(graph, () => true)) if (all.push(triangle) > LP_SIZE) break;
  if (graph.heavy.length === 0 || graph.heavy.length + all.length > LP_SIZE) return undefined;
  const trianglesAt = graph.heavy.map((): string[] => []);
  all.forEach((triangle, t) => triangle.forEach((e) => trianglesAt[e].push(` + t${t}`)));
  const vertices = [...Array<undefined>(graph.vertices).keys()];
  // s_e is what an edge adds beyond its stars: max(0, −r, r − y_u − y_v).
  const rows = graph.heavy.flatMap(({ u, v, weight }, e) => {
    const [covered, side] = [trianglesAt[e].join('\n'), (weight / FULL_WEIGHT).toFixed(12)];
    return [`s${e} + y${u} + y${v}${covered} >= ${side}`, ...(covered ? [`- s${e}${covered} <= ${side}`] : [])];
  });
  const cost = [...vertices.map((v) => `+ y${v}`), ...graph.heavy.map((_, e) => `+ s${e}`)];
  const solution = await solveLinearProgram(['Minimize cost:', ...cost, 'Subject To', ...rows]);
  if (!solution) return undefined;
  const units = (name: string): number => Math.max(0, Math.round(solution.value(name) * FULL_WEIGHT));
  const used = all.map(([a, b, c], t): Triangle => [a, b, c, units(`t${t}`)]).filter((triangle) => triangle[3] > 0);
  return { method: 'stars', stars: vertices.map((v) => units(`y${v}`)), triangles: used };
}

export const starWitness = async (graph: WeightedGraph): Promise<UpperWitness> =>
  (await optimalMultipliers(graph)) ?? greedyMultipliers(graph);
