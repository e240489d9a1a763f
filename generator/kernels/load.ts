import { readFileSync } from 'node:fs';
import { packagePath } from '../package-root.ts';

/** The functions of generator/kernels/assembly. Arrays are passed as byte offsets. */
export interface Kernels {
  symmetricProduct(out: number, a: number, b: number, add: number, order: number, alpha: number, beta: number): void;
  combine(out: number, a: number, b: number, order: number, alpha: number, beta: number): void;
  rowSumNorm(a: number, order: number): number;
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

/** The kernels, with a memory of their own that is cut into arrays of the given lengths. */
export function loadKernels(lengths: readonly number[]): { kernels: Kernels; arrays: Float32Array[] } {
  const bytes = FLOAT_BYTES * lengths.reduce((sum, length) => sum + length);
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) });
  compiled ??= new WebAssembly.Module(readFileSync(packagePath('dist', 'kernels.wasm')));
  const instance = new WebAssembly.Instance(compiled, { env: { memory } });

  const arrays: Float32Array[] = [];
  let offset = 0;
  for (const length of lengths) {
    arrays.push(new Float32Array(memory.buffer, offset, length));
    offset += FLOAT_BYTES * length;
  }
  return { kernels: instance.exports as unknown as Kernels, arrays };
}
