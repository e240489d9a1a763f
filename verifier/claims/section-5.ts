// Bipartite graphs.
import type { Step } from '../analysis/argument.ts';
import { farkasSteps, type HalfPlane } from '../analysis/farkas.ts';
import type { Claim } from './claim.ts';
import { upperBoundClaim, ratioClaim } from './ratios/statement.ts';
import { halfUnit, roundsTo } from './steps.ts';

/** H₁, H₂ and H₃ of Lemma A.4. */
export const HALF_PLANES: readonly HalfPlane[] = [
  { a: ['0.69', '1'], relation: '<=', b: '0.3330' },
  { a: ['1', '-0.183'], relation: '>=', b: '-0.0423' },
  { a: ['-0.9', '1'], relation: '>=', b: '0.3088' },
];

/** The last three lines of (5.29), each as a formula that is nonnegative on the set A_i. */
export const CONSTRAINTS = [
  '(1 - z1)*(1 - z2) - (2*rb - 1)',
  '2*sqrt(z1*(1 - z2)) - z2 - c2',
  '2*sqrt(z2*(1 - z1)) - z1 - c3',
];

export const LEMMA_A4_DEFINITIONS = [
  'rb = 0.8339',
  'c2 = (4 - sqrt(3))*rb - 2',
  'c3 = (2 + sqrt(3))*rb - 2',
  'f1(x) = 0.69*x + (2*rb + x - 2)/(x - 1)',
  'f2(x) = max(c2 + x, 0)^2/(4*(1 - x)) - 0.183*x',
  'f3(x) = -0.9*x + (c3 + x)^2/(4*(1 - x))',
];

const range = (name: string): string => `${name} in [0, 2*(1 - rb)]`;

/** Any positive numbers would be sound. These make the boundaries' gradients cancel where A_i nearly touches H_i. */
const MULTIPLIERS = ['1.016', '0.158', '0.572'];

/** On A_i but outside H_i, the constraint, the distance past the line, and so their combination would all be ≥ 0. */
function inclusion({ a, relation, b }: HalfPlane, i: number): Step {
  const side = `${a[0]}*z1 + (${a[1]})*z2`;
  const outsidePlane = relation === '<=' ? `${side} - (${b})` : `${b} - (${side})`;
  return {
    name: `A${i + 1} lies in H${i + 1}`,
    claim: `min(${CONSTRAINTS[i]}, ${outsidePlane}, ${MULTIPLIERS[i]}*(${CONSTRAINTS[i]}) + ${outsidePlane}) < 0`,
    for: [range('z1'), range('z2')],
  };
}

const PAPER_RATIO = ratioClaim(
  {
    class: 'bipartite',
    theta: { family: 'linear', rate: '0.367' },
    hMax: '0.876',
    thetaStar: '2/5',
    atLeast: '0.8162',
  },
  [],
);

const PAPER_UPPER_BOUND = upperBoundClaim({ class: 'bipartite', below: '0.8339' });

export const SECTION_5: Claim[] = [
  {
    id: 'theorem-5.6',
    group: 'paper',
    place: 'Theorem 5.6',
    headline: 'Bipartite graphs: ratio 0.8162',
    statement: 'Algorithm 5.1 with Θ(x) = 0.367x, h_max = 0.876 and θ* = 2/5 has ratio at least 0.8162.',
    assumes: PAPER_RATIO.assumes,
    argument: PAPER_RATIO.argument,
  },
  {
    id: 'lemma-A.4',
    group: 'paper',
    place: 'Lemma A.4',
    headline: 'The system (5.29) has no solution at r = 0.8339',
    statement:
      'The system (5.29) has no solution at r = 0.8339: each A_i lies in H_i, and the printed Farkas vector is valid.',
    argument: {
      parameters: ['y1', 'y2', 'y3'],
      indirect: true,
      let: LEMMA_A4_DEFINITIONS,
      steps: [
        { name: 'maximum of f1', claim: 'f1(x) < 0.3330', for: [range('x')], decisive: true },
        { name: 'minimum of f2', claim: 'f2(x) > -0.0423', for: [range('x')], decisive: true },
        { name: 'minimum of f3', claim: 'f3(x) > 0.3088', for: [range('x')], decisive: true },
        ...HALF_PLANES.map(inclusion),
        ...farkasSteps('printed vector', HALF_PLANES, ['0.824', '-1.447', '-1.087']).map((step) => ({
          ...step,
          decisive: true,
        })),
        ...farkasSteps('vector from the LP', HALF_PLANES, ['y1', 'y2', 'y3']),
      ],
    },
  },
  {
    id: 'theorem-5.7',
    group: 'paper',
    place: 'Theorem 5.7',
    headline: 'The best value of (5.10) has 0.8162 ≤ r* < 0.8339',
    statement: '0.8162 ≤ r* < 0.8339.',
    uses: ['theorem-5.6', 'lemma-A.4'],
    assumes: PAPER_UPPER_BOUND.assumes,
    argument: PAPER_UPPER_BOUND.argument,
  },
];

/** The slope changes sign between the two ends of the printed value's rounding range. */
function stationaryNear(name: string, f: string, printed: string): Step {
  const [below, above] = ['-', '+'].map((sign) => `${f}'(${printed} ${sign} ${halfUnit(printed)})`);
  return { name: `a stationary point of ${name} ≈ ${printed}`, claim: `${below}*${above} < 0` };
}

/** The extreme of f is on one side of the rounding range's far end everywhere, and past its near end at one point. */
function extremeNear(kind: 'max' | 'min', f: string, point: string, printed: string): Step[] {
  const name = `${kind} ${f} ≈ ${printed}`;
  const sign = kind === 'max' ? '' : '-';
  return [
    { name: `${name}: bound`, claim: `${sign}(${f}(x) - (${printed})) < ${halfUnit(printed)}`, for: [range('x')] },
    { ...roundsTo(f, `${f}(${point})`, printed), name: `${name}: at ${point}` },
  ];
}

/** The part of `printed-values` that belongs to this section. */
export const SECTION_5_VALUES = {
  // This is f2 beyond its kink at x = −c2 ≈ 0.109.
  let: [...LEMMA_A4_DEFINITIONS, 'f2Smooth(x) = (c2 + x)^2/(4*(1 - x)) - 0.183*x'],
  steps: [
    roundsTo('1/√2', '1/sqrt(2)', '0.707'),
    roundsTo('c2', 'c2', '-0.109'),
    roundsTo('c3', 'c3', '1.112'),
    roundsTo('0.183·c2', '0.183*c2', '-0.020'),
    stationaryNear('f1', 'f1', '0.016'),
    stationaryNear('f2', 'f2Smooth', '0.323'),
    stationaryNear('f3', 'f3', '0.015'),
    ...extremeNear('max', 'f1', '0.016', '0.332'),
    ...extremeNear('min', 'f2', '0.323', '-0.0422'),
    ...extremeNear('min', 'f3', '0.015', '0.309'),
  ],
};
