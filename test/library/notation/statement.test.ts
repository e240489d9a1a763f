import { describe, expect, test } from 'vitest';
import { plainInequalities } from '../../../library/written.ts';
import { describeInequality } from '../../../verifier/analysis/inequality.ts';
import { parseExtended } from '../../../verifier/extensions/index.ts';

const tex = String.raw;

const UNIT_SQUARE = ['x in [0, 1]', 'y in [0, 1]'];

async function translate(claim, lines = {}) {
  const links = await plainInequalities({ claim, for: UNIT_SQUARE, let: [], ...lines });
  for (const link of links) parseExtended(link);
  return links;
}

const formula = async (text, lines) => (await translate(`${text} > 0`, lines))[0].claim.slice(0, -' > 0'.length);

describe('a formula', () => {
  test.each([
    [tex`\frac{2}{\pi}\frac{x}{1-\cos x}`, '2/pi*(x/(1 - cos(x)))'],
    [tex`$\tfrac12 x^2y + 2xy^{23}$`, '1/2*x^2*y + 2*x*y^23'],
    [tex`{x \over y+1} \cdot \sqrt[3]{x} \times \sqrt2\pi`, 'x/(y + 1)*x^(1/3)*sqrt(2)*pi'],
    [tex`\sin^2 x \cos 2\pi y + \ln x^2`, 'sin(x)^2*cos(2*pi*y) + log(x^2)'],
    [tex`\sin{\left(x \right)} y + \sin{x} + \ln|x| + \ln\ln x`, 'sin(x)*y + sin(x) + log(abs(x)) + log(log(x))'],
    [tex`\log_2(x) + \log_{10} y`, 'log(x)/log(2) + log(y)/log(10)'],
    [tex`xe^{-x} + \mathrm{e}^y + 2e - 1`, 'x*exp(-x) + exp(y) + 2*e - 1'],
    [tex`\left|x - \left|y\right|\right| \bigl| x \bigr| \lvert y \rvert`, 'abs(x - abs(y))*abs(x)*abs(y)'],
    [tex`\max\{x, y\} + \min\left(x, 1\right) + (x-y)^+`, 'max(x, y) + min(x, 1) + max(x - y, 0)'],
    [tex`x\,{}_2F_1\!\left(\tfrac12,\tfrac12;\tfrac52;x^2\right)`, 'x*hyp2f1(1/2, 1/2, 5/2, x^2)'],
    [tex`\operatorname{erf}(x) \Gamma(y) \operatorname{arccos} x`, 'erf(x)*gamma(y)*acos(x)'],
    [tex`sin(\pi x) + 1e-9 + 1.5 \cdot 10^{-3}`, 'sin(pi*x) + 1e-9 + 1.5*10^(-3)'],
    [tex`{\left(x+1\right)}^2 - {x}^2 &+ \\ &+ {\frac{x}{y}}^2`, '(x + 1)^2 - x^2 + (x/y)^2'],
    [tex`\log{\left(x+1\right)}^{2} + \ln(x)^2 + {\sin(x)}^2`, 'log(x + 1)^2 + log(x)^2 + sin(x)^2'],
    [tex`x \\ &\quad - y \;\; + 2\;x\ y`, 'x - y + 2*x*y'],
    ['ArcCos[1 - 2 x]/(Pi x)', 'acos(1 - 2*x)/(pi*x)'],
    ['Log[2, x] + Log[x] + E^-x', 'log(x)/log(2) + log(x) + exp(-x)'],
    ['ArcTan[x, y]', '2*atan(y/(sqrt(x^2 + y^2) + x))'],
    ['1/2 x^2 Sinc[y] + 1.5*^-3 + 0.5`20', '1/2*x^2*(sin(y)/y) + 1.5e-3 + 0.5'],
    [tex`Max[{x, y}] Hypergeometric2F1[1/2, 1/2, 5/2, x] \[Pi]`, 'max(x, y)*hyp2f1(1/2, 1/2, 5/2, x)*pi'],
    ['np.arccos(1 - 2*x)/(np.pi*x) - x**-2 + 1_000', 'acos(1 - 2*x)/(pi*x) - x^(-2) + 1000'],
    ['math.log(x, 2) + np.log(x) + 2e-1', 'log(x)/log(2) + log(x) + 2e-1'],
    ['np.arctan2(y, x)', '2*atan(y/(sqrt(x^2 + y^2) + x))'],
    ['np.sinc(x + y)', 'sin(pi*(x + y))/(pi*(x + y))'],
    ['np.max([x, y]) * np.minimum(x, 1) * np.expm1(x)', 'max(x, y)*min(x, 1)*(exp(x) - 1)'],
    ['scipy.special.ellipk(x) + stats.norm.cdf(y)', 'pi/2*hyp2f1(1/2, 1/2, 1, x) + (1 + erf(y/sqrt(2)))/2'],
    ['pow(-x, 2) / cot(y)', '(-x)^2/(cos(y)/sin(y))'],
    ['||x| - |y|| - 2|x - 1|', 'abs(abs(x) - abs(y)) - 2*abs(x - 1)'],
    ['|x||y| + |x| - 2|y| + |x|² ln|y|', 'abs(x)*abs(y) + abs(x) - 2*abs(y) + abs(x)^2*log(abs(y))'],
  ])('%s is %s', async (text, plain) => expect(await formula(text)).toBe(plain));

  test.each(['x^23', 'x^{2}y', '2{x+1}', 'x[1]', 'e^{-x}', 'x**2^3', '2e-1', 'erfc(x)'])(
    '%s keeps its plain reading beside a line in LaTeX',
    async (text) => expect(await formula(text, { for: [tex`x, y \in [0, 1]`] })).toBe(text),
  );

  test.each([
    [tex`\sin^{-1} x`, /two ways.*arcsin/],
    [tex`\sin x y`, /argument of \\sin can be read in two ways/],
    [tex`\sin x/2`, /two ways/],
    [tex`\sin{x}^2`, /two ways/],
    [tex`\sin{x+1}`, /two ways/],
    [tex`\sin{x} y`, /two ways/],
    [tex`\sin 1\,x`, /two ways/],
    [tex`\[Gamma](x)`, /not defined/],
    [tex`\ln 2x`, /two ways/],
    [tex`\ln x (1-x)`, /two ways/],
    [tex`1/2\pi`, /two ways/],
    [tex`1/{2\pi}`, /two ways/],
    [tex`2{\pi+1}`, /two ways/],
    [tex`1 - {\pi+1}`, /two ways/],
    [tex`{(x)+(\pi)}^2`, /two ways/],
    [tex`2\frac{1}{2}`, /two ways/],
    [tex`\pi x^23`, /only the first character/],
    [tex`\pi x^1.5`, /only the first character/],
    [tex`\pi e^xy`, /only the first character/],
    [tex`\pi e^2x`, /two ways/],
    [tex`\sqrt 2x`, /two ways/],
    [tex`\pi + 2e-1`, /two ways/],
    [tex`\pi + 1\,000`, /expected the end/],
    [tex`\max(1,000, x)`, /two ways/],
    [tex`\pi % + x`, /hides the rest/],
    [tex`\pi \\ x`, /one formula at a time/],
    [tex`\pi \le 4 \\ \left(x\right)`, /one formula at a time/],
    [tex`\pi &\le 4 \\ -x`, /one formula at a time/],
    [tex`\pi \le 4 & x`, /expected the end/],
    [tex`$x \le 4$ $-y$`, /expected the end/],
    [tex`\[x\] \[y\]`, /expected the end/],
    [tex`x \ \ (3)`, /expected the end/],
    [tex`x \hspace{0.5cm} y`, /expected the end/],
    [tex`x\cdot5e-3`, /two ways/],
    [tex`\pi + 5e−3`, /two ways/],
    [tex`1\mathrm{e}-3`, /two ways/],
    [tex`5\text{e}{3}`, /two ways/],
    ['|x| + 1e^{-3}', /two ways/],
    [tex`2{1 \over 2}`, /two ways/],
    [tex`\pi + 2{3}`, /two ways/],
    [tex`\ln\left(1 + \frac1x\right)^x`, /two ways/],
    [tex`\log^{(2)} x`, /two ways/],
    [tex`{\sin x}^2`, /two ways/],
    [tex`\sin\pi \cdot x`, /two ways/],
    ['ln|x|^2', /two ways/],
    ['sin|x|y', /two ways/],
    ['sympy.maximum(x**2, x)', /extreme over a variable/],
    [tex`\pi \quad x`, /expected the end/],
    [tex`\binom{x}{2}`, /not supported/],
    [tex`\phantom{-}x`, /not supported/],
    [tex`\mathbf{x}`, /not supported/],
    [tex`\lfloor x \rfloor`, /not defined/],
    [tex`\gamma(x)`, /\\Gamma for the function/],
    [tex`\lg x`, /base 2 or 10/],
    [tex`\frac{1}{x`, /cannot read the LaTeX/],
    ['|x|y|x|', /bars can be read in two ways/],
    ['|x', /do not pair/],
    ['|x|/2y', /two ways/],
    ['|x| + 2e-1', /two ways/],
    ['1/2 Pi', /two ways/],
    ['Sin[x]/2x', /two ways/],
    ['Sin[x] + 2e-3', /two ways/],
    ['Log(2, Pi)', /expected "\["/],
    ['Gamma[x, y]', /read with 1 argument/],
    ['Sin[x] x[1]', /indices/],
    ['log(x, 2)', /takes 1 argument/],
    ['sinc(x)', /write the quotient/],
    ['sp.sinc(x)', /write the quotient/],
    ['np.sin(x)^2', /exclusive or/],
    ['np.pi // 2', /rounds down/],
    ['np.log(x, 2)', /read with 1 argument/],
    ['np.max(x, 0)', /axis/],
    ['np.random.gamma(x)', /not defined/],
    [`${'np.sinc('.repeat(30)}x${')'.repeat(30)}`, /longer than/],
  ])('%s is refused', (text, fault) => expect(formula(text)).rejects.toThrow(fault));

  test.each([
    ['sqr(x)', 'did you mean sqrt?'],
    ['Sin(x)', 'did you mean sin?'],
    ['2xy', 'did you mean x*y?'],
    ['X', 'did you mean x?'],
    ['Arccos[x]', 'did you mean ArcCos?'],
    ['np.arcos(x)', 'did you mean np.acos?'],
    [tex`\pm x`, 'lists what is read'],
    ['z', 'a variable needs a range'],
  ])('the unknown name in %s gets advice', (text, advice) => expect(formula(text)).rejects.toThrow(advice));
});

