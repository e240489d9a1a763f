import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { searchFor } from '../../generator/algorithms/list.ts';
import { seededRandom } from '../../generator/random.ts';
import { thetaFunction } from '../../generator/ratios/objectives.ts';
import { bestParameters } from '../../library/ratio/statement.ts';
import { readGraph6 } from '../../verifier/census/graph.ts';
import { gramCells } from '../../verifier/census/sos.ts';
import { censusLines, censusText, FIXTURES, fixtureText, laterFixtureText, verify } from '../support/certificates.ts';
import { mutate, withRepeatedKey } from '../support/mutations.ts';
import { exactC, largestEigenvalue, precise, prepareState } from '../support/oracles.ts';

/** `npm run test:external` asks for more; see vitest.config.js. */
const MUTANTS_EACH = Number(process.env.MUTANTS_EACH ?? 150);
const number = (text) => precise(text).toNumber();
const GRID = Array.from({ length: 41 }, (_, i) => i / 40);

function remembered(f) {
  const known = new Map();
  return (value) =>
    known.get(JSON.stringify(value)) ?? known.set(JSON.stringify(value), f(value)).get(JSON.stringify(value));
}

const bestValue = remembered((parameters) => searchFor(parameters).estimate(bestParameters(parameters)));
const eigenvalue = remembered(({ vertices, edges }) => largestEigenvalue(vertices, edges));

function isInA(theta) {
  const f = thetaFunction(theta);
  return (
    f(0) === 0 &&
    f(1) <= 1 &&
    GRID.every((x) =>
      GRID.every((y) => x + y > 1 || (f(x) <= f(x + y) && (1 - f(x)) * (1 - f(y)) >= 1 - f(x + y) - 1e-12)),
    )
  );
}

/** Reads the text as JavaScript, and tries it on a grid. */
function inequalityHolds({ claim, for: [range], let: definitions }) {
  const script = (text) =>
    text
      .replace(/(\d)([a-z])/g, '$1*$2')
      .replace(/\bpi\b/g, 'Math.PI')
      .replace(/acos/g, 'Math.acos')
      .replace(/[[{]/g, '(')
      .replace(/[\]}]/g, ')')
      .replace(/\b0+(?=\d)(?<!\.\d*)/g, '');
  const [, name, opening, from, to, closing] = /^(\w+) in ([([])(.*),(.*)([)\]])$/.exec(range);
  const holds = new Function(
    name,
    `${definitions.map((line) => `const ${script(line)};`).join('')} return ${script(claim)};`,
  );
  const shares = GRID.with(0, opening === '(' ? 1e-9 : 0).with(-1, closing === ')' ? 1 - 1e-9 : 1);
  return shares.every((share) => holds(Number(from) + share * (Number(to) - Number(from))));
}

function gramIsPositive(n, gram) {
  const matrix = Matrix.zeros(1 + (n * (n - 1)) / 2, 1 + (n * (n - 1)) / 2);
  gramCells(n).forEach(({ row, column }, cell) => matrix.set(row, column, gram[cell]).set(column, row, gram[cell]));
  return new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues[0] > -1e-6;
}

const witnessHolds = remembered(({ graph, perron, gram }) =>
  gram ? gramIsPositive(readGraph6(graph).length, gram) : !perron || perron / 1000 > exactC(readGraph6(graph)) - 1e-9,
);

/** Whether what an accepted certificate says is true, by computations outside the verifier. */
function isTrue([{ kind, statement, witness }, ...rest]) {
  if (kind === 'inequality') return inequalityHolds(statement);
  if (kind === 'paper-claim') return statement.id === 'theorem-5.6';
  if (kind === 'census') {
    // The statement is true for every size in reach, so ask whether this file proves it.
    const hasAllStages = rest.filter((line) => line.vertices).length === (statement.size ** 2 - 1) / 4;
    return (
      hasAllStages &&
      rest
        .filter(Array.isArray)
        .flat()
        .every((item) => witnessHolds(item) && !(item.perron && statement.level === 2))
    );
  }
  if (kind === 'ratio' || kind === 'ratio-limit') {
    const { atLeast, below, ...parameters } = statement;
    const inRange =
      (!parameters.theta || isInA(parameters.theta)) &&
      number(parameters.hMax ?? '1') ** 2 >= 0.75 &&
      number(parameters.mu ?? '1') <= 1;
    return (
      inRange && (kind === 'ratio' ? bestValue(parameters) >= number(atLeast) : bestValue(parameters) < number(below))
    );
  }
  const { graph, lower, energy, upper } = statement;
  const reached =
    kind === 'bound'
      ? eigenvalue(graph)
      : prepareState(graph.vertices, graph.edges, witness.lower.state).energy(graph.edges);
  return number(lower ?? energy) <= reached * (1 + 1e-12) && eigenvalue(graph) <= number(upper) * (1 + 1e-12);
}

const LATER = [
  'bound-level-1.json',
  'solution-pairs.json',
  'solution-rotated-triangles.json',
  ...['entangled-pairs', 'best-of-three', 'nonlinear-star'].flatMap((name) => [
    `ratio-${name}.json`,
    `limit-${name}.json`,
  ]),
];
const NAMES = [...FIXTURES, ...LATER];

test.each(NAMES)(
  `of ${MUTANTS_EACH} mutants of %s, none crashes the verifier, and all that it accepts are true`,
  async (name) => {
    const random = seededRandom(NAMES.indexOf(name));
    const textOf = LATER.includes(name) ? laterFixtureText : fixtureText;
    const original = name.endsWith('.jsonl') ? censusLines(name) : [JSON.parse(textOf(name))];
    const seen = new Set([censusText(original)]);
    const counts = { verified: 0, rejected: 0, error: 0, undecided: 0 };
    while (seen.size <= MUTANTS_EACH) {
      const lines = structuredClone(original);
      do mutate(random, lines);
      while (random.uniform() < 0.25 && lines.length > 0);
      const repeatsKey = random.uniform() < 0.02 && lines[0]?.format;
      const text = repeatsKey ? withRepeatedKey(random, censusText(lines)) : censusText(lines);
      if (seen.size === seen.add(text).size) continue;
      const { verdict } = await verify(text);
      counts[verdict]++;
      if (verdict === 'verified')
        expect(
          !repeatsKey &&
            isTrue(
              text
                .trim()
                .split('\n')
                .map((line) => JSON.parse(line)),
            ),
          text,
        ).toBe(true);
    }
    expect(Math.min(counts.rejected, counts.error)).toBeGreaterThan(0);
  },
);
