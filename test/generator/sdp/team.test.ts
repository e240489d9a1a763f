import { expect, test } from 'vitest';
import { seededRandom } from '../../../generator/random.ts';
import { withBlocks } from '../../../generator/sdp/team.ts';

/** |V| for random V, often enough that a helper has time to start. */
function reflections(jobs) {
  const random = seededRandom(1);
  return withBlocks([100, 5, 72], jobs, (blocks) =>
    Array.from({ length: 40 }, () =>
      blocks.map((block) => {
        for (let row = 0; row < block.order; row++) {
          for (let column = 0; column <= row; column++) {
            const entry = random.uniform() - 0.5;
            block.state[row * block.stride + column] = entry;
            block.state[column * block.stride + row] = entry;
          }
        }
        block.reflect(1e-4);
        return block.reflected.reduce((sum, entry, i) => sum + entry * (i + 1), 0);
      }),
    ),
  );
}

test('the number of threads does not change a result', () => {
  const alone = reflections(1);
  expect(alone.flat().every((checksum) => checksum > 0)).toBe(true);
  expect(reflections(2)).toEqual(alone);
});
