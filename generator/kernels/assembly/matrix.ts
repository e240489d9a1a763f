// Matrices are row-major f32, with an order that is a multiple of 8; arguments are byte addresses.
// scripts/build.js also compiles this file alone, for a memory that threads share.

/** out = alpha·sum + beta·add, on the four entries at the offset `at`. */
function storeTile(out: usize, add: usize, at: usize, sum: v128, alpha: v128, beta: v128): void {
  v128.store(out + at, f32x4.add(f32x4.mul(alpha, sum), f32x4.mul(beta, v128.load(add + at))));
}

/** Copies the columns from `first` up to `limit` of the lower triangle onto the upper one. */
function mirror(matrix: usize, order: usize, first: usize, limit: usize): void {
  const stride = order << 2;
  for (let j = first; j < limit; j += 4) {
    for (let i = j + 4; i < order; i += 4) {
      const from = matrix + i * stride + (j << 2);
      const to = matrix + j * stride + (i << 2);
      const r0 = v128.load(from);
      const r1 = v128.load(from + stride);
      const r2 = v128.load(from + 2 * stride);
      const r3 = v128.load(from + 3 * stride);
      const low01 = v128.shuffle<f32>(r0, r1, 0, 4, 1, 5);
      const low23 = v128.shuffle<f32>(r2, r3, 0, 4, 1, 5);
      const high01 = v128.shuffle<f32>(r0, r1, 2, 6, 3, 7);
      const high23 = v128.shuffle<f32>(r2, r3, 2, 6, 3, 7);
      v128.store(to, v128.shuffle<f64>(low01, low23, 0, 2));
      v128.store(to + stride, v128.shuffle<f64>(low01, low23, 1, 3));
      v128.store(to + 2 * stride, v128.shuffle<f64>(high01, high23, 0, 2));
      v128.store(to + 3 * stride, v128.shuffle<f64>(high01, high23, 1, 3));
    }
    for (let r = j + 1; r < j + 4; r++) {
      for (let c = j; c < r; c++) store<f32>(matrix + c * stride + (r << 2), load<f32>(matrix + r * stride + (c << 2)));
    }
  }
}

/**
 * A part of `symmetricProduct`: the columns from `first` up to `limit` of the lower triangle, and their mirror image. Both
 * are multiples of 8. Parts write to different entries, so threads may share them out.
 */
export function productColumns(
  out: usize,
  a: usize,
  b: usize,
  add: usize,
  order: usize,
  alpha: f32,
  beta: f32,
  first: usize,
  limit: usize,
): void {
  const stride = order << 2;
  for (let j = first; j < limit; j += 8) {
    for (let i = j; i < order; i += 4) {
      let s00 = f32x4.splat(0);
      let s01 = s00;
      let s10 = s00;
      let s11 = s00;
      let s20 = s00;
      let s21 = s00;
      let s30 = s00;
      let s31 = s00;
      // Column i of a is its row i, so both operands advance by one row.
      let left = a + (i << 2);
      let right = b + (j << 2);
      const end = right + order * stride;
      do {
        const b0 = v128.load(right);
        const b1 = v128.load(right, 16);
        let factor = v128.load_splat<f32>(left);
        s00 = f32x4.add(s00, f32x4.mul(factor, b0));
        s01 = f32x4.add(s01, f32x4.mul(factor, b1));
        factor = v128.load_splat<f32>(left, 4);
        s10 = f32x4.add(s10, f32x4.mul(factor, b0));
        s11 = f32x4.add(s11, f32x4.mul(factor, b1));
        factor = v128.load_splat<f32>(left, 8);
        s20 = f32x4.add(s20, f32x4.mul(factor, b0));
        s21 = f32x4.add(s21, f32x4.mul(factor, b1));
        factor = v128.load_splat<f32>(left, 12);
        s30 = f32x4.add(s30, f32x4.mul(factor, b0));
        s31 = f32x4.add(s31, f32x4.mul(factor, b1));
        left += stride;
        right += stride;
      } while (right < end);
      const at = i * stride + (j << 2);
      const alphas = f32x4.splat(alpha);
      const betas = f32x4.splat(beta);
      storeTile(out, add, at, s00, alphas, betas);
      storeTile(out, add, at + 16, s01, alphas, betas);
      storeTile(out, add, at + stride, s10, alphas, betas);
      storeTile(out, add, at + stride + 16, s11, alphas, betas);
      storeTile(out, add, at + 2 * stride, s20, alphas, betas);
      storeTile(out, add, at + 2 * stride + 16, s21, alphas, betas);
      storeTile(out, add, at + 3 * stride, s30, alphas, betas);
      storeTile(out, add, at + 3 * stride + 16, s31, alphas, betas);
    }
  }
  mirror(out, order, first, limit);
}

/** out = alpha·a·b + beta·add, for symmetric a and b that commute. Only the lower tiles are multiplied. */
export function symmetricProduct(
  out: usize,
  a: usize,
  b: usize,
  add: usize,
  order: usize,
  alpha: f32,
  beta: f32,
): void {
  productColumns(out, a, b, add, order, alpha, beta, 0, order);
}

/** out = alpha·a + beta·b. */
export function combine(out: usize, a: usize, b: usize, order: usize, alpha: f32, beta: f32): void {
  for (let at: usize = 0; at < (order * order) << 2; at += 16) {
    storeTile(out, b, at, v128.load(a + at), f32x4.splat(alpha), f32x4.splat(beta));
  }
}

/** The greatest absolute row sum, which bounds the spectral norm. */
export function rowSumNorm(a: usize, order: usize): f32 {
  let norm: f32 = 0;
  for (let i: usize = 0; i < order; i++) {
    let sums = f32x4.splat(0);
    for (let j: usize = 0; j < order; j += 4) sums = f32x4.add(sums, f32x4.abs(v128.load(a + ((i * order + j) << 2))));
    const halves = f32x4.add(sums, v128.shuffle<f32>(sums, sums, 2, 3, 0, 1));
    norm = max(norm, f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1));
  }
  return norm;
}
