// Where results go, and the exit status that they add up to.
import type { Verdict } from '../verifier/result.ts';
import { ProgressDisplay } from './progress/display.ts';
import type { AnyResult, DetailOptions } from './text/details.ts';
import { briefText, fullText, type Screen, wrapped } from './text/layout.ts';
import { printable } from './text/printable.ts';

export const EXIT_STATUS: Record<Verdict, number> = { verified: 0, refuted: 1, rejected: 1, error: 2, undecided: 3 };

/** With several results, the first of these that occurs decides. */
const PRECEDENCE: Verdict[] = ['error', 'rejected', 'refuted', 'undecided', 'verified'];

/** All that a command prints goes through here, so that the progress bar is cleared first. */
export class Output {
  readonly isJson: boolean;
  readonly verbose: boolean;
  readonly progress = new ProgressDisplay(process.stderr);
  readonly #verdicts = new Set<Verdict>();

  constructor({ isJson, verbose }: { isJson: boolean; verbose: boolean }) {
    this.isJson = isJson;
    this.verbose = verbose;
  }

  #write(stream: NodeJS.WriteStream, text: string): void {
    this.progress.clear();
    stream.write(text);
  }

  #deliver(result: AnyResult, layOut: (screen: Screen) => string): void {
    this.#verdicts.add(result.verdict);
    if (this.isJson) {
      const fields = { ...result, certificate: undefined, inequality: undefined };
      this.#write(process.stdout, `${JSON.stringify(fields)}\n`);
      return;
    }
    const stream = result.verdict === 'error' ? process.stderr : process.stdout;
    this.#write(stream, layOut(stream));
  }

  /** A result with its details. */
  result(result: AnyResult, cite?: DetailOptions['cite']): void {
    this.#deliver(result, (screen) => fullText(result, screen, { verbose: this.verbose, cite }));
  }

  /** A result on one line. Its JSON is whole. */
  briefResult(result: AnyResult, label: string, headline: string): void {
    this.#deliver(result, (screen) => briefText(result, label, headline, screen));
  }

  /** The command as a whole could not go on. */
  refusal(verdict: Verdict, command: string, reason: string): void {
    if (this.isJson) {
      this.result({ verdict, statement: command, reason });
      return;
    }
    this.#verdicts.add(verdict);
    this.warn(`${verdict}: ${reason}`);
  }

  /** A line on standard error. */
  readonly warn = (line: string): void => {
    this.#write(process.stderr, `${printable(line)}\n`);
  };

  /** A line for people, left out of JSON output. */
  say(line = ''): void {
    if (!this.isJson) this.#write(process.stdout, `${printable(line)}\n`);
  }

  /** Like `say`, but in a terminal the text wraps, and stays to the right of the label. */
  sayItem(label: string, text: string): void {
    if (!this.isJson) this.#write(process.stdout, `${label}${wrapped(text, label.length, process.stdout)}\n`);
  }

  /** A run with no result has proved nothing. */
  get exitStatus(): number {
    const worst = PRECEDENCE.find((verdict) => this.#verdicts.has(verdict));
    return EXIT_STATUS[worst ?? 'error'];
  }
}
