import { expect, test } from 'vitest';
import { LIMITS } from '../../../verifier/reading/limits.ts';
import { whileChanged } from '../../support/changes.ts';
import { check, monotone, reasonFor, split } from '../../support/proofs.ts';

test.each(
  [
    'trust me',
    'constructor',
    null,
    3,
    [],
    {},
    { cleared: 'interval', extra: 1 },
    { ...split('1/2'), extra: 1 },
    { split: 'x', at: '1/2', below: 'interval' },
    split(0),
    split('1/2', 'interval', 'interval', 'y'),
    monotone('up'),
    { ...monotone('lo'), extra: 1 },
    { branch: 1, proof: 'interval' },
    { branch: -1, proof: 'interval' },
    { branch: 0, proof: 'interval', extra: 1 },
  ].map((proof) => [proof]),
)('the proof %j is refused', async (proof) => expect(await check('x >= 0', 'x in [0, 1]', proof)).toMatch(/^error/));

test('derivatives that keep growing end at a cap', async () => {
  let proof = 'interval';
  for (let i = 0; i < 40; i++) proof = monotone('lo', proof, 'interval', 'xyzw'[i % 4]);
  const ranges = [...'xyzw'].map((name) => `${name} in [0, 1]`);
  expect(await check('exp(x*y*z*w)/(2+x*y+z*w) >= 0', ranges, proof)).toMatch(/^undecided.*derivatives exceed/);
});

test('that cap counts only what this proof builds', async () => {
  const earlier = () => check(`${'sin('.repeat(100)}x${')'.repeat(100)} <= 2`, 'x in [0, 1]', monotone('lo'));
  await earlier();
  const short = () => check('sin(x) <= x', 'x in [0, 1]', monotone('lo'));
  expect(await whileChanged(LIMITS, { derivedOperations: 50 }, short)).toBe('verified: ');
});

const bush = (depth) =>
  depth === 0 ? 'interval' : { split: 'x', at: '1', below: bush(depth - 1), above: bush(depth - 1) };

test('the size of a proof is limited before any work is done', async () => {
  const long = Array.from(
    { length: 70 },
    (_, i) => `(${Array.from({ length: 12 }, (_, j) => `q(${12 * i + j}x)`).join('+')})`,
  ).join('+');
  expect(await check(`${long} >= 0`, 'x in [0, 1]', bush(15))).toMatch(/^error.*asks for over/);
  let chain = 'interval';
  for (let i = 0; i < 400; i++) chain = { cleared: chain };
  const wide = Object.fromEntries(Array.from({ length: 500 }, (_, i) => [i, chain]));
  expect(await check('x >= 0', 'x in [0, 1]', wide)).toMatch(/^error.*more than 200000 nodes/);
});

test.each([
  ['x*y <= 0', 'x in [0, 1), y = 1/3'],
  ['x*y >= 0', 'x in (-1, 0], y = 1/3'],
])('a rejection of %s names the box', async (claim, box) => {
  const proof = { split: 'x', at: '0', below: 'interval', above: 'interval' };
  expect((await reasonFor(claim, ['x in (-1, 1)', 'y in [1/3, 1/3]'], proof)).split(' for ')[1]).toBe(box);
});

test.each([
  [{ proofNodes: 2 }, /^error.*more than 2 nodes/],
  [{ proofNodes: 3 }, /^verified/],
  [{ evaluations: 8 }, /^error.*asks for over 8 /],
])('a proof of three nodes, with the limit %j', async (limit, outcome) => {
  const proof = split('1/2', split('1/4'), split('3/4'));
  expect(await whileChanged(LIMITS, limit, () => check('x >= 0', 'x in [0, 1]', proof))).toMatch(outcome);
});

test('the formulas that a proof builds count against the cap', async () => {
  const attempt = () => check('atan(x/12345) >= 0', 'x in [0, 1]', monotone('lo'));
  expect(await whileChanged(LIMITS, { derivedOperations: 1 }, attempt)).toMatch(/^undecided.*derivatives exceed/);
});
