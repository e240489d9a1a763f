import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run, scratch } from '../../support/command-line.ts';

test("users' text stays text in JUnit XML, in a report and in a terminal", () => {
  const path = scratch();
  writeFileSync(
    path('c.json'),
    JSON.stringify([
      { name: '<script>"\u001b[2J', prove: 'x < 1/2', for: 'x in [0,1]' },
      { name: 'fine', prove: '1 > 0' },
    ]),
  );
  const { status, stdout } = run(['check', path('c.json'), '--junit', path('j.xml'), '--html', path('r.html')]);
  const [xml, html] = ['j.xml', 'r.html'].map((name) => readFileSync(path(name), 'utf8'));
  expect([status, xml, html]).toEqual([
    1,
    expect.stringContaining('tests="2" failures="1" errors="0"'),
    expect.stringContaining('aria-label="counterexample"'),
  ]);
  expect(
    [xml + html]
      .filter((text) => text.includes('<script>'))
      .concat([xml + html + stdout].filter((text) => text.includes('\u001b'))),
  ).toEqual([]);
});
