/**
 * The one place that loads better-sqlite3. Version 13 carries its binaries, so it needs neither an
 * install script nor a compiler; but below Node-API 10 loading it kills the process. Version 12
 * serves there, and is built by its install script. Both are optional, so either may be absent.
 */
import { createRequire } from 'node:module';
import type Sqlite from 'better-sqlite3';

const require = createRequire(import.meta.url);

const REINSTALL = 'Install Deskhand again with this Node, and without --omit=optional';
const BUILD =
  'Use Node 22.14 or later, and install Deskhand again. On this Node, the install script of ' +
  'better-sqlite3 must run: install again with npm 10 or 11, or with npm 12 run ' +
  '"npm approve-scripts better-sqlite3 && npm rebuild better-sqlite3". ' +
  'The script needs to reach GitHub, or else Python, make and a C++ compiler';

function loadDriver(): typeof Sqlite {
  const current = Number(process.versions.napi) >= 10;
  const failures: string[] = [];
  for (const name of current ? ['better-sqlite3-13', 'better-sqlite3'] : ['better-sqlite3']) {
    try {
      const Driver = require(name) as typeof Sqlite;
      // The binary is loaded with the first connection.
      new Driver(':memory:').close();
      return Driver;
    } catch (error) {
      failures.push(`${name}: ${(error as Error).message.replace(/\.? ?(Tried:|\n).*/s, '')}`);
    }
  }
  throw new Error(
    `No SQLite driver loads on Node ${process.versions.node} (${failures.join('; ')}). ` +
      (current ? REINSTALL : BUILD),
  );
}

let Driver: typeof Sqlite | undefined;

/** The driver is loaded only now, so a desk on SQL Server serves without one. */
export function openSqliteFile(file: string, options?: Sqlite.Options): Sqlite.Database {
  Driver ??= loadDriver();
  return new Driver(file, options);
}
