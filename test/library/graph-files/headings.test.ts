// What stands above, between and below the edges of a table, and must neither become an edge nor take one away.
import { describe } from 'vitest';
import { reads, refuses } from '../../support/graph-files.ts';

const WEIGHTED = '3: 0-1=2 1-2=3';
const PATH = '3: 0-1 1-2';
const TRIANGLE = '3: 0-1 0-2 1-2';

describe('an edge that looks like a header', () => {
  reads('4: 0-1 2-3', {
    'numbered atoms': 'Fe1 Fe2\nO1 O2',
    'lettered sites': '1a 1b\n2a 2b',
    'numbered atoms in JSON': '{"edges":[["Fe1","Fe2"],["O1","O2"]]}',
  });
  reads('6: 0-1 2-3 4-5', { dimers: 'A1 A2\nB1 B2\nC1 C2' });
  reads('6: 0-1 0-2 1-2 2-5 3-4', { 'a pair below other edges': 'a b\nb c\na c\nq1 q2\nc d' });
  reads('5: 0-1 2-3 3-4', { 'letters that go on': 'a b\nc d\nd e', 'qubits that go on': 'q0 q1\nq2 q3\nq3 q4' });
  reads(TRIANGLE, {
    'a start and an end': 'start mid\nstart end\nmid end',
    'a source and a target': 'source a\na target\nsource target',
    'a source and a target at the top, with the flag': ['source target\nsource a\na target', { format: 'edgelist' }],
  });
  reads(PATH, {
    'a header above names': 'node1 node2\nann bob\nbob cy',
    'any pair above numbers': 'Fe1 Fe2\n0 1\n1 2',
  });
  refuses({
    'a source and a target at the top': ['source target\nsource a\na target', /header or an edge.*--format edgelist/],
    'an unknown pair above names': ['gene1 gene2\nTP53 MDM2\nMDM2 ATM', /may be a header.*--format edgelist/],
    'a start and an end below other names': ['ann bob\nstart end\ncyd dan', /line 1 may be .*--format edgelist/],
    'a weight with a unit': ['a b 2meV\nb c 3', /line 1: the weight must be/],
    'edges above a pair above numbers': ['a b\nq1 q2\n1 2\n2 3', /line 1 looks like an edge/],
  });
});

describe('a header of no graph', () => {
  reads(PATH, {
    'a title as wide as the edges': 'Petersen graph\n0 1\n1 2',
    'Chinese names': '起点,终点\n甲,乙\n乙,丙',
  });
  reads(WEIGHTED, { 'any two columns, with the flag': ['x,y,J\n0,1,2\n1,2,3', { format: 'csv' }] });
  refuses({
    'words of a title between commas': ['nodes,edges,time\n4,5,2\n6,9,3', /names no two vertices/],
    'words of a title between spaces': ['graph maxcut\n1 4\n2 6', /names no two vertices/],
    'an id before the ends': ['edge,atom,neighbor\n1,4,5\n2,5,6', /names no two vertices/],
    'a unit after the names': ['x y z [nm]\n0 1 2\n1 2 3', /names no two vertices/],
    'people with weights': ['name,age,weight\nann,30,60\nbob,40,80', /--format csv to take "name" and "age"/],
    'parameters with a coupling': ['N,depth,J\n4,2,1\n2,1,3', /names no two vertices/],
    'unknown Chinese names': ['城市,邻居\n北京,上海\n上海,广州', /may be a header/],
    'fractions under an index': ['u,v,jaccard_index\n0,1,0.5', /--weight "jaccard_index"/],
    'a column that pandas did not name': ['u,v,Unnamed: 2\n0,1,2', /--weight "Unnamed: 2"/],
  });
});

