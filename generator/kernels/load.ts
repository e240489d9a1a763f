import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.ts';

/** The functions of generator/assembly. Arrays are passed as byte offsets. */
export interface Kernels {
  symmetricProduct(out: number, a: number, b: number, add: number, order: number, alpha: number, beta: number): void;
  combine(out: number, a: number, b: number, order: number, alpha: number, beta: number): void;
  rowSumNorm(a: number, order: number): number;
  perronSweep(x: number, uncut: number, swaps: number, rows: number, swapsPerRow: number, lanes: number): void;
}

let compiled: WebAssembly.Module | undefined;
const PAGE_BYTES = 65_536;

/** The kernels, with a memory of their own that is cut into arrays of the given lengths. */
export function loadKernels(lengths: readonly number[]): { kernels: Kernels; arrays: Float32Array[] } {
  const memory = new WebAssembly.Memory({ initial: Math.ceil((4 * lengths.reduce((a, b) => a + b)) / PAGE_BYTES) });
  compiled ??= new WebAssembly.Module(readFileSync(packagePath('dist', 'kernels.wasm')));
  let end = 0;
  return {
    kernels: new WebAssembly.Instance(compiled, { env: { memory } }).exports as unknown as Kernels,
    arrays: lengths.map((length) => new Float32Array(memory.buffer, 4 * ((end += length) - length), length)),
  };
}
