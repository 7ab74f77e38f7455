import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A path inside the installed package, whatever the working directory is. */
export function packagePath(...parts: string[]): string {
  return join(import.meta.dirname, '..', '..', ...parts);
}

export const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as {
  version: string;
};
