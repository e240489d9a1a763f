// Each kind of file that could be taken for another graph.
import { describe, expect, test } from 'vitest';
import { read, reads, refuses } from '../../support/graph-files.ts';

const WEIGHTED = '3: 0-1=2 1-2=3';
const PATH = '4: 0-1 1-2 2-3';

const links = (first, second = first, more = '') =>
  `{"nodes":[0,1,2],"links":[{"source":0,"target":1,${first}},{"source":1,"target":2,${second}}]${more}}`;
const graphml = (keys, first, second) =>
  `<graphml>${keys}<graph><node id="0"/><node id="1"/><node id="2"/><edge source="0" target="1">${first}</edge><edge source="1" target="2">${second}</edge></graph></graphml>`;
const gml = (edges, top = '') => `graph [\n${top} node [ id 0 ] node [ id 1 ] node [ id 2 ]\n${edges}\n]`;

describe('weights', () => {
  reads(WEIGHTED, {
    'a D3 value': links('"value":2', '"value":3'),
    'a nested coupling': links('"attrs":{"bond":{"J":2}}', '"attrs":{"bond":{"J":3}}'),
    'a weight beside a length': links('"length":9,"weight":2', '"length":9,"weight":3'),
    'an unknown name with its flag': [links('"t":2', '"t":3'), { weight: 't' }],
    'a nested name by its last part': [links('"data":{"t":2}', '"data":{"t":3}'), { weight: 't' }],
    'one of two with its flag': [links('"weight":1,"J":2', '"weight":1,"J":3'), { weight: 'J' }],
    'a list beside the edges': '{"edges":[[0,1],[1,2]],"weights":[2,3]}',
    'two Python variables': 'n = 3\nedges = [(0, 1), (1, 2)]\nJ = [2, 3]',
    'numpy scalars': "0 1 {'weight': np.float64(2.0)}\n1 2 {'weight': np.float64(3.0)}",
    'name=value': '0 1 weight=2\n1 2 weight=3',
    'J beside j': 'J,i,j\n2,0,1\n3,1,2',
    'a name with a unit': 'site_a,site_b,J (meV)\n0,1,2\n1,2,3',
    'a header in a comment': '# weight u v\n2 0 1\n3 1 2',
    'times beside the ends': 'start,end,source,target,weight\n5,6,0,1,2\n7,8,1,2,3',
    "pandas' index in tabs": '\tsource\ttarget\tweight\n0\t0\t1\t2\n1\t1\t2\t3',
    "pandas' columns": '{"source":{"0":0,"1":1},"target":{"0":1,"1":2},"weight":{"0":2,"1":3}}',
    'a column by its number': ['0 1 7 2\n1 2 8 3', { weight: '4' }],
    'a GraphML default': graphml(
      '<key id="k" for="edge" attr.name="J"><default>3</default></key>',
      '<data key="k">2</data>',
      '',
    ),
    'a DOT default in its scope': 'graph { edge [weight=3]; { edge [weight=2]; 0 -- 1 } 1 -- 2 }',
    'GML beside its drawing': gml('edge [ source 0 target 1 J 2 graphics [ width 5 ] ] edge [ source 1 target 2 J 3 ]'),
    "Pajek's weight beside its width": '*Vertices 3\n*Edges\n1 2 2 w 7\n2 3 3 c Blue',
    Cytoscape:
      '{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"id":"c"}}],"edges":[{"data":{"source":"a","target":"b","weight":2}},{"data":{"source":"b","target":"c","weight":3}}]}}',
    "NetworkX's adjacency data":
      '{"nodes":[{"id":0},{"id":1},{"id":2}],"adjacency":[[{"id":1,"J":2}],[{"id":0,"J":2},{"id":2,"J":3}],[{"id":1,"J":3}]]}',
    'an edge on each line of JSON': '{"u":0,"v":1,"w":2}\n{"u":1,"v":2,"w":3}',
  });
  reads('3: 0-1 1-2', {
    'a key as no weight': 'source,target,key\n0,1,0\n1,2,0',
    'an id as no weight': links('"bondId":2', '"bondId":3'),
    'a colour as no weight': '# u v colour\n0 1 2\n1 2 3',
    'words as no weight': links('"kind":"nn"'),
    'none where asked': ['0 1 -2\n1 2 0', { weight: 'none' }],
    "a matrix's pattern where asked": ['0 2 0\n2 0 3\n0 3 0', { weight: 'none', format: 'matrix' }],
  });
  refuses({
    'a number under an unknown name': ['source,target,year\n0,1,2020', /"year" may be the weight: pass --weight/],
    'a number in a DOT label': ['graph { 0 -- 1 [label="J = 2"] }', /"label" may be the weight/],
    'two weights': [links('"weight":1,"J":2'), /each of "weight", "J"/],
    'three couplings': ['i,j,Jx,Jy,Jz\n0,1,1,1,2', /each of "Jx", "Jy", "Jz"/],
    'a coupling on some edges only': [links('"J":2', '"id":1'), /weight is missing/],
    'another field in the place of the weight': [links('"weight":2', '"value":3'), /has "value" but no "weight"/],
    'a coupling that is no number': [links('"J":[1,1,2]'), /the weight must be/],
    'a coupling for the whole graph': [links('"id":0', '"id":1', ',"graph":{"J":2}'), /"J of the graph" may be/],
    'too few weights beside the edges': ['{"edges":[[0,1],[1,2]],"weights":[2]}', /1 entries, for 2 edges/],
    'a flag that names no field': ['source,target,J\n0,1,2', /no field "K".*"J"/, { weight: 'K' }],
    'a flag on a format with no weights': ['Bw', /no fields/, { weight: 'J' }],
    "a spreadsheet's error, which is no comment": ['weight,u,v\n#DIV/0!,0,1\n3,1,2', /line 2: the weight must be/],
    'a third column of zeros': ['0 1 0\n1 2 0', /--weight none/],
    'a last line that has lost its weight': ['0 1 2.5\n1 2 0.5\n2 3', /cut short/],
    'parallel edges with keys': ['source,target,key\n0,1,0\n0,1,1', /parallel/],
    'parallel edges in GML': [gml('edge [ source 0 target 1 ] edge [ source 1 target 0 ]', 'multigraph 1'), /parallel/],
  });
});

