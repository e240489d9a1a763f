// The settings of `npm run test:mutation`.
export default {
  testRunner: 'vitest',
  vitest: { configFile: 'test/support/vitest.mutation.js', related: false },
  // The claim statements are text and data. Their tests are in test/library/paper.test.ts.
  mutate: [
    'verifier/**/*.ts',
    '!verifier/claims/{section-*,errata,beyond,catalogue,assumed}.ts',
    '!verifier/limits.ts',
  ],
  mutator: { excludedMutations: ['StringLiteral'] },
  ignoreStatic: true,
  ignorePatterns: ['docs', 'reports'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'clear-text', 'json', 'html'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  incremental: true,
  timeoutMS: 3000,
};
