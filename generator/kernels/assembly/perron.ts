// A Gauss–Seidel sweep for 16 graphs at once. Each array below has 16 f32 lanes, or 64 bytes, for an entry.

// Where the four results lie, in bytes after the trial bounds.
const DRIFT: usize = 64;
const NORM: usize = 128;
const GROWTH: usize = 192;
const LARGEST: usize = 256;

/** Sets one entry of x in four lanes from the sum of its neighbours, and updates their results. */
function finishRow(x: usize, uncut: usize, lanes: usize, sum: v128): void {
  const diagonal = f32x4.add(v128.load(lanes), v128.load(uncut));
  const entry = f32x4.pmin(f32x4.add(f32x4.div(sum, diagonal), f32x4.splat(1)), f32x4.splat(16777215));
  const change = f32x4.sub(entry, v128.load(x));
  v128.store(x, entry);
  const drift = f32x4.mul(f32x4.mul(diagonal, change), entry);
  v128.store(lanes, f32x4.add(v128.load(lanes, DRIFT), drift), DRIFT);
  v128.store(lanes, f32x4.add(v128.load(lanes, NORM), f32x4.mul(entry, entry)), NORM);
  v128.store(lanes, f32x4.pmax(v128.load(lanes, GROWTH), change), GROWTH);
  v128.store(lanes, f32x4.pmax(v128.load(lanes, LARGEST), entry), LARGEST);
}

/**
 * `swaps` has, for each row, `swapsPerRow` pairs of addresses: an entry of x, and the mask of the lanes whose graph
 * has the edge that leads there. `lanes` holds the trial bounds, and then four results: the drift, the squared norm,
 * the largest growth and the largest entry.
 */
export function perronSweep(x: usize, uncut: usize, swaps: usize, rows: usize, swapsPerRow: usize, lanes: usize): void {
  for (let row: usize = 0; row < rows; row++) {
    let s0 = f32x4.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    const end = swaps + (swapsPerRow << 3);
    do {
      const entry = load<usize>(swaps);
      const mask = load<usize>(swaps, 4);
      s0 = f32x4.add(s0, v128.and(v128.load(entry), v128.load(mask)));
      s1 = f32x4.add(s1, v128.and(v128.load(entry, 16), v128.load(mask, 16)));
      s2 = f32x4.add(s2, v128.and(v128.load(entry, 32), v128.load(mask, 32)));
      s3 = f32x4.add(s3, v128.and(v128.load(entry, 48), v128.load(mask, 48)));
      swaps += 8;
    } while (swaps < end);
    const at = row << 6;
    finishRow(x + at, uncut + at, lanes, s0);
    finishRow(x + at + 16, uncut + at + 16, lanes + 16, s1);
    finishRow(x + at + 32, uncut + at + 32, lanes + 32, s2);
    finishRow(x + at + 48, uncut + at + 48, lanes + 48, s3);
  }
}

/**
 * Fills one lane of `x` and `uncut`, whose addresses are those of the lane's first entries. `strings` has the bit
 * string of each row, `graph` the neighbours of each vertex, and `guesses` the first value of x by the uncut edges.
 */
export function perronLoad(
  x: usize,
  uncut: usize,
  strings: usize,
  rows: usize,
  graph: usize,
  edgeCount: i32,
  guesses: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    const z = load<i32>(strings + (row << 2));
    let uncutCount = edgeCount;
    for (let rest = z; rest !== 0; rest &= rest - 1) {
      const neighbours = load<i32>(graph + (ctz(rest) << 2));
      uncutCount -= popcnt(neighbours & ~z);
    }
    store<f32>(uncut + (row << 6), uncutCount as f32);
    store<f32>(x + (row << 6), load<f32>(guesses + (uncutCount << 2)));
  }
}