describe("the user's names", () => {
  test.each([
    [tex`\alpha x_1 h_{\max}`, ['α = 1', 'x_1 = 2', tex`h_{\mathrm{max}} = 3`], 'α*x_1*h_max'],
    [tex`\gamma(1 + x + y) eps`, [tex`\gamma := 2`, 'eps = 1'], 'gamma*(1 + x + y)*eps'],
    ['np.e**x * e', ['e = 2'], 'exp(x)*e'],
    ['E^x Sin[x]', ['E = 2'], 'E^x*sin(x)'],
    [tex`Sin[\[Theta]0]`, [tex`\[Theta]0 = 2`], 'sin(theta0)'],
    ['f[x, 2]', ['f[u_, v_] := u Log[v]'], 'f(x, 2)'],
  ])('%s with %j', async (text, definitions, plain) => expect(await formula(text, { let: definitions })).toBe(plain));

  test.each([
    ['f[u_, v_] := u Log[v]', 'f(u, v) = u*log(v)'],
    ['f = lambda u, v: u*np.log(v)', 'f(u, v) = u*log(v)'],
    ['def f(u): return u**2', 'f(u) = u^2'],
    [tex`$\Theta(\tau) = 1 - e^{-\tau}$`, 'Theta(tau) = 1 - exp(-tau)'],
    ['c = |x|', 'c = abs(x)'],
  ])('%s defines %s', async (line, plain) => {
    expect((await translate('x > 0', { let: [line] }))[0].let).toEqual([plain]);
  });

  test.each([
    [tex`\Gamma(x)`, ['gamma = 2'], /your own gamma hides/],
    [tex`\pi xy`, ['xy = 2'], /one name or as a product/],
    [tex`\pi u(0)`, ['u = x + 1'], /takes no argument/],
    [tex`\pi f[x]`, ['f = x + 1'], /takes no argument/],
    [tex`\pi f{(x)}`, ['f = x + 1'], /takes no argument/],
    [tex`\pi f^2(x)`, ['f(u) = u'], /expected/],
  ])('%s with %j is refused', (text, definitions, fault) =>
    expect(formula(text, { let: definitions })).rejects.toThrow(fault),
  );
});

