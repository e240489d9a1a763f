// Decides which of the edges' fields is the weight. A number is never passed over in favour of the weight 1.
import { quote } from '../../verifier/reading/json.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { isDrawing, lastPart, type Role, roleOf } from './column-names.ts';

/** A column or an attribute of an edge. A nested one has a name such as `data.weight`. */
export type Field = readonly [name: string, text: string];

/** What a format calls the number that it defines to be the weight. */
export const WEIGHT = 'weight';

/** Bounds the work of the survey, on files with another name on every edge. */
const MOST_FIELDS = 1000;

/** The digit in `2 meV` or `J=2` counts, and that in `e1` or `#ff0000` does not. */
export const holdsNumber = (text: string): boolean => /(^|[^\p{L}\d_#])\d/u.test(text);

/** A number that is not whole, which an id, a key or a colour hardly is. */
const FRACTIONAL = /^[-+−]?\d*([.,]0*[1-9]\d*|[.,]?\d*[eE]-\d+|\/\d+)$/;

interface Surveyed {
  readonly name: string;
  role: Role;
  hasNumbers: boolean;
}

export interface WeightChoice {
  /** Undefined if every weight is 1. */
  readonly name?: string;
  /** The other fields that hold numbers. */
  readonly ignored: readonly string[];
}

export const listNames = (names: readonly string[]): string =>
  names.slice(0, 6).map(quote).join(', ') + (names.length > 6 ? ', …' : '');

/** `Weight` on one edge and `weight` on another are one field. */
export const isSameField = (one: string, other: string): boolean =>
  one === other || one.toLowerCase() === other.toLowerCase();

function survey(edges: readonly { fields: readonly Field[] }[]): Surveyed[] {
  const found = new Map<string, Surveyed>();
  for (const { fields } of edges) {
    for (const [name, text] of fields) {
      const key = name.toLowerCase();
      if (!found.has(key)) found.set(key, { name, role: roleOf(name), hasNumbers: false });
      const field = found.get(key)!;
      field.hasNumbers ||= holdsNumber(text);
      if (field.role === 'never' && FRACTIONAL.test(text.slice(0, 100)) && !isDrawing(name)) field.role = 'unknown';
    }
    if (found.size > MOST_FIELDS) expectInput(false, `the edges have more than ${MOST_FIELDS} different fields`);
  }
  return [...found.values()];
}

function findAsked(fields: readonly Surveyed[], asked: string): string {
  const names = fields.map(({ name }) => name);
  const whole = names.filter((name) => isSameField(name, asked));
  const matches = whole.length > 0 ? whole : names.filter((name) => isSameField(lastPart(name), asked));
  expectInput(matches.length < 2, `--weight ${quote(asked)} fits ${listNames(matches)}: give the whole name`);
  const choices = names.length > 0 ? `the fields are ${listNames(names)}` : 'the edges have no fields';
  expectInput(matches.length === 1, `there is no field ${quote(asked)} for --weight; ${choices}`);
  return matches[0];
}

function findByName(fields: readonly Surveyed[]): string | undefined {
  const named = fields.filter(({ role }) => role === 'weight');
  const possible = fields.filter(({ role, hasNumbers }) => hasNumbers && role !== 'never');
  const candidates = named.length > 0 ? named : possible;
  if (candidates.length === 0) return undefined;
  const names = listNames(candidates.map(({ name }) => name));
  expectInput(candidates.length === 1, `each of ${names} may be the weight: pass --weight NAME, or --weight none`);
  const [{ name, role }] = candidates;
  expectInput(role !== 'unknown', `the field ${names} may be the weight: pass --weight ${names}, or --weight none`);
  return name;
}

/** `asked` is the user's `--weight`. */
export function chooseWeight(edges: readonly { fields: readonly Field[] }[], asked?: string): WeightChoice {
  const fields = survey(edges);
  let chosen: string | undefined;
  if (asked === undefined) chosen = findByName(fields);
  else if (asked !== 'none' && edges.length > 0) chosen = findAsked(fields, asked);
  const ignored = fields.filter(({ name, hasNumbers }) => hasNumbers && name !== chosen).map(({ name }) => name);
  return { name: chosen, ignored };
}

/** Undefined for an edge that has the weight 1 by default. */
export function weightText(fields: readonly Field[], chosen: string): string | undefined {
  const found = fields.filter(([name]) => isSameField(name, chosen));
  if (found.length > 1) expectInput(false, `the field ${quote(chosen)} occurs twice`);
  if (found.length === 1) {
    expectInput(found[0][1] !== '', 'the weight is missing');
    return found[0][1];
  }
  // NetworkX, Graphviz and Pajek agree that a `weight` which is left out is 1. Other names have no such default.
  expectInput(isSameField(chosen, WEIGHT), `the weight is missing: this edge has no field ${quote(chosen)}`);
  const other = fields.find(([name, text]) => holdsNumber(text) && roleOf(name) !== 'never');
  expectInput(!other, `the weight is missing: this edge has ${quote(other?.[0] ?? '')} but no ${quote(chosen)}`);
  return undefined;
}
