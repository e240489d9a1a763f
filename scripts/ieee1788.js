// Runs IEEE 1788 test vectors through both arithmetics: npm run test:ieee1788 -- FILE
// The file is a JSON list of {op, args: [[lo, hi], …], expect: [lo, hi]}, whose ends are doubles written as strings.
import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { Functions } from '../dist/verifier/numbers/functions.js';
import { NotEnclosed } from '../dist/verifier/numbers/rounding.js';

let vectors;
try {
  vectors = JSON.parse(readFileSync(process.argv[2], 'utf8'));
  if (!vectors.at(0).op) throw new Error('it is not a list of test vectors');
} catch (error) {
  console.error(`usage: npm run test:ieee1788 -- FILE (${error.message})`);
  process.exit(2);
}

const doubles = new Functions().rounding;
const Exact = Decimal.clone({ precision: 1100 });
const exactly = (end) =>
  typeof end === 'number' && Number.isFinite(end)
    ? Exact.div(...`${doubles.toRational(end).toFraction()}/1`.split('/', 2))
    : new Exact(end);

function apply(arithmetic, op, [a, b], exponent) {
  if (op === 'recip') return arithmetic.div(arithmetic.one, a);
  if (op === 'sqr') return arithmetic.power(a, 2);
  if (op === 'pown')
    return exponent < 0
      ? arithmetic.div(arithmetic.one, arithmetic.power(a, -exponent))
      : arithmetic.power(a, exponent);
  return arithmetic[op](a, b);
}

/** The expected ends are the true ones rounded outward to doubles, so a sharper result may stop short of the next double inward. */
function reaches(result, [lo, hi], isDecimal) {
  if (!isDecimal) return result.lo <= lo && result.hi >= hi;
  const inward = (end, side) => exactly(doubles.apply('add', { lo: end, hi: end }, { lo: 0, hi: 0 })[side]);
  const isReached = (found, end, side) =>
    side === 'hi'
      ? found.lte(exactly(end)) || (lo < hi && found.lt(inward(end, side)))
      : found.gte(exactly(end)) || (lo < hi && found.gt(inward(end, side)));
  return isReached(result.lo, lo, 'hi') && isReached(result.hi, hi, 'lo');
}

for (const digits of [undefined, 40]) {
  const counts = { enclosed: 0, missed: 0 };
  for (const { op, args, expect } of vectors) {
    const operands = args
      .map((ends) => ends.map(Number))
      .map(([lo, hi]) => (digits ? { lo: exactly(lo), hi: exactly(hi) } : { lo, hi }));
    let outcome;
    try {
      outcome = reaches(apply(new Functions(digits), op, operands, Number(args[1]?.[0])), expect.map(Number), digits)
        ? 'enclosed'
        : 'missed';
    } catch (error) {
      // The standard clips an argument to the domain, and rounds an overflow. We refuse both.
      if (!(error instanceof NotEnclosed)) throw error;
      outcome = `refused: ${error.message}`;
    }
    counts[outcome] = (counts[outcome] ?? 0) + 1;
    if (outcome === 'missed') console.log(`missed: ${op} ${JSON.stringify(args)}`);
  }
  console.log(digits ? `${digits} digits` : 'doubles', counts);
  if (counts.missed > 0) process.exitCode = 1;
}
