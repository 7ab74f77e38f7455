import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../../src/platform/package.ts';
import { RELEASES } from '../../released/released.ts';

const released = RELEASES.flatMap(({ path }) =>
  readFileSync(path('migrations.sha256'), 'utf8').trim().split('\n'),
).map((line) => line.split(/\s+/).reverse());

// A database refuses to open when a migration that it has run has changed since.
test.each(released)('%s is as it was released', (file, checksum) => {
  const bytes = readFileSync(packagePath(file));
  expect(createHash('sha256').update(bytes).digest('hex')).toBe(checksum);
});