describe('count lines', () => {
  reads(WEIGHTED, {
    'one under a title and a comment': 'Instance seven of ten\n# n m\n3 2 # counts\n1 2 2\n2 3 3',
    'one in floats': '3.0 2.0\n1.000e+00 2.000e+00 2\n2.0 3.0 3',
    'one above a header': '3,2\nsource,target,weight\n0,1,2\n1,2,3',
    'one on two lines': '3\n2\n1 2 2\n2 3 3',
    'one in words': 'n = 3, m = 2\n0 1 2\n1 2 3',
    "a matrix's size": '3 3 2\n1 2 2\n2 3 3',
    'one above names': '3 2\na b 2\nb c 3',
    'one above tuples': '3 2\n(0, 1, 2)\n(1, 2, 3)',
  });
  reads(PATH, {
    'an open case by its extension': ['4 3\n0 1\n1 2\n2 3', { fileName: 'path.MC.gz' }],
    'an open case by its flag': ['4 3\n0 1\n1 2\n2 3', { format: 'rudy' }],
    'edges that are sorted downwards': '4 3\n3 2\n2 1',
  });
  reads('5: 0-1 1-2', { 'vertices with no edge': '5 2\n1 2 1\n2 3 1' });
  refuses({
    'one that may be an edge': ['4,3\n0,1\n1,2\n2,3', /--format rudy or --format edgelist/],
    'one in a file called an edge list': ['4 3\n0 1\n1 2\n2 3', /--format rudy/, { fileName: 'path.edgelist' }],
    'one over too few edges': ['4 5\n1 2\n2 3\n3 4', /5 edges are announced, but 3 follow/],
    'one over too many edges': ['4 3\n0 1 1\n1 2 1\n2 3 1\n0 3 1', /announces 3 edges/],
    'one in the other order': ['6 4\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4', /ambiguous/],
    'one over too many vertices': ['3 2\n0 1 1\n1 3 1', /line 3: the vertex "3" is not one of 0 to 2/],
    'one in words that disagrees': ['vertices: 4\nedges: 4\n0 1\n1 2\n2 3', /announces 4 edges/],
    'one in JSON that disagrees': ['{"num_edges":3,"edges":[[0,1],[1,2]]}', /announces 3 edges/],
    'a lone number that counts nothing': ['9\n0 1\n1 2', /counts neither/],
    'a footer': ['0 1\n1 2\n2 3\ntotal 3', /line 4 may be .* a footer/],
    'a word among numbers': ['0 1\n1 2\n2 3\nbest 3', /line 4 has a word/],
  });
});

