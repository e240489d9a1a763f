import { expect, test, vi } from 'vitest';
import { searchFor } from '../../../generator/algorithms/list.ts';
import { bestParameters } from '../../../library/ratio/statement.ts';

test('a search cannot change a parameter that the user fixed', () => {
  const choice = { class: 'general', algorithm: 'entangled-pairs', mu: '14/15' };
  vi.spyOn(searchFor(choice), 'optimise').mockReturnValue({ sigma: '0.28' });
  expect(bestParameters({ ...choice, sigma: '0.9' }).sigma).toBe('0.9');
  expect(bestParameters(choice).sigma).toBe('0.28');
});
