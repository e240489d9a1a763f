import { describe, expect, test } from 'vitest';
import { readGraphs } from '../../../library/graph-files/read.ts';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { whileChanged } from '../../support/changes.ts';
import { read, readAll, summary } from '../../support/graph-files.ts';

describe('one weighted path in many spellings', () => {
  test.each([
    '1 2 0.1\n2 3 2.5',
    '# a comment\r\n\r\n3 2 2.5 # why\r\n2\t1   1e-1\r\n2 1 1/10\r\n',
    'a b 0,1\nb c 2,5',
    "a b {'weight': 0.1}\nb c {'colour': 'red', 'weight': 2.5}",
    'My graph\n1 2 0.1\n2 3 2.5',
    'u v w\n1 2 .1\n2 3 +2.5',
    '1,2,0.1\n2,3,2.5',
    '```csv\n1,2,0.1\n2,3,2.5\n```\n',
    'c Erd\ufffds\np edge 3 2\ne 1 2 0.1\ne 2 3 2.5',
    '\ufeffsource,target,weight\n1,2,0.1\n2,3,2.5\n,,\n',
    'Couplings, run 3\n\nFrom;To;Weight\n1;2;0,1\n2;3;2,50',
    'sep=;\nvon;nach;Gewicht\n1;2;0,1\n2;3;2,5',
    'weight,note,target,source\n0.1,x,2,1\n2.5,y,3,2',
    ',source,target,weight\n0,1,2,0.1\n1,2.0,3,2.5',
    '"source","target","weight"\n"New York","Boston, MA","0,1"\n"Boston, MA",Rome,"2,5"',
    'New York\tSan Juan\t0.1\nSan Juan\tRome\t2.5',
    'c hello\np edge 3 4\ne 1 2 0.1\ne 2 1 0.1\nc between\ne 2 3 2.5\ne 3 2 2.5',
    'p col 3 2\re 1 2 0.1\re 2 3 2.5',
    '3 2 \n1 2 0.1 \n2 3 2.5 \n',
    '{"nodes":[{"id":"a"},{"id":"b"},{"id":"c"}],"links":[{"source":"a","target":"b","weight":0.1},{"source":"c","target":"b","weight":"2.5"}]}',
    '{\n"graph": {"nodes": [0, 1, 2],\n"edges": [{"source": 0, "target": 1, "weight": 0.1}, {"source": 1, "target": 2, "weight": 2.5}]}\n}',
  ])('%j', async (text) => expect(await summary(text)).toBe('3: 0-1=0.1 1-2=2.5'));
});

test.each([
  ['DQc', '5: 0-2 0-4 1-3 3-4'],
  ['>>graph6<<DQc\r\n', '5: 0-2 0-4 1-3 3-4'],
  ['@', '1: '],
  ['C\\', '4: 0-2 0-3 1-2 2-3'],
  [':Fa@x^', '7: 0-1 0-2 1-2 5-6'],
  [':An', '2: 0-1'],
  [':Cf', '4: 0-1'],
  [`~??~${'?'.repeat(326)}`, '63: '],
  ['p edge 4 0', '4: '],
  ['{"nodes":[{"id":0}],"edges":[]}', '1: '],
  ['u v\nv w', '3: 0-1 1-2'],
  ['a b\nc d', '4: 0-1 2-3'],
  ['c d\ne f\np q', '6: 0-1 2-3 4-5'],
  ['1 2 {}\n2 3 4\n3 4 0', '4: 0-1 1-2=4'],
  ['10 9\n9 2', '3: 0-1 1-2'],
  ['1 2 0.10000000000000000000001', '2: 0-1=0.10000000000000000000001'],
  ['{"nodes":[0,1],"edges":[{"source":0,"target":1,"weight":9007199254740993}]}', '2: 0-1=9007199254740993'],
])('%j is %s', async (text, expected) => expect(await summary(text)).toBe(expected));

