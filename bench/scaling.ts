// Time and memory at a usual size, and at ten times that.
import { packagePath } from '../generator/package-root.ts';
import { evenSplits, graphBound, inequality, longSum } from './inputs.ts';
import { dimacs, randomEdges, timeCommand, timeOnFile } from './measure.ts';

interface Job {
  readonly usual: number;
  content(size: number): string;
  args?(file: string, size: number): string[];
}

const lines = (count: number, line: (k: number) => string): string =>
  Array.from({ length: count }, (_, k) => line(k + 1)).join('\n');

const JOBS: Record<string, Job> = {
  'leaves of a proof': { usual: 10_000, content: (leaves) => inequality('q(x) > 1', evenSplits(leaves, 'mean-value')) },
  'terms of a formula': {
    usual: 70,
    content: (terms) => inequality(`${longSum(terms, (k) => `exp(x/${k})`)} > 0`, evenSplits(100, 'mean-value')),
  },
  digits: { usual: 20, content: (digits) => inequality('q(x) > 1', evenSplits(100, 'mean-value'), undefined, digits) },
  'edges in a certificate': {
    usual: 20_000,
    content: (edges) => graphBound(edges / 20, randomEdges(edges / 20, 40, 1)),
  },
  'edges for bound': {
    usual: 20_000,
    content: (edges) => dimacs(edges / 20, randomEdges(edges / 20, 40, 1)),
    args: (file) => ['bound', file],
  },
  'graphs in one file': {
    usual: 100,
    content: (count) => lines(count, () => 'FhCKG'),
    args: (file) => ['bound', file],
  },
  'claims in one file': {
    usual: 100,
    content: (count) =>
      `claims:\n${lines(count, (k) => `- {name: c${k}, prove: "sin(x) <= x + 1/${k}", for: "x in [0, 1]"}`)}`,
    args: (file) => ['check', file],
  },
  'certificates in one run': {
    usual: 100,
    content: () => inequality('q(x) > 1', evenSplits(10)),
    args: (file, count) => ['verify', ...Array<string>(count).fill(file)],
  },
};

export function tenTimes(): void {
  for (const [name, job] of Object.entries(JOBS)) {
    const measure = (size: number): string => {
      const { text } = timeOnFile(job.content(size), (file) => job.args?.(file, size) ?? ['verify', file]);
      return `${size}: ${text}`;
    };
    console.log(`${name}; ${measure(job.usual)}; ${measure(10 * job.usual)}`);
  }
  for (const size of [9, 11]) {
    const { text, results } = timeCommand(['verify', packagePath('certificates', `census-level-2-s${size}.jsonl.gz`)]);
    const witnesses = (results[0].stages as { witnesses: number }[]).reduce((sum, stage) => sum + stage.witnesses, 0);
    console.log(`witnesses in a census; ${witnesses}: ${text}`);
  }
}
