// The steps that each long command will report, in order and by the names that the progress callback gives them.
import { peekText } from '../../library/files/read.ts';
import { type CensusStatement, readCensusStatement } from '../../verifier/census/census.ts';
import type { Claim } from '../../verifier/claims/claim.ts';
import { readEnvelope } from '../../verifier/reading/envelope.ts';
import {
  chainCost,
  checkingCost,
  COMPUTATIONS,
  EXTENDING_SHARE,
  generatingCost,
  LISTING_SHARES,
  WITNESS_SHARES,
} from './costs.ts';
import type { PlannedStep } from './forecast.ts';

type Task = 'generate' | 'verify';

function stageSteps(task: Task, { level, size }: CensusStatement, vertices: number): PlannedStep[] {
  const chain = chainCost(level, size);
  const listing = chain.listing * (LISTING_SHARES[size - vertices] ?? 0);
  const witnessShare = WITNESS_SHARES[level][size - vertices] ?? 0;
  const stage = `${task === 'generate' ? 'generating ' : ''}s = ${size}, n = ${vertices}`;
  return [
    { name: `${stage}: extending survivors`, cost: listing * EXTENDING_SHARE },
    { name: `${stage}: averaging decks`, cost: listing * (1 - EXTENDING_SHARE) },
    task === 'generate'
      ? { name: `${stage}: finding witnesses`, cost: chain.finding * witnessShare }
      : { name: `${stage}: witnesses`, cost: chain.checking * witnessShare, total: chain.witnesses * witnessShare },
  ];
}

function censusSteps(task: Task, census: CensusStatement): PlannedStep[] {
  const steps: PlannedStep[] = [];
  for (let size = 3; size <= census.size; size += 2) {
    for (let vertices = 2; vertices <= size; vertices++) {
      steps.push(...stageSteps(task, { level: census.level, size }, vertices));
    }
  }
  return steps;
}

/** A census is generated, and then verified. */
export function censusPlan(census: CensusStatement): PlannedStep[] {
  return [...censusSteps('generate', census), ...censusSteps('verify', census)];
}

export function auditPlan(claims: readonly Claim[]): PlannedStep[] {
  return claims.flatMap(({ id, censuses = [] }) => [
    { name: id, cost: checkingCost(id) },
    ...censuses.flatMap((census) => censusSteps('verify', census)),
    ...Object.entries(COMPUTATIONS[id] ?? {}).map(([name, cost]) => ({ name, cost })),
  ]);
}

/** Each claim's certificates are generated, and then audited. */
export function generatePlan(claims: readonly Claim[]): PlannedStep[] {
  return claims.flatMap((claim) => [
    { name: `generating ${claim.id}`, cost: claim.argument ? generatingCost(claim.id) : 0 },
    ...(claim.censuses ?? []).flatMap((census) => censusSteps('generate', census)),
    ...auditPlan([claim]),
  ]);
}

/** The census that the first line of a file announces, if any. */
async function announcedCensus(file: string): Promise<CensusStatement | undefined> {
  try {
    for await (const start of peekText(file)) {
      const [firstLine] = start.split('\n', 1);
      const { kind, statement } = readEnvelope(JSON.parse(firstLine));
      return kind === 'census' ? readCensusStatement(statement) : undefined;
    }
  } catch {
    // It is of another kind, or else verifying it will say what is wrong.
  }
  return undefined;
}

/** Only the censuses among the files are planned for: the others report no progress. */
export async function verifyPlan(files: readonly string[]): Promise<PlannedStep[]> {
  const steps: PlannedStep[] = [];
  for (const file of files) {
    const census = await announcedCensus(file);
    if (census) steps.push(...censusSteps('verify', census));
  }
  return steps;
}
