import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch } from '../../support/command-line.ts';

test('best takes a formula with a leading minus, and writes a certificate and a plot of each variable', () => {
  const path = scratch();
  const problem = ['-(p-x)^2', '--max', 'p in [0,1]', '--min', 'x in [0,1]'];
  const { status, json } = run(['best', ...problem, '--json', '-o', path('best.json'), '--html', path('best.html')]);
  expect(status).toBe(0);
  expect(json()).toMatchObject([{ lower: '-0.25000004', upper: '-0.24999996', parameters: { p: '0.5' } }]);
  expect(run(['verify', path('best.json')]).status).toBe(0);
  const panels = readFileSync(path('best.html'), 'utf8').match(/The \w+ against \w/g);
  expect(panels).toEqual(['The formula against x', 'The minimum against p']);
});
