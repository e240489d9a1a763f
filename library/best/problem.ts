// What a user may ask of `best`, read into the verifier's language.
import type { Inequality } from '../../verifier/analysis/inequality.ts';
import { Tokens } from '../../verifier/analysis/tokens.ts';
import { parseExtended } from '../../verifier/extensions/index.ts';
import { expectInput } from '../../verifier/refusal.ts';
import { inequalityOf } from '../prove.ts';
import { verifierReads } from '../written.ts';

export interface BestRequest {
  /** Such as `acos(1-2r)/(pi*r)`. */
  readonly formula: string;
  /** The ranges of the variables to minimise over, such as `r in (0,1]`. */
  readonly min?: readonly string[];
  /** The ranges of the variables to maximise over. With both, the maximum is that of the minimum. */
  readonly max?: readonly string[];
  /** Constraints, such as `a + b <= 1`. */
  readonly given?: readonly string[];
  readonly let?: readonly string[];
  /** The greatest gap between the two ends, as text. The default is `1e-7`. */
  readonly tolerance?: string;
  /** Give up the proof of an end after this many boxes. */
  readonly maxBoxes?: number;
}

/** The lines of a request in the verifier's language, with one range a line. */
export type BestProblem = Required<Pick<BestRequest, 'formula' | 'min' | 'max' | 'given' | 'let'>>;

/** An inequality with all of the problem's lines, for the verifier's parser. Its larger side is the formula. */
export const asInequality = ({ formula, min, max, given, let: definitions }: BestProblem): Inequality =>
  inequalityOf({ claim: `${formula} >= 0`, for: [...max, ...min], given, let: definitions });

async function translated(written: BestProblem): Promise<BestProblem> {
  const { Translator } = await import('../notation/statement.ts');
  const translator = new Translator();
  await translator.declare(written.let);
  const max = await translator.ranges(written.max);
  const min = await translator.ranges(written.min);
  const definitions = await translator.definitions(written.let);
  const given = await translator.constraints(written.given);
  return { formula: await translator.formula(written.formula), min, max, given, let: definitions };
}

export async function readProblem(request: BestRequest): Promise<BestProblem> {
  const { formula } = request;
  const written = {
    formula,
    min: request.min ?? [],
    max: request.max ?? [],
    given: request.given ?? [],
    let: request.let ?? [],
  };
  expectInput(written.min.length + written.max.length > 0, 'give the range of a variable with --min or --max');
  expectInput(!/[<>≤≥]|\\[lg]eq?\b/.test(formula), 'best takes a formula without < or >; prove takes an inequality');
  const problem = verifierReads(asInequality(written)) ? written : await translated(written);
  parseExtended(asInequality(problem));
  expectInput(
    !problem.given.some((line) => new Tokens(line).has('=')),
    'best takes no equation as a constraint: solve it for one variable, and define that one with --let',
  );
  return problem;
}

function describeExtreme(ranges: readonly string[], attained: string, approached: string, isStrict: boolean): string {
  if (ranges.length === 0) return '';
  const isOpen = isStrict || ranges.some((range) => /^[^[(]*\(|\)\s*$/.test(range));
  return `the ${isOpen ? approached : attained} over ${ranges.join('; ')} of `;
}

/** The problem on one line, with a finding such as "lies in [0, 1]". */
export function describeProblem({ formula, min, max, given, let: definitions }: BestProblem, finding = ''): string {
  const isStrict = given.some((line) => /[<>](?!=)/.test(line));
  let text =
    describeExtreme(max, 'maximum', 'supremum', isStrict) + describeExtreme(min, 'minimum', 'infimum', isStrict);
  text += `${formula} ${finding}`.trim();
  if (given.length > 0) text += `, given ${given.join('; ')}`;
  if (definitions.length > 0) text += `, where ${definitions.join('; ')}`;
  return text.replace(/^t/, 'T').replace(/\s+/g, ' ');
}
