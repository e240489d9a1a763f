import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fixturePath, fixtureText } from '../../support/certificates.ts';
import { MAIN, run, runNode, scratch } from '../../support/command-line.ts';

test('verify joins a census to a ratio, in either order', () => {
  const { json } = run(['verify', '--json', fixturePath('ratio-general.json'), fixturePath('census-level-2.jsonl')]);
  expect(json().map(({ verdict, level }) => [verdict, level])).toEqual([
    ['verified', 2],
    ['verified', undefined],
  ]);
});

test('a gzip bomb is refused under a small heap', () => {
  const path = scratch();
  const spaces = gzipSync(Buffer.alloc(1 << 24, ' '));
  for (const first of ['{', `${fixtureText('census-exact.jsonl').split('\n')[0]}\n[`]) {
    writeFileSync(path('bomb.gz'), Buffer.concat([gzipSync(first), ...Array(200).fill(spaces)]));
    const { status, stderr } = runNode(['--max-old-space-size=512', MAIN, 'verify', path('bomb.gz')]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/longer than/)]);
  }
});
