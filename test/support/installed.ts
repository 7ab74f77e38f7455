import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packagePath } from '../../src/platform/package.ts';

export const exec = promisify(execFile);

/** Packs the program, and installs it from the registry's packages in a folder far from the checkout. */
export async function installPacked() {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-installed-'));
  const npm = (cwd, ...args) => exec('npm', [...args, '--ignore-scripts', '--silent'], { cwd });
  const { stdout } = await npm(packagePath(), 'pack', '--pack-destination', folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await npm(folder, 'install', '--prefer-offline', `./${stdout.trim().split('\n').at(-1)}`);
  // Compiling SQLite a second time would take minutes, and prove nothing of ours.
  const addon = join('node_modules', 'better-sqlite3', 'build', 'Release', 'better_sqlite3.node');
  if (existsSync(packagePath(addon))) cpSync(packagePath(addon), join(folder, addon));
  return {
    cli: join(folder, 'node_modules', '.bin', 'deskhand'),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
