import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // No test measures time. These only end a hang.
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/{verifier,generator,library,cli,project}/**/*.test.ts'],
          testTimeout: 170_000,
          hookTimeout: 170_000,
          isolate: false,
        },
      },
      {
        test: {
          name: 'external',
          include: ['test/external/*.test.ts', 'test/project/mutated-certificates.test.ts'],
          env: { MUTANTS_EACH: '650' },
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
    maxWorkers: 2,
  },
});
