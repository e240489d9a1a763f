import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import { ESLint } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';
import { fixturePath, fixtureText } from '../support/certificates.ts';
import { MAIN, run, runNode, scratch, start, until } from '../support/command-line.ts';

test.each([
  [0, 'verified', ['prove', '-x^2 <= 0', '--for', 'x in [-1,1]']],
  [1, 'refuted', ['prove', 'x > 0', '--for', 'x in [0,1]']],
  [3, 'undecided', ['prove', 'sqrt(2)^2 >= 2']],
  [2, 'error', ['prove', 'x >']],
  [2, 'error', []],
  [2, 'error', ['prove', '1 > 0', '--frobnicate']],
  [2, 'error', ['ratio', 'general', '--mu', '1', '--mu', '1/2']],
  [2, 'error', ['ratio', 'general', '--mu', '-1/3']],
  [2, 'error', ['verify', 'no-such-file']],
  [2, 'error', ['census', '--size', '8', '--level', '2']],
])('exit status %d for %s: %j', (status, verdict, args) => {
  const result = run([...args, '--json']);
  expect([result.status, result.json()]).toEqual([
    status,
    [expect.objectContaining({ verdict, statement: expect.any(String) })],
  ]);
  expect(result.stdout + result.stderr).not.toMatch(/internal fault|\n\s+at /);
});

test('help has examples, and output into a pipe has no colour', () => {
  const { status, stdout } = run(['solve', '--help']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('Examples:')]);
  expect(run(['prove', '1 > 0']).stdout).toMatch(/^verified {3}1 > 0\n/);
});

test('a certificate is saved only if verified, and never over an input', () => {
  const path = scratch();
  expect(run(['prove', '1 > 0', '-o', path('deep', 'a.json')]).status).toBe(0);
  expect(run(['prove', '0 > 1', '-o', path('deep', 'a.json')]).status).toBe(1);
  expect(run(['verify', path('deep', 'a.json')]).stdout).toMatch(/^verified.*\n +1 > 0\n/);
  writeFileSync(path('g.txt'), 'a b');
  expect([run(['bound', path('g.txt'), '-o', path('g.txt')]).status, readFileSync(path('g.txt'), 'utf8')]).toEqual([
    2,
    'a b',
  ]);
});

