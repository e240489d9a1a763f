import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../../../library/index.ts';
import { scratch } from '../../support/command-line.ts';

test('a drop in a best constant is a regression, until it is accepted', async () => {
  const path = scratch();
  const stored = () => readFileSync(path('claims.yaml.certificates', 'mixture.json'), 'utf8');
  async function run(weight, options) {
    const claim = `{name: mixture, best: "${weight}*p*x + (1-p)*(1-x)", max: "p in [0,1]", min: "0 <= x <= 1"}`;
    writeFileSync(path('claims.yaml'), `claims: [${claim}]`);
    return (await check(path('claims.yaml'), options))[0];
  }

  expect(await run(1)).toMatchObject({ verdict: 'verified', lower: '0.49999996', reused: false });
  expect(await run(1)).toMatchObject({ verdict: 'verified', reused: true });
  expect(await run(3)).toMatchObject({ verdict: 'verified', lower: '0.74999995', reused: false });
  const before = stored();
  expect(await run(1)).toMatchObject({
    verdict: 'refuted',
    regression: { old: 'at least 0.74999995', new: 'in [0.49999996, 0.50000004]' },
  });
  expect(stored()).toBe(before);
  expect((await run(1, { update: true })).verdict).toBe('verified');
  expect(stored()).toContain('>= 0.49999996');
});
