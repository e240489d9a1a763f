/** Each class holds those after it. */
export const GRAPH_CLASSES = ['general', 'triangle-free', 'bipartite'] as const;

export type GraphClass = (typeof GRAPH_CLASSES)[number];

/** Whether every graph of the class `inner` belongs to `outer`. */
export const isSubclass = (inner: GraphClass, outer: GraphClass): boolean =>
  GRAPH_CLASSES.indexOf(inner) >= GRAPH_CLASSES.indexOf(outer);

export const describeClass = (name: GraphClass): string => (name === 'general' ? 'all graphs' : `${name} graphs`);
