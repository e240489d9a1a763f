// A hash table from canonical keys to integers, in insertion order. It is plain data, so threads can share it.
import { graphOfKey, KEY_WORDS } from './canonical.ts';
import type { Graph } from './graph.ts';

export interface GraphTable {
  readonly vertices: number;
  /** The number of graphs. */
  count: number;
  /** KEY_WORDS words for each graph. */
  keys: Int32Array;
  values: Int32Array;
  /** Open addressing: 0 for a free slot, else 1 + the index of a key. At most half are in use. */
  slots: Int32Array;
}

const WORD_BYTES = 4;
const LARGEST_COPIED_LENGTH = 65_536;

/** Zeros that are cheap to send to a thread. A short array is copied, which unlike shared memory is freed promptly. */
export function sharableIntegers(length: number): Int32Array {
  const isShared = length > LARGEST_COPIED_LENGTH && typeof SharedArrayBuffer !== 'undefined';
  const Memory = isShared ? SharedArrayBuffer : ArrayBuffer;
  return new Int32Array(new Memory(WORD_BYTES * length));
}

/** A table with room for `capacity` graphs, a power of two, before it has to grow. */
export function emptyTable(vertices: number, capacity = 1024): GraphTable {
  const keys = sharableIntegers(KEY_WORDS * capacity);
  return { vertices, count: 0, keys, values: sharableIntegers(capacity), slots: sharableIntegers(2 * capacity) };
}

function hashOfKey(words: Int32Array, offset: number): number {
  let hash = 0;
  for (let w = 0; w < KEY_WORDS; w++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[offset + w], 0x5bd1e995);
  return Math.imul(hash ^ (hash >>> 15), 0x5bd1e995);
}

/** Whether key number `index` is the key at `offset` in `words`. */
function isSameKey(keys: Int32Array, index: number, words: Int32Array, offset: number): boolean {
  for (let w = 0; w < KEY_WORDS; w++) {
    if (keys[index * KEY_WORDS + w] !== words[offset + w]) return false;
  }
  return true;
}

/** The slot that holds the key at `offset` in `words`, or else the free slot where it belongs. */
function slotOf({ keys, slots }: GraphTable, words: Int32Array, offset: number): number {
  // The number of slots is a power of two, so the top bits of the hash name one.
  let slot = hashOfKey(words, offset) >>> (Math.clz32(slots.length) + 1);
  while (slots[slot] !== 0 && !isSameKey(keys, slots[slot] - 1, words, offset)) {
    slot = (slot + 1) & (slots.length - 1);
  }
  return slot;
}

/** The index of a key, or −1. */
export function indexOfKey(table: GraphTable, words: Int32Array, offset = 0): number {
  return table.slots[slotOf(table, words, offset)] - 1;
}

/** For a full table. The values are not kept. */
function doubleCapacity(table: GraphTable): void {
  const larger = emptyTable(table.vertices, 2 * table.count);
  addKeys(larger, table.keys);
  Object.assign(table, larger);
}

/** Adds each key in `words` that is new. Values are set once all keys are in. */
export function addKeys(table: GraphTable, words: Int32Array): void {
  for (let offset = 0; offset < words.length; offset += KEY_WORDS) {
    if (table.count === table.values.length) doubleCapacity(table);
    const slot = slotOf(table, words, offset);
    if (table.slots[slot] !== 0) continue;
    for (let w = 0; w < KEY_WORDS; w++) table.keys[table.count * KEY_WORDS + w] = words[offset + w];
    table.slots[slot] = 1 + table.count;
    table.count++;
  }
}

/** A copy of the keys, one after another. */
export const allKeys = (table: GraphTable): Int32Array => table.keys.slice(0, table.count * KEY_WORDS);

/** The graph with this index, in its canonical labelling. */
export const graphAt = (table: GraphTable, index: number): Graph =>
  graphOfKey(table.keys, index * KEY_WORDS, table.vertices);
