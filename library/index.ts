// The public interface of the package. Everything exported here keeps working in later releases.
import { readList, readText } from '../verifier/reading/json.ts';
import { auditClaims, type AuditSelection, type ClaimResult } from './audit.ts';
import { type BestOutcome, certifyBest } from './best/best.ts';
import type { BestRequest } from './best/problem.ts';
import { boundGraph } from './bound.ts';
import { type CoqExport, coqFileName } from './export.ts';
import { exportAny } from './export-bundle.ts';
import type { GraphOutcome } from './graph-certificate.ts';
import type { GraphFormat } from './graph-files/format-names.ts';
import type { LabelledGraph } from './graph-files/graph.ts';
import { readGraphs } from './graph-files/read.ts';
import { type Solution, Solver, type SolveSettings } from './solve.ts';
import { expectInput } from '../verifier/refusal.ts';
import { checkClaims, type CheckResult, type CheckSettings } from './check/check.ts';
import { expectOptions, type LibraryFunction } from './options.ts';
import { orRefused, type Outcome, type RunOptions } from './outcome.ts';
import type { InequalityRequest } from './prove.ts';
import { certifyRatio } from './ratio/certify.ts';
import type { RatioRequest } from './ratio/request.ts';
import { type FileResult, type Session, withSession } from './session.ts';
import { verifyFiles as verifyInOrder } from './verify.ts';
import type { Result } from '../verifier/result.ts';
import { verifyAny } from './bundle.ts';
import { proveWritten } from './written.ts';

export type { Result, Verdict } from '../verifier/result.ts';
export type {
  AuditSelection,
  BestOutcome,
  BestRequest,
  CheckResult,
  CheckSettings,
  ClaimResult,
  CoqExport,
  FileResult,
  GraphOutcome,
  Solution,
  SolveSettings,
  InequalityRequest,
  Outcome,
  RatioRequest,
  RunOptions,
};

function run<T>(name: LibraryFunction, options: RunOptions, work: (session: Session) => Promise<T>): Promise<T> {
  expectOptions(name, options);
  return withSession(options, work);
}

async function collect<T>(results: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const result of results) all.push(result);
  return all;
}

/** Proves or refutes an inequality. */
export function prove(request: InequalityRequest & RunOptions): Promise<Outcome> {
  return orRefused('an inequality', () => run('prove', request, (session) => proveWritten(session, request)));
}

/** Certifies the minimum, the maximum or the max–min of a formula. */
export function best(request: BestRequest & RunOptions): Promise<BestOutcome> {
  return orRefused('a formula', () => run('best', request, (session) => certifyBest(session, request)));
}

/** Certifies a ratio, after optimising the parameters that are left out. */
export function ratio(request: RatioRequest & RunOptions): Promise<Outcome> {
  return orRefused('a ratio', () => run('ratio', request, (session) => certifyRatio(session, request)));
}

/** Checks the text of one certificate. */
export function verify(certificate: string, options: RunOptions = {}): Promise<Result> {
  return orRefused('a certificate', () =>
    run('verify', options, (session) => verifyAny(session.verifier, readText(certificate, 'the certificate'))),
  );
}

/** Checks certificate files. A ratio among them may rest on a census among them. Throws on bad options. */
export async function verifyFiles(files: readonly string[], options: RunOptions = {}): Promise<FileResult[]> {
  return run('verify', options, (session) =>
    verifyInOrder(
      session,
      readList(files, 'the files').map((file) => readText(file, 'a file')),
    ),
  );
}

/** Proves the claims in a YAML or JSON file. Throws if the file cannot be read as a list of claims. */
export async function check(file: string, options: CheckSettings & RunOptions = {}): Promise<CheckResult[]> {
  return run('check', options, (session) => collect(checkClaims(session, readText(file, 'the file'), options)));
}

/** Audits the paper. Throws on an unknown claim or a missing folder. */
export async function audit(options: AuditSelection & RunOptions = {}): Promise<ClaimResult[]> {
  return run('audit', options, (session) => collect(auditClaims(session, options)));
}

export interface ExportRequest {
  /** The text of a certificate of inequalities, or of a level-2 census. */
  readonly certificate: string;
  /** What to call the Coq files. The default is `certificate`. */
  readonly name?: string;
}

/** Verifies a certificate, and returns it as Coq files. The notes say how to run Coq on them. */
export function exportCoq(request: ExportRequest & RunOptions): Promise<CoqExport> {
  return orRefused('a certificate', () =>
    run('exportCoq', request, (session) =>
      exportAny(session, request.certificate, coqFileName(request.name ?? 'certificate')),
    ),
  );
}

export interface GraphRequest {
  /** The text of one graph, in any of the supported formats. */
  readonly graph: string;
  /** The default is to recognise it from the text. */
  readonly format?: GraphFormat;
  /** The name of the field that holds the weights, or `none`. The default is to recognise it. */
  readonly weight?: string;
  /** The default is the best that fits. */
  readonly level?: 1 | 2 | 'exact';
}

async function readOneGraph({ graph, format, weight }: GraphRequest): Promise<LabelledGraph> {
  const [entry] = await readGraphs(graph, { format, weight });
  expectInput(entry.line === undefined, 'the text holds several graphs; pass one at a time');
  return entry.read();
}

/** Proves bounds on the largest eigenvalue of H_G. */
export function bound(request: GraphRequest & RunOptions): Promise<GraphOutcome> {
  return orRefused('a graph', () =>
    run('bound', request, async (session) => boundGraph(session, await readOneGraph(request), request.level)),
  );
}

/** Runs an algorithm, and proves the ratio that its state reaches. */
export function solve(request: GraphRequest & SolveSettings & RunOptions): Promise<Solution> {
  return orRefused('a graph', () =>
    run('solve', request, async (session) => new Solver(session, request).solve(await readOneGraph(request))),
  );
}
