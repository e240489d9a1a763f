/**
 * Working space for an innermost loop. It runs fastest on a constant of its own module that has a buffer of its own,
 * as the engine can then compile in the array's address.
 */
export const scratchIntegers = (length: number): Int32Array =>
  new Int32Array(new ArrayBuffer(Int32Array.BYTES_PER_ELEMENT * length));
