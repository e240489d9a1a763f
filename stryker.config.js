// The settings of `npm run test:mutation`.
export default {
  plugins: ['./test/mutation/runner.js', './test/mutation/messages.js'],
  testRunner: 'bundled',
  ignorers: ['messages'],
  mutate: ['verifier/**/*.ts'],
  ignorePatterns: ['docs', 'reports'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'json', 'html'],
  maxTestRunnerReuse: 200,
  timeoutMS: 10_000,
  dryRunTimeoutMinutes: 20,
  warnings: { slow: false },
};
