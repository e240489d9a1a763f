import type { Progress } from '../verifier/runner.ts';
import { printable } from './text.ts';

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Shows long steps on standard error: on one rewritten line in a terminal, and a line now and then in a log. */
export class ProgressLine {
  private readonly isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private readonly pause = this.isTerminal ? 250 : 5000;
  private shownAt = performance.now();
  private isShown = false;
  private step = { name: '', startedAt: 0, doneAtStart: 0 };

  readonly report: Progress = (name, done, total) => {
    const now = performance.now();
    if (name !== this.step.name) this.step = { name, startedAt: now, doneAtStart: done };
    if (now - this.shownAt < this.pause) return;
    this.shownAt = now;
    let line = done > 0 ? `${name}: ${done}` : name;
    if (total > 0 && done > this.step.doneAtStart) {
      const left = (((now - this.step.startedAt) / 1000) * (total - done)) / (done - this.step.doneAtStart);
      line += ` of ${total}, about ${duration(left)} left in this step`;
    }
    this.isShown = this.isTerminal;
    line = printable(line);
    process.stderr.write(
      this.isTerminal ? `\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}` : `${line}\n`,
    );
  };

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
