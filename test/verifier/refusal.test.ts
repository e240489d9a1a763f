import { expect, test } from 'vitest';
import { locate, withinCap } from '../../verifier/refusal.ts';
import { NotEnclosed } from '../../verifier/numbers/rounding.ts';
import { refused } from '../../verifier/result.ts';

test('a value that cannot be enclosed leaves a statement undecided', () =>
  expect(refused('a claim', new NotEnclosed('why'))).toEqual({
    verdict: 'undecided',
    statement: 'a claim',
    reason: 'why',
  }));

test('a cap is undecided, and a fault of ours gets no place', () => {
  expect(() => withinCap(false, 'a cap')).toThrow(expect.objectContaining({ verdict: 'undecided' }));
  const fault = new TypeError('broken');
  expect(locate('here', fault)).toBe(fault);
});
