// What `bound` and `solve` share: their options, and the run through the graphs of a file.
import { join, parse } from 'node:path';
import type { Level } from '../generator/energy/relaxation.ts';
import { readWholeText } from '../library/files/read.ts';
import { writeWhole } from '../library/files/write.ts';
import { GRAPH_FORMATS, type GraphFormat } from '../library/graph-files/format-names.ts';
import type { LabelledGraph } from '../library/graph-files/graph.ts';
import type { readGraphs } from '../library/graph-files/read.ts';
import { orRefused } from '../library/outcome.ts';
import type { Solution } from '../library/solve.ts';
import { at, locate } from '../verifier/refusal.ts';
import type { Context } from './command.ts';
import { outputOption, textOption } from './options.ts';
import { prepareOutputs, saveCertificate } from './saving.ts';

export const GRAPH_OPTIONS = {
  level: { ...textOption('The level of the SDP (default: the best that fits)'), choices: ['1', '2', 'exact'] },
  format: {
    ...textOption('The format of the file (default: recognised from its content and extension)'),
    choices: GRAPH_FORMATS,
  },
  weight: textOption('The column or attribute that holds the weights, or "none" (default: recognised by its name)'),
  output: outputOption('Write the certificate to this file; with several graphs, numbered by their lines'),
};

interface GraphFlags {
  readonly format?: GraphFormat;
  readonly weight?: string;
  readonly output?: string;
  readonly qasm?: string;
}

/** The value of --level, as the library takes it. */
export const levelOf = (level: string | undefined): Level | undefined =>
  level === '1' || level === '2' ? (Number(level) as Level) : (level as Level | undefined);

const displayName = (file: string): string => (file === '-' ? 'standard input' : file);

function numbered(path: string | undefined, line: number | undefined): string | undefined {
  if (path === undefined || line === undefined) return path;
  const { dir, name, ext } = parse(path);
  return join(dir, `${name}-${line}${ext}`);
}

async function readEntries(file: string, { format, weight }: GraphFlags): Promise<ReturnType<typeof readGraphs>> {
  const reader = await import('../library/graph-files/read.ts');
  try {
    const content = await readWholeText(file, reader.GRAPH_FILE_LENGTH);
    return reader.readGraphs(content, { format, weight, fileName: file });
  } catch (error) {
    throw locate(displayName(file), error);
  }
}

/** Prints the result of `work` on each graph, and saves its files. A bad graph does not stop the others. */
export async function forEachGraph(
  { output, operands: [file] }: Context,
  flags: GraphFlags,
  work: (graph: LabelledGraph) => Promise<Solution>,
): Promise<void> {
  const name = displayName(file);
  for (const entry of await readEntries(file, flags)) {
    const certificatePath = numbered(flags.output, entry.line);
    const qasmPath = numbered(flags.qasm, entry.line);
    await prepareOutputs([certificatePath, qasmPath], [file]);

    const outcome: Solution = await orRefused(`the graph in ${name}`, () => {
      const graph = at(name, () => entry.read());
      return work(graph);
    });
    await saveCertificate(certificatePath, outcome);
    if (qasmPath !== undefined && outcome.qasm !== undefined) await writeWhole(qasmPath, outcome.qasm);
    output.result({ ...outcome, qasm: undefined, line: entry.line });
  }
}
