import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.ts';

/** The functions of generator/kernels/assembly/matrix.ts. Arrays are passed as byte offsets. */
export interface MatrixKernels {
  symmetricProduct(out: number, a: number, b: number, add: number, order: number, alpha: number, beta: number): void;
  combine(out: number, a: number, b: number, order: number, alpha: number, beta: number): void;
  rowSumNorm(a: number, order: number): number;
}

/** All the functions of generator/kernels/assembly. */
export interface Kernels extends MatrixKernels {
  perronLoad(
    x: number,
    uncut: number,
    strings: number,
    rows: number,
    graph: number,
    edgeCount: number,
    guesses: number,
  ): void;
  perronSweep(x: number, uncut: number, swaps: number, rows: number, swapsPerRow: number, lanes: number): void;
}

let compiled: WebAssembly.Module | undefined;
const PAGE_BYTES = 65_536;
const FLOAT_BYTES = 4;

/** The size of a memory that holds arrays of the given lengths. */
export const pagesFor = (lengths: readonly number[]): number =>
  Math.ceil((FLOAT_BYTES * lengths.reduce((sum, length) => sum + length)) / PAGE_BYTES);

/** Cuts a memory into arrays of the given lengths. */
export function arraysIn(memory: WebAssembly.Memory, lengths: readonly number[]): Float32Array[] {
  const arrays: Float32Array[] = [];
  let offset = 0;
  for (const length of lengths) {
    arrays.push(new Float32Array(memory.buffer, offset, length));
    offset += FLOAT_BYTES * length;
  }
  return arrays;
}

/** The kernels, with a memory of their own that is cut into arrays of the given lengths. */
export function loadKernels(lengths: readonly number[]): { kernels: Kernels; arrays: Float32Array[] } {
  const memory = new WebAssembly.Memory({ initial: pagesFor(lengths) });
  compiled ??= new WebAssembly.Module(readFileSync(packagePath('dist', 'kernels.wasm')));
  const instance = new WebAssembly.Instance(compiled, { env: { memory } });
  return { kernels: instance.exports as unknown as Kernels, arrays: arraysIn(memory, lengths) };
}
