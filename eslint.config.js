import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['{verifier,generator,library,cli,browser,bench}/**/*.ts'];

// ECMAScript leaves the accuracy of these to the engine.
const INEXACT_MATH =
  'pow exp expm1 log log1p log2 log10 sin cos tan asin acos atan atan2 sinh cosh tanh cbrt hypot random';

export default ts.config(
  { ignores: ['dist/', 'reports/', '.stryker-tmp/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: SOURCE,
    ignores: ['generator/kernels/assembly/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['verifier/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex:
                '^(?!\\.\\.?/|(decimal\\.js|fraction\\.js|interval-arithmetic)$)|/(generator|library|cli|browser|bench|test|scripts|dist|node_modules)/',
              message: 'The verifier imports only itself and its three arithmetic packages.',
            },
          ],
        },
      ],
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportExpression', message: 'The verifier loads no code at run time.' },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'global', 'globalThis', 'fetch', 'eval'],
      'no-restricted-properties': [
        'error',
        ...INEXACT_MATH.split(' ').map((property) => ({ object: 'Math', property })),
      ],
    },
  },
);
