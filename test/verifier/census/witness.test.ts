import { expect, test } from 'vitest';
import { checkWitnesses } from '../../../verifier/census/witness.ts';

test('a good hint spares the search', () => {
  const [line, place] = ['[{"graph":"A_","perron":1000}]', { level: 'exact', size: 5, vertices: 2 }];
  expect(checkWitnesses(line, place, () => Int32Array.of(1)).thousandths).toEqual([1000]);
});

test('a bad hint neither proves a false bound nor spoils a true one', () => {
  const check = (perron) =>
    checkWitnesses(
      JSON.stringify([{ graph: 'A_', perron }]),
      { level: 'exact', size: 5, vertices: 2 },
      () => new Int32Array(1),
    );
  expect(check(1010).thousandths).toEqual([1010]);
  expect(() => check(999)).toThrow(/no Perron vector/);
});
