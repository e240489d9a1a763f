// A hash table from canonical keys to integers, in insertion order. It is plain data, so threads can share it.
import { limitWork } from '../reading/limits.ts';
import { graphOfKey, KEY_WORDS } from './canonical.ts';
import type { Graph } from './graph.ts';

export interface GraphTable {
  readonly vertices: number;
  size: number;
  keys: Int32Array;
  values: Int32Array;
  /** Open addressing: 0 for a free slot, else 1 + the index of a key. At most half are in use. */
  slots: Int32Array;
}

export function emptyTable(vertices: number, capacity = 1024): GraphTable {
  // Threads get a copy of a small table. That is cheap, and unlike shared memory it is freed promptly.
  const Memory = capacity > 16_384 && typeof SharedArrayBuffer !== 'undefined' ? SharedArrayBuffer : ArrayBuffer;
  const [keys, values, slots] = [KEY_WORDS, 1, 2].map((words) => new Int32Array(new Memory(4 * words * capacity)));
  return { vertices, size: 0, keys, values, slots };
}

/** The slot that holds the key at `offset` in `words`, or else the free slot where it belongs. */
function slotOf({ keys, slots }: GraphTable, words: Int32Array, offset: number): number {
  let hash = 0;
  for (let w = 0; w < KEY_WORDS; w++) hash = Math.imul(hash ^ (hash >>> 15) ^ words[offset + w], 0x5bd1e995);
  hash = Math.imul(hash ^ (hash >>> 15), 0x5bd1e995);
  for (let slot = hash >>> (Math.clz32(slots.length) + 1); ; slot = (slot + 1) & (slots.length - 1)) {
    if (slots[slot] === 0) return slot;
    let w = 0;
    while (w < KEY_WORDS && keys[(slots[slot] - 1) * KEY_WORDS + w] === words[offset + w]) w++;
    if (w === KEY_WORDS) return slot;
  }
}

/** The index of a key, or −1. */
export function indexOfKey(table: GraphTable, words: Int32Array, offset = 0): number {
  return table.slots[slotOf(table, words, offset)] - 1;
}

/** Adds each key in `words` that is new. Values are set once all keys are in. */
export function addKeys(table: GraphTable, words: Int32Array): void {
  for (let offset = 0; offset < words.length; offset += KEY_WORDS) {
    if (table.size === table.values.length) {
      const larger = emptyTable(table.vertices, 2 * table.size);
      addKeys(larger, table.keys);
      Object.assign(table, larger);
    }
    const slot = slotOf(table, words, offset);
    if (table.slots[slot] !== 0) continue;
    limitWork('candidates', table.size + 1, 'more than # graphs on one number of vertices');
    for (let w = 0; w < KEY_WORDS; w++) table.keys[table.size * KEY_WORDS + w] = words[offset + w];
    table.slots[slot] = ++table.size;
  }
}

export const allKeys = (table: GraphTable): Int32Array => table.keys.slice(0, table.size * KEY_WORDS);

export const graphAt = (table: GraphTable, index: number): Graph =>
  graphOfKey(table.keys, index * KEY_WORDS, table.vertices);
