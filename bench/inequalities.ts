// npm run bench:inequalities -- FILE [PATTERN]
// The file is a JSON list of {name, claim, for, let, given, digits, true}, or holds one under "problems".
import { readFileSync } from 'node:fs';
import { prove } from '../library/index.ts';
import { inequalityOf, type InequalityRequest } from '../library/prove.ts';
import { parseExtended } from '../verifier/extensions/index.ts';
import { coqIntervalSeconds } from './coq-interval.ts';
import { hasProgram } from './measure.ts';

interface Problem extends InequalityRequest {
  readonly name: string;
  readonly digits?: number;
  readonly true: boolean;
}

interface Timing {
  readonly problem: Problem;
  readonly verdict: string;
  readonly ours: number;
  readonly theirs?: number;
}

const TIME_LIMIT_SECONDS = 10;

/** Compiling the JavaScript is start-up, as loading its library is for Coq. */
const WARM_UP: readonly InequalityRequest[] = [
  { claim: 'abs(exp(x)*cos(x) - 1 - x + x^3/3) <= 0.0116', for: ['x in [-1/2, 1/2]'] },
  { claim: 'abs(log(1 + x)) + atan(x)^2 + 1e-5 >= x/sqrt(1 + x)', for: ['x in [-0.9, 3]'] },
  { claim: 'sin(x)*cos(y)^2*y <= 0.412', for: ['x in [0, 3]', 'y in [0, 2]'] },
  { claim: 'abs(atan(x) - x/(1 + 0.28*x^2)) <= 0.0049', for: ['x in [-1, 1]'] },
  { claim: 'abs(sqrt(1 + x) - (1 + x/2 - x^2/8 + x^3/16)) <= 5e-10', for: ['x in [-0.01, 0.01]'] },
  { claim: 'asin(x) + acos(x/2)^2 + exp(-x)*tan(x) > 2', for: ['x in (0, 1]'] },
];

/** Node goes on optimising for about this long. */
const WARM_UP_SECONDS = 3;

class TimeUp extends Error {}

/** The time covers the search and the check of its certificate. */
async function timeOurs({ claim, for: ranges, let: definitions, given, digits }: Problem): Promise<[string, number]> {
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  function progress(): void {
    if (seconds() > TIME_LIMIT_SECONDS) throw new TimeUp();
  }
  try {
    const { verdict } = await prove({ claim, for: ranges, let: definitions, given, digits, progress });
    return [seconds() > TIME_LIMIT_SECONDS ? 'too slow' : verdict, seconds()];
  } catch (error) {
    if (error instanceof TimeUp) return ['too slow', seconds()];
    throw error;
  }
}

function median(values: readonly number[]): string {
  const sorted = values.toSorted((a, b) => a - b);
  return `${((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2).toFixed(3)} s`;
}

function summarise(timings: readonly Timing[]): void {
  for (const [truth, wanted] of [
    [true, 'verified'],
    [false, 'refuted'],
  ] as const) {
    const all = timings.filter(({ problem }) => problem.true === truth);
    const left = all
      .filter(({ verdict }) => verdict !== wanted)
      .map(({ problem, verdict }) => `${problem.name} (${verdict})`);
    console.log(`${wanted}: ${all.length - left.length} of ${all.length} ${truth}; left: ${left.join(', ') || 'none'}`);
  }
  const both = timings.filter(({ verdict, theirs }) => verdict === 'verified' && theirs !== undefined);
  if (both.length === 0) return;
  // Coq prints its times in milliseconds.
  const slowdown = ({ ours, theirs }: Timing): number => ours / Math.max(theirs!, 0.001);
  const worst = both.reduce((a, b) => (slowdown(b) > slowdown(a) ? b : a));
  const ours = median(both.map((timing) => timing.ours));
  const theirs = median(both.map((timing) => timing.theirs!));
  console.log(`on the ${both.length} that both prove: our median ${ours}, CoqInterval's ${theirs}`);
  console.log(`our worst: ${slowdown(worst).toFixed(1)} times its time, on ${worst.problem.name}`);
}

function readProblems(file: string, pattern: string): Problem[] {
  try {
    const contents = JSON.parse(readFileSync(file, 'utf8')) as Problem[] | { problems: Problem[] };
    const all = Array.isArray(contents) ? contents : contents.problems;
    return all.filter(({ name }) => new RegExp(pattern).test(name));
  } catch (error) {
    console.error(`usage: npm run bench:inequalities -- FILE [PATTERN] (${(error as Error).message})`);
    process.exit(2);
  }
}

const [file, pattern = ''] = process.argv.slice(2);
const problems = readProblems(file, pattern);
const hasCoq = hasProgram('coqtop');
if (!hasCoq) console.log('CoqInterval is left out, as it needs coqtop (Debian: coq, libcoq-interval)');
const warmUntil = performance.now() + 1000 * WARM_UP_SECONDS;
while (performance.now() < warmUntil) {
  for (const request of WARM_UP) await prove(request);
}

// All of ours go first, as a run of Coq between two of them would make each start cold.
const ourRuns: [string, number][] = [];
for (const problem of problems) ourRuns.push(await timeOurs(problem));

const timings: Timing[] = [];
for (const [index, problem] of problems.entries()) {
  const [verdict, ours] = ourRuns[index];
  const isForCoq = hasCoq && problem.true && verdict !== 'error';
  const theirs = isForCoq ? coqIntervalSeconds(parseExtended(inequalityOf(problem), problem.digits)) : undefined;
  const beside = isForCoq ? `; CoqInterval ${theirs === undefined ? 'fails' : `${theirs.toFixed(3)} s`}` : '';
  console.log(`${problem.name}: ${verdict} in ${ours.toFixed(3)} s${beside}`);
  timings.push({ problem, verdict, ours, theirs });
}
summarise(timings);
const isWrong = ({ problem, verdict }: Timing): boolean => verdict === (problem.true ? 'refuted' : 'verified');
if (timings.some(isWrong)) process.exitCode = 1;
