import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/platform/package.ts';

const packages = Object.entries(
  JSON.parse(readFileSync(packagePath('package-lock.json'), 'utf8')).packages,
);

test('the lock file names no registry', () => {
  expect(packages.filter(([, { resolved }]) => resolved)).toEqual([]);
});

test('nothing that Deskhand requires has an install script, which npm 12 would block', () => {
  expect(packages.filter(([, one]) => one.hasInstallScript && !one.optional && !one.dev)).toEqual(
    [],
  );
});

// npm drops this line when it rewrites the lock file. Without it, `npm ci` runs node-gyp on the
// driver, and removes the driver where that fails.
test('better-sqlite3 13 is marked "gypfile": false', () => {
  expect(Object.fromEntries(packages)['node_modules/better-sqlite3-13'].gypfile).toBe(false);
});
