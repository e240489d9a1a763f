import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { outcome, verify } from '../support/certificates.ts';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(packagePath('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(packagePath(page), 'utf8');

test('the worked examples verify, and there is one of each kind', async () => {
  const pages = read('docs/certificates.md') + read('docs/energy-certificates.md');
  const examples = [...pages.matchAll(/```json\n([^`]*)```/g)].map((match) => match[1]);
  for (const example of examples) expect(await outcome(verify(example))).toBe('verified: ');
  expect(new Set(examples.map((example) => /"kind": ?"(.*?)"/.exec(example)[1])).size).toBe(7);
});

test('links lead to files and headings that exist', () => {
  const anchors = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map((match) =>
      match[1]
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]*\.\w+)?(?:#([\w-]+))?\)/g)].map(([, file, anchor]) => [
      file ? join(dirname(page), file) : page,
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(
    links.filter(([file, anchor]) => !existsSync(packagePath(file)) || (anchor && !anchors(file).includes(anchor))),
  ).toEqual([]);
});

test('the claims page names what the audit leaves unchecked', () => {
  const [section] = /## What is not checked[^]*?\n## /.exec(read('docs/claims.md'));
  for (const place of ['g′ and g″', '(A.2)', '(4.18)', '(4.23)', '(4.25)', 'Lemma 5.5', 'Appendix B'])
    expect(section).toContain(place);
});
