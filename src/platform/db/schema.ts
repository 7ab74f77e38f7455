/** Reads the `sql` folder, and works out what brings a database up to it. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packagePath, version } from '../package.ts';
import { digest } from '../util/secrets.ts';

export type Engine = 'sqlite' | 'sqlserver';

/** A row of `schema_part`. Migrations run once; views, types and procedures are replaced. */
export interface Part {
  kind: 'version' | 'migration' | 'VIEW' | 'TYPE' | 'PROCEDURE';
  name: string;
  checksum: string;
}

export interface Source extends Part {
  sql: string;
}

function readFolder(folder: string, kindOf: (sql: string) => Part['kind']): Source[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.sql'))
    .map((file) => ({ file, name: basename(file, '.sql') }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ file, name }) => {
      const sql = readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n');
      const kind = kindOf(sql);
      // The number before a view's name only orders it after those that it uses.
      const objectName = kind === 'migration' ? name : name.replace(/^\d+_/, '');
      return { kind, name: objectName, checksum: digest(sql), sql };
    });
}

export function readSources(engine: Engine, root = packagePath('sql')): Source[] {
  const folder = (name: string) => join(root, engine, name);
  return [
    { kind: 'version', name: version, checksum: '', sql: '' },
    ...readFolder(folder('migrations'), () => 'migration'),
    ...readFolder(folder('shared'), (sql) => (/^CREATE TYPE/m.test(sql) ? 'TYPE' : 'VIEW')),
    ...readFolder(folder('procedures'), () => 'PROCEDURE'),
  ];
}

const isReplaced = ({ kind }: Part) => kind !== 'version' && kind !== 'migration';

function assertNotNewer(applied: Part[], sources: Source[]): void {
  for (const { kind, name, checksum } of applied) {
    const source = sources.find((part) => part.kind === kind && part.name === name);
    const newer =
      (kind === 'migration' && !source) ||
      (kind === 'version' && name.localeCompare(version, 'en', { numeric: true }) > 0);
    if (newer) {
      throw new Error(
        `The database is newer than this program (it has ${kind} ${name}; this is Deskhand ` +
          `${version}). Upgrade Deskhand.`,
      );
    }
    if (kind === 'migration' && source?.checksum !== checksum) {
      throw new Error(`The database was made with a different version of migration ${name}.`);
    }
  }
}

export interface Upgrade {
  drop: Part[];
  run: Source[];
}

/** Undefined when the database is up to date. */
export function planUpgrade(applied: Part[], sources: Source[]): Upgrade | undefined {
  assertNotNewer(applied, sources);
  const present = new Set(applied.map((part) => part.name + part.checksum));
  const missing = sources.filter((part) => !present.has(part.name + part.checksum));
  if (missing.length === 0 && applied.length === sources.length) return undefined;
  return {
    drop: applied.filter(isReplaced).reverse(),
    run: [...missing.filter(({ kind }) => kind === 'migration'), ...sources.filter(isReplaced)],
  };
}
