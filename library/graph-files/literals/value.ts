// The data in a literal of JSON, Python or Mathematica. Numbers stay text, so that weights are exact.
import { expectInput } from '../../../verifier/refusal.ts';
import { vertexName } from '../labels.ts';
import type { Field } from '../weights.ts';

export interface Quoted {
  readonly kind: 'quoted';
  readonly text: string;
}

export interface List {
  readonly kind: 'list';
  readonly line: number;
  readonly items: readonly Value[];
}

export interface Mapping {
  readonly kind: 'mapping';
  readonly line: number;
  readonly keys: readonly Value[];
  readonly values: readonly Value[];
}

/** A plain string is a number or a word, as it is written. */
export type Value = string | Quoted | List | Mapping;

export const isList = (value?: Value): value is List => typeof value === 'object' && value.kind === 'list';

export const isMapping = (value?: Value): value is Mapping => typeof value === 'object' && value.kind === 'mapping';

export const isScalar = (value: Value): value is string | Quoted => !isList(value) && !isMapping(value);

export const isNull = (value: Value): boolean => value === 'null' || value === 'None';

/** A tuple has one spelling, so that `(0,1)` and `[0, 1]` are the same vertex. */
export function textOf(value: Value): string {
  if (typeof value === 'string') return value;
  if (value.kind === 'quoted') return value.text;
  if (value.kind === 'list') return `(${value.items.map(labelOf).join(', ')})`;
  return `{${value.values.map(textOf).join(', ')}}`;
}

/** The number 7.0 is the vertex 7, but the string "07" is not. */
export const labelOf = (value: Value): string => (typeof value === 'string' ? vertexName(value) : textOf(value));

/** The value of the one key that matches, whatever its case. */
export function lookUp(mapping: Mapping, name: RegExp): Value | undefined {
  const found = mapping.values.filter((_, i) => name.test(textOf(mapping.keys[i]).toLowerCase()));
  if (found.length > 1) {
    const keys = mapping.keys.map(textOf).filter((key) => name.test(key.toLowerCase()));
    expectInput(false, `line ${mapping.line}: ${keys.slice(0, 2).join(' and ')} are both given, where one is expected`);
  }
  return found[0];
}

/** The fields under a name. A nested mapping gives names such as `data.weight`. */
export function fieldsAt(name: string, value: Value): Field[] {
  return isMapping(value) ? fieldsOf(value, `${name}.`) : [[name, textOf(value)]];
}

export const fieldsOf = ({ keys, values }: Mapping, prefix = ''): Field[] =>
  keys.flatMap((key, i) => fieldsAt(prefix + textOf(key), values[i]));