describe('brackets, arrows and colons', () => {
  reads(PATH, {
    'a printed numpy array': '[[0 1]\n [1 2]\n [2 3]]',
    "numpy's repr": 'array([[0., 1.],\n       [1., 2.],\n       [2., 3.]], dtype=float32)',
    'indented JSON': JSON.stringify(
      [0, 1, 2].map((v) => [v, v + 1]),
      null,
      1,
    ),
    'an EdgeView': 'EdgeView([(0, 1), (1, 2), (2, 3)])',
    'a set of pairs': '{(0, 1), (1, 2), (2, 3)}',
    'a tuple of pairs': '((0, 1), (1, 2), (2, 3))',
    MATLAB: 'E = [1 2; 2 3; 3 4];',
    "Mathematica's pairs": '{{1, 2}, {2, 3}, {3, 4}}',
    "Mathematica's edges":
      'Graph[{1, 2, 3, 4}, {UndirectedEdge[1, 2], 2 \\[UndirectedEdge] 3, 3 -> 4}, VertexLabels -> "Name"]',
    "PyTorch's edge index": '{"edge_index": [[0, 1, 2], [1, 2, 3]]}',
    'arrows with no spaces': '0->1\n1->2\n2->3',
    'hyphens on one line': 'a-b, b-c, c-d',
    'neighbours in brackets': '0: [1]\n1: [0, 2]\n2: [1, 3]\n3: [2]',
    'a dictionary of lists': "{'a': ['b'], 'b': ['a', 'c'], 'c': ['d']}",
    'tuple labels with no attributes': '(0, 0) (0, 1)\n(0,1) (1, 1)\n(1, 1) (1, 2)',
    'tuple labels in CSV': 'source,target\n"(0, 0)","(0, 1)"\n"(0, 1)","(1, 1)"\n"(1, 1)","(1, 2)"',
    'tuple labels in an adjacency list': [
      '(0, 0) (0, 1)\n(0, 1) (0, 0) (1, 1)\n(1, 1) (1, 2)',
      { fileName: 'grid.adjlist' },
    ],
    'indexed names as labels': 'q[0] q[1]\nq[1] q[2]\nq[2] q[3]',
    'a chain and a group in DOT': 'strict graph { 0 -- 1; { 1 3 } -- 2 }',
  });
  reads(WEIGHTED, {
    'a pair and its weight': '(0, 1): 2\n(1, 2): 3',
    'a colon before the weight': '0 1: 2\n1 2: 3',
    'attributes after an arrow': '0 -- 1 [weight=2];\n1 -- 2 [weight=3];',
    'pairs as JSON keys': '{"(0, 1)": 2, "1-2": 3}',
    'a dictionary of dictionaries': "{0: {1: {'weight': 2}}, 1: {0: {'weight': 2}, 2: {'weight': 3}}}",
  });
  refuses({
    'a list that numpy shortened': ['[[0 1]\n ...\n [8 9]]', /left out/],
    'a flat list': ['[0, 1, 1, 2]', /4 fields/],
    'a chain of arrows': ['0 -> 1 -> 2\n1 -> 2 -> 3', /5 fields/],
    'a stray bracket': ['0 1\n1 2]\n2] 3', /punctuation/],
    'two pairs on each line': ['(0, 1), (1, 2)\n(2, 3), (3, 0)', /two edges/],
    'named edges': ['e1: 0 1\ne2: 1 2', /names of fields or of edges/],
    'numbered lines': ['1. 4 5\n2. 5 6', /number the lines/],
    'mixed delimiters': ['0,1 2.5\n1,2 0.5', /several cells/],
  });
});

