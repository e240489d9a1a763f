// From reports on single steps to the state of the whole run.

export interface PlannedStep {
  readonly name: string;
  /** In processor seconds; see costs.ts. */
  readonly cost: number;
  /** What the step is expected to count up to, if it does not say so itself. */
  readonly total?: number;
}

/** Until this much work is done, the forecast leans more on the usual pace than on the measured one. */
const WARM_UP_COST = 5;
const USUAL_SECONDS_PER_COST = 0.6;

/** Follows a run through its plan. Planned steps may be skipped, and steps outside the plan change nothing. */
export class Forecast {
  readonly #plan: readonly PlannedStep[];
  readonly #totalCost: number;
  #position = 0;
  #costBeforePosition = 0;
  #costDone = 0;

  constructor(plan: readonly PlannedStep[]) {
    this.#plan = plan;
    this.#totalCost = plan.reduce((sum, { cost }) => sum + cost, 0);
  }

  /** Takes what the progress callback is given. */
  advance(name: string, done: number, total: number): void {
    const index = this.#plan.findIndex((step, i) => i >= this.#position && step.name === name);
    if (index < 0) return;
    for (const passed of this.#plan.slice(this.#position, index)) this.#costBeforePosition += passed.cost;
    this.#position = index;

    const step = this.#plan[index];
    const goal = total || step.total;
    const share = goal ? Math.min(done / goal, 1) : 0;
    this.#costDone = Math.max(this.#costDone, this.#costBeforePosition + share * step.cost);
  }

  /** From 0 to 1. It never falls. */
  get fractionDone(): number {
    return this.#costDone / this.#totalCost;
  }

  secondsLeft(secondsSoFar: number): number {
    const pace = (secondsSoFar + WARM_UP_COST * USUAL_SECONDS_PER_COST) / (this.#costDone + WARM_UP_COST);
    return pace * (this.#totalCost - this.#costDone);
  }
}
