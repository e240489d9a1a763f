// Seeded damage to JSON values and to text.
import { pick } from './random-formulas.ts';

const NUMBERS = [0, -1, 1, 2 ** 31, 2 ** 31 - 1, -(2 ** 31), 2 ** 32, 2 ** 53, 2 ** 53 - 1, 0.5];
const WORDS = [
  '',
  '0',
  '1',
  '-1',
  '1/0',
  '14/15',
  '1e400',
  'exact',
  'interval',
  'mean-value',
  'lo',
  'hi',
  'general',
  'bipartite',
  'ratio',
  'ratio-limit',
  'bound',
  'solution',
  'sectors',
  'perron',
  'level-2',
  'stars',
  'lemma-3.10',
  'theorem-5.7',
];
const FLIPS = { '>': '<', '<': '>', '(': '[', '[': '(', ']': ')', '+': '-', '-': '+', '=': '' };

/** Each place in a value, as [owner, key]. */
function places(value) {
  return typeof value === 'object' && value !== null
    ? Object.keys(value).flatMap((key) => [[value, key], ...places(value[key])])
    : [];
}

function alteredText(random, text) {
  if (random.uniform() < 0.3) return pick(random, WORDS);
  if (/^[\d.]+$/.test(text) && random.uniform() < 0.6)
    return (Number(text) * pick(random, [-1, 0.5, 0.97, 0.999999, 1.000001, 1.004, 1.03, 2])).toFixed(9);
  const at = Math.floor(random.uniform() * text.length);
  const replacement =
    FLIPS[text[at]] ??
    (/\d/.test(text[at]) ? pick(random, [...'0123456789']) : String.fromCharCode(text.charCodeAt(at) + 1));
  return text.slice(0, at) + replacement + text.slice(at + 1);
}

function altered(random, value) {
  if (random.uniform() < 0.08) return pick(random, [null, [], {}, true]);
  if (typeof value === 'string') return alteredText(random, value);
  if (typeof value === 'number')
    return pick(random, [
      ...NUMBERS,
      -value,
      value + 1,
      value - 1,
      value + 2,
      value - 60,
      Math.round(0.9 * value),
      2 * value,
    ]);
  if (!Array.isArray(value)) return pick(random, Object.values(value ?? {})) ?? null;
  return pick(random, [
    [],
    value.slice(0, -1),
    value.slice(1),
    [...value, value.at(-1)],
    value.toReversed(),
    value.map((item) => (typeof item === 'number' ? -item : item)),
  ]);
}

/** Changes a certificate's lines in place: in the statement, in the last item, or anywhere. */
export function mutate(random, lines) {
  const all = places(lines);
  const inStatement = places(lines[0]?.statement);
  const [owner, key] = pick(
    random,
    pick(random, [all, all, all.slice(-3), inStatement.length > 0 ? inStatement : all]),
  );
  const kind = random.uniform();
  if (kind < 0.08) return Array.isArray(owner) ? owner.splice(Number(key), 1) : delete owner[key];
  if (kind < 0.14 && Array.isArray(owner)) return owner.splice(Number(key), 0, structuredClone(owner[key]));
  const other = pick(random, Object.keys(owner));
  if (kind < 0.22) return ([owner[key], owner[other]] = [owner[other], owner[key]]);
  return (owner[key] = altered(random, owner[key]));
}

/** Repeats one key of the text, with another value. */
export function withRepeatedKey(random, text) {
  const { 0: key, index } = pick(random, [...text.matchAll(/"\w+":/g)]);
  return `${text.slice(0, index)}${key}"0",${text.slice(index)}`;
}

const NOISE = [...'()[]{}",;:\t\n\r -+*/^.019eE#\\~?\0\'&*!|>√²π', '1e999', '99999999999', '__proto__', '\ud800'];

export function garbled(random, text) {
  for (let edits = 1 + Math.floor(3 * random.uniform()); edits > 0; edits--) {
    const [from, length] = [Math.floor(random.uniform() * (text.length + 1)), pick(random, [0, 1, 1, 4])];
    const insert = pick(random, [
      '',
      pick(random, NOISE),
      pick(random, NOISE),
      text.slice(from, from + 8),
      pick(random, NOISE).repeat(pick(random, [2, 2, 3000])),
    ]);
    text = text.slice(0, from) + insert + text.slice(from + length);
  }
  return text;
}
