import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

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
