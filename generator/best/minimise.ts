// Minimises a function on the unit cube, in floating point. It may have kinks, and be infinite where it is undefined.
import { seededRandom } from '../random.ts';
import { maximise } from '../ratios/optimise.ts';

/** A point of the unit cube. */
export type Place = readonly number[];

export type Cost = (place: Place) => number;

export interface Minimum {
  readonly at: Place;
  readonly value: number;
}

export const intoUnit = (t: number): number => Math.min(1, Math.max(0, t));

const byValue = (a: Minimum, b: Minimum): number => (a.value < b.value ? -1 : Number(a.value > b.value));

/** A gain within rounding is none, so that a minimum at an end or a kink stays exactly there. */
const improves = ({ value }: Minimum, old: number): boolean => value + 1e-15 * Math.max(1, Math.abs(value)) < old;

const EVEN_STEPS = 256;
const SMALL_STEPS = [3, 4, 5, 6, 8, 10, 12, 15].map((exponent) => 10 ** -exponent);

/** Even steps, and ever smaller ones towards the ends, where a formula may be singular or the range unbounded. */
const GRID = [
  ...Array.from({ length: EVEN_STEPS + 1 }, (_, i) => i / EVEN_STEPS),
  ...SMALL_STEPS,
  ...SMALL_STEPS.map((step) => 1 - step),
].sort((a, b) => a - b);

const MAX_DIPS = 6;

function goldenSection(cost: Cost, lo: number, hi: number): Minimum {
  const tolerance = Math.max(1e-11 * (hi - lo), 8 * Number.EPSILON * hi);
  const { at, value } = maximise((t) => -cost([t]), lo, hi, tolerance);
  return { at: [at], value: -value };
}

function dipsOnLine(cost: Cost): Minimum[] {
  const samples = GRID.map((t, i) => ({ at: [t], value: cost([t]), i }));
  const dips = samples.filter(({ value, i }) => !(value >= samples[i - 1]?.value || value > samples[i + 1]?.value));
  return dips
    .sort(byValue)
    .slice(0, MAX_DIPS)
    .map((dip) => {
      const refined = goldenSection(cost, GRID[dip.i - 1] ?? 0, GRID[dip.i + 1] ?? 1);
      return improves(refined, dip.value) ? refined : dip;
    });
}

/** Differential evolution, from the best of `samples` random points within `radius` of the centre. */
function evolve(cost: Cost, centre: Place, radius: number, samples: number): Minimum {
  const random = seededRandom(centre.length);
  const pick = <T>(list: readonly T[], among = list.length): T => list[Math.floor(random.uniform() * among)];
  const tried = (at: Place): Minimum => ({ at, value: cost(at) });
  const size = 10 + 8 * centre.length;

  const scattered = Array.from({ length: Math.max(size, samples) }, () =>
    centre.map((t) => intoUnit(t + radius * (2 * random.uniform() - 1))),
  );
  const population = [centre, ...scattered].map(tried).sort(byValue).slice(0, size);
  for (let generation = 0; generation < 200 * centre.length; generation++) {
    const spread = population[size - 1].value - population[0].value;
    if (!(spread > 1e-14 * Math.abs(population[0].value) + 1e-18)) break;
    for (const [i, { at, value }] of population.entries()) {
      const leader = pick(population, size / 3).at;
      const from = pick(population).at;
      const to = pick(population).at;
      const step = 0.5 + 0.5 * random.uniform();
      const child = tried(at.map((t, j) => intoUnit(t + step * (leader[j] - t + to[j] - from[j]))));
      if (child.value <= value) population[i] = child;
    }
    population.sort(byValue);
  }
  return population[0];
}

/** The minimum near a place. */
export function descend(cost: Cost, start: Place, radius = 0.01): Minimum {
  if (start.length > 1) return evolve(cost, start, radius, 0);
  const found = goldenSection(cost, intoUnit(start[0] - radius), intoUnit(start[0] + radius));
  const value = cost(start);
  return improves(found, value) ? found : { at: start, value };
}

/** A dip that is narrower than one of these is found from a hint by the next. */
const HINT_RADII = [1e-2, 1e-5, 1e-8];

const areClose = (a: Minimum, b: Minimum): boolean => a.at.every((t, i) => Math.abs(t - b.at[i]) < 1e-4);

/** Distinct local minima, the lowest first. `hints` are further places to look. */
export function localMinima(cost: Cost, dimension: number, hints: readonly Place[] = []): Minimum[] {
  const centre = Array<number>(dimension).fill(0.5);
  // The radius passes the faces of the cube, so that many samples lie on them.
  const found = dimension === 1 ? dipsOnLine(cost) : [evolve(cost, centre, 0.6, 400 * dimension)];
  for (const hint of hints) {
    let place = hint;
    for (const radius of dimension === 1 ? HINT_RADII : HINT_RADII.slice(0, 1)) place = descend(cost, place, radius).at;
    found.push({ at: place, value: cost(place) });
  }
  found.sort(byValue);
  return found.filter((minimum, i) => !found.slice(0, i).some((lower) => areClose(lower, minimum)));
}
