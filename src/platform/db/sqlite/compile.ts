/**
 * Turns the SQLite twin of a procedure into a function. Its statements end with a semicolon at the
 * end of a line. A column named `"@name"` sets a variable, as `SELECT @name = …` does in T-SQL;
 * `SELECT refuse('reason') WHERE …` is `THROW 50001`; any other statement with rows is a result set.
 * `FOR EACH ROW OF @table` runs the statement after it with each row's columns as its variables; a
 * variable that it sets gets a JSON array of all the values.
 */
import type Sqlite from 'better-sqlite3';
import type { Column, Procedure, Table } from '../procedure.ts';
import { assertColumns, checked, outcomeReader, type Scalar } from '../values.ts';
import { plans } from './plans.ts';

type Variables = Record<string, unknown>;

export interface Compiled {
  writes: boolean;
  run(args: Variables): unknown;
}

const LOOP = /^\s*FOR EACH ROW OF @(\w+)/;

function plain(value: Scalar): string | number | null {
  return typeof value === 'boolean' || value instanceof Date ? Number(value) : value;
}

/** better-sqlite3 binds a number as a float, and a BigInt as an integer. */
function bound(value: unknown): unknown {
  return Number.isInteger(value) ? BigInt(value as number) : value;
}

function argument(name: string, param: Column | Table, value: unknown): unknown {
  if (param.kind !== 'table') return bound(plain(checked(name, param, value)));
  const columns = Object.entries(param.shape);
  const rows = (value as Variables[]).map((row) =>
    Object.fromEntries(columns.map(([key, type]) => [key, plain(checked(key, type, row[key]))])),
  );
  return JSON.stringify(rows);
}

function prepareStep(connection: Sqlite.Database, sql: string) {
  const { general, planFor } = plans(sql.replace(LOOP, ''), (text) => {
    const statement = connection.prepare<Variables, unknown[]>(text);
    return statement.reader ? statement.raw() : statement;
  });
  const { reader, readonly } = general;
  const names = reader ? general.columns().map(({ name }) => name) : [];
  const assigns = names.filter((name) => name.startsWith('@')).map((name) => name.slice(1));
  const isResult = reader && assigns.length === 0 && !names[0]?.startsWith('refuse(');

  function once(variables: Variables): unknown[][] {
    if (reader) return planFor(variables).all(variables);
    planFor(variables).run(variables);
    return [];
  }

  const table = LOOP.exec(sql)?.[1] ?? '';
  const forEachRow = (variables: Variables) => {
    const rows = (JSON.parse(variables[table] as string) as Variables[]).flatMap((row) => {
      for (const name in row) row[name] = bound(row[name]);
      return once({ ...variables, ...row });
    });
    return isResult ? rows : [assigns.map((_, at) => JSON.stringify(rows.map((row) => row[at])))];
  };
  return { names, assigns, isResult, writes: !readonly, run: table ? forEachRow : once };
}

export function compile(connection: Sqlite.Database, procedure: Procedure, sql: string): Compiled {
  const steps = sql
    .replace(/^\s*--.*$/gm, '')
    // SQLite plans a statement anew for each value of a bare LIMIT variable.
    .replace(/\b(LIMIT|OFFSET) @\w+/g, '$& + 0')
    .split(/;$/m)
    .filter((statement) => statement.trim() !== '')
    .map((statement) => prepareStep(connection, statement));
  assertColumns(
    procedure,
    steps.filter(({ isResult }) => isResult).map(({ names }) => names),
  );
  const params = Object.entries(procedure.params);
  const outcomeOf = outcomeReader(procedure);

  return {
    writes: steps.some(({ writes }) => writes),
    run(args) {
      const variables: Variables = {};
      for (const [name, param] of params) variables[name] = argument(name, param, args[name]);

      const sets: unknown[][][] = [];
      for (const { run, assigns, isResult } of steps) {
        const rows = run(variables);
        if (isResult) sets.push(rows);
        // As in T-SQL, a variable keeps its value when there is no row.
        assigns.forEach((name, at) => {
          variables[name] = rows[0] ? bound(rows[0][at]) : (variables[name] ?? null);
        });
      }
      return outcomeOf(sets);
    },
  };
}
