import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { eventually, launch } from './program.ts';

/** Every file in a data folder but the database, and every scratch folder. */
export function leftIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() || entry.name.startsWith('scratch-'))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !path.startsWith('deskhand.db'));
}

/** Starts a command, and holds it where it first puts a file into place: its work is nearly done. */
export async function pausedAtRename(args, env, { janitor = true } = {}) {
  const pause = pathToFileURL(join(import.meta.dirname, 'pause-at-rename.js'));
  const running = launch(args, {
    ...env,
    NODE_OPTIONS: `--import=${pause}`,
    WITHOUT_JANITOR: janitor ? '' : 'yes',
  });
  function kill(signal) {
    running.child.kill(signal);
    return running.ended;
  }
  onTestFinished(() => kill('SIGKILL'));
  await eventually(() => expect(running.stderr).toContain('Paused'));
  return { kill };
}
