// Runs IEEE 1788 test vectors through both arithmetics: npm run test:ieee1788 -- FILE
// The file is a JSON list of {op, args: [[lo, hi], …], expect: [lo, hi]}, whose ends are doubles written as strings.
import { readFileSync } from 'node:fs';
import { Decimal } from 'decimal.js';
import { Box } from '../dist/verifier/analysis/box.js';
import { TaylorModels } from '../dist/verifier/extensions/expansions/taylor-models.js';
import { parseExtended } from '../dist/verifier/extensions/index.js';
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

const FURTHER = ['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh', 'log2', 'log10', 'erf', 'erfc', 'gamma'];
const MODELLED = [...FURTHER, 'sqrt', 'exp', 'log', 'sin', 'cos', 'asin', 'acos', 'atan'];

/** A function as a formula, on a box that is the operand. */
function asFormula(arithmetic, op, operand) {
  const { larger } = parseExtended({ claim: `${op}(x) > 0`, for: ['x in [0, 1]'], let: [] });
  const { lo, hi } = arithmetic.rationalEnds(operand);
  return { f: larger, box: new Box(arithmetic, [{ lo, hi, open: { lo: false, hi: false } }]) };
}

/** The plain enclosure, narrowed by a Taylor model. If either one misses a value, so does this. */
function modelled(arithmetic, op, operand) {
  const { f, box } = asFormula(arithmetic, op, operand);
  return new TaylorModels(box, 4).enclose(f);
}

function apply(arithmetic, op, [a, b], exponent) {
  if (FURTHER.includes(op)) return modelled(arithmetic, op, a);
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
      const results = [apply(new Functions(digits), op, operands, Number(args[1]?.[0]))];
      if (MODELLED.includes(op) && !FURTHER.includes(op))
        results.push(modelled(new Functions(digits), op, operands[0]));
      outcome = results.every((result) => reaches(result, expect.map(Number), digits)) ? 'enclosed' : 'missed';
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
