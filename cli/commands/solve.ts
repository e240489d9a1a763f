import { ALGORITHM_NAMES } from '../../verifier/claims/algorithms/list.ts';
import { defineCommand, oneOperand } from '../command.ts';
import { forEachGraph, GRAPH_OPTIONS, levelOf } from '../graph-file.ts';
import { ALGORITHM_OPTIONS, algorithmParameters, textOption, wholeNumber } from '../options.ts';

export const solve = defineCommand({
  name: 'solve',
  operands: oneOperand('GRAPH_FILE'),
  summary: 'Run an algorithm, and prove the ratio that its state reaches',
  options: {
    algorithm: {
      ...textOption('The algorithm (default: by the class of the graph); best tries each that fits'),
      choices: [...ALGORITHM_NAMES, 'best' as const],
    },
    ...ALGORITHM_OPTIONS,
    seed: textOption('The seed of the random rounding (default 0)'),
    rounds: textOption('Keep the best of this many roundings (default 20)'),
    qasm: textOption('Write a circuit that prepares the state, in OpenQASM 3'),
    ...GRAPH_OPTIONS,
  },
  examples: [
    ['solve graph.csv --qasm state.qasm', 'A state, its proved ratio and its circuit'],
    ['solve graph.csv --algorithm best', 'The best state of all the algorithms, improved by local search'],
    ['solve graph.csv --algorithm general --level 2 --seed 7', 'Algorithm 3.1 at level 2'],
  ],
  async run(flags, context) {
    const { Solver } = await import('../../library/solve.ts');
    const solver = new Solver(context.session, {
      ...algorithmParameters(flags),
      algorithm: flags.algorithm,
      level: levelOf(flags.level),
      seed: wholeNumber(flags.seed, '--seed'),
      rounds: wholeNumber(flags.rounds, '--rounds'),
    });
    await forEachGraph(context, flags, (graph) => solver.solve(graph));
  },
});
