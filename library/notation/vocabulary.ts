// The functions and constants of each notation, as templates in the verifier's language.
// Where a template is defined, it has the value that the notation gives. It may be undefined at more points, as sinc is
// at 0; no verdict is reached about such a point.
import type { Notation } from './line.ts';

/** Templates for different numbers of arguments; or min or max of a list; or the reason for refusing the name. */
export type Entry =
  | { readonly templates: readonly string[] }
  | { readonly extreme: 'min' | 'max'; readonly needsList?: boolean }
  | { readonly refusal: string };

type Table = ReadonlyMap<string, Entry>;

/** A key may hold several names, with spaces between them. */
function table(rows: Record<string, string | string[] | Entry>): Table {
  const entries = new Map<string, Entry>();
  for (const [names, row] of Object.entries(rows)) {
    const entry = typeof row === 'string' || Array.isArray(row) ? { templates: [row].flat() } : row;
    for (const name of names.split(' ')) entries.set(name, entry);
  }
  return entries;
}

const UNARY = 'sqrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs gamma erf erfc';

/** Half the angle of the point (x, y) has this tangent. It is undefined for y = 0 and x ≤ 0. */
const angle = (x: string, y: string): string => `2*atan(${y}/(sqrt(${x}^2 + ${y}^2) + ${x}))`;

const NORMAL_CDF = '(1 + erf(#1/sqrt(2)))/2';

/** Both take the parameter m = k², in scipy, mpmath and Mathematica alike. */
const ELLIPTIC_K = 'pi/2*hyp2f1(1/2, 1/2, 1, #1)';
const ELLIPTIC_E = 'pi/2*hyp2f1(-1/2, 1/2, 1, #1)';

/** Names that mean the same wherever they are used. */
const COMMON = table({
  ...Object.fromEntries(UNARY.split(' ').map((name) => [name, `${name}(#1)`])),
  pi: 'pi',
  e: 'e',
  'inf infinity oo ∞': 'inf',
  ln: 'log(#1)',
  arcsin: 'asin(#1)',
  arccos: 'acos(#1)',
  arctan: 'atan(#1)',
  'arcsinh arsinh': 'asinh(#1)',
  'arccosh arcosh': 'acosh(#1)',
  'arctanh artanh': 'atanh(#1)',
  'atan2 arctan2': angle('#2', '#1'),
  cot: 'cos(#1)/sin(#1)',
  sec: '1/cos(#1)',
  csc: '1/sin(#1)',
  coth: 'cosh(#1)/sinh(#1)',
  sech: '1/cosh(#1)',
  csch: '1/sinh(#1)',
  'fabs absolute': 'abs(#1)',
  'pow power': '#1^#2',
  square: '#1^2',
  cbrt: '#1^(1/3)',
  hypot: 'sqrt(#1^2 + #2^2)',
  exp2: '2^#1',
  expm1: 'exp(#1) - 1',
  log1p: 'log(1 + #1)',
  'maximum fmax': 'max(#1, #2)',
  'minimum fmin': 'min(#1, #2)',
  'gammaln lgamma': 'log(abs(gamma(#1)))',
  hyp2f1: 'hyp2f1(#1, #2, #3, #4)',
  sinc: { refusal: 'sinc(x) is sin(x)/x to some and sin(pi*x)/(pi*x) to others: write the quotient' },
  lg: { refusal: 'lg has the base 2 or 10: write log2 or log10' },
});

const NUMPY = table({
  sinc: 'sin(pi*#1)/(pi*#1)',
  clip: 'min(max(#1, #2), #3)',
  logaddexp: 'log(exp(#1) + exp(#2))',
  // Their second argument is an axis.
  'max amax': { extreme: 'max', needsList: true },
  'min amin': { extreme: 'min', needsList: true },
});

const MATH = table({ log: ['log(#1)', 'log(#1)/log(#2)'], tau: '2*pi' });

const SPECIAL = table({
  sinc: 'sin(pi*#1)/(pi*#1)',
  beta: 'gamma(#1)*gamma(#2)/gamma(#1 + #2)',
  ellipk: ELLIPTIC_K,
  ellipe: ELLIPTIC_E,
  ndtr: NORMAL_CDF,
  expit: '1/(1 + exp(-#1))',
  logit: 'log(#1/(1 - #1))',
  xlogy: '#1*log(#2)',
  entr: '-#1*log(#1)',
});

/** A second and a third argument are the mean and the standard deviation. */
const NORMAL = table({
  cdf: [NORMAL_CDF, '(1 + erf((#1 - #2)/(#3*sqrt(2))))/2'],
  sf: 'erfc(#1/sqrt(2))/2',
  pdf: 'exp(-#1^2/2)/sqrt(2*pi)',
});

