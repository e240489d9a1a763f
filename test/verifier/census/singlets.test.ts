import { expect, test } from 'vitest';
import { checkPairsReachHalf } from '../../../verifier/census/singlets.ts';

const bitsOf = (z, k) => (z >> (2 * k)) & 3;
const singlet = (z, k) => [0, 1, -1, 0][bitsOf(z, k)];
const triplet = (z, k) => [0, 1, 1, 0][bitsOf(z, k)];

test('Lemma 3.10 is tight only by pairs that are singlets', () => {
  expect(() => checkPairsReachHalf(7)).not.toThrow();
  expect(() => checkPairsReachHalf(2, triplet)).toThrow(/2 vertices fall short/);
});

test('every pair must be a singlet, up to the last size', () => {
  const thirdIsTriplet = (z, k) => (k === 2 ? triplet(z, k) : singlet(z, k));
  expect(() => checkPairsReachHalf(5, thirdIsTriplet)).not.toThrow();
  expect(() => checkPairsReachHalf(6, thirdIsTriplet)).toThrow(/6 vertices fall short/);
});

test.each([[[1, 1, -1, 0]], [[0, 1, -1, 1]], [[1, 0, 0, -1]], [[0, 1, -2, 0]]])(
  'a pair with the amplitudes %j falls short',
  (amplitudes) => expect(() => checkPairsReachHalf(2, (z) => amplitudes[z])).toThrow(/fall short/),
);

test('the zero vector is no state, though every swap negates it', () => {
  expect(() => checkPairsReachHalf(2, () => 0)).toThrow(/vector is zero/);
});
