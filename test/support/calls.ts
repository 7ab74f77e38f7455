/** The names of the procedures that the last `npm test` called, for `npm run test:sql`. */
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { packagePath } from '../../src/platform/package.ts';

export const CALLS_FILE = packagePath('node_modules', '.cache', 'deskhand', 'procedure-calls');

const recorded = new Set();

/** Vitest runs this before `npm test`, so that the calls of other runs count for nothing. */
export function setup() {
  mkdirSync(dirname(CALLS_FILE), { recursive: true });
  writeFileSync(CALLS_FILE, '');
}

export function record(name) {
  if (recorded.has(name)) return;
  recorded.add(name);
  mkdirSync(dirname(CALLS_FILE), { recursive: true });
  appendFileSync(CALLS_FILE, `${name}\n`);
}
