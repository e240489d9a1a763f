// Records and attributes whose weights or edges could be lost.
import { describe } from 'vitest';
import { reads, refuses } from '../../support/graph-files.ts';

const WEIGHTED = '3: 0-1=2 1-2=3';
const beside = (more) => `{"edges":[[0,1],[1,2]],${more}}`;
const gml = (more) => `graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 ] ${more} ]`;

describe('weights beside the edges', () => {
  reads(WEIGHTED, {
    'a list outside the graph': '{"graph":{"edges":[[0,1],[1,2]]},"weights":[2,3]}',
    'costs outside the graph': '{"graph":{"edges":[[0,1],[1,2]]},"costs":[2,3]}',
    'a list among the data': beside('"data":{"weights":[2,3]}'),
    'a list among the attributes': beside('"edge_attrs":{"J":[2,3]}'),
    'a record for each edge': beside('"edge_data":[{"weight":2},{"weight":3}]'),
    "PyTorch's attributes, with the flag": [beside('"edge_attr":[[2],[3]]'), { weight: 'edge_attr' }],
  });
  reads('3: 0-1=2 1-2=2', {
    'one coupling, with the flag': [beside('"params":{"J":2}'), { weight: 'params.J of the graph' }],
  });
  reads('3: 0-1 1-2', {
    'a matrix, with the flag': [beside('"J_matrix":[[0,2,0],[2,0,3],[0,3,0]]'), { weight: 'none' }],
    'weights of vertices and a total': beside('"node_weights":[4,5,6],"total_weight":2,"weighted":false'),
    'a key with a hyphen': beside('"meta":{"run-id":7}'),
    results: beside('"result":{"energies":[4,5]}'),
  });
  refuses({
    "PyTorch's attributes": [beside('"edge_attr":[[2],[3]]'), /--weight "edge_attr"/],
    'several attributes for each edge': [beside('"edge_attr":[[2,1],[3,1]]'), /"edge_attr" may hold the weights/],
    'a parameter': [beside('"params":{"J":2}'), /"params.J of the graph" may be/],
    'a default': [beside('"default_weight":2'), /"default_weight of the graph" may be/],
    'the weights of something else': [beside('"ansatz":{"weights":[2,3]}'), /may be the weight/],
    'a matrix': [beside('"weight_matrix":[[0,2,0],[2,0,3],[0,3,0]]'), /"weight_matrix" may hold.*--weight/],
    'an adjacency matrix': [beside('"adjacency":[[0,2,0],[2,0,3],[0,3,0]]'), /"adjacency" may hold/],
    'a dictionary': [beside('"weights":{"0-1":2,"1-2":3}'), /"weights" may hold.*write each weight in its edge/],
    'a dictionary of records': [beside('"edge_data":{"0-1":{"t":2}}'), /"edge_data" may hold/],
    'a matrix called A': [beside('"A":[[0,2,0],[2,0,3],[0,3,0]]'), /"A" may hold/],
    'numbers by pairs under any name': [beside('"lengths":{"0-1":2,"1-2":3}'), /"lengths" may hold/],
    'a long list of costs': [beside('"costs":[2,3,4]'), /3 entries, for 2 edges/],
    'a short list': [beside('"weight_list":[2]'), /1 entries, for 2 edges/],
    'a list beside neighbours': ['{"adjacency":{"0":[1],"1":[0]},"weights":[2]}', /cannot be matched/],
    'a coupling in GML': [gml('J 2'), /"J of the graph" may be/],
    'a coupling in DOT': ['graph { J = 2; a -- b }', /"J of the graph" may be/],
    'a coupling in GraphML': [
      '<graphml><key id="k" for="graph" attr.name="J"/><graph><node id="0"/><node id="1"/><edge source="0" target="1"/><data key="k">2</data></graph></graphml>',
      /"J of the graph" may be/,
    ],
  });
});

describe('the layout of a record', () => {
  reads('3: 0-1=2 0-2=3', { 'pairs as keys that differ in their last digit': '{"0-1":2,"0-2":3}' });
  reads(WEIGHTED, {
    'pairs with other joints': '{"0_1":2,"1->2":3}',
    'counts that agree': '{"n":3,"num_nodes":3,"edgeCount":2,"edges":[[0,1,2],[1,2,3]]}',
    'named columns': '{"columns":["J","u","v"],"edges":[[2,0,1],[3,1,2]]}',
    "pandas' split frame": '{"columns":["J","u","v"],"index":[0,1],"data":[[2,0,1],[3,1,2]]}',
    'a header among the edges': '{"edges":[["weight","source","target"],[2,0,1],[3,1,2]]}',
    'a header in a list of rows': '[["source","target","weight"],[0,1,2],[1,2,3]]',
    'edges by their ids': '{"e1":{"source":0,"target":1,"J":2},"e2":{"source":1,"target":2,"J":3}}',
    'a multigraph with no parallel edges': "{0: {1: {0: {'J': 2}}}, 1: {2: {1: {'J': 3}}}}",
  });
  refuses({
    'pairs by their ids': ['{"0":[1,2],"1":[2,3],"2":[3,4]}', /may number the edges.*--format json/],
    'results of runs': ['{"run1":{"energy":3},"run2":{"energy":4}}', /may be no graph/],
    'lists that end in -1': ['{"0":[1,2,-1],"1":[0,-1],"2":[0,-1]}', /-1 may mark an end/],
    'an unknown header among the edges': ['{"edges":[["x","y"],[0,1],[1,2]]}', /may be a header.*remove it/],
    'too few edges beside the nodes': ['{"nodes":[0,1,2],"num_edges":3,"edges":[[0,1]]}', /announces 3 edges/],
    'a wrong count among the attributes': [beside('"graph":{"edge_count":3}'), /announces 3 edges/],
    'a wrong count outside the graph': ['{"graph":{"edges":[[0,1]]},"num_edges":3}', /announces 3 edges/],
    'a wrong count in quotes': [beside('"num_edges":"3"'), /announces 3 edges/],
    'counts that disagree': [beside('"n":3,"num_nodes":4'), /announces 3 vertices, but line 1 announces 4/],
    'too few nodes': ['{"nodes":[0,1],"num_nodes":3,"edges":[[0,1]]}', /announces 3 vertices/],
  });
});

describe('parallel edges', () => {
  reads('2: 0-1', {
    'a repeat in strict DOT': 'strict graph { a -- b; b -- a }',
    'opposite arcs in DOT': 'digraph { a -> b; b -> a }',
    'opposite arcs in GML': gml('edge [ source 1 target 0 ] directed 1'),
    'opposite arcs in Pajek': '*Vertices 2\n*Arcs\n1 2\n2 1',
  });
  refuses({
    'those of DOT': ['graph { a -- b; b -- a }', /parallel/],
    'those of GML': [gml('edge [ source 1 target 0 ]'), /parallel/],
    'those of Pajek': ['*Vertices 2\n*Edges\n1 2\n2 1', /parallel/],
    'those of a dictionary': ['{0: {1: {0: {}, 1: {}}}, 1: {0: {0: {}, 1: {}}}}', /parallel/],
  });
});

describe('DOT that the parser lacks', () =>
  refuses({
    'two lists of attributes': ['graph { a -- b [weight=2][color=red] }', /a form that is not read/],
    'edges inside an end': ['graph { a -- {b -- c} }', /a form that is not read/],
  }));
