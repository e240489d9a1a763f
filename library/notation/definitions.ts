// Reads the head of a definition: `f(x) =`, `f[x_] :=`, `f = lambda x:` or `def f(x): return`.
import { BRACKETS, type Line, type Notation } from './line.ts';
import { declaredName } from './names.ts';
import { notationOf, tokenise } from './tokenise.ts';

export interface WrittenDefinition {
  readonly name: string;
  readonly parameters: readonly string[];
  /** The line with its head blanked out, so that columns stay as they were. */
  readonly body: string;
  readonly notation: Notation;
}

const LAMBDA = /^\s*(\S+?)\s*=\s*lambda\s([^:]*):/;
const DEF = /^\s*def\s+([^\s(]+)\s*\(([^)]*)\)\s*:\s*return\b/;
const UP_TO_SIGN = /^([^=]*?)(:?=|\\coloneqq)/;

function readParameters(line: Line): string[] {
  const opening = line.accept('(', '[');
  if (!opening) return [];
  const parameters: string[] = [];
  do {
    const name = declaredName(line, line.take('name'));
    // Mathematica marks a parameter as x_.
    parameters.push(opening === '[' ? name.replace(/_$/, '') : name);
  } while (line.accept(','));
  line.expect(BRACKETS.get(opening)!);
  return parameters;
}

/** Undefined if the line has no "=". */
export async function readDefinition(source: string): Promise<WrittenDefinition | undefined> {
  const python = LAMBDA.exec(source) ?? DEF.exec(source);
  const match = python ?? UP_TO_SIGN.exec(source);
  if (!match) return undefined;
  const head = python ? `${python[1]}(${python[2]})` : match[1];
  const line = await tokenise(head, notationOf(head));
  const name = declaredName(line, line.take('name'));
  const parameters = readParameters(line);
  line.take('end');
  const body = source.slice(match[0].length).padStart(source.length);
  return { name, parameters, body, notation: notationOf(source) };
}
