// Where results go, and the exit status that they add up to.
import type { Verdict } from '../verifier/result.ts';
import { ProgressLine } from './progress.ts';
import { type AnyResult, printable, resultText, type Style } from './text.ts';

const EXIT_STATUS: Record<Verdict, number> = { verified: 0, refuted: 1, rejected: 1, error: 2, undecided: 3 };

/** With several results, the first of these that occurs decides. */
const PRECEDENCE: Verdict[] = ['error', 'rejected', 'refuted', 'undecided', 'verified'];

export class Output {
  readonly progress = new ProgressLine();
  private readonly verdicts = new Set<Verdict>();

  constructor(
    readonly isJson: boolean,
    private readonly verbose = false,
  ) {}

  result(result: AnyResult, style: Style = {}): void {
    this.progress.clear();
    this.verdicts.add(result.verdict);
    const stream = result.verdict === 'error' && !this.isJson ? process.stderr : process.stdout;
    if (this.isJson) stream.write(`${JSON.stringify({ ...result, certificate: undefined, inequality: undefined })}\n`);
    else stream.write(resultText(result, stream, { verbose: this.verbose, ...style }));
  }

  /** The command as a whole could not go on. */
  refusal(verdict: Verdict, command: string, reason: string): void {
    if (this.isJson) return this.result({ verdict, statement: command, reason });
    this.verdicts.add(verdict);
    this.warn(`${verdict}: ${reason}`);
  }

  readonly warn = (line: string): void => {
    this.progress.clear();
    process.stderr.write(`${printable(line)}\n`);
  };

  /** A line for people, left out of JSON output. */
  say(line = ''): void {
    this.progress.clear();
    if (!this.isJson) process.stdout.write(`${printable(line)}\n`);
  }

  /** A run with no result has proved nothing. */
  get exitStatus(): number {
    return EXIT_STATUS[PRECEDENCE.find((verdict) => this.verdicts.has(verdict)) ?? 'error'];
  }
}
