// Tells the user of a coordinator when it has no worker, and when one has come.
import { HEARTBEAT, type Server } from './queue.ts';

export class WorkerWatch {
  readonly #server: Server;
  readonly #warn: (line: string) => void;
  #state: 'unknown' | 'present' | 'absent' = 'unknown';
  #lastAnswerAt = 0;

  constructor(server: Server, warn: (line: string) => void) {
    this.#server = server;
    this.#warn = warn;
  }

  /** An answer shows a worker too, even one that has no heartbeat. */
  noteAnswer(): void {
    this.#lastAnswerAt = Date.now();
  }

  /** Says so if there has been a change since the last look. */
  async look(): Promise<void> {
    const { connection, address } = this.#server;
    const hasHeartbeat = (await connection.exists(HEARTBEAT.key)) === 1;
    const hasAnswered = Date.now() - this.#lastAnswerAt < HEARTBEAT.lastsMilliseconds;
    const before = this.#state;
    this.#state = hasHeartbeat || hasAnswered ? 'present' : 'absent';
    if (this.#state === before) return;

    if (this.#state === 'present') {
      if (before === 'absent') this.#warn(`A worker is now at ${address}.`);
      return;
    }
    const news = before === 'unknown' ? `No worker is at ${address} yet` : `No worker is left at ${address}`;
    this.#warn(`${news}; the run waits for "qmc-cert worker --redis URL", with the same server and database.`);
  }
}
