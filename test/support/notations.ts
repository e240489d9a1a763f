// Random formulas in x and y, each with its value in doubles and its text in every notation.
import { pick } from './random-formulas.ts';

const tex = String.raw;

/** How tightly a formula holds together. A place in a form asks for at least some level, or else for brackets. */
const [SUM, SIGNED, PRODUCT, POWER, ATOM] = [0, 1, 2, 3, 4];
const LEVELS = { s: SUM, p: PRODUCT, w: POWER, a: ATOM };

/** In a form, @1p is the first operand, as a product or tighter. Each notation may have several forms. */
const operation = (value, level, plain, latex, mathematica, python) => ({
  value,
  level,
  forms: { plain, latex, mathematica, python },
});

const unary = (value, plain, latex, mathematica, python = `np.${plain}`) =>
  operation(
    value,
    ATOM,
    [`${plain}(@1s)`],
    [tex`${latex}\left(@1s\right)`, `${latex}{(@1s)}`],
    [`${mathematica}[@1s]`],
    [`${python}(@1s)`],
  );

const OPERATIONS = [
  operation((a, b) => a + b, SUM, ['@1s + @2p'], ['@1s+@2p'], ['@1s + @2p'], ['@1s + @2p']),
  operation((a, b) => a - b, SUM, ['@1s − @2p'], ['@1s-@2p'], ['@1s - @2p'], ['@1s-@2p']),
  operation((a) => -a, SIGNED, ['-@1p'], ['-@1p'], ['-@1p'], ['-@1p']),
  operation(
    (a, b) => a * b,
    PRODUCT,
    ['@1p*@2w', '@1a(@2s)'],
    [tex`@1p \cdot @2w`, tex`@1w\,[@2s]`],
    ['@1p*@2w', '@1w (@2s)'],
    ['@1p * @2w'],
  ),
  operation((a, b) => a / b, PRODUCT, ['@1p/@2w'], [tex`\frac{@1s}{@2s}`, '@1p/@2w'], ['@1p/@2w'], ['@1p/@2w']),
  operation((a, b) => a ** b, POWER, ['@1a^@2w'], ['@1a^{@2s}'], ['@1a^@2w'], ['@1a**@2w', 'np.power(@1s, @2s)']),
  operation(Math.exp, POWER, ['e^@1a'], ['e^{@1s}', tex`\exp(@1s)`], ['E^@1a', 'Exp[@1s]'], ['np.e**@1a']),
  operation(Math.sqrt, ATOM, ['sqrt(@1s)'], [tex`\sqrt{@1s}`], ['Sqrt[@1s]'], ['math.sqrt(@1s)']),
  operation(Math.abs, ATOM, ['(|(@1s)|)'], [tex`\left|@1s\right|`], ['Abs[@1s]'], ['np.abs(@1s)']),
  operation(
    Math.max,
    ATOM,
    ['max(@1s, @2s)'],
    [tex`\max\{@1s, @2s\}`],
    ['Max[@1s, @2s]', 'Max[{@1s, @2s}]'],
    ['np.maximum(@1s, @2s)', 'np.max([@1s, @2s])'],
  ),
  operation(
    (a, b) => Math.log(a) / Math.log(b),
    POWER,
    ['(ln(@1s)/ln(@2s))'],
    [tex`\log_{@2s}(@1s)`],
    ['Log[@2s, @1s]'],
    ['math.log(@1s, @2s)'],
  ),
  operation(
    Math.atan2,
    ATOM,
    ['atan2(@1s, @2s)'],
    [tex`\operatorname{atan2}(@1s, @2s)`],
    ['ArcTan[@2s, @1s]'],
    ['np.arctan2(@1s, @2s)'],
  ),
  operation(
    (a) => Math.sin(Math.PI * a) / (Math.PI * a),
    PRODUCT,
    ['sin(π*@1w)/(π*@1w)'],
    [tex`\frac{\sin(\pi\cdot @1w)}{\pi\cdot @1w}`],
    ['Sinc[Pi*@1w]'],
    ['np.sinc(@1s)'],
  ),
  operation((a) => Math.cos(a) ** 2, POWER, ['cos(@1s)²'], [tex`\cos^2(@1s)`], ['Cos[@1s]^2'], ['np.cos(@1s)**2']),
  unary(Math.sin, 'sin', tex`\sin`, 'Sin'),
  unary(Math.log, 'log', tex`\ln`, 'Log'),
  unary(Math.atan, 'arctan', tex`\arctan`, 'ArcTan'),
  unary(Math.tanh, 'tanh', tex`\tanh`, 'Tanh'),
  unary(Math.asinh, 'arcsinh', tex`\operatorname{arsinh}`, 'ArcSinh'),
  unary((a) => 1 / Math.cos(a), 'sec', tex`\sec`, 'Sec', 'mpmath.sec'),
];

const LEAVES = [
  ...['x', 'y', 'x', 'y', '2', '13', '0.25'].map((text) => ({ text: () => text, at: (point) => point[text] ?? +text })),
  {
    text: (notation) => ({ plain: 'π', latex: tex`\pi `, mathematica: 'Pi', python: 'np.pi' })[notation],
    at: () => Math.PI,
  },
];

export function randomTree(random, depth) {
  if (depth === 0) return { ...pick(random, LEAVES), level: ATOM };
  const { value, level, forms } = pick(random, random.uniform() < 0.6 ? OPERATIONS.slice(0, 6) : OPERATIONS);
  const arity = forms.plain[0].includes('@2') ? 2 : 1;
  const operands = Array.from({ length: arity }, () => randomTree(random, pick(random, [depth - 1, depth >> 1])));
  const text = (notation) =>
    pick(random, forms[notation]).replace(/@(\d)([spwa])/g, (_, position, wanted) => {
      const operand = operands[position - 1];
      return operand.level >= LEVELS[wanted] ? operand.text(notation) : `(${operand.text(notation)})`;
    });
  return { level, text, at: (point) => value(...operands.map((operand) => operand.at(point))) };
}
