import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { censusToCoq } from '../../generator/coq/census.ts';
import { censusLines, censusText, fixturePath } from '../support/certificates.ts';
import { run, scratch, startProgram } from '../support/command-line.ts';

const SMALL = 'census-level-2.jsonl';

test('an exported census passes in Coq by the printed command, and a damaged one fails', async () => {
  const path = scratch();
  const { stdout } = run(['export', '--coq', fixturePath(SMALL), '-o', path()]);
  cpSync(/copy the folder (.*) beside/.exec(stdout)[1], path('formal'), { recursive: true });
  const coq = startProgram('sh', ['-c', /then run there: (.*)/.exec(stdout)[1]], { cwd: path() });
  expect(await coq.ended, coq.output.slice(-2000)).toBe(0);
  expect(coq.output).toContain('Axioms:');
  expect(existsSync(path('census_level_2.vo'))).toBe(true);

  const lines = censusLines(SMALL);
  lines.at(-2)[0].gram[0] -= 100;
  const [data, check] = censusToCoq(censusText(lines), 7, 'damaged')
    .slice(0, -1)
    .map(({ name, text }) => {
      writeFileSync(path(`${name}.v`), text);
      return spawnSync('coqc', ['-Q', 'formal', 'QMC', `${name}.v`], { cwd: path(), encoding: 'utf8' });
    });
  expect([data.status, check.status]).toEqual([0, 1]);
  expect(check.stderr).toContain('check lines = Ok 7');
});
