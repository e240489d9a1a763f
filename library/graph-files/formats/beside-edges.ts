// What stands beside the edges of a record and may be their weights. It is read or refused, and never passed over.
import { quote } from '../../../verifier/reading/json.ts';
import { expectInput } from '../../../verifier/refusal.ts';
import { isAboutVertices, lastPart, mentionsWeight, plainName, roleOf } from '../column-names.ts';
import type { Listing } from '../listing.ts';
import {
  fieldsAt,
  isList,
  isMapping,
  isScalar,
  type List,
  type Mapping,
  textOf,
  type Value,
} from '../literals/value.ts';
import { type Field, holdsNumber } from '../weights.ts';

/** Given the number of edges, if they have an order, this finds the fields of each by its place. */
export type Beside = (count?: number) => (index: number) => Field[];

const EDGE_DATA = /^(edge|bond|link)s?(attr|attribute|data|feat|feature|prop|propertie|value|cost|label|param)s?$/;
const GRAPH_DATA = /^(graph|attrs|attributes|data|params|parameters)$/;

interface Entry {
  readonly name: string;
  readonly value: Value;
  /** It is in the record itself, or in data of the graph or its edges, and not in something else such as a result. */
  readonly isOwn: boolean;
}

const isEdgeData = (name: string): boolean => name.split('.').some((part) => EDGE_DATA.test(plainName(part)));

/** Such as `0-1`, `(a, b)` or `Fe1,Fe2`, but not `run-id`. */
const PAIR = /^[([]?([a-z]|[a-z]*\d+)(, ?|-+>?|[ _](?<=\d.))([a-z]|[a-z]*\d+)[)\]]?$/i;

const hasPairKeys = (value: Value): boolean => isMapping(value) && PAIR.test(textOf(value.keys[0] ?? ''));

/** The mappings that only group other entries are opened. */
function* entriesOf({ keys, values }: Mapping, prefix = '', isOwn = true): Generator<Entry> {
  for (const [i, value] of values.entries()) {
    const key = textOf(keys[i]);
    if (isAboutVertices(key)) continue;
    const name = (prefix + key).slice(-100);
    const isByEdge =
      isEdgeData(key) && isMapping(value) && !value.keys.every((inner) => /^\p{L}\w*$/u.test(textOf(inner)));
    if (!isMapping(value) || mentionsWeight(key) || isByEdge || hasPairKeys(value)) yield { name, value, isOwn };
    else yield* entriesOf(value, `${name}.`, isOwn && (GRAPH_DATA.test(key) || isEdgeData(key)));
  }
}

function hasNumbers(value: Value): boolean {
  if (isScalar(value)) return holdsNumber(textOf(value));
  return (isList(value) ? value.items : value.values).some(hasNumbers);
}

/** PyTorch gives each edge a list of one number. */
const unwrapped = (item: Value): Value => (isList(item) && item.items.length === 1 ? item.items[0] : item);

function isWeightedMatrix({ name, value }: Entry): boolean {
  if (!/adj|matrix|^a$/i.test(lastPart(name)) || !isList(value)) return false;
  const isRow = (row: Value): row is List => isList(row) && row.items.length === value.items.length;
  return (
    value.items.every(isRow) && value.items.some((row) => row.items.some((cell) => ![0, 1].includes(Number(cell))))
  );
}

function mayHoldWeights(entry: Entry): boolean {
  const { name, value, isOwn } = entry;
  const first = isList(value) ? value.items[0] : undefined;
  const hasWeightInItems = isMapping(first) && first.keys.some((key) => mentionsWeight(textOf(key)));
  const isNamed = mentionsWeight(lastPart(name)) || isEdgeData(name) || hasWeightInItems || isWeightedMatrix(entry);
  const isLikely = isOwn && (roleOf(name) === 'value' || hasPairKeys(value));
  return (isNamed || isLikely) && roleOf(name) !== 'never' && hasNumbers(value);
}

/** A column gets a name that is not known as a weight's, so that the user decides, unless it is plainly the edges'. */
function columnName({ name, value, isOwn }: Entry): string {
  const hasRecords = (value as List).items.some(isMapping);
  if (hasRecords && !isEdgeData(name)) return '';
  return isOwn || roleOf(name) !== 'weight' ? name : `${name} beside the edges`;
}

function refuseUnread(listing: Listing, { name, value }: Entry, count?: number): void {
  const isFlat = isList(value) && value.items.every(isScalar);
  const form =
    isFlat && count !== undefined
      ? `has ${value.items.length} entries, for ${count} edges`
      : 'cannot be matched to the edges';
  expectInput(
    listing.settings.weight !== undefined && listing.settings.weight !== name,
    `line ${(value as List | Mapping).line}: ${quote(name)} may hold the weights, but ${form}; write each weight in its edge, or pass --weight with another field or none`,
  );
  listing.notes.add(`not used as weights: ${quote(name)}`);
}

/** `record` has the graph without its edges and nodes, and `wrapper` what stands around it. */
export function fieldsBeside(listing: Listing, record: Mapping, wrapper?: Mapping): Beside {
  const own = [...entriesOf(record)];
  const all = wrapper ? [...own, ...entriesOf(wrapper)] : own;
  for (const { name, value } of all)
    if (isScalar(value)) listing.graphField(name.replace(/^graph\./, ''), textOf(value));
  const suspects = new Set(all.filter((entry) => !isScalar(entry.value) && mayHoldWeights(entry)));
  // Any plain list in the graph's own record may be a field of the edges.
  const plain = own.filter(({ value, isOwn }) => isOwn && isList(value) && value.items.every(isScalar));
  return (count) => {
    const columns: { name: string; items: Value[] }[] = [];
    for (const entry of new Set([...suspects, ...plain])) {
      const { value } = entry;
      const items = isList(value) && value.items.length === count ? value.items.map(unwrapped) : undefined;
      const name = items && !items.some(isList) && columnName(entry);
      if (name) columns.push({ name, items });
      else if (suspects.has(entry)) refuseUnread(listing, entry, count);
    }
    return (index) => columns.flatMap(({ name, items }) => fieldsAt(name, items[index]));
  };
}