test.each([
  ['', /no graph/],
  ['D?', /too short/],
  ['D?_?', /too long/],
  [':', /missing/],
  ['1 2\n\n2 2', /line 3: a loop/],
  ['1 2 1\n2 3 -1', /line 2.*negative/],
  ['1 2 1\n2 3 1\n2 1 3', /line 3.*duplicate on line 1/],
  ['1 2 1\n2 3 abc', /line 2: the weight/],
  ['1 2 1\n2 3 NaN', /line 2: the weight/],
  ['1;2;1,234\n2;3;2', /line 1.*ambiguous/],
  ['1;2;1,5\n2;3;2.5', /ambiguous/],
  ['1,2,0,5\n2,3,1,5', /4 fields/],
  ['a,b,1\nb,c,', /line 2: the weight is missing/],
  ['1 2\n3\n3 4', /line 2.*two vertices/],
  ['My graph\na b 1\nb c 2', /title or an edge/],
  ['source,target,weight', /no vertex/],
  ['source,target,weight\na,b,\nb,c,', /line 2: the weight is missing/],
  ['a b\nc \ufffd', /line 2 is not UTF-8/],
  ['3 2\n1 2\n1 3', /--format/],
  ['3 3\n1 2 1\n2 3 1', /announces 3 edges/],
  ['p edge 3 3\ne 1 2\ne 2 3', /announces 3/],
  ['p edge 3 1\ne 0 1', /line 2.*1 to 3/],
  ['e 1 2\ne 2 3\ne 3 4', /DIMACS line/],
  ['p edge 99999999999 0', /limit is 10000/],
  ['~~~~~~~~', /limit is 10000/],
  ['{"nodes":[0],\n"edges":[{"source":0,"target":1}]}', /line 2.*not among/],
  ['{"nodes":[0,1],\n"edges":[', /line 2: not valid JSON/],
  ['{"multigraph":true,"nodes":[0,1],"edges":[{"source":0,"target":1},{"source":0,"target":1}]}', /parallel/],
  ['{"nodes":[0,1],"edges":[{"source":0,"target":1,"weight":null}]}', /weight/],
])('%j is refused', (text, fault) => expect(read(text)).rejects.toThrow(fault));

test('a format settles an ambiguity', async () =>
  expect(await Promise.all(['rudy', 'edgelist'].map((format) => summary('3 2\n1 2\n1 3', { format })))).toEqual([
    '3: 0-1 0-2',
    '3: 0-1 0-2 1-2',
  ]));

test('a file of many graphs keeps their lines', async () =>
  expect([...(await readGraphs('A_\n\nD?\n:An'))].map(({ line }) => line)).toEqual([1, 3, 4]));

describe('a file with too many edges is refused', () => {
  const within = (edges, text) => whileChanged(LIMITS, { edges }, () => readAll(text));
  const pairs = Array.from({ length: 30 }, (_, v) => [1, v + 2]);
  const bothWays = pairs.flatMap(([u, v]) => [
    [u, v],
    [v, u],
  ]);
  const links = (list) => list.map(([source, target]) => ({ source, target }));
  const nodeLink = (list) => JSON.stringify({ nodes: [...new Set(list.flat())], links: links(list) });

  test.each([
    ['an edge list', (list) => list.map(([u, v]) => `v${u} v${v}`).join('\n')],
    ['CSV with ids', (list) => ['id,source,target', ...list.map((pair, id) => [id, ...pair])].join('\n')],
    ['DIMACS', (list) => [`p edge 31 ${list.length}`, ...list.map(([u, v], k) => `c ${k}\ne ${u} ${v}`)].join('\n')],
    ['JSON', nodeLink],
  ])('%s, but not for edges that it repeats', async (_, write) => {
    await expect(within(10, write(pairs))).rejects.toThrow('more than 10 edges');
    const [graph] = await within(30, write([...bothWays, ...bothWays]));
    expect(graph.edges).toHaveLength(30);
  });

  test('repeats cannot fill the memory', async () => {
    const limited = (text) => whileChanged(LIMITS, { edges: 2, vertices: 2 }, () => read(text));
    expect((await limited('a b\n'.repeat(10))).edges).toHaveLength(1);
    for (const text of ['a b\n'.repeat(11), `[${'[0,1],'.repeat(11)}]`, `graph { ${'a -- b; '.repeat(11)} }`])
      await expect(limited(text)).rejects.toThrow('more than 10 entries');
  });

  test('the edges of several graphs are not added up', async () =>
    expect(await within(1, pairs.map((pair) => nodeLink([pair])).join('\n'))).toHaveLength(30));
});
