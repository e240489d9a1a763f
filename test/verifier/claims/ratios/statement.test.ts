import { describe, expect, test } from 'vitest';
import { parseInequality } from '../../../../verifier/analysis/inequality.ts';
import { upperBoundClaim, ratioClaim } from '../../../../verifier/claims/ratios/statement.ts';
import { fixture, outcome, verify } from '../../../support/certificates.ts';

function valueOf(formula, definitions) {
  const { box, larger } = parseInequality({ claim: `${formula} > 0`, for: [], let: definitions });
  return box.enclose(larger).lo;
}

const knots = (text) => ({ knots: text.split(' ').map((knot) => knot.split(':')) });

describe('ratio statements', () => {
  const altered = (name, part, change) => {
    const certificate = fixture(name);
    Object.assign(part === 'statement' ? certificate.statement : certificate.witness.parameters, change);
    return outcome(verify(certificate));
  };

  test.each([
    ['ratio-general', 'statement', { atLeast: '0.6010485' }, /rejected.*"ratio"/],
    ['ratio-general', 'statement', { mu: '1.01' }, /rejected.*μ must/],
    ['ratio-general', 'statement', { mu: '4/5' }, /rejected/],
    ['ratio-general', 'parameters', { p: '1.01' }, /range of p/],
    ['ratio-general', 'parameters', { p: '-0.01' }, /range of p/],
    ['ratio-general', 'statement', { theta: knots('0:0 1:1') }, /error.*unknown field/],
    ['ratio-general', 'statement', { class: 'planar' }, /error.*class/],
    ['ratio-triangle-free', 'statement', { atLeast: '0.61384' }, /rejected.*"ratio"/],
    ['ratio-triangle-free', 'statement', { theta: undefined }, /error.*lacks/],
    ['ratio-triangle-free', 'statement', { theta: { family: 'linear', rate: '2' } }, /rejected.*not in A/],
    ['ratio-bipartite', 'statement', { hMax: '0.866' }, /range of hMax/],
    ['ratio-bipartite', 'statement', { thetaStar: '0.5' }, /beside a heavy edge/],
    ['ratio-bipartite', 'statement', { thetaStar: '0.3' }, /"heavy edges"/],
    ['ratio-bipartite', 'statement', { hMax: '0.95' }, /rejected.*"ratio"/],
    ['limit-general', 'statement', { below: '0.601048' }, /rejected.*"limit"/],
    ['limit-general', 'parameters', { weight: '1.5' }, /range of weight/],
    ['limit-general', 'parameters', { x1: '-1.5' }, /range of x1/],
    ['limit-general', 'parameters', { x2: '-1.5' }, /range of x2/],
    ['limit-general', 'parameters', { x2: '-1' }, /divisor/],
    ['limit-fixed', 'statement', { below: '0.8162' }, /rejected.*"limit"/],
    ['limit-fixed', 'parameters', { x1: '1' }, /range of x1/],
    ['limit-fixed', 'statement', { hMax: '0.8' }, /range of hMax/],
    ['limit-triangle-free', 'statement', { below: '0.6139' }, /rejected.*"limit"/],
    ['limit-triangle-free', 'parameters', { weight: '-1' }, /range of weight/],
    ['limit-bipartite', 'parameters', { x: '0.99' }, /below H\(r\)/],
    ['limit-bipartite', 'parameters', { x: '0.4' }, /range of x/],
    ['limit-bipartite', 'parameters', { w2: '-1' }, /signs/],
    ['limit-bipartite', 'statement', { below: '0.4' }, /range of r/],
    ['limit-bipartite', 'statement', { hMax: '0.9' }, /error.*lacks the field "theta"/],
  ])('%s fails when its %s gets %j', async (name, part, change, fault) =>
    expect(await altered(name, part, change)).toMatch(fault),
  );

  test('say what they are about, and what they assume', () => {
    const summary = ({ statement, assumes }) => [statement, assumes.map((text) => text.slice(0, 13))];
    expect(summary(ratioClaim(fixture('ratio-bipartite').statement, []))).toEqual([
      'The value of (5.10) ≥ 0.82 for Θ = 1 - exp(-φ) with φ linear through 0:0, 0.1075:0.0111, 0.8925:0.4067, 1:0.4178; h_max = 0.8925; θ* = 0.4337. So Algorithm 5.1 on bipartite graphs has ratio at least 0.82 at level 2.',
      ['Theorem 5.4, ', 'the star boun'],
    ]);
    expect(summary(ratioClaim(fixture('ratio-triangle-free').statement, [{ size: 13, level: 2 }]))).toEqual([
      'max_p min_x ζ ≥ 0.61 for μ = 14/15; Θ(x) = 1 - exp(-0.05*x). By the level-2 census of size 13, Algorithm 4.1, repaired, on triangle-free graphs has ratio at least 0.61 at every level k ≥ 2.',
      ['Theorem 4.3 f', 'the star boun', 'Lemma 4.4: it', "Edmonds' matc", 'the SDP of (2', 'the averaging'],
    ]);
    expect(
      ['limit-general', 'limit-triangle-free', 'limit-bipartite'].map((name) =>
        summary(upperBoundClaim(fixture(name).statement)),
      ),
    ).toEqual([
      ['α(μ) < 0.602 for μ = 8/9.', []],
      ['max_p min_x ζ < 0.63 for μ = 14/15; all Θ in A.', ['the two-point']],
      ['The value of (5.10) < 0.85 for all Θ in A, h_max and θ*.', ['the three-poi']],
    ]);
  });

  test("use the paper's formulas", () => {
    const general = [...upperBoundClaim({ class: 'general', mu: '14/15', below: '1' }).argument.let].slice(0, -1);
    expect(valueOf('rho(0.129629607086, mu, 0.723959218045)', general)).toBeCloseTo(0.603278672624, 11);
    const triangleFree = ratioClaim(fixture('ratio-triangle-free').statement, []).argument.let;
    expect(valueOf('zeta(0.448187419282, 0.893384702435)', triangleFree)).toBeCloseTo(0.613835032909, 11);
    const twoPoints = [
      ...triangleFree,
      ...upperBoundClaim(fixture('limit-triangle-free').statement).argument.let.slice(2),
    ];
    expect(
      valueOf('abs(f(Theta(1/2), 0.8) - zeta(1/2, 0.8)) + abs(zetaZero(Theta(1/2), 0.8) - zeta(0, 0.8))', twoPoints),
    ).toBeCloseTo(0, 12);
    const bipartite = ratioClaim(
      { class: 'bipartite', theta: { family: 'linear', rate: '0.367' }, hMax: '0.876', thetaStar: '0.4', atLeast: '0' },
      [],
    ).argument.let;
    expect([valueOf('delta(hMax)', bipartite), valueOf('beside(hMax, thetaStar)', bipartite)]).toEqual([
      expect.closeTo(0.816203010691812, 12),
      expect.closeTo(0.816581781031606, 12),
    ]);
  });
});
