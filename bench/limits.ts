// How soon input beyond each limit is refused, and how long a certificate can keep the verifier busy below them.
import { gzipSync } from 'node:zlib';
import type { Proof } from '../generator/witness-formats.ts';
import { LIMITS } from '../verifier/reading/limits.ts';
import { certificate, evenSplits, graphBound, inequality, longSum } from './inputs.ts';
import { dimacs, randomEdges, timeOnFile } from './measure.ts';

const [ERROR, UNDECIDED] = [2, 3];

/** `start`, and then over 3 GB of spaces, compressed. */
const bomb = (start: string): Buffer =>
  Buffer.concat([gzipSync(start), ...Array<Buffer>(200).fill(gzipSync(Buffer.alloc(1 << 24, ' ')))]);

const census = (size: number): string => certificate('census', { size, level: 2 });

function doublingFunctions(): string {
  const definitions = Array.from({ length: 30 }, (_, i) => `f${i + 1}(u) = f${i}(u + 1) + f${i}(2u)`);
  return certificate(
    'inequality',
    { claim: '1 > 0', for: [], let: ['f0(u) = u + 1/u', ...definitions] },
    { parameters: {}, proofs: { inequality: 'interval' } },
  );
}

const manyKnots = (): string[][] => Array.from({ length: 100_001 }, (_, i) => [`${i}/100000`, '0']);
const tooManyEdges = (): number[][] => randomEdges(LIMITS.vertices, 41, 1);

function nodeLink(edges: readonly number[][]): string {
  const nodes = Array.from({ length: LIMITS.vertices }, (_, id) => ({ id }));
  return JSON.stringify({ nodes, edges: edges.map(([source, target]) => ({ source, target })) });
}

/** 750,000 edges, each as `write` gives it. */
const fullFile = (start: string, write: (u: number, v: number) => string) => (): string =>
  start +
  randomEdges(LIMITS.vertices, 150, 1)
    .map(([u, v]) => write(u, v))
    .join('\n');

const CERTIFICATES: Record<string, () => string | Buffer> = {
  'file size': () => inequality(' '.repeat(10 * LIMITS.documentLength)),
  'decompressed size': () => bomb('{'),
  'a line of a census': () => bomb(`${census(13)}[`),
  nesting: () => `{"a":${'['.repeat(15_000_000)}`,
  containers: () => `{"a":[${'[],'.repeat(5_000_000)}0]}`,
  'unknown fields': () =>
    inequality('1 > 0').replace('{', `{${Array.from({ length: 1_000_000 }, (_, i) => `"k${i}":0,`).join('')}`),
  'a long list': () => graphBound(2, [[0, 1, 1]], { method: 'stars', stars: Array(7_000_000).fill(0), triangles: [] }),
  'digits of a number': () => inequality('x >= 0', { ...(evenSplits(2) as object), at: '1'.repeat(15_000_000) }),
  'an exponent': () => inequality('1e999999999 > x'),
  'digits of the arithmetic': () => inequality('x >= 0', 'interval', undefined, 1e9),
  'length of a formula': () => inequality(`${'x + '.repeat(3_000_000)}x >= 0`),
  'depth of a formula': () => inequality(`${'('.repeat(9000)}x >= 0`),
  'expansion of functions': doublingFunctions,
  variables: () => inequality('1 > 0', 'interval', Array<string>(1_000_000).fill('x in [0, 1]')),
  'nodes of a proof': () => inequality('x >= 0', evenSplits(LIMITS.proofNodes + 2)),
  'work of a proof': () => inequality(`${longSum(800, (k) => `q(x/${k})`)} >= 0`, evenSplits(100_000)),
  knots: () =>
    certificate('ratio', { class: 'triangle-free', mu: '1', theta: { knots: manyKnots() }, atLeast: '0' }, {}),
  'size of a census': () => census(17),
  vertices: () => graphBound(10 * LIMITS.vertices, []),
  edges: () => graphBound(LIMITS.vertices, tooManyEdges()),
  'order for sectors': () => graphBound(15, [], { method: 'sectors', half: 0 }),
  'order for vectors': () => graphBound(21, [], { method: 'perron', half: 0, vector: [] }),
  'order for level 2': () => graphBound(31, [], { method: 'level-2', blocks: [] }),
  'order for level 1': () => graphBound(2001, [], { method: 'level-1' }),
  'order, at the most edges': () =>
    graphBound(LIMITS.vertices, randomEdges(LIMITS.vertices, 40, 1), { method: 'sectors', half: 0 }),
};

