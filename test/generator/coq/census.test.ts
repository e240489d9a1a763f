import { expect, test } from 'vitest';
import { censusToCoq } from '../../../generator/coq/census.ts';
import { shippedText } from '../../support/certificates.ts';

function unpacked(modules) {
  const words = modules.flatMap(({ text }) => text.match(/\b0x[0-9a-f]+/g) ?? []).map(BigInt);
  const characters = words.flatMap((word) =>
    Array.from({ length: 9 }, (_, i) => Number((word >> BigInt(7 * i)) & 127n)),
  );
  return Buffer.from(characters).toString().replace(/\0+$/, '');
}

test('the parts hold the text in order, and the run takes them all', () => {
  const text = shippedText('census-level-2-s9.jsonl.gz').repeat(5);
  const modules = censusToCoq(text, 9, 'A', 'Lib');
  expect(modules.map(({ name }) => name)).toEqual(['A_part1', 'A_part2', 'A_run', 'A']);
  expect(unpacked(modules) === text).toBe(true);
  expect(modules[2].text).toContain('lines_of (Lib.A_part1.pieces ++ Lib.A_part2.pieces)');
});

test.each(['é', '\0'])('%j has no seven-bit form, and is refused', (character) => {
  expect(() => censusToCoq(`[${character}]`, 3, 'A')).toThrow('must be ASCII');
});
