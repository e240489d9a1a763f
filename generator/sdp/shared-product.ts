// One matrix product at a time, shared out among threads in strips of columns.
//
// The leading thread posts a product and works on it too. Any thread takes the next strip that is left, so the leader
// never waits for a helper that is asleep, or has not started. Each entry is computed alike, whoever takes it.
import type { MatrixKernels } from '../kernels/load.ts';

type Product = Parameters<MatrixKernels['symmetricProduct']>;

/** What dist/shared-matrix.wasm exports. */
interface SharedKernels extends MatrixKernels {
  productColumns(...productAndColumns: [...Product, first: number, limit: number]): void;
}

/** What the threads share. It can be sent to a thread. */
export interface SharedParts {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly counters: Int32Array;
  /** The arguments of the current product. */
  readonly product: Float64Array;
}

// The counters: products posted so far, strips that nobody has taken, and strips that are not finished.
const POSTED = 0;
const UNTAKEN = 1;
const UNFINISHED = 2;

/** One cache line of a row. */
const STRIP_COLUMNS = 16;
/** Waking a thread takes longer than most waits do, so a thread first looks this often. */
const LOOKS_BEFORE_SLEEP = 20_000;

const stripCount = (order: number): number => Math.ceil(order / STRIP_COLUMNS);

export function sharedParts(module: WebAssembly.Module, pages: number): SharedParts {
  return {
    module,
    memory: new WebAssembly.Memory({ initial: pages, maximum: pages, shared: true }),
    counters: new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT)),
    product: new Float64Array(new SharedArrayBuffer(7 * Float64Array.BYTES_PER_ELEMENT)),
  };
}

/** One thread's part in the products. */
export class Multiplier {
  readonly kernels: SharedKernels;
  readonly #counters: Int32Array;
  readonly #product: Float64Array;

  constructor({ module, memory, counters, product }: SharedParts) {
    this.kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as SharedKernels;
    this.#counters = counters;
    this.#product = product;
  }

  /** For the leader. It returns when the whole product is written. */
  lead(product: Product): void {
    const counters = this.#counters;
    const [, , , , order] = product;
    this.#product.set(product);
    Atomics.store(counters, UNFINISHED, stripCount(order));
    Atomics.store(counters, UNTAKEN, stripCount(order));
    Atomics.add(counters, POSTED, 1);
    Atomics.notify(counters, POSTED);
    this.#takeStrips();
    for (;;) {
      const unfinished = Atomics.load(counters, UNFINISHED);
      if (unfinished === 0) return;
      this.#awaitChange(UNFINISHED, unfinished);
    }
  }

  /** For a helper, until its thread is ended. */
  help(): never {
    for (;;) {
      const posted = Atomics.load(this.#counters, POSTED);
      this.#takeStrips();
      this.#awaitChange(POSTED, posted);
    }
  }

  /** The longest strips go first, so that the threads finish together. */
  #takeStrips(): void {
    const counters = this.#counters;
    for (;;) {
      const untaken = Atomics.sub(counters, UNTAKEN, 1);
      if (untaken <= 0) return;
      // The product cannot change while this strip is unfinished.
      const [out, a, b, add, order, alpha, beta] = this.#product;
      const first = STRIP_COLUMNS * (stripCount(order) - untaken);
      this.kernels.productColumns(out, a, b, add, order, alpha, beta, first, Math.min(order, first + STRIP_COLUMNS));
      const wasLast = Atomics.sub(counters, UNFINISHED, 1) === 1;
      if (wasLast) Atomics.notify(counters, UNFINISHED);
    }
  }

  #awaitChange(counter: number, value: number): void {
    for (let look = 0; look < LOOKS_BEFORE_SLEEP; look++) {
      if (Atomics.load(this.#counters, counter) !== value) return;
    }
    Atomics.wait(this.#counters, counter, value);
  }
}
