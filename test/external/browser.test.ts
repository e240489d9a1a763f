import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { packagePath } from '../../generator/package-root.ts';
import { fixturePath, FIXTURES, fixtureText } from '../support/certificates.ts';
import { run, scratch } from '../support/command-line.ts';

let browser;

beforeAll(async () => {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
  browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
});
afterAll(() => browser?.close());

/** Opens a file, and collects console errors and requests for anything else. */
async function open(path, width = 1100) {
  const page = await browser.newPage({ viewport: { width, height: 900 } });
  const problems = [];
  const url = pathToFileURL(path).href;
  page.setDefaultTimeout(120_000);
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'request',
    (request) => request.url() !== url && !/^(data|blob):/.test(request.url()) && problems.push(request.url()),
  );
  await page.goto(url);
  return { page, problems };
}

/** The text of each typeset formula that is taller than its box, and so is cut off or has a scroll bar. */
const overflowingFormulas = (page) =>
  page
    .locator('.typeset')
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollHeight > box.clientHeight).map((box) => box.textContent));

const VERIFIER = packagePath('dist', 'qmc-cert-verifier.html');
const finished = (page) => page.locator('#summary', { hasText: 'verified' }).textContent();

test('the page verifies a certificate of each kind, and joins a ratio to its census', async () => {
  const { page, problems } = await open(VERIFIER);
  await page.setInputFiles('input', [
    ...FIXTURES.map(fixturePath),
    packagePath('certificates', 'census-level-2-s11.jsonl.gz'),
  ]);
  await page.locator('progress').first().waitFor();
  expect(await finished(page)).toMatch(/^17 of 17 verified/);
  expect(await page.locator('article', { hasText: 'ratio-general.json' }).textContent()).toContain(
    'at every level k ≥ 2',
  );
  expect(problems).toEqual([]);
});

test("it rejects dropped bad files, and a certificate's text stays text", async () => {
  const { page, problems } = await open(VERIFIER, 380);
  const markup = '<img src=x onerror=alert(1)>';
  const files = [
    ['false.json', fixtureText('ratio-general.json').replace('"0.6"', '"0.61"')],
    [`${markup}.json`, fixtureText('inequality.json').replace('acos', markup)],
    ['cut.gz', readFileSync(packagePath('certificates', 'census-level-2-s9.jsonl.gz')).subarray(0, -4)],
  ].map(([name, content]) => [name, [...Buffer.from(content)]]);
  await page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of dropped) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
  expect(await finished(page)).toBe('0 of 3 verified.');
  expect(await page.locator('.verdict').allTextContents()).toEqual(['rejected', 'error', 'error']);
  expect([await page.locator('img').count(), await page.locator('.statement').nth(1).textContent(), problems]).toEqual([
    0,
    expect.stringContaining(markup),
    [],
  ]);
});

test('the audit report loads on its own, wide and narrow', async () => {
  const file = scratch()('report.html');
  expect(run(['audit', '--html', file]).status).toBe(0);
  for (const width of [1100, 380]) {
    const { page, problems } = await open(file, width);
    expect(await page.locator('.banner').textContent()).toBe('All 29 claims are verified.');
    const counts = await Promise.all(
      ['article:has(.katex)', '.katex-error', 'figure svg[role=img]'].map((selector) => page.locator(selector).count()),
    );
    expect([counts, await page.evaluate(() => document.documentElement.scrollWidth), problems]).toEqual([
      [29, 0, 17],
      width,
      [],
    ]);
    expect(await overflowingFormulas(page)).toEqual([]);
  }
});

test.each([
  [['prove', 'x*exp(-x) < 0.36', '--for', 'x in [0,3]']],
  [['prove', 'x*y < 0.9 + z', '--for', 'x in [0,1]', '--for', 'y in [0,1]', '--for', 'z in [0,1]']],
  [['prove', 'x^2^2 + √(1 + √x) < 2', '--for', 'x in [0,1]']],
  [['ratio', 'general', '--at-least', '0.604']],
])('the report of %j shows the counterexample', async (args) => {
  const file = scratch()('report.html');
  expect(run([...args, '--html', file]).status).toBe(1);
  const { page, problems } = await open(file);
  expect([await page.locator('circle[aria-label=counterexample]').first().isVisible(), problems]).toEqual([true, []]);
  expect(await overflowingFormulas(page)).toEqual([]);
});
