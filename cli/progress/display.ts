import type { Progress } from '../../verifier/runner.ts';
import { printable } from '../text/printable.ts';
import { Forecast, type PlannedStep } from './forecast.ts';

const ERASE_LINE = '\r\x1b[K';
const BAR_WIDTH = 20;

// Pauses between two showings, in seconds.
const TERMINAL_PAUSE = 0.25;
const SHORTEST_LOG_PAUSE = 10;
const LONGEST_LOG_PAUSE = 60;

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.max(1, Math.ceil(seconds))} s`;
  if (seconds < 5400) return `${Math.round(seconds / 60)} min`;
  return `${(seconds / 3600).toFixed(1)} h`;
}

function stepText(name: string, done: number, total: number): string {
  if (done === 0) return name;
  return total > 0 ? `${name}: ${done} of ${total}` : `${name}: ${done}`;
}

function bar(fraction: number): string {
  const filled = Math.floor(fraction * BAR_WIDTH);
  return '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
}

/** Shows long work: on one rewritten line in a terminal, and on a line now and then in a log. */
export class ProgressDisplay {
  readonly #stream: Stream;
  readonly #isTerminal: boolean;
  readonly #clock: () => number;
  readonly #startedAt: number;
  #forecast?: Forecast;
  #nextShowing: number;
  #isOnScreen = false;

  /** `clock` gives the time in seconds. */
  constructor(stream: Stream, clock = (): number => performance.now() / 1000) {
    this.#stream = stream;
    this.#isTerminal = stream.isTTY && process.env.TERM !== 'dumb';
    this.#clock = clock;
    this.#startedAt = clock();
    this.#nextShowing = this.#pauseAfter(0);
  }

  /** From now on, show how much of this plan is done and the time that is left. */
  follow(plan: readonly PlannedStep[]): void {
    this.#forecast = plan.length > 0 ? new Forecast(plan) : undefined;
  }

  /** In a log the pauses grow, so that a slow machine does not bury the results. */
  #pauseAfter(elapsed: number): number {
    if (this.#isTerminal) return TERMINAL_PAUSE;
    return Math.min(Math.max(elapsed, SHORTEST_LOG_PAUSE), LONGEST_LOG_PAUSE);
  }

  #line(step: string, elapsed: number): string {
    if (!this.#forecast) return step;
    // The run is not over while it reports.
    const fraction = Math.min(this.#forecast.fractionDone, 0.99);
    const timeLeft = duration(this.#forecast.secondsLeft(elapsed));
    const state = `${Math.floor(100 * fraction)}%, about ${timeLeft} left (${step})`;
    return this.#isTerminal ? `${bar(fraction)} ${state}` : state;
  }

  /** The callback to give to a session. */
  readonly report: Progress = (name, done, total) => {
    this.#forecast?.advance(name, done, total);
    const elapsed = this.#clock() - this.#startedAt;
    if (elapsed < this.#nextShowing) return;
    this.#nextShowing = elapsed + this.#pauseAfter(elapsed);

    const line = printable(this.#line(stepText(name, done, total), elapsed));
    if (!this.#isTerminal) {
      this.#stream.write(`${line}\n`);
      return;
    }
    // A line that wrapped could not be erased.
    const room = (this.#stream.columns || 80) - 1;
    this.#stream.write(ERASE_LINE + (line.length > room ? `${line.slice(0, room - 1)}…` : line));
    this.#isOnScreen = true;
  };

  /** Makes way for other output. The next report brings the line back at once. */
  clear(): void {
    if (!this.#isOnScreen) return;
    this.#stream.write(ERASE_LINE);
    this.#isOnScreen = false;
    this.#nextShowing = 0;
  }
}
