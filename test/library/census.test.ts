import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { writeCensus } from '../support/censuses.ts';
import { scratch } from '../support/command-line.ts';

test.each([[{ size: 11, level: 'exact' }], [{ size: 9, level: 2 }]])(
  '%j does not depend on the number of threads',
  async (statement) => {
    const path = scratch();
    const [one, three] = [
      await writeCensus(statement, path('one.jsonl.gz')),
      await writeCensus(statement, path('three.jsonl'), 3),
    ];
    expect([one.verdict, one.sha256]).toEqual(['verified', three.sha256]);
    expect(readdirSync(path()).sort()).toEqual(['one.jsonl.gz', 'three.jsonl']);
  },
);
