// Apart from the readers, so that the command line can offer the names without loading those.

export const GRAPH_FORMATS = [
  'graph6',
  'sparse6',
  'dimacs',
  'rudy',
  'edgelist',
  'csv',
  'json',
  'matrix',
  'mtx',
  'adjlist',
  'neighbours',
  'metis',
  'gml',
  'graphml',
  'dot',
  'pajek',
  'tgf',
] as const;

export type GraphFormat = (typeof GRAPH_FORMATS)[number];
