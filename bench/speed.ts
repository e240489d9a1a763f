// The two speeds with a target: starting a command, and checking Lemma 3.10.
import { execFileSync } from 'node:child_process';
import { packagePath } from '../generator/package-root.ts';
import { appendixBaseline } from './appendix-b.ts';
import { timeCommand, timed } from './measure.ts';

/** What the paper reports for its own check of 13 vertices. */
const AUTHORS_SECONDS = 16 * 3600;

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export function startUp(): void {
  const secondsOf = (args: string[]): number => timed(() => execFileSync(process.execPath, args))[0];
  const trivialProof = [packagePath('dist', 'cli', 'main.js'), 'prove', 'x <= 2', '--for', 'x in [0,1]'];
  // In turns, so that a change in the machine's speed affects both.
  const runs = Array.from({ length: 41 }, () => ({ node: secondsOf(['-e', '0']), prove: secondsOf(trivialProof) }));
  const node = median(runs.map((run) => run.node));
  const prove = median(runs.map((run) => run.prove));
  const times = `${(1000 * prove).toFixed(0)} ms, and node -e 0: ${(1000 * node).toFixed(0)} ms`;
  console.log(`a trivial prove: ${times}; ratio ${(prove / node).toFixed(2)} (target: at most 2.5)`);
}

export function lemma(): void {
  const ours = timeCommand(['audit', '--only', 'lemma-3.10']);
  console.log(`audit --only lemma-3.10: ${ours.text}`);
  console.log(`ratio to the authors' 16 hours: ${(AUTHORS_SECONDS / ours.seconds).toFixed(0)} (target: at least 7000)`);
  const { seconds, sampled, computed } = appendixBaseline();
  const sample = `scaled from ${sampled} graphs, of which ${computed} were not skipped`;
  console.log(`Appendix B on one core of this machine: ${(seconds / 3600).toFixed(1)} h, ${sample}`);
  console.log(`ratio to that: ${(seconds / ours.seconds).toFixed(0)}`);
}
