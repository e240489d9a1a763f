// One-dimensional optimisation in floating point.

export interface Optimum {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

const best = (candidates: Optimum[]): Optimum => candidates.reduce((a, b) => (b.value > a.value ? b : a));

/** Golden-section search, for a function with one peak. The ends are tried too. */
export function maximise(f: (x: number) => number, lo: number, hi: number, tolerance = 1e-10): Optimum {
  const at = (x: number): Optimum => ({ at: x, value: f(x) });
  const ends = [at(lo), at(hi)];
  let left = at(hi - GOLDEN * (hi - lo));
  let right = at(lo + GOLDEN * (hi - lo));
  while (hi - lo > tolerance) {
    if (left.value >= right.value) {
      hi = right.at;
      right = left;
      left = at(hi - GOLDEN * (hi - lo));
    } else {
      lo = left.at;
      left = right;
      right = at(lo + GOLDEN * (hi - lo));
    }
  }
  return best([...ends, left, right]);
}

/** Refines every local peak that a grid shows. */
export function maximiseOnGrid(f: (x: number) => number, grid: readonly number[], tolerance?: number): Optimum {
  const values = grid.map((x) => f(x));
  const peaks = grid.flatMap((x, i) => {
    if (values[i] <= values[i - 1] || values[i] < values[i + 1]) return [];
    return [{ at: x, value: values[i] }, maximise(f, grid[i - 1] ?? x, grid[i + 1] ?? x, tolerance)];
  });
  return best(peaks);
}

/** The minimum on [0, end] of a function that is smooth apart from the given kinks. */
export function minimise(f: (x: number) => number, end: number, kinks: readonly number[] = []): Optimum {
  const even = Array.from({ length: 65 }, (_, i) => (end * i) / 64);
  const besideKinks = kinks.flatMap((x) => [x - 1e-6, x, x + 1e-6]).filter((x) => x > 0 && x < end);
  const { at, value } = maximiseOnGrid(
    (x) => -f(x),
    [...even, ...besideKinks].sort((a, b) => a - b),
    1e-7,
  );
  return { at, value: -value };
}

/** The point where a condition that holds at `hi`, and from some point on, starts to hold. */
export function bisect(holds: (x: number) => boolean, lo: number, hi: number): number {
  for (let step = 0; step < 45; step++) {
    const middle = (lo + hi) / 2;
    if (holds(middle)) hi = middle;
    else lo = middle;
  }
  return hi;
}

export const slopeAt = (f: (x: number) => number, x: number, step = 1e-7): number =>
  (f(x + step) - f(x - step)) / (2 * step);

/** A short decimal for a certificate. */
export const decimal = (value: number, places = 10): string =>
  value
    .toFixed(places)
    .replace(/\.?0+$/, '')
    .replace(/^-0$/, '0');
