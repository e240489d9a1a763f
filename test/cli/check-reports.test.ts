import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch } from '../support/command-line.ts';

test('a broken claims file turns the reports red, and swapped arguments cost no claims file', () => {
  const path = scratch();
  const args = ['check', path('c.yaml'), '--junit', path('j.xml'), '--html', path('r.html')];
  writeFileSync(path('c.yaml'), '- {name: a, prove: 1 > 0}');
  expect(run(args).status).toBe(0);
  expect(run(['check', path('j.xml'), '--junit', path('c.yaml')]).status).toBe(2);
  expect(readFileSync(path('c.yaml'), 'utf8')).toBe('- {name: a, prove: 1 > 0}');
  writeFileSync(path('c.yaml'), '- {name: a, porve: 1 > 0}');
  expect(run(args).status).toBe(2);
  expect(readFileSync(path('j.xml'), 'utf8')).toMatch(/tests="1" failures="0" errors="1"[^]*<error .*line 1/);
  expect(readFileSync(path('r.html'), 'utf8')).toMatch(/FAILED[^]*line 1/);
});

const GREEN = '<?xml version="1.0"?><testsuite tests="1" failures="0" errors="0"/>';
const CLAIMS = '- {name: a, prove: 1 > 0}';

test.each([
  [['c.yaml', '--digits', 'abc'], /--digits must be a whole number/],
  [['--frobnicate', 'c.yaml'], /Unknown argument: frobnicate/],
  [['c.yaml', '--digits'], /Not enough arguments/],
  [['c.yaml', '--digits', '5'], /digits/],
  [['c.yaml', '--html', '.'], /cannot write/],
  [[], /check needs CLAIMS_FILE/],
])('the usage error in %j replaces a green JUnit report', (args, fault) => {
  const path = scratch();
  writeFileSync(path('c.yaml'), CLAIMS);
  writeFileSync(path('report'), GREEN);
  expect(run(['check', ...args, '--junit', 'report'], { cwd: path() }).status).toBe(2);
  const report = readFileSync(path('report'), 'utf8');
  expect(report).toContain('errors="1"');
  expect(report).toMatch(fault);
});

test('a usage error reaches the HTML report, and never replaces a claims file', () => {
  const path = scratch();
  writeFileSync(path('claims.txt'), CLAIMS);
  expect(run(['check', '--junit', 'claims.txt', '--html=r.html'], { cwd: path() }).status).toBe(2);
  expect(readFileSync(path('r.html'), 'utf8')).toMatch(/FAILED[^]*check needs CLAIMS_FILE/);
  expect(readFileSync(path('claims.txt'), 'utf8')).toBe(CLAIMS);
});
