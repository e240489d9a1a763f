// What the name of a column, or of an edge's attribute, says about its meaning.

/** A `value` is the weight only where no field is a `weight`. An `unknown` field may be the weight, so the user decides. */
export type Role = 'weight' | 'value' | 'never' | 'unknown';

const WEIGHT = new RegExp(
  '^(edge|bond|link)?(weight|wt|wgt|w|j|coupling|strength|exchange|interaction|coeff|coefficient)' +
    '(ij|uv|e|strength|constant|coupling|value)?s?$|^(gewicht|poids|peso|waga|vikt|вес|权重|重み)$',
);
const VALUE = /^(edge)?(values?|val|costs?|data)$/;
const IDENTIFIER = /^(e?ids?|keys?|index|idx|colou?rs?|types?)$/;
const DRAWING = /^(pos|lp|style|font.*|(label)?graphics|arrow.*|(head|tail)(port|lp)|minlen|fillcolor)$/;
/** pandas leaves its index without a name, and calls it so on reading it back. */
const INDEX = /^(unnamed0)?$/;

/** `bondId` and `Bond id (new)` are both `bond`, `id`. */
const wordsOf = (name: string): string[] =>
  name
    .slice(0, 100)
    .replace(/\(.*\)|\[.*\]/, '')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** The letters and digits of a name, in lower case. */
export const plainName = (name: string): string => wordsOf(name).join('');

/** A nested field, such as `data.weight`, goes by its last part. */
export const lastPart = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

export const isDrawing = (name: string): boolean => DRAWING.test(plainName(name.split('.', 1)[0]));

export function roleOf(name: string): Role {
  const isIndex = INDEX.test(plainName(name.split('.', 1)[0]));
  if (isIndex || isDrawing(name) || IDENTIFIER.test(wordsOf(name).at(-1) ?? '')) return 'never';
  const plain = plainName(lastPart(name.slice(-200).replace(/\(.*\)/, '')));
  if (WEIGHT.test(plain)) return 'weight';
  return VALUE.test(plain) ? 'value' : 'unknown';
}

/** Such as `node_weights`. */
export const isAboutVertices = (name: string): boolean =>
  /^(nodes?|vertex|vertices|sites?|qubits?|spins?)$/.test(wordsOf(name)[0] ?? '') &&
  !/coupling|pair|spin.?spin/i.test(name);

/** Such as `J_matrix`, `default_weight` or `J1`, but not `total_weight` or `node_weight`. */
export function mentionsWeight(name: string): boolean {
  const words = wordsOf(name);
  const isSummary = words.some((word) => /^(total|sum|max|min|mean|avg|num|cut)$/.test(word));
  return (
    !isSummary && !isAboutVertices(name) && words.some((word) => WEIGHT.test(word) || /^j(\d|[xyz]{1,2})$/.test(word))
  );
}

const VERTEX = '(node|vertex|vertice|site|qubit|spin|id|end|point|v|n|q)';
const endPatterns = (names: string): RegExp[] =>
  names.split(' ').map((name) => new RegExp(`^(${name}${VERTEX}?(id)?|${VERTEX}${name})$`));

/** The likelier names first, as a table may have a `start` and an `end` in time beside its `source` and `target`. */
const SOURCES = endPatterns('source src from origin tail control start von origen 起点 始点 源');
const TARGETS = endPatterns('target tgt dst dest destination to head end nach destino 终点 終点 目标');
const PAIRS = ['u v', 'i j', 'a b', 's t', 'row col', 'row column', 'left right', 'first second', 'parent child'];
const SUFFIXES = ['1 2', '0 1', 'a b', 'i j', 'u v'];

export type Ends = readonly [from: number, to: number];

const bothFound = (ends: Ends): boolean => ends[0] >= 0 && ends[1] >= 0;

/** Names such as `source` and `target`, which are not the labels of vertices. */
export function endsBySynonym(names: readonly string[]): Ends | undefined {
  const plain = names.map(plainName);
  const find = (patterns: RegExp[]): number =>
    patterns.map((pattern) => plain.findIndex((name) => pattern.test(name))).find((index) => index >= 0) ?? -1;
  return [[find(SOURCES), find(TARGETS)] as const].find(bothFound);
}

/** Names such as `qubit1` and `qubit2`. With two such pairs, as in `x1,y1,x2,y2`, only a word for a vertex settles it. */
function endsByStem(plain: readonly string[]): Ends | undefined {
  const pairs = SUFFIXES.flatMap((suffixes) =>
    plain.flatMap((name, from) => {
      const stem = name.slice(0, -1);
      const to = plain.indexOf(stem + suffixes[2]);
      const isPair = stem !== '' && name.endsWith(suffixes[0]) && to >= 0 && roleOf(stem) !== 'weight';
      return isPair ? [{ stem, ends: [from, to] as const }] : [];
    }),
  );
  const likely = pairs.length === 1 ? pairs : pairs.filter(({ stem }) => new RegExp(`^${VERTEX}$`).test(stem));
  return likely.length === 1 ? likely[0].ends : undefined;
}

/** Whether these names of two ends say that they are vertices, as `u v` and `site1 site2` do, and `run1 run2` do not. */
export function areVertexWords(names: readonly string[]): boolean {
  const plain = names.map(plainName);
  const isPair = /^(u v|i j|row col(umn)?|parent child)$/.test(plain.join(' '));
  return isPair || endsBySynonym(names) !== undefined || /^(node|vertex|site|qubit|spin)/.test(plain[0]);
}

/** A table of edges has no more columns than this. */
const MOST_COLUMNS = 200;

/** Where the two vertices of an edge are, among these names. */
export function findEnds(names: readonly string[]): Ends | undefined {
  if (names.length > MOST_COLUMNS) return undefined;
  const plain = names.map(plainName);
  // In `i,J,j` the vertex is the small letter.
  const find = (name: string): number => (names.includes(name) ? names : plain).indexOf(name);
  const byPair = PAIRS.map((pair): Ends => [find(pair.split(' ')[0]), find(pair.split(' ')[1])]).find(bothFound);
  const bySynonym = endsBySynonym(names);
  const isInTime = bySynonym && plain[bySynonym[0]] === 'start';
  return (isInTime ? undefined : bySynonym) ?? byPair ?? endsByStem(plain) ?? bySynonym;
}
