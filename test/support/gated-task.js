import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Keeps a lane busy until a file appears. */
export async function waitFor(path) {
  while (!existsSync(path)) await sleep(20);
}
