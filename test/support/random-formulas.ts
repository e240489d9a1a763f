// Random formulas in x and y, each with its own evaluation at 70 digits.
import { hyp, Precise, precise } from './oracles.ts';

const UNARY = {
  '-': (a) => a.neg(),
  abs: (a) => a.abs(),
  sqrt: (a) => a.sqrt(),
  exp: (a) => (a.abs().gt(500) ? new Precise(NaN) : a.exp()),
  log: (a) => a.ln(),
  sin: (a) => (a.abs().gt(1e6) ? new Precise(NaN) : a.sin()),
  cos: (a) => (a.abs().gt(1e6) ? new Precise(NaN) : a.cos()),
  asin: (a) => a.asin(),
  acos: (a) => a.acos(),
  atan: (a) => (a.abs().gt(0.5) ? a.div(a.times(a).plus(1).sqrt()).asin() : a.atan()),
};
const BINARY = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'div' };
const CONSTANTS = ['0', '1', '2', '1/2', '1/3', '0.1', '3/4'];

export const pick = (random, list) => list[Math.floor(random.uniform() * list.length)];

/** `at` gives a value that is not finite where the formula is undefined, or is too large to say. */
export function randomFormula(random, depth, names = ['x', 'y']) {
  const kind = depth === 0 ? random.uniform() * 0.2 : 0.15 + random.uniform() * 0.85;
  if (kind < 0.2) {
    const text = pick(random, random.uniform() < 0.6 ? names : CONSTANTS);
    return { text: `(${text})`, at: (point) => point[text] ?? precise(text) };
  }
  const [a, b] = [0, 1].map(() => randomFormula(random, depth - 1, names));
  const node = (text, f, ...operands) => ({
    text,
    at(point) {
      const values = operands.map((operand) => operand.at(point));
      return values.every((value) => value.isFinite()) ? f(...values) : new Precise(NaN);
    },
  });
  if (kind < 0.55) {
    const sign = pick(random, Object.keys(BINARY));
    return node(`(${a.text} ${sign} ${b.text})`, (x, y) => x[BINARY[sign]](y), a, b);
  }
  if (kind < 0.65) {
    const name = pick(random, ['min', 'max']);
    return node(`${name}(${a.text}, ${b.text})`, (x, y) => Precise[name](x, y), a, b);
  }
  if (kind < 0.73) {
    const exponent = pick(random, ['2', '3', '-1', '3/2', '1/3']);
    return node(`(${a.text}^(${exponent}))`, (x) => x.pow(precise(exponent)), a);
  }
  if (kind < 0.76) return node(`hyp2f1(1/2, 1/2, 5/2, ${a.text})`, hyp, a);
  const name = pick(random, Object.keys(UNARY));
  return node(`(${name}(${a.text}))`, UNARY[name], a);
}

const ENDS = ['-2', '-1', '-1/2', '0', '0.1', '1/3', '1/2', '1', '3'];

/** A range as text, and points in it that include its closed ends. */
export function randomRange(random, name) {
  const first = Math.floor(random.uniform() * (ENDS.length - 1));
  const [from, to] = [ENDS[first], pick(random, ENDS.slice(first + 1, first + 4))];
  const [openLo, openHi] = [random.uniform() < 0.25, random.uniform() < 0.25];
  const shares = [openLo ? 1e-9 : 0, openHi ? 1 - 1e-9 : 1, 0.5, random.uniform()];
  const points = shares.map((share) => precise(from).times(Precise.sub(1, share)).plus(precise(to).times(share)));
  return { text: `${name} in ${openLo ? '(' : '['}${from}, ${to}${openHi ? ')' : ']'}`, points };
}
