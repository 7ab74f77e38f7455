/** Loaded into the program by `pausedAtRename`. */
import files from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

if (process.env.WITHOUT_JANITOR && process.argv[1].endsWith('janitor.js')) process.exit();

files.rename = () => {
  console.error('Paused');
  return new Promise(() => setInterval(() => undefined, 1000));
};
syncBuiltinESMExports();
