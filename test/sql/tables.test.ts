import { expect, test } from 'vitest';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';
import { sqliteTables, sqlServerTables } from './tables.ts';

/** Both engines' tables, after a change to a table that they agreed on. */
function after(tsql, sqlite) {
  const connection = openSqliteFile(':memory:');
  connection.exec(`CREATE TABLE t (id INTEGER PRIMARY KEY, a TEXT NULL, b TEXT NULL); ${sqlite}`);
  const first = 'CREATE TABLE dbo.t (id int IDENTITY PRIMARY KEY, a bit NULL, b bit NULL);';
  return [sqlServerTables([first, tsql]), sqliteTables(connection)];
}

const ADD_C = 'ALTER TABLE t ADD COLUMN c TEXT NULL;';
const ADD_D = "ALTER TABLE t ADD COLUMN d TEXT NOT NULL DEFAULT '';";

test.each([
  ['ALTER TABLE dbo.t ADD c decimal(9, 2) NULL;', ADD_C],
  [
    "ALTER TABLE dbo.t\n  ADD c int NULL, -- it's, so\n  d nvarchar(9) NOT NULL DEFAULT N',;--';",
    ADD_C + ADD_D,
  ],
  ["EXEC('ALTER TABLE dbo.t ADD d nvarchar(9) NOT NULL DEFAULT N''a, b''');", ADD_D],
  [
    'ALTER TABLE dbo.t ADD c int NULL\nGO\nUPDATE dbo.t SET a = 1, c = 2 WHERE b IS NOT NULL',
    ADD_C,
  ],
  [
    'ALTER TABLE dbo.t ADD c int REFERENCES dbo.t (id) ON DELETE SET NULL, d int NOT NULL',
    ADD_C + ADD_D,
  ],
  ['ALTER TABLE dbo.t ADD d int NULL; ALTER TABLE dbo.t ALTER COLUMN d int NOT NULL;', ADD_D],
  ['ALTER TABLE dbo.t DROP COLUMN a, b;', 'ALTER TABLE t DROP a; ALTER TABLE t DROP b;'],
  ['ALTER TABLE dbo.t ADD CONSTRAINT a UNIQUE (a, b); ALTER TABLE dbo.t DROP CONSTRAINT a;', ''],
  ['DROP TABLE dbo.t;', 'DROP TABLE t;'],
])('twins agree after %s', (tsql, sqlite) => {
  const [first, second] = after(tsql, sqlite);
  expect(first).toEqual(second);
});

test.each([
  ['a column that SQLite lacks', 'ALTER TABLE dbo.t ADD c int NULL, d int NOT NULL;', ADD_C],
  ['a column that SQL Server lacks', '-- ALTER TABLE dbo.t ADD c int NULL;', ADD_C],
  ['a column added in EXEC alone', "EXEC(N'ALTER TABLE dbo.t ADD c int NULL');", ''],
  ['a column dropped from one', 'ALTER TABLE dbo.t DROP COLUMN a;', ''],
  ['a column that one requires', 'ALTER TABLE dbo.t ADD c int NOT NULL DEFAULT 0;', ADD_C],
  ['a table that SQLite lacks', 'CREATE TABLE dbo.u (id int NULL);', ''],
  ['a table that SQL Server lacks', '', 'CREATE TABLE u (id INTEGER NULL);'],
])('twins differ by %s', (_, tsql, sqlite) => {
  const [first, second] = after(tsql, sqlite);
  expect(first).not.toEqual(second);
});

test('a change that the check cannot read is not passed over', () => {
  expect(() => after('ALTER TABLE dbo.t SWITCH TO dbo.u;', '')).toThrow('cannot read');
});
