import { expect, test } from 'vitest';
import { provedUpper } from '../../../verifier/energy/witnesses.ts';
import { censusLines } from '../../support/certificates.ts';
import { cycle } from '../../support/oracles.ts';
import { graphOf } from '../../support/weighted-graphs.ts';

test('a sign-box witness is no bound on an eigenvalue', () => {
  const { scale, gram } = censusLines('census-level-2.jsonl')
    .flat()
    .findLast((witness) => witness.gram);
  for (const method of ['level-2', 'sos'])
    expect(() => provedUpper(graphOf(7, cycle(7)), { method, scale, gram })).toThrow(/lacks the field|the method/);
});