const SYMPY = table({
  E: 'e',
  Abs: 'abs(#1)',
  Rational: '#1/#2',
  Max: { extreme: 'max' },
  Min: { extreme: 'min' },
  'maximum minimum': { refusal: 'in sympy this is an extreme over a variable: write Max or Min, or use best' },
});

/** By the name under which a module is imported. `sp` may be scipy, scipy.special or sympy, which differ on sinc. */
const MODULES: readonly (readonly [RegExp, ...Table[]])[] = [
  [/^(np|numpy|jnp)$/, NUMPY, COMMON],
  [/^(math|mpmath|mp)$/, MATH, COMMON],
  [/^((scipy|sp|sc)\.)?special$/, SPECIAL, COMMON],
  [/^(((scipy|sp|sc)\.)?stats\.)?norm$/, NORMAL],
  [/^(sympy|sp)$/, SYMPY, COMMON],
  [/^(scipy|sc)$/, COMMON],
];

const MATHEMATICA = table({
  Pi: 'pi',
  E: 'e',
  Infinity: 'inf',
  Degree: 'pi/180',
  GoldenRatio: '(1 + sqrt(5))/2',
  Log: ['log(#1)', 'log(#2)/log(#1)'],
  ArcTan: ['atan(#1)', angle('#1', '#2')],
  ArcCot: 'atan(1/#1)',
  ArcSec: 'acos(1/#1)',
  ArcCsc: 'asin(1/#1)',
  Sinc: 'sin(#1)/#1',
  RealAbs: 'abs(#1)',
  Ramp: 'max(#1, 0)',
  Power: '#1^#2',
  Rational: '#1/#2',
  CubeRoot: '#1^(1/3)',
  Surd: '#1^(1/#2)',
  Beta: 'gamma(#1)*gamma(#2)/gamma(#1 + #2)',
  EllipticK: ELLIPTIC_K,
  EllipticE: ELLIPTIC_E,
  Hypergeometric2F1: 'hyp2f1(#1, #2, #3, #4)',
  Max: { extreme: 'max' },
  Min: { extreme: 'min' },
});

/** These have the common meaning. */
const MATHEMATICA_COMMON = /^(Sqrt|Exp|Log2|Log10|Abs|Gamma|Erfc?|(Arc)?(Sin|Cos|Tan)h?|(Cot|Sec|Csc)h?)$/;

const LATEX = table({
  '\\mathrm{e}': 'e',
  '\\infty': 'inf',
  '\\Gamma Γ': 'gamma(#1)',
  '\\max': { extreme: 'max' },
  '\\min': { extreme: 'min' },
  '\\gamma': { refusal: '\\gamma is not defined: give it a range or a value, or write \\Gamma for the function' },
});

const EXTREMES = table({ max: { extreme: 'max' }, min: { extreme: 'min' } });

function pythonEntry(name: string): Entry | undefined {
  const dot = name.lastIndexOf('.');
  const [, ...tables] = MODULES.find(([module]) => module.test(name.slice(0, dot))) ?? [];
  return tables.map((entries) => entries.get(name.slice(dot + 1))).find(Boolean);
}

/** What a name means in a notation, unless the user has defined it. */
export function lookUp(name: string, notation: Notation): Entry | undefined {
  if (name.includes('.')) return pythonEntry(name);
  if (name.startsWith('\\')) return LATEX.get(name) ?? COMMON.get(name.slice(1));
  if (notation === 'latex' && LATEX.has(name)) return LATEX.get(name);
  if (notation === 'mathematica' && MATHEMATICA.has(name)) return MATHEMATICA.get(name);
  if (notation === 'mathematica' && MATHEMATICA_COMMON.test(name)) return COMMON.get(name.toLowerCase());
  // The paper's function, which no module has.
  if (name === 'q') return { templates: ['q(#1)'] };
  return EXTREMES.get(name) ?? COMMON.get(name);
}

/** The names that a misspelt one is compared with. */
export function spellings(name: string, notation: Notation): string[] {
  const common = [...COMMON.keys(), ...EXTREMES.keys()];
  if (name.includes('.')) {
    const module = name.slice(0, name.lastIndexOf('.'));
    const [, ...tables] = MODULES.find(([pattern]) => pattern.test(module)) ?? [];
    if (tables.length === 0) return common.map((known) => `np.${known}`);
    return tables.flatMap((entries) => [...entries.keys()].map((known) => `${module}.${known}`));
  }
  if (notation !== 'mathematica') return common;
  const capitalised = common.map((known) => known.replace(/^arc.|^./, (start) => capitals(start)));
  return [...MATHEMATICA.keys(), ...capitalised.filter((known) => MATHEMATICA_COMMON.test(known))];
}

/** `arcs` becomes `ArcS`, and `s` becomes `S`. */
function capitals(start: string): string {
  const prefix = start.length > 1 ? 'Arc' : '';
  return prefix + start.at(-1)!.toUpperCase();
}