const OTHER_FILES: [name: string, command: string, content: () => string | Buffer][] = [
  ['size of a graph file', 'bound', () => bomb('0 1')],
  ['vertices in a graph file', 'bound', () => 'p edge 1000000000 0'],
  ['edges in a graph file', 'bound', () => dimacs(LIMITS.vertices, tooManyEdges())],
  [
    'edges in a full graph file',
    'bound',
    () =>
      randomEdges(LIMITS.vertices, 500, 1)
        .map((edge) => edge.join(' '))
        .join('\n'),
  ],
  ['edges in a full JSON file', 'bound', () => nodeLink(randomEdges(LIMITS.vertices, 150, 1))],
  ['edges in a JSON file', 'bound', () => nodeLink(tooManyEdges())],
  ['edges in a graph file, nearly twice', 'bound', () => dimacs(LIMITS.vertices, randomEdges(LIMITS.vertices, 79, 1))],
  ['edges in a full Python file', 'bound', () => `${fullFile('[', (u, v) => `(${u}, ${v}),`)()}]`],
  ['edges in a full GML file', 'bound', fullFile('graph [ ', (u, v) => `edge [ source ${u} target ${v} ]`)],
  [
    'edges in a full GraphML file',
    'bound',
    fullFile('<graphml><graph>', (u, v) => `<edge source="${u}" target="${v}"/>`),
  ],
  ['edges in a full DOT file', 'bound', fullFile('graph {', (u, v) => `${u} -- ${v};`)],
  [
    'edges in a full matrix',
    'bound',
    () => Array.from({ length: 3900 }, (_, v) => `${'1 '.repeat(v)}0${' 1'.repeat(3899 - v)}\n`).join(''),
  ],
  ['size of a claims file', 'check', () => bomb('claims:')],
];

function endlessDerivatives(): string {
  let proof: Proof = 'interval';
  for (let i = 0; i < 40; i++) proof = { monotone: 'xyzw'[i % 4], from: 'lo', slope: proof, face: 'interval' };
  return inequality(
    'exp(x*y*z*w)/(2 + x*y + z*w) >= 0',
    proof,
    [...'xyzw'].map((name) => `${name} in [0, 1]`),
  );
}

const endlessArithmetic = (digits?: number): string =>
  inequality(`${longSum(150, (k) => `asin(x/${k})`)} >= -1`, evenSplits(100_000), undefined, digits);

const CAPS: Record<string, () => string> = {
  derivatives: endlessDerivatives,
  arithmetic: () => endlessArithmetic(),
  'arithmetic, at 20 digits': () => endlessArithmetic(20),
  'arithmetic, at 200 digits': () => endlessArithmetic(200),
};

function report(name: string, command: string, content: string | Buffer, status: number): void {
  const { text, results } = timeOnFile(content, (file) => [command, file], status);
  console.log(`${name}: ${text}; ${((results[0].reason ?? results[0].verdict) as string).slice(-90)}`);
}

export function beyondLimits(): void {
  report('no limit, for the time to start', 'verify', inequality('1 > 0'), 0);
  for (const [name, content] of Object.entries(CERTIFICATES)) report(name, 'verify', content(), ERROR);
  for (const [name, command, content] of OTHER_FILES) report(name, command, content(), ERROR);
}

export function atCaps(): void {
  for (const [name, content] of Object.entries(CAPS)) report(`the cap on ${name}`, 'verify', content(), UNDECIDED);
}
