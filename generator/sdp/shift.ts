/**
 * Nearly the least integer shift ≥ 1 that `works`, where larger shifts work too. The search starts at `guess`, and
 * ends within the factor `tolerance`.
 */
export function leastShift(works: (shift: number) => boolean, guess: number, tolerance: number): number {
  let failing = 0;
  let working = Infinity;
  let shift = Math.max(1, Math.round(guess));
  for (;;) {
    if (works(shift)) working = shift;
    else failing = shift;
    if (working <= Math.max(failing + 1, failing * tolerance)) return working;
    if (!(shift < Number.MAX_SAFE_INTEGER)) throw new Error('the SDP solver diverged');
    if (working === Infinity) shift *= 2;
    else if (failing === 0) shift = Math.floor(working / 2);
    else shift = Math.round((failing + working) / 2);
  }
}
