import { expect, test } from 'vitest';
import { bestMu } from '../../../generator/ratios/level.ts';
import { supportOfMu } from '../../../verifier/claims/mu.ts';
import { rational } from '../../../verifier/numbers/rational.ts';

test.each(
  [3, 5, 11, 13].flatMap((size) => [
    { size, level: 2 },
    { size, level: 'exact' },
  ]),
)('with the census %j, the verifier grants the best μ of a level at that level, and nothing above it', (census) => {
  for (const level of [3, 4, 5, 12, 13, 118, 5000]) {
    const mu = bestMu(level, census);
    expect(supportOfMu(mu, [census]).level).toBeLessThanOrEqual(level);
    expect(supportOfMu(mu.add(rational(1n, 10n ** 20n)), [census])?.level ?? Infinity).toBeGreaterThan(level);
  }
});