test('a write that fails midway leaves the earlier file', () => {
  const path = scratch();
  writeFileSync(path('a.json'), 'old');
  const limited = [
    '-c',
    'ulimit -f 1; exec "$@"',
    'sh',
    process.execPath,
    MAIN,
    'ratio',
    'general',
    '--mu',
    '1',
    '-o',
    path('a.json'),
  ];
  const { status, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
  expect([status, stderr, readdirSync(path()), readFileSync(path('a.json'), 'utf8')]).toEqual([
    2,
    expect.stringMatching(/^error: cannot write/m),
    ['a.json'],
    'old',
  ]);
});

test.each(['SIGKILL', 'SIGINT'])('a census resumes after %s', async (signal) => {
  const path = scratch();
  const args = ['census', '--size', '11', '--level', 'exact', '-o', path('c.jsonl.gz')];
  const first = start(args);
  await until(
    () => existsSync(path('c.jsonl.gz.checkpoint')) && readdirSync(path('c.jsonl.gz.checkpoint')).length > 10,
  );
  first.child.kill(signal);
  expect([await first.ended, existsSync(path('c.jsonl.gz'))]).toEqual([signal === 'SIGINT' ? 130 : null, false]);
  expect([run(args).status, readdirSync(path())]).toEqual([0, ['c.jsonl.gz']]);
});

test('verify joins a census to a ratio, in either order', () => {
  const { json } = run(['verify', '--json', fixturePath('ratio-general.json'), fixturePath('census-level-2.jsonl')]);
  expect(json().map(({ verdict, level }) => [verdict, level])).toEqual([
    ['verified', 2],
    ['verified', undefined],
  ]);
});

test('graphs come from a pipe one result each, or from UTF-16', () => {
  const { status, json } = run(['bound', '-', '--json'], { input: 'A_\nD?\nBw\n' });
  expect([status, json().map(({ line, verdict, lower }) => [line, verdict, lower])]).toEqual([
    2,
    [
      [1, 'verified', '4'],
      [2, 'error', undefined],
      [3, 'verified', '6'],
    ],
  ]);
  const input = Buffer.from('\ufeffsource;target;weight\r\né;b;0,5\r\n', 'utf16le');
  expect(run(['bound', '-', '--json'], { input }).json()[0].lower).toBe('2');
  expect(run(['bound', '-'], { input: Buffer.from('a b\né b', 'latin1') }).stderr).toMatch(/line 2 is not UTF-8/);
});

test('a graph comes with an account of its reading, and takes its weights where --weight says', () => {
  const path = scratch();
  writeFileSync(path('g.csv'), 'u,v,t\n0,1,2\n1,2,3\n1,2,3\n');
  const refused = run(['bound', path('g.csv')]);
  expect([refused.status, refused.stderr]).toEqual([2, expect.stringContaining('--weight "t"')]);
  expect(run(['bound', path('g.csv'), '--weight', 't']).stdout).toMatch(
    /read as +csv\n +weights +from the field "t": 2 to 3\n +warning +repeated in the same direction/,
  );
  expect(run(['solve', path('g.csv'), '--weight', 'none', '--json']).json()[0].reading).toMatchObject({
    format: 'csv',
    weights: { source: 'none', least: '1', greatest: '1' },
  });
  writeFileSync(path('g.mc'), '4 3\n0 1\n1 2\n2 3\n');
  expect(run(['bound', path('g.mc'), '--json']).json()[0].reading.format).toBe('rudy');
});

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

test("a step's slack is not printed as the statement's margin", () => {
  const { stdout } = run(['audit', '--only', 'bipartite-upper', '--verbose']);
  expect(stdout).toMatch(/step slack +at least .* no margin of the statement/);
  expect(stdout).not.toMatch(/^ +margin/m);
});

test('a gzip bomb is refused under a small heap', () => {
  const path = scratch();
  const spaces = gzipSync(Buffer.alloc(1 << 24, ' '));
  for (const first of ['{', `${fixtureText('census-exact.jsonl').split('\n')[0]}\n[`]) {
    writeFileSync(path('bomb.gz'), Buffer.concat([gzipSync(first), ...Array(200).fill(spaces)]));
    const { status, stderr } = runNode(['--max-old-space-size=512', MAIN, 'verify', path('bomb.gz')]);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/longer than/)]);
  }
});

test.each([
  [['worker', '--redis', 'redis://me:hunter2@127.0.0.1:1/x?y']],
  [['worker', '--redis', 'redis://me:hunter2/a@127.0.0.1:1']],
  [['census', '--size', '3', '--level', '2', 'redis://me:hunter2@127.0.0.1:1']],
])('a password is not echoed by %j', (args) => {
  const { status, stdout, stderr } = run(args);
  expect([status, (stdout + stderr).includes('hunter2')]).toEqual([2, false]);
});

test.each(['REDISS', ' rediss'])('%j starts with a TLS handshake, and not with the password', async (scheme) => {
  const received = [];
  const server = createServer((socket) =>
    socket.once('data', (data) => {
      received.push(data);
      socket.destroy();
    }),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const worker = start(['worker', '--redis', `${scheme}://me:hunter2@127.0.0.1:${server.address().port}`]);
  const TLS_HANDSHAKE = 0x16;
  expect([await worker.ended, received[0][0], received[0].includes('hunter2')]).toEqual([2, TLS_HANDSHAKE, false]);
});

test('lint keeps the verifier apart', async () => {
  const eslint = new ESLint({
    overrideConfig: [{ languageOptions: { parserOptions: { projectService: false } } }],
    ruleFilter: ({ ruleId }) => ruleId.startsWith('no-restricted'),
  });
  const lines = [
    "import '../generator/paper.ts';",
    "import '../cli/main.ts';",
    "import 'node:fs';",
    "import 'zod';",
    "void import('./json.ts');",
    'process.exit();',
    'Math.exp(1);',
    "import './json.ts';",
  ];
  const [{ messages }] = await eslint.lintText(lines.join('\n'), { filePath: 'verifier/index.ts' });
  expect(messages.map(({ line }) => line)).toEqual([1, 2, 3, 4, 5, 6, 7]);
});