describe('other formats', () => {
  reads(WEIGHTED, {
    'a matrix under names': 'a,b,c\n0,2,0\n2,0,3\n0,3,0',
    'a matrix under its order': '3\n0 2 0\n2 0 3\n0 3 0',
    'one triangle of a matrix': '0 2 0\n0 0 3\n0 0 0',
    'a matrix in a record': '{"n": 3, "adjacency": [[0, 2, 0], [2, 0, 3], [0, 3, 0]]}',
    'a general Matrix Market':
      '%%MatrixMarket matrix coordinate integer general\n3 3 5\n1 2 2\n2 1 2\n2 3 3\n3 2 3\n1 1 0',
    'a packed Matrix Market': '%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n3\n0',
    'METIS with weights on vertices': '3 2 011\n9 2 2\n9 1 2 3 3\n9 2 3',
    "Pajek's matrix": '*Vertices 3\n*Matrix\n0 2 0\n2 0 3\n0 3 0',
  });
  reads('4: 0-2 2-3', { 'a blank line of METIS': '4 2\n3\n\n% a comment\n1 4\n3' });
  refuses({
    'a matrix that is not symmetric': ['0 1 1 0\n1 0 1 0\n0 1 0 1\n0 0 1 0', /not symmetric/],
    'a Laplacian': ['1 -1 0 0\n-1 2 -1 0\n0 -1 2 -1\n0 0 -1 1', /diagonal/],
    'a Matrix Market that is not square': ['%%MatrixMarket matrix coordinate real general\n2 3 1\n1 2 1', /2 by 3/],
    'a complex Matrix Market': ['%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 1 1', /real matrix/],
    'a cycle that is both METIS and rudy': ['6 6\n2 6\n1 3\n2 4\n3 5\n4 6\n1 5', /--format rudy or --format metis/],
    'weights that are also neighbours': ['1 2 3\n2 3 1\n3 1 2', /--format edgelist or --format adjlist/],
    'an adjacency list without its last rows': ['0 1 3\n1 2\n2 3\n', /second neighbour/],
    'two graphs in GML': [`${gml('')}\n${gml('')}`, /second graph/],
    'an edge to nowhere in GML': [gml('edge [ source 0 target 7 ]'), /"7" is not among/],
    'a hyperedge': ['<graphml><graph><hyperedge/></graph></graphml>', /no "hyperedge"/],
    'a named subgraph as an end in DOT': ['graph { a -- subgraph { b c } }', /without the word/],
    'the ids 1 and "1"': ['{"nodes":[1,"1",2],"edges":[[1,2]]}', /declared twice/],
  });
});

describe('what is no graph', () =>
  refuses({
    'Pauli strings after their coefficients': ['0.5 * XXI\n0.5 * IXX', /Pauli strings/],
    'Pauli strings in a list': ['[("XX", 1.0), ("YY", 1.0)]', /Pauli strings/],
    'indexed Pauli terms': ['X0 X1 1\nY0 Y1 1\nZ0 Z1 1', /Pauli strings/],
    'graph6 beside values': ['graph,value\nBw,6\nCF,8', /graph6 with more columns/],
    coordinates: ['0.5 1.5\n1.5 2.5', /coordinates/],
    'a table of results': ['n,energy\n2,4\n3,6', /names no two vertices/],
    'a table of vertices': ['Id,Label\na,Ring\nb,Hub', /header/],
    'names with values': ['alpha 1\nbeta 2', /table of values/],
    gates: ['cz 0 1\ncz 1 2', /table of values/],
    'a record of columns': ['{"x": [1, 2], "y": [3, 4]}', /names of fields/],
    GEXF: ['<?xml version="1.0"?>\n<gexf>', /GEXF/],
    'a spreadsheet': ['PK\u0003\u0004', /spreadsheet/],
  }));

describe('the account of a reading', () => {
  const reading = async (text, options = {}) => (await read(text, options)).reading;

  test('has the format, the weights, and what was merged, dropped and passed over', async () =>
    expect(await reading('Run 3 of 5\nid,u,v,J\n1,0,1,2\n2,1,0,2\n3,1,2,0.5\n4,2,3,0')).toEqual({
      format: 'csv',
      weights: { source: 'the field "J"', least: '0.5', greatest: '2' },
      notes: [
        'line 1 is skipped as a title: "Run 3 of 5"',
        'line 2 is read as the header: "id u v J"',
        'not used as weights: the field "id"',
        'listed in both directions, and merged: 1 edge, on line 4',
        'dropped for the weight 0: 1 edge, on line 6',
      ],
      warnings: [],
    }));

  test.each([
    ['a bond repeated in the same direction', '0 1\n1 2\n0 1', /same direction.*line 3/],
    ['labels that differ in case', 'a b\nB c', /"b" and "B" differ only/],
    ['labels that differ in a hidden character', 'a b\nb\u2060 c', /"b" and "b\\u2060" differ only/],
    ['a zero-width space', 'a b\nb\u200b c', /zero-width/],
    ['numbers that differ in a leading zero', '0 1\n01 2', /"1" and "01" are read as one/],
    ['a weight that is left out', "0 1 {'weight': 2}\n1 2 {}", /1 is taken, for 1 edge, on line 2/],
    ['a doubt that the flag has settled', '0.5 1.5', /coordinates/, { format: 'edgelist' }],
  ])('warns of %s', async (_, text, warning, options = {}) =>
    expect((await reading(text, options)).warnings).toEqual([expect.stringMatching(warning)]),
  );
});
