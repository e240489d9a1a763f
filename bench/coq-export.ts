// node dist/bench/coq-export.js PROBLEMS.json [PATTERN] [--skip-axioms]
// Proves each true problem whose name fits the pattern, exports its certificate, and runs coqc on the file.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { exportCoq, prove } from '../library/index.ts';
import { hasProgram } from './measure.ts';

interface Problem {
  readonly name: string;
  readonly claim: string;
  readonly for?: string[];
  readonly let?: string[];
  readonly given?: string[];
  readonly digits?: number;
  readonly true: boolean;
  /** CoqInterval's time on the problem itself, if it proves it. */
  readonly coqSeconds?: number | null;
}

const OUTCOMES = ['compiled', 'refused', 'not verified', 'failed'] as const;

interface Measured {
  readonly outcome: (typeof OUTCOMES)[number];
  readonly detail: string;
  readonly coqcSeconds?: number;
}

const LIMIT_SECONDS = 60;

const { values, positionals } = parseArgs({ allowPositionals: true, options: { 'skip-axioms': { type: 'boolean' } } });

/** The limit and the time are in CPU seconds, so that other work on the machine does not change them. */
function compile(text: string): { output: string; succeeded: boolean; seconds: number } {
  const folder = mkdtempSync(join(tmpdir(), 'qmc-cert-coq-'));
  try {
    writeFileSync(
      join(folder, 'exported.v'),
      values['skip-axioms'] ? text.replace(/^Print Assumptions .*/m, '') : text,
    );
    const script = `ulimit -t ${LIMIT_SECONDS}; TIMEFORMAT='%U %S'; time coqc exported.v`;
    const { status, stderr } = spawnSync('bash', ['-c', script], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
    });
    const [user, system] = stderr.trim().split('\n').at(-1)!.split(' ').map(Number);
    return { output: stderr, succeeded: status === 0, seconds: user + system };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function measure({ claim, for: ranges, let: definitions, given, digits }: Problem): Promise<Measured> {
  const { verdict, certificate } = await prove({ claim, for: ranges, let: definitions, given, digits, jobs: 1 });
  if (verdict !== 'verified') return { outcome: 'not verified', detail: verdict };

  const start = process.cpuUsage();
  const { files, reason } = await exportCoq({ certificate: certificate!, jobs: 1 });
  const { user, system } = process.cpuUsage(start);
  const exporting = `export ${((user + system) / 1e6).toFixed(1)} s`;
  if (!files) return { outcome: 'refused', detail: `${exporting}; ${reason}` };

  const { output, succeeded, seconds } = compile(files[0].text);
  if (!succeeded) return { outcome: 'failed', detail: output.slice(-500) };
  return { outcome: 'compiled', detail: `${exporting}, coqc ${seconds.toFixed(1)} s`, coqcSeconds: seconds };
}

function summary(label: string, results: readonly Measured[]): string {
  const counts = OUTCOMES.map((outcome) => `${results.filter((each) => each.outcome === outcome).length} ${outcome}`);
  const times = results.flatMap(({ coqcSeconds }) => coqcSeconds ?? []).sort((a, b) => a - b);
  const timing =
    times.length > 0
      ? `; coqc's median ${times[times.length >> 1].toFixed(1)} s, at most ${times.at(-1)!.toFixed(1)} s`
      : '';
  return `${results.length} ${label}: ${counts.join(', ')}${timing}`;
}

const [path, pattern = ''] = positionals;
if (path === undefined || !hasProgram('coqc')) {
  console.error('usage: node dist/bench/coq-export.js PROBLEMS.json [PATTERN] [--skip-axioms], with coqc installed');
  process.exit(2);
}

const problems = JSON.parse(readFileSync(path, 'utf8')) as Problem[];
const direct: Measured[] = [];
const others: Measured[] = [];
for (const problem of problems.filter((each) => each.true && new RegExp(pattern).test(each.name))) {
  const result = await measure(problem);
  console.log(`${problem.name}: ${result.outcome}, ${result.detail}`);
  (typeof problem.coqSeconds === 'number' ? direct : others).push(result);
}
console.log(summary('that CoqInterval proves directly', direct));
console.log(summary('others', others));
// A file that was written must compile.
if ([...direct, ...others].some(({ outcome }) => outcome === 'failed')) process.exitCode = 1;
