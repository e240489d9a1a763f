// npm run bench [-- NAME...]
import { availableParallelism, cpus } from 'node:os';
import { findSosWitness, SignBoxSolver } from '../generator/census/sos-search.ts';
import { solveLevelTwo } from '../generator/energy/spin-blocks.ts';
import { readGraph6 } from '../verifier/census/graph.ts';
import { readWeightedGraph } from '../verifier/energy/weighted-graph.ts';
import { signBoxValue, spinBlockValue } from './csdp.ts';
import { GRAPH_BENCHMARKS } from './graphs.ts';
import { atCaps, beyondLimits } from './limits.ts';
import { dimacs, geng, hasProgram, medianTimed, randomEdges, timeCommand, timeInFolder } from './measure.ts';
import { tenTimes } from './scaling.ts';
import { lemma, startUp } from './speed.ts';

function timeAudit(...args: string[]): void {
  console.log(`${['audit', ...args].join(' ')}: ${timeCommand(['audit', ...args]).text}`);
}

function generate(): void {
  console.log(`generate: ${timeInFolder((folder) => ['generate', '-o', folder]).text}`);
}

function timeBound(label: string, n: number, degree: number, args: string[], isBipartite = false): void {
  const { text, results } = timeCommand(['bound', '-', ...args], dimacs(n, randomEdges(n, degree, 1, isBipartite)));
  const { lower, upper, sdpGap } = results[0] as Record<string, string>;
  console.log(
    `${label}, ${n} vertices of mean degree ${degree}: ${text}; [${lower}, ${upper}]${sdpGap ? `, SDP gap ${sdpGap}` : ''}`,
  );
}

function sos(): void {
  const all = geng('-tD6', '12', '14:24', '7/300');
  const graphs = all.filter((_, i) => i % Math.ceil(all.length / 8) === 0).map(readGraph6);
  findSosWitness(graphs[0], 5.076, false); // compiles the kernels
  const each = (seconds: number): string => `${((1000 * seconds) / graphs.length).toFixed(1)} ms`;
  const [theirs, values] = medianTimed(() => graphs.map((graph) => signBoxValue(graph, 1e-3)));
  console.log(`CSDP to 1e-3, on ${graphs.length} graphs of 12 vertices: ${each(theirs)} each`);
  const compare = (label: string, bound: (graph: (typeof graphs)[number], value: number) => number): void => {
    const [ours, bounds] = medianTimed(() => graphs.map((graph, i) => bound(graph, values[i])));
    const excess = bounds.reduce((sum, found, i) => sum + found - values[i], 0) / graphs.length;
    console.log(
      `ours, ${label}: ${each(ours)} each, ${(theirs / ours).toFixed(0)} times faster, ${excess.toFixed(3)} above CSDP's value`,
    );
  };
  compare('as a census stops', (graph) => findSosWitness(graph, 5.076, false).bound);
  compare('for 150 steps', (graph) => {
    const solver = new SignBoxSolver(graph);
    solver.iterate(150);
    return solver.witness(1e6).bound;
  });
}

function levelTwoBesideCsdp(): void {
  const [n, edges] = [13, randomEdges(13, 4, 1)];
  const [theirs, value] = medianTimed(() => spinBlockValue(n, edges, 1e-3));
  const [ours, { gap }] = medianTimed(() =>
    solveLevelTwo(readWeightedGraph({ vertices: n, edges: edges.map(([u, v, w]) => [u, v, String(w)]) })),
  );
  console.log(
    `level 2 on ${n} vertices, to 1e-3: CSDP ${theirs.toFixed(1)} s (value ${value.toFixed(2)}), ours ${ours.toFixed(1)} s (gap ${gap.toExponential(1)})`,
  );
}

const BENCHMARKS: Record<string, { needs?: string[]; isSlow?: boolean; run(): void }> = {
  audit: { run: () => timeAudit() },
  'appendix-B': { isSlow: true, run: () => timeAudit('--only', 'appendix-B') },
  digits: { isSlow: true, run: () => timeAudit('--digits', '40') },
  generate: { isSlow: true, run: generate },
  'start-up': { run: startUp },
  lemma: { needs: ['nauty-geng'], run: lemma },
  sos: { needs: ['nauty-geng', 'csdp'], run: sos },
  exact: {
    run() {
      timeBound('exact', 14, 6, ['--level', 'exact']);
      timeBound('exact, bipartite', 20, 4, ['--level', 'exact'], true);
    },
  },
  'level-2': { run: () => timeBound('level 2', 20, 5, ['--level', '2']) },
  'level-2-csdp': { needs: ['csdp'], run: levelTwoBesideCsdp },
  large: {
    run() {
      timeBound('level 1', 1000, 20, []);
      timeBound('stars and triangles', 10_000, 20, []);
    },
  },
  ...GRAPH_BENCHMARKS,
  limits: { run: beyondLimits },
  caps: { isSlow: true, run: atCaps },
  scaling: { run: tenTimes },
  'level-2-30': { isSlow: true, run: () => timeBound('level 2', 30, 5, ['--level', '2']) },
};

const asked = process.argv.slice(2);
const names = asked.length > 0 ? asked : Object.keys(BENCHMARKS).filter((name) => !BENCHMARKS[name].isSlow);
if (!names.every((name) => Object.hasOwn(BENCHMARKS, name))) {
  console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(', ')}`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  const missing = (BENCHMARKS[name].needs ?? []).filter((program) => !hasProgram(program));
  if (missing.length > 0)
    console.log(`${name}: skipped, as it needs ${missing.join(' and ')} (Debian: nauty, coinor-csdp)`);
  else BENCHMARKS[name].run();
}
