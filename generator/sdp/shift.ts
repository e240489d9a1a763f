/**
 * Nearly the least integer shift ≥ 1 that `works`, where larger shifts work too. The search starts at `guess`, and
 * ends within the factor `tolerance`.
 */
export function leastShift(works: (shift: number) => boolean, guess: number, tolerance: number): number {
  let [failing, working] = [0, Infinity];
  for (let shift = Math.max(1, Math.round(guess)); ;) {
    if (works(shift)) working = shift;
    else failing = shift;
    if (working <= Math.max(failing + 1, failing * tolerance)) return working;
    if (!(shift < Number.MAX_SAFE_INTEGER)) throw new Error('the SDP solver diverged');
    if (working === Infinity) shift *= 2;
    else shift = failing === 0 ? Math.floor(working / 2) : Math.round((failing + working) / 2);
  }
}
