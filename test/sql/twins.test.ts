import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sqlName } from '../../src/platform/db/procedure.ts';
import { readSources } from '../../src/platform/db/schema.ts';
import { tablesOf } from '../../src/platform/db/snapshot.ts';
import { compile } from '../../src/platform/db/sqlite/compile.ts';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';
import { addFunctions } from '../../src/platform/db/sqlite/functions.ts';
import { migrate } from '../../src/platform/db/sqlite/migrate.ts';
import { packagePath } from '../../src/platform/package.ts';
import { CALLS_FILE } from '../support/calls.ts';
import { sqliteTables, sqlServerTables } from './tables.ts';

const filesIn = (folder) =>
  readdirSync(packagePath(folder), { recursive: true })
    .filter((file) => file.includes('.'))
    .sort();

const signatures = [];
for (const file of filesIn('src').filter((name) => name.endsWith('procedures.ts'))) {
  for (const exported of Object.values(await import(packagePath('src', file)))) {
    if (exported.params && exported.results)
      signatures.push({ ...exported, file: join(dirname(file), `${exported.name}.sql`) });
  }
}

const tsql = readSources('sqlserver');
const sqlite = openSqliteFile(':memory:');
addFunctions(sqlite);
migrate(sqlite, readSources('sqlite'));

const code = (sql) => sql.replace(/--.*$/gm, '');
const matches = (sql, pattern) => [...new Set(code(sql).match(pattern))].sort();

function typeOf({ kind, length, typeName }) {
  const types = {
    int: 'int',
    bigint: 'bigint',
    bool: 'bit',
    time: 'datetime2(3)',
    table: `dbo.${typeName} READONLY`,
  };
  return types[kind] ?? `nvarchar(${length ?? 'max'})`;
}

test.each(['sqlserver', 'sqlite'])('%s has a file for each signature, and no other', (engine) => {
  expect(filesIn(`sql/${engine}/procedures`)).toEqual(signatures.map(({ file }) => file).sort());
});

test('the engines have the same migrations, views, tables and columns', () => {
  const names = (sources) => sources.filter(({ kind }) => kind !== 'TYPE').map(({ name }) => name);
  expect(names(readSources('sqlite'))).toEqual(names(tsql));
  const migrations = tsql.filter(({ kind }) => kind === 'migration').map(({ sql }) => sql);
  expect(sqliteTables(sqlite)).toEqual(sqlServerTables(migrations));
});

// A restore goes by AUTOINCREMENT to know where it must turn IDENTITY_INSERT on.
test('the same tables have IDENTITY and AUTOINCREMENT', () => {
  const numbered = tsql
    .filter(({ kind }) => kind === 'migration')
    .flatMap(({ sql }) => [...sql.matchAll(/CREATE TABLE dbo\.(\w+)[^;]*\bIDENTITY\b/g)])
    .map(([, name]) => name);
  const twins = tablesOf(sqlite).flatMap(({ name, hasIdentity }) => (hasIdentity ? name : []));
  expect(twins.sort()).toEqual(numbered.sort());
});

describe.each(signatures)('$name', (signature) => {
  const [first, second] = ['sqlserver', 'sqlite'].map((engine) => {
    const path = packagePath('sql', engine, 'procedures', signature.file);
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  });
  const params = Object.entries(signature.params);

  test('agrees with its signature and its twin', () => {
    const [, name, header, body] = /CREATE PROCEDURE dbo\.(\w+)([^]*?)^AS$([^]*)/m.exec(
      code(first),
    );
    expect(name).toBe(signature.name);
    const declared = header
      .split(',')
      .map((text) => text.trim())
      .filter(Boolean);
    expect(declared.sort()).toEqual(params.map(([key, type]) => `@${key} ${typeOf(type)}`).sort());

    const keys = params.map(([key]) => `@${key}`).sort();
    const looped = matches(second, /(?<=FOR EACH ROW OF @)\w+/g).flatMap((table) =>
      Object.keys(signature.params[table].shape).map((column) => `@${column}`),
    );
    const locals = [...matches(second, /(?<=")@\w+/g), ...looped];
    expect(
      matches(second, /@\w+/g).filter((key) => !locals.includes(key) || keys.includes(key)),
    ).toEqual(keys);
    expect(matches(body, /@\w+/g)).toEqual(expect.arrayContaining(keys));
    expect(matches(second, /(?<=refuse\()'.*?'/g)).toEqual(
      matches(body, /(?<=THROW 50001, )'.*?'/g),
    );
    expect(() => compile(sqlite, signature, second)).not.toThrow();

    for (const [, { typeName, shape }] of params.filter(([, { kind }]) => kind === 'table')) {
      const columns = tsql
        .find((part) => part.name === typeName)
        .sql.match(/(?<=^ {2})\w+ [\w()]+/gm);
      expect(columns).toEqual(
        Object.entries(shape).map(([key, type]) => `${sqlName(key)} ${typeOf(type)}`),
      );
    }
  });
});

test('the suite has called every procedure', () => {
  const called = existsSync(CALLS_FILE) ? readFileSync(CALLS_FILE, 'utf8').split('\n') : [];
  const missed = signatures.map(({ name }) => name).filter((name) => !called.includes(name));
  expect(missed, 'run npm test first').toEqual([]);
});
