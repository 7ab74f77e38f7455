import mssql from 'mssql';
import { sqlName, type Column, type Table } from '../procedure.ts';
import { checked, type Scalar } from '../values.ts';

export function sqlType({ kind, length }: Column): mssql.ISqlType {
  if (kind === 'int') return mssql.Int();
  if (kind === 'bigint') return mssql.BigInt();
  if (kind === 'bool') return mssql.Bit();
  if (kind === 'time') return mssql.DateTime2(3);
  return mssql.NVarChar(length ?? mssql.MAX);
}

function literalOf(value: Scalar): string | null {
  if (value instanceof Date) return value.toISOString().slice(0, -1);
  return typeof value === 'string'
    ? value.replaceAll("'", "''")
    : value === null
      ? null
      : String(Number(value));
}

/**
 * Babelfish 4.3 pastes a table's text into a statement between quotes, and now and then reads its
 * other values as null. For a server that is seen to do the first, `literal` sends all as quoted text.
 */
export function tableOf(
  { typeName, shape }: Table,
  rows: Record<string, unknown>[],
  literal: boolean,
): mssql.Table {
  const table = new mssql.Table(`dbo.${typeName}`);
  const columns = Object.entries(shape);
  for (const [name, column] of columns)
    table.columns.add(sqlName(name), literal ? mssql.NVarChar(mssql.MAX) : sqlType(column));
  for (const row of rows) {
    const values = columns.map(([name, column]) => checked(name, column, row[name]));
    table.rows.add(...(literal ? values.map(literalOf) : values));
  }
  return table;
}
