import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../generator/package-root.ts';
import { seededRandom } from '../generator/random.ts';

export function timed<T>(work: () => T): [seconds: number, result: T] {
  const start = performance.now();
  const result = work();
  return [(performance.now() - start) / 1000, result];
}

/** The middle one of three runs, or the only one if it takes a minute. */
function medianRun<Run extends { readonly seconds: number }>(measure: () => Run): Run {
  const first = measure();
  if (first.seconds >= 60) return first;
  return [first, measure(), measure()].sort((a, b) => a.seconds - b.seconds)[1];
}

export function medianTimed<T>(work: () => T): [seconds: number, result: T] {
  const median = medianRun(() => {
    const [seconds, result] = timed(work);
    return { seconds, result };
  });
  return [median.seconds, median.result];
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
  /** Time and peak memory. */
  readonly text: string;
  readonly results: Record<string, unknown>[];
}

/** Runs the command line as a user would, under a 512 MB heap. Any other exit code than the expected one is a failure. */
function runCommand(args: string[], input?: string, expectedStatus = 0): Measurement {
  const options = ['--max-old-space-size=512', '--import', REPORT_MEMORY];
  const command = [...options, packagePath('dist', 'cli', 'main.js'), ...args, '--json'];
  const [seconds, { status, stdout, stderr }] = timed(() =>
    spawnSync(process.execPath, command, { encoding: 'utf8', input, maxBuffer: 1e9 }),
  );
  if (status !== expectedStatus)
    throw new Error(`qmc-cert ${args[0]} ended with ${status}: ${(stdout + stderr).slice(-500)}`);
  const megabytes = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map((match) => Number(match[1]))) / 1024;
  const results = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Record<string, unknown>);
  return { seconds, megabytes, text: `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`, results };
}

export const timeCommand = (args: string[], input?: string): Measurement => medianRun(() => runCommand(args, input));

/** Each run gets an empty folder, so that it finds nothing that an earlier one stored. */
export function timeInFolder(args: (folder: string) => string[]): Measurement {
  return medianRun(() => withFolder((folder) => runCommand(args(folder))));
}

/** Likewise, each run gets its own copy of the file. */
export function timeOnFile(
  content: string | Buffer,
  args: (file: string) => string[],
  expectedStatus = 0,
): Measurement {
  return medianRun(() => withFile(content, (file) => runCommand(args(file), undefined, expectedStatus)));
}

export const hasProgram = (name: string): boolean => spawnSync(name, ['--help']).error === undefined;

export const geng = (...args: string[]): string[] =>
  execFileSync('nauty-geng', ['-q', ...args], { encoding: 'utf8', maxBuffer: 1e9 })
    .trim()
    .split('\n');

/** About `degree`·n/2 distinct edges, with weights from 1 to 9. */
export function randomEdges(n: number, degree: number, seed: number, isBipartite = false): [number, number, number][] {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(limit * random.uniform());
  const edges = new Map<number, [number, number, number]>();
  while (edges.size < (degree * n) / 2) {
    const [u, v] = [below(n), below(n)];
    if (u < v && !(isBipartite && (u + v) % 2 === 0)) edges.set(u * n + v, [u, v, 1 + below(9)]);
  }
  return [...edges.values()];
}

export const dimacs = (n: number, edges: readonly number[][]): string =>
  [`p edge ${n} ${edges.length}`, ...edges.map(([u, v, weight]) => `e ${u + 1} ${v + 1} ${weight}`)].join('\n');

function withFolder<T>(use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'qmc-cert-bench-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function withFile<T>(content: string | Buffer, use: (file: string) => T, name = 'input'): T {
  return withFolder((folder) => {
    writeFileSync(join(folder, name), content);
    return use(join(folder, name));
  });
}
