import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const project = (name, options) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.ts`], ...options },
});

export default defineConfig({
  root: join(import.meta.dirname, '..'),
  test: {
    testTimeout: process.env.CI ? 180_000 : 60_000,
    hookTimeout: 300_000,
    maxWorkers: 2,
    // Nothing is mocked and there is no global state, so files can share their loaded modules.
    isolate: false,
    projects: [
      project('app', { globalSetup: 'test/support/calls.ts' }),
      project('system'),
      project('install', { testTimeout: 900_000, hookTimeout: 900_000 }),
      project('sql'),
      project('scores'),
    ],
  },
});
