import { defineCommand, oneOperand } from '../command.ts';
import { forEachGraph, GRAPH_OPTIONS, levelOf } from '../graph-file.ts';

export const bound = defineCommand({
  name: 'bound',
  operands: oneOperand('GRAPH_FILE'),
  summary: 'Prove bounds on the largest eigenvalue of H_G, for each graph in a file ("-" for standard input)',
  options: GRAPH_OPTIONS,
  examples: [
    ['bound graph.csv', 'The best bounds that fit this size'],
    ['bound graph.csv --level 2 -o bound.json', 'The level-2 SDP, with its certificate'],
    ['bound lattice.graphml --weight J', 'Take the weights from the attribute J'],
  ],
  async run(flags, context) {
    const { boundGraph } = await import('../../library/bound.ts');
    await forEachGraph(context, flags, (graph) => boundGraph(context.session, graph, levelOf(flags.level)));
  },
});
