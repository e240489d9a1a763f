import { expect, test } from 'vitest';
import { exportCoq, prove } from '../../library/index.ts';
import { fixtureText } from '../support/certificates.ts';

const CENSUS = fixtureText('census-level-2.jsonl');

test.each([
  ['inequality.json', undefined, ['certificate.v']],
  [
    'census-level-2.jsonl',
    '../7 qubits',
    ['part1.v', 'run.v'].map((end) => `certificate__7_qubits_${end}`).concat('certificate__7_qubits.v'),
  ],
])('%s becomes Coq files, with the theorems in the last', async (fixture, name, names) => {
  const { verdict, files } = await exportCoq({ certificate: fixtureText(fixture), name, jobs: 1 });
  expect([verdict, files.map((file) => file.name)]).toEqual(['verified', names]);
  expect(files.at(-1).text).toContain('Print Assumptions');
});

test('a census gives the same files however its JSON is spelt', async () => {
  const respelt = CENSUS.replaceAll('"vertices":7', '"\\u0076ertices": 7').replaceAll('\n', '\r\n');
  expect(respelt).toContain('u0076');
  const { files } = await exportCoq({ certificate: respelt, jobs: 1 });
  expect(files).toEqual((await exportCoq({ certificate: CENSUS, jobs: 1 })).files);
});

test.each([
  [{ certificate: CENSUS.replace('"size":7,"level"', '"size":9,"level"') }, 'rejected', 'ends here'],
  [{ certificate: 7 }, 'error', '"certificate" must be a string'],
])('what is not verified has no files (%#)', async (request, verdict, reason) => {
  const result = await exportCoq({ ...request, jobs: 1 });
  expect(result).toMatchObject({ verdict, reason: expect.stringContaining(reason) });
  expect(result.files).toBeUndefined();
});

test('a verified certificate that Coq cannot follow keeps its statement, and has no files', async () => {
  const { certificate } = await prove({ claim: 'erf(x) < 1', for: ['x in [0,1]'], jobs: 1 });
  expect(await exportCoq({ certificate, jobs: 1 })).toEqual({
    verdict: 'undecided',
    statement: 'erf(x) < 1 for x in [0,1]',
    reason: `the certificate is verified, but is not exported: step "inequality": Coq's libraries have no function erfc`,
  });
});