describe('a header in a comment', () => {
  reads(WEIGHTED, {
    'one above an empty comment': '# J i j\n#\n2 0 1\n3 1 2',
    'one above a rule': '# J i j\n# ---\n2 0 1\n3 1 2',
    'one after a word': '# columns = J i j\n2 0 1\n3 1 2',
    'one in brackets, with a unit': '# [J (meV), i, j]\n2 0 1\n3 1 2',
    'one below a count line': '3 2\n# J i j\n2.0 1 2\n3.0 2 3',
    'prose that ends in a weight': '# Heisenberg chain couplings\n0 1 2\n1 2 3',
  });
  reads(PATH, { 'one above another comment': '# u v color\n# n=3\n0 1 2\n1 2 3' });
  refuses({ 'two that disagree': ['# J i j\n# i j J\n2 0 1\n3 1 2', /lines 1 and 2/] });
});

describe('titles, footers and counts', () => {
  reads('4: 0-1 0-2 1-2 2-3', { 'an empty comment among the edges': '0 1\n1 2\n2 3\n#\n0 2' });
  reads('6: 0-1 0-2 2-3 4-5', { 'vertices named like Pauli matrices': 'X1 X2\nY1 Y2\nZ1 Z2\nX1 Y1' });
  reads(PATH, { 'comments that name sections': '# J1\n0 1\n# J2\n1 2' });
  refuses({
    'titles that recur': ['Graph 1\n0 1\n1 2\nGraph 2\n3 4\n4 5', /line 1 may be .* a title/],
    'a numbered title above names': ['Run 1\na b\nb c', /line 1 may be .* a title/],
    'a count above names': ['N 3\na b\nb c', /line 1 may be .* a title/],
    'a total below names': ['ann bob 2\nbob eve 3\ntotal weight 5', /line 3 may be .* a footer/],
    'a result below letters': ['a b 2\nb c 3\nbest found 6', /line 3 may be .* a footer/],
    'a count in words below names': ['a b\nb c\na c\n3 edges', /line 4 may be .* a footer/],
    'a total under a header': ['source,target,weight\na,b,2\nb,c,3\nTotal,all,5', /line 4 may be .* a footer/],
    'a total in Chinese': ['北京,上海,2\n上海,广州,3\n合计,全部,5', /line 3 may be .* a footer/],
    'two counts of the vertices': ['nodes 3\nnodes 4\n0 1\n1 2', /line 1 announces 3 vertices, but line 2/],
    'a count line below a count in words': ['nodes 4\n4 2\n1 2\n2 3', /may count the vertices.*--format edgelist/],
    'brackets that never close': ['a('.repeat(50_000), /an edge needs two vertices/],
    'a count of no vertices': ['nodes 0\n0 1', /announces 0 vertices, but the file names 2/],
    'a lone count of 0': ['0\n0 1\n1 2', /the count 0, but edges follow/],
    'a count of no edges': ['3 0', /--format rudy or --format edgelist/],
    'counts below names': ['q0 q1\nq1 q2\n3 2', /line 3 may be .* a footer/],
    'a count that is one edge off': ['6 4\n1 2\n2 3\n3 4\n4 5\n5 6', /4 edges are announced, but 5 follow/],
    'a first edge from 0 with no weight': ['0 1\n1 2 3\n2 3 4', /no weight.*--format edgelist/],
    'a first edge with no weight': ['2 1\n1 3 3\n3 4 4', /if line 1 is an edge, pass --format edgelist/],
    "pandas' numbers above names": ['0,1\na,b', /line 1 may be a header.*--format csv/],
    'a bare # that may end a list of vertices': ['0 1\n2 3\n#\n0 2', /--format edgelist or --format tgf/],
    LGL: ['# 0\n1 2\n2 3\n# 1\n2 5', /LGL/],
    'LGL with names': ['# a\nb\nc\n# b\nc', /LGL/],
  });
});

describe('lists of neighbours', () =>
  refuses({
    'ones that end in 0': ['1: 2 3 0\n2: 1 0\n3: 1 0', /end mark.*--format adjlist/],
    'ones that end in -1': ['0: 1 2 -1\n1: 0 -1\n2: 0 -1', /-1 may mark an end/],
    'numbered edges': ['0: 1 2\n1: 2 3\n2: 3 4', /may number the edges/],
    'names in quotes': ['a,"b,c"\nb,"a,c"\nc,"a,b"\nd,a', /list of neighbours/],
    'numbers in quotes': ['source,target\n0,"1 2"\n1,"0 2"', /list of neighbours/],
  }));
