import { expect, test } from 'vitest';
import { checkingOrder } from '../../verifier/order.ts';
import { fixtureText } from '../support/certificates.ts';

test('censuses go first, past a file that cannot be read, and a lone file is not opened for that', async () => {
  const texts = [fixtureText('paper-claim.json'), '?', fixtureText('census-exact.jsonl')];
  expect(await checkingOrder(texts.map((text) => () => text))).toEqual([2, 1, 0]);
  expect(await checkingOrder([() => expect.unreachable()])).toEqual([0]);
});
