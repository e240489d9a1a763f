import { join, parse } from 'node:path';
import type { Level } from '../../generator/energy/relaxation.ts';
import { writeWhole } from '../../library/files/write.ts';
import { GRAPH_FORMATS, type GraphFormat } from '../../library/graph-files/format-names.ts';
import type { LabelledGraph } from '../../library/graph-files/graph.ts';
import { orRefused } from '../../library/outcome.ts';
import type { Solution } from '../../library/solve.ts';
import { readWholeText } from '../../library/files/read.ts';
import { GRAPH_CLASSES } from '../../verifier/claims/graph-classes.ts';
import { at, locate } from '../../verifier/refusal.ts';
import {
  ALGORITHM_OPTIONS,
  algorithmParameters,
  command,
  type Context,
  outputOption,
  prepareOutputs,
  saveCertificate,
  text,
  wholeNumber,
} from '../command.ts';

const GRAPH_OPTIONS = {
  level: { ...text('The level of the SDP (default: the best that fits)'), choices: ['2', 'exact'] },
  format: {
    ...text('The format of the file (default: recognised from its content and extension)'),
    choices: GRAPH_FORMATS,
  },
  weight: text('The column or attribute that holds the weights, or "none" (default: recognised by its name)'),
  output: outputOption('Write the certificate to this file; with several graphs, numbered by their lines'),
};

const levelOf = (level: string | undefined): Level | undefined => (level === '2' ? 2 : (level as Level | undefined));

function numbered(path: string | undefined, line: number | undefined): string | undefined {
  if (path === undefined || line === undefined) return path;
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}-${line}${ext}`);
}

async function forEachGraph(
  { output, operands: [file] }: Context,
  flags: { format?: GraphFormat; weight?: string; output?: string; qasm?: string },
  work: (graph: LabelledGraph) => Promise<Solution>,
): Promise<void> {
  const name = file === '-' ? 'standard input' : file;
  const { GRAPH_FILE_LENGTH, readGraphs } = await import('../../library/graph-files/read.ts');
  const entries = await readWholeText(file, GRAPH_FILE_LENGTH)
    .then((content) => readGraphs(content, { format: flags.format, weight: flags.weight, fileName: file }))
    .catch((error: unknown) => Promise.reject(locate(name, error) as Error));
  for (const entry of entries) {
    const [certificate, qasm] = [flags.output, flags.qasm].map((path) => numbered(path, entry.line));
    await prepareOutputs([certificate, qasm], [file]);
    const outcome: Solution = await orRefused(`the graph in ${name}`, () => work(at(name, () => entry.read())));
    await saveCertificate(certificate, outcome);
    if (qasm !== undefined && outcome.qasm !== undefined) await writeWhole(qasm, outcome.qasm);
    output.result({ ...outcome, qasm: undefined, line: entry.line });
  }
}

export const bound = command({
  name: 'bound',
  operands: ['GRAPH_FILE', 1, 1],
  summary: 'Prove bounds on the largest eigenvalue of H_G, for each graph in a file ("-" for standard input)',
  options: GRAPH_OPTIONS,
  examples: [
    ['bound graph.csv', 'The best bounds that fit this size'],
    ['bound graph.csv --level 2 -o bound.json', 'The level-2 SDP, with its certificate'],
    ['bound lattice.graphml --weight J', 'Take the weights from the attribute J'],
  ],
  async run(flags, context) {
    const { boundGraph } = await import('../../library/bound.ts');
    return forEachGraph(context, flags, (graph) => boundGraph(context.session, graph, levelOf(flags.level)));
  },
});

export const solve = command({
  name: 'solve',
  operands: ['GRAPH_FILE', 1, 1],
  summary: "Run one of the paper's algorithms, and prove the ratio that its state reaches",
  options: {
    algorithm: { ...text('The algorithm (default: by the class of the graph)'), choices: GRAPH_CLASSES },
    ...ALGORITHM_OPTIONS,
    seed: text('The seed of the random rounding (default 0)'),
    rounds: text('Keep the best of this many roundings (default 20)'),
    qasm: text('Write a circuit that prepares the state, in OpenQASM 3'),
    ...GRAPH_OPTIONS,
  },
  examples: [
    ['solve graph.csv --qasm state.qasm', 'A state, its proved ratio and its circuit'],
    ['solve graph.csv --algorithm general --level 2 --seed 7', 'Algorithm 3.1 at level 2'],
  ],
  async run(flags, context) {
    const { Solver } = await import('../../library/solve.ts');
    const [seed, rounds] = [wholeNumber(flags.seed, '--seed'), wholeNumber(flags.rounds, '--rounds')];
    const solver = new Solver(context.session, {
      ...algorithmParameters(flags),
      algorithm: flags.algorithm,
      level: levelOf(flags.level),
      seed,
      rounds,
    });
    return forEachGraph(context, flags, (graph) => solver.solve(graph));
  },
});
