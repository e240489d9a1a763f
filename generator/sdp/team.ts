// Semidefinite blocks whose matrix products run on several threads.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { arraysIn, type MatrixKernels, pagesFor } from '../kernels/load.ts';
import { packagePath } from '../package-root.ts';
import { Block, blockLengths } from './block.ts';
import { Multiplier, type SharedParts, sharedParts } from './shared-product.ts';

/** A thread with fewer columns of a product than this costs more than it saves. */
const COLUMNS_PER_THREAD = 32;

function startHelper(parts: SharedParts): Worker {
  const file = packagePath('dist', 'generator', 'sdp', 'helper-thread.js');
  const helper = new Worker(file, { workerData: parts, execArgv: [] });
  // If a helper cannot start, the other threads do its share.
  helper.on('error', () => undefined);
  return helper;
}

function teamKernels(parts: SharedParts): MatrixKernels {
  const leader = new Multiplier(parts);
  return { ...leader.kernels, symmetricProduct: (...product) => leader.lead(product) };
}

/** Lends blocks of the given orders to some work, with up to `jobs` threads for their products. */
export function withBlocks<T>(orders: readonly number[], jobs: number, work: (blocks: Block[]) => T): T {
  const threads = Math.min(jobs, availableParallelism(), Math.floor(Math.max(...orders) / COLUMNS_PER_THREAD));
  if (threads <= 1) return work(orders.map((order) => new Block(order)));

  const lengths = orders.flatMap(blockLengths);
  const module = new WebAssembly.Module(readFileSync(packagePath('dist', 'shared-matrix.wasm')));
  const parts = sharedParts(module, pagesFor(lengths));
  const kernels = teamKernels(parts);
  const arrays = arraysIn(parts.memory, lengths);
  const each = arrays.length / orders.length;
  const blocks = orders.map(
    (order, k) => new Block(order, { kernels, arrays: arrays.slice(k * each, (k + 1) * each) }),
  );
  const helpers = Array.from({ length: threads - 1 }, () => startHelper(parts));
  try {
    return work(blocks);
  } finally {
    for (const helper of helpers) void helper.terminate();
  }
}
