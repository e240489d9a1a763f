// Strict reading of JSON: one spelling for each value, and no field ignored.
import { limitInput } from './limits.ts';
import { expectInput, Refusal } from '../refusal.ts';

/** Shows untrusted text in a message, short and with control characters escaped. */
export function quote(text: string): string {
  const shown = text.length > 60 ? `${text.slice(0, 60)}…` : text;
  return JSON.stringify(shown);
}

/** The place of the quotation mark that closes a string, or a place past the text if there is none. */
function endOfString(text: string, opening: number): number {
  let i = opening + 1;
  while (i < text.length && text[i] !== '"') i += text[i] === '\\' ? 2 : 1;
  return i;
}

/** Applies the limits before JSON.parse allocates anything, and returns the number of keys as written. */
function scan(text: string): number {
  let depth = 0;
  let containers = 0;
  let keys = 0;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') {
      i = endOfString(text, i);
    } else if (char === '[' || char === '{') {
      depth++;
      containers++;
      limitInput('jsonDepth', depth, 'JSON is nested deeper than the limit of #');
      limitInput('containers', containers, 'JSON has more than # arrays and objects');
    } else if (char === ']' || char === '}') {
      depth--;
    } else if (char === ':') {
      keys++;
    } else if (char === '.' || char === 'e' || char === 'E') {
      // JSON.parse would round 1.00000000000000000001 to the integer 1.
      expectInput(!/\d/.test(text[i - 1]), 'a JSON number must be an integer; write other numbers as strings');
    }
  }
  return keys;
}

/** The number of keys that JSON.parse kept, at all depths. */
function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const children: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let keys = Array.isArray(value) ? 0 : children.length;
  for (const child of children) keys += countKeys(child);
  return keys;
}

/** Like JSON.parse, but it refuses repeated keys, numbers that are not integers, and text beyond the limits. */
export function parseJson(text: string): unknown {
  const keys = scan(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Refusal('error', 'not valid JSON: the text is cut short, damaged or followed by more data');
  }
  // Readers disagree on which of two equal keys wins, so a person could see another statement than we check.
  expectInput(countKeys(value) === keys, 'a JSON object repeats a key');
  return value;
}

/** A JSON object whose values are still to be read. */
export type Fields = Record<string, unknown>;
type Keys = readonly string[];

/** Whether a value is a JSON object: neither null nor a list. */
export const isRecord = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

// Each reader below returns its value with a type, or refuses it. `what` names the value in the message.

/** An object with all the required fields, and none beyond the optional ones. */
export function readFields(value: unknown, what: string, required: Keys, optional: Keys = []): Fields {
  expectInput(isRecord(value), `${what} must be an object`);
  const missing = required.find((key) => !Object.hasOwn(value, key));
  if (missing !== undefined) throw new Refusal('error', `${what} lacks the field ${quote(missing)}`);
  const unknown = Object.keys(value).find((key) => !required.includes(key) && !optional.includes(key));
  if (unknown !== undefined) throw new Refusal('error', `${what} has the unknown field ${quote(unknown)}`);
  return value;
}

/** A list, of exactly `length` entries if that is given. */
export function readList(value: unknown, what: string, length?: number): unknown[] {
  expectInput(Array.isArray(value), `${what} must be a list`);
  expectInput(length === undefined || value.length === length, `${what} must have ${length} entries`);
  return value;
}

/** A string. */
export function readText(value: unknown, what: string): string {
  expectInput(typeof value === 'string', `${what} must be a string`);
  return value;
}

/** An integer from `least` to `greatest`, both included. */
export function readInteger(value: unknown, what: string, least: number, greatest: number): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && least <= value && value <= greatest) return value;
  throw new Refusal('error', `${what} must be an integer from ${least} to ${greatest}`);
}

/** A list of `length` integers, none larger in size than `largest`. */
export function readIntegers(value: unknown, what: string, largest: number, length: number): number[] {
  const entry = `each entry of ${what}`;
  return readList(value, what, length).map((item) => readInteger(item, entry, -largest, largest));
}

/** One of `choices`. */
export function readChoice<const T>(value: unknown, what: string, choices: readonly T[]): T {
  const listed = choices.map((choice) => JSON.stringify(choice)).join(' or ');
  expectInput(choices.includes(value as T), `${what} must be ${listed}`);
  return value as T;
}