describe('ranges', () => {
  const ranges = async (...lines) => (await translate('1 > 0', { for: lines }))[0].for.join('; ');

  test.each([
    ['0 < x <= 1', 'x in (0, 1]'],
    ['1 > x ≥ -1', 'x in [-1, 1)'],
    ['x, y in [0,1]', 'x in [0, 1]; y in [0, 1]'],
    ['x in [0,1], y in (0,2)', 'x in [0, 1]; y in (0, 2)'],
    ['0 <= x < y <= 1', 'x in [0, 1); y in (x, 1]'],
    ['0 < x < 1 && 0 <= y <= x', 'x in (0, 1); y in [0, x]'],
    ['x, y > 0', 'x in (0, inf); y in (0, inf)'],
    ['2 >= x', 'x in (-inf, 2]'],
    ['{x, 0, Pi/2}', 'x in [0, pi/2]'],
    ['{x, 1, Infinity}', 'x in [1, inf)'],
    ['x in (0, np.pi]', 'x in (0, pi]'],
    [tex`\theta \in \left(0, \frac{\pi}{2}\right]`, 'theta in (0, pi/2]'],
    [tex`(x, y) \in [0, 1]^2`, 'x in [0, 1]; y in [0, 1]'],
    [tex`(x, y) \in [0, 1] \times (0, \infty)`, 'x in [0, 1]; y in (0, inf)'],
    [tex`x \in \mathbb{R}`, 'x in (-inf, inf)'],
  ])('%s is %s', async (line, plain) => expect(await ranges(line)).toBe(plain));

  test.each([
    ['0 < x, y < 1', /two ways/],
    ['x, 0 < y < 1', /two ways/],
    ['0 < x > 1', /same way/],
    ['0 < 2x < 1', /--given/],
    ['x < y', /new variable/],
    ['(x, y) in [0, 1]^3', /one interval for each/],
    ['1 < x < 0', /empty/],
    ['x', /expected a range/],
  ])('%s is refused', (line, fault) => expect(ranges(line)).rejects.toThrow(fault));
});

