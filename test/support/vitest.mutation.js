import { defineConfig } from 'vitest/config';

// Mutants face only the quick tests that run the verifier in this process.
export default defineConfig({
  test: { root: '.', include: ['test/verifier/*.test.ts'], testTimeout: 60_000, isolate: false },
});
