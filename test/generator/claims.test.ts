import { describe, expect, test } from 'vitest';
import { proveArgument } from '../../generator/analysis/prove-argument.ts';
import { paperCertificate } from '../../generator/claims.ts';
import { audit } from '../../library/index.ts';
import { checkArgument } from '../../verifier/analysis/argument.ts';
import { claimById } from '../../verifier/claims/catalogue.ts';
import { shippedText, verify } from '../support/certificates.ts';

describe('a constant moved just past its true value', () => {
  test.each([
    ['theorem-3.11', '>= 0.602', '>= 0.6020925'],
    ['theorem-3.11', '>= 0.603', '>= 0.6032787'],
    ['table-3.1', '>= 0.595', '>= 0.5957431'],
    ['table-3.1', '0.595 + 0.001', '0.595743'],
    ['table-3.1', '0.672 + 0.0005', '0.6723'],
    ['equation-4.15', 'r = 0.61383', 'r = 0.6138351'],
    ['equation-4.15', '(0, 0.035]', '(0, 0.0532]'],
    ['lemma-A.3', 'r = 0.61392', 'r = 0.6139162'],
    ['theorem-4.5', 'r = 0.61392', 'r = 0.6139162'],
    ['theorem-5.6', 'r = 0.8162', 'r = 0.8162031'],
    ['lemma-A.4', 'rb = 0.8339', 'rb = 0.83319'],
    ['lemma-A.4', '(-1.087)', '(-1.086)'],
    ['theorem-5.7', 'r = 0.8339', 'r = 0.82927'],
    ['bipartite-lower', 'r = 0.82927', 'r = 0.8292706'],
    ['bipartite-upper', 'r = 0.82928', 'r = 0.8292706'],
    ['triangle-free-lower', 'r = 0.613839', 'r = 0.61384'],
    ['triangle-free-upper', 'r = 0.613917', 'r = 0.6139162'],
    ['paper-ratios-level-2', '>= 0.603', '>= 0.6032787'],
    ['entangled-pairs-level-2', 'r = 0.6113', 'r = 0.6113237'],
    ['entangled-pairs-high-level', 'r = 0.614', 'r = 0.6140016'],
    ['best-of-three-level-2', 'r = 0.6143', 'r = 0.6143497'],
    ['best-of-three-high-level', 'r = 0.6164', 'r = 0.616402'],
    ['nonlinear-star', 'r = 0.8395', 'r = 0.8395111'],
    ['printed-values', '(0.7961)', '(0.7960)'],
  ])('%s cannot be certified with "%s" as "%s"', (id, printed, moved) => {
    const original = claimById(id).argument;
    const argument = JSON.parse(JSON.stringify(original).replaceAll(printed, moved));
    const { witness } = JSON.parse(shippedText(`${id}.json`));
    // Steps that did not change need not be proved again.
    const steps = argument.steps.filter(
      (step, i) =>
        argument.let.join() !== original.let.join() || JSON.stringify(step) !== JSON.stringify(original.steps[i]),
    );
    const proofs = Object.fromEntries(steps.map(({ name }) => [name, witness.proofs[name]]));
    expect(() => checkArgument({ ...argument, steps }, { ...witness, proofs })).toThrow(/^step/);
    expect(proveArgument({ ...argument, steps }, witness.parameters).search).toHaveProperty('counterexample');
  });
});

test('the generator finds Farkas multipliers of its own', async () => {
  const result = await verify(await paperCertificate(claimById('lemma-A.4')));
  expect(result.verdict).toBe('verified');
  expect(['y1', 'y2', 'y3'].map((name) => Math.sign(Number(result.parameters[name])))).toEqual([1, -1, -1]);
});

test('40 digits agree with doubles', async () => {
  const only = ['equation-4.15', 'lemma-A.3', 'theorem-5.6', 'printed-values', 'erratum-F1'];
  const [doubles, decimals] = [await audit({ only }), await audit({ only, digits: 40 })];
  expect(decimals.map(({ verdict, margin }) => [verdict, margin])).toEqual(
    doubles.map(({ margin }) => ['verified', margin]),
  );
  const values = Object.fromEntries(
    decimals.flatMap(({ steps }) => steps).map(({ name, value }) => [name, Number(value?.[0])]),
  );
  expect([values['range of pStar'], values['ℓ ≈ 0.7961'], values['(A.3)'], values['squared norm']]).toEqual(
    [0.893345203835813, 0.796074523144037, 0.613910815193527, 1.02489497534829].map((value) =>
      expect.closeTo(value, 8),
    ),
  );
});
