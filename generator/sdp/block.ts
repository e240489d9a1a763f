// One semidefinite block of a Douglas–Rachford iteration, held in WebAssembly memory.
//
// The state is V = X − Q/ρ, for the moment matrix X ⪰ 0 and the dual Q ⪰ 0. A step reflects V in the cone, which gives
// |V|; projects that onto the problem's linear constraints, which gives Y; and moves V by Y − X.
// |V| = V·sign(V) comes from matrix products alone, which suit SIMD far better than an eigendecomposition does.
import { loadKernels, type MatrixKernels } from '../kernels/load.ts';

const OVER_RELAXATION = 1.7;

/** Kernels, and arrays in their memory. */
export interface Workspace {
  readonly kernels: MatrixKernels;
  readonly arrays: readonly Float32Array[];
}

const strideFor = (order: number): number => 8 * Math.ceil(order / 8);

/** The lengths of the arrays that a block needs. */
export const blockLengths = (order: number): number[] => new Array<number>(6).fill(strideFor(order) ** 2);

/** The three matrices of an iteration, row by row. The caller does the projection, by `setProjected`. */
export class Block {
  /** The length of a row: the order, padded with zeros. */
  readonly stride: number;
  /** V */
  readonly state: Float32Array;
  /** |V| */
  readonly reflected: Float32Array;
  /** Y */
  readonly projected: Float32Array;
  /** The addresses of three more matrices. */
  readonly #scratch: readonly number[];
  readonly #kernels: MatrixKernels;

  constructor(
    readonly order: number,
    { kernels, arrays }: Workspace = loadKernels(blockLengths(order)),
  ) {
    this.stride = strideFor(order);
    this.#kernels = kernels;
    this.state = arrays[0];
    this.reflected = arrays[1];
    this.projected = arrays[2];
    this.#scratch = arrays.slice(3).map(({ byteOffset }) => byteOffset);
  }

  /** Starts from X = I, the maximally mixed state. */
  reset(): void {
    this.state.fill(0);
    for (let i = 0; i < this.order; i++) this.state[i * this.stride + i] = 1;
  }

  /** Sets `reflected` and `projected` to |V|. Eigenvalues below `resolution` times the norm are only smoothed. */
  reflect(resolution: number): void {
    const { stride } = this;
    const kernels = this.#kernels;
    const state = this.state.byteOffset;
    const square = this.#scratch[0];
    let sign = state;
    let spare = this.#scratch[1];
    kernels.symmetricProduct(square, state, state, state, stride, 1, 0);
    let scale = 1 / Math.sqrt(kernels.rowSumNorm(square, stride));
    let least = resolution;
    // Each step applies the odd cubic that best lifts [least, 1] towards 1.
    while (least < 1 - resolution / 4) {
      const stretch = Math.sqrt(3 / (1 + least + least * least));
      const factor = (stretch * scale) / 1.001; // the margin keeps rounding errors from crossing zero
      if (sign !== state) kernels.symmetricProduct(square, sign, sign, sign, stride, 1, 0);
      kernels.symmetricProduct(spare, square, sign, sign, stride, -0.5 * factor * factor * factor, 1.5 * factor);
      // The old iterate is free to be overwritten, unless it is V itself.
      const freed = sign === state ? this.#scratch[2] : sign;
      sign = spare;
      spare = freed;
      scale = 1;
      least = 0.5 * stretch * least * (3 - stretch * stretch * least * least);
    }
    kernels.symmetricProduct(this.reflected.byteOffset, state, sign, state, stride, 1, 0);
    this.projected.set(this.reflected);
  }

  /** Sets an entry of Y, and its mirror image. */
  setProjected(row: number, column: number, value: number): void {
    this.projected[row * this.stride + column] = value;
    this.projected[column * this.stride + row] = value;
  }

  /** An entry of Q/ρ = |V| − Y. That matrix meets the dual's linear constraints, and tends to the cone. */
  dual(row: number, column: number): number {
    return this.reflected[row * this.stride + column] - this.projected[row * this.stride + column];
  }

  /** For a change of ρ: multiplies Q/ρ by `factor`. Call `reflect` next. */
  scaleDual(factor: number): void {
    const state = this.state.byteOffset;
    this.#kernels.combine(state, state, this.reflected.byteOffset, this.stride, (1 + factor) / 2, (1 - factor) / 2);
  }

  /** V += α(Y − X), where X = (V + |V|)/2. */
  advance(): void {
    const state = this.state.byteOffset;
    const half = OVER_RELAXATION / 2;
    this.#kernels.combine(state, state, this.reflected.byteOffset, this.stride, 1 - half, -half);
    this.#kernels.combine(state, state, this.projected.byteOffset, this.stride, 1, OVER_RELAXATION);
  }
}
