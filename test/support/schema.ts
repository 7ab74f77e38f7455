import { readSources } from '../../src/platform/db/schema.ts';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';
import { addFunctions } from '../../src/platform/db/sqlite/functions.ts';
import { migrate } from '../../src/platform/db/sqlite/migrate.ts';
import { plans } from '../../src/platform/db/sqlite/plans.ts';

let schema;

/** Rows about the schema, as the migrations leave it. */
function inSchema(query, ...values) {
  if (!schema) {
    addFunctions((schema = openSqliteFile(':memory:')));
    migrate(schema, readSources('sqlite'));
  }
  return schema
    .prepare(query)
    .raw()
    .all(...values);
}

/** Each as `[table, column]`. */
export const foreignKeysTo = (table) =>
  inSchema(
    `SELECT t.name, k."from" FROM sqlite_schema AS t, pragma_foreign_key_list(t.name) AS k
     WHERE t.type = 'table' AND k."table" = ?`,
    table,
  );

/** Columns whose names say that they refer to a ticket or a person, and that have no foreign key. */
export const looseReferences = () =>
  inSchema(
    `SELECT t.name, c.name FROM pragma_table_list AS t, pragma_table_info(t.name) AS c
     WHERE t.type = 'table' AND (c.name LIKE '%ticket_id' OR c.name LIKE '%person_id')
       AND c.name NOT IN (SELECT "from" FROM pragma_foreign_key_list(t.name))`,
  );

export const textColumns = () =>
  inSchema(
    `SELECT t.name, c.name FROM pragma_table_list AS t, pragma_table_info(t.name) AS c
     WHERE t.type = 'table' AND c.type = 'TEXT' AND t.name NOT LIKE 'sqlite%'`,
  );

/** The statements of some procedures or views, each on one line. */
export function statementsOf(engine, names) {
  return readSources(engine)
    .filter(({ name }) => names.includes(name))
    .flatMap(({ sql }) =>
      sql
        .replace(/--.*|dbo\./g, '')
        .replace(/\s+/g, ' ')
        .split(/;|UNION ALL/),
    );
}

/** The steps of SQLite's plans for a procedure, when it is given every filter. */
export function planOf(procedure) {
  const { sql } = readSources('sqlite').find(({ name }) => name === procedure);
  const variables = Object.fromEntries(sql.match(/(?<=@)\w+/g)?.map((name) => [name, 1]) ?? []);
  return sql
    .replace(/^\s*(--.*|FOR EACH ROW OF @\w+)/gm, '')
    .split(/;$/m)
    .filter((statement) => statement.trim())
    .map((statement) => plans(statement, (text) => text).planFor(variables))
    .flatMap((statement) => inSchema(`EXPLAIN QUERY PLAN ${statement}`, variables))
    .map((step) => step.at(-1));
}

/** What SQLite reads from end to end for a procedure, by the names in its plans. */
export const scansOf = (procedure) =>
  planOf(procedure).flatMap((step) => /^SCAN (\S+)/.exec(step)?.[1] ?? []);
