import { expect, test } from 'vitest';
import { CLAIMS } from '../../verifier/claims/catalogue.ts';
import { checkingOrder } from '../../verifier/order.ts';
import { envelope, fixtureText } from '../support/certificates.ts';

test('censuses go first, past a file that cannot be read, and a lone file is not opened for that', async () => {
  const texts = [fixtureText('paper-claim.json'), '?', fixtureText('census-exact.jsonl')];
  expect(await checkingOrder(texts.map((text) => () => text))).toEqual([2, 1, 0]);
  expect(await checkingOrder([() => expect.unreachable()])).toEqual([0]);
});

test('claims go in the order of the audit, after all else', async () => {
  const statements = [{ id: CLAIMS[1].id }, { id: CLAIMS[0].id }, { id: 'unknown' }, null];
  const files = statements.map((statement) => () => JSON.stringify(envelope('paper-claim', statement, {})));
  expect(await checkingOrder(files)).toEqual([2, 3, 1, 0]);
});
