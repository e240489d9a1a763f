import { expect, test } from 'vitest';
import { NotEnclosed } from '../../verifier/numbers/rounding.ts';
import { refused } from '../../verifier/result.ts';

test('a value that cannot be enclosed leaves a statement undecided', () =>
  expect(refused('a claim', new NotEnclosed('why'))).toEqual({
    verdict: 'undecided',
    statement: 'a claim',
    reason: 'why',
  }));