describe('statements', () => {
  const statements = async (claim, lines) => (await translate(claim, { for: [], ...lines })).map(describeInequality);

  test('a chain is one inequality for each link', async () => {
    expect(await statements('0 < x^2 <= x', { for: ['0 < x <= 1'] })).toEqual([
      '0 < x^2 for x in (0, 1]',
      'x^2 <= x for x in (0, 1]',
    ]);
    await expect(statements('0 < 1 > 0')).rejects.toThrow(/same way/);
  });

  test('a claim may end in its ranges', async () => {
    const claim = tex`\begin{equation} \sin x \leq x, \quad \text{for all } x \in [0, 1]. \label{a} \end{equation}`;
    expect(await statements(claim)).toEqual(['sin(x) <= x for x in [0, 1]']);
  });

  test.each([
    'x <= 1 and x <= 2 for all x in [0, 1]',
    tex`$x \le 1$ and $x \le 2$ for all $x \in [0, 1]$.`,
    tex`\begin{align} x &\le 1 \\ &\land x \le 2 \quad \forall x \in [0, 1] \end{align}`,
  ])('%s is two claims with a range', async (claim) => {
    expect(await statements(claim)).toEqual(['x <= 1 for x in [0, 1]', 'x <= 2 for x in [0, 1]']);
  });

  test('constraints are translated', async () => {
    const [{ given }] = await translate('x > 0', { given: [tex`0 \le xy < \frac12`, 'Abs[x] == y && y > 0'] });
    expect(given).toEqual(['0 <= x*y', 'x*y < 1/2', 'abs(x) = y', 'y > 0']);
  });
});
