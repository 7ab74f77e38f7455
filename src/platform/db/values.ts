/** What both engines do to values on the way in and out, so that they can't be told apart. */
import { storable } from '../util/text.ts';
import { sqlName, type Column, type Procedure, type ResultSet } from './procedure.ts';

export type Scalar = string | number | boolean | Date | null;

export function checked(name: string, column: Column, value: unknown): Scalar {
  if (value === null || value === undefined) {
    if (column.nullable) return null;
    throw new TypeError(`@${name} needs a value`);
  }
  if (column.kind === 'ids') return JSON.stringify(value);
  if (column.kind === 'int' && value !== ((value as number) | 0)) {
    throw new RangeError(`@${name} is not a 32-bit whole number`);
  }
  if (typeof value !== 'string') return value as Scalar;
  // SQL Server would cut the text off without a word.
  if (column.length !== undefined && value.length > column.length) {
    throw new RangeError(`@${name} is longer than ${column.length} characters`);
  }
  return storable(value);
}

/** Fails unless a procedure returns the result sets and columns of its signature. */
export function assertColumns({ results }: Procedure, actual: string[][]): void {
  const declared = Object.values(results).map(({ shape }) => Object.keys(shape).map(sqlName));
  if (JSON.stringify(declared) !== JSON.stringify(actual)) {
    throw new TypeError(`returns ${JSON.stringify(actual)}, not ${JSON.stringify(declared)}`);
  }
}

function decoded(kind: Column['kind'], value: unknown): unknown {
  if (value === null) return null;
  if (kind === 'bool') return Boolean(value);
  if (kind === 'time') return new Date(value as number | Date);
  if (kind === 'bigint') return Number(value);
  return value;
}

function resultReader({ count, shape }: ResultSet): (rows: unknown[][]) => unknown {
  const columns = Object.entries(shape).map(([name, { kind }], at) => ({ name, kind, at }));
  // A copy of a whole row keeps V8's fast layout; one that grows column by column loses it.
  const blank = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const rowOf = (values: unknown[]) => {
    const row: Record<string, unknown> = { ...blank };
    for (const { name, kind, at } of columns) row[name] = decoded(kind, values[at]);
    return row;
  };
  return (rows) => {
    if (count === 'many') return rows.map(rowOf);
    if (rows.length > 1 || (count === 'one' && rows.length === 0)) {
      throw new RangeError(`returned ${rows.length} rows where one is declared`);
    }
    return rows[0] && rowOf(rows[0]);
  };
}

/** Returns what turns a procedure's rows of values into its outcome. */
export function outcomeReader({ results }: Procedure): (sets: unknown[][][]) => unknown {
  const readers = Object.entries(results).map(([name, set]) => ({ name, read: resultReader(set) }));
  return (sets) => {
    const outcome: Record<string, unknown> = {};
    readers.forEach(({ name, read }, at) => (outcome[name] = read(sets[at] ?? [])));
    return outcome;
  };
}
