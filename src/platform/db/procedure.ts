/** The vocabulary in which a procedure's signature is declared, once, for both engines. */

export interface Column<T = unknown> {
  kind: 'int' | 'bigint' | 'bool' | 'time' | 'text' | 'ids';
  /** In UTF-16 units, as `nvarchar` counts; unset for `nvarchar(max)`. */
  length?: number;
  nullable?: boolean;
  /** Never set: it carries the TypeScript type. */
  type?: T;
}

export type Shape = Record<string, Column>;

/** A table-valued parameter on SQL Server; a JSON array of objects for `json_each` on SQLite. */
export interface Table<S extends Shape = Shape> {
  kind: 'table';
  typeName: string;
  shape: S;
}

export type Params = Record<string, Column | Table>;

export interface ResultSet<S extends Shape = Shape, C = 'one' | 'maybe' | 'many'> {
  count: C;
  shape: S;
}

export type Results = Record<string, ResultSet>;

export interface Procedure<P extends Params = Params, R extends Results = Results> {
  name: string;
  params: P;
  results: R;
  expendable?: true;
  slow?: boolean;
}

export const int: Column<number> = { kind: 'int' };
export const bigint: Column<number> = { kind: 'bigint' };
export const bool: Column<boolean> = { kind: 'bool' };
export const time: Column<Date> = { kind: 'time' };
export const longText: Column<string> = { kind: 'text' };
/** A JSON array of whole numbers, for `OPENJSON` and `json_each`. */
export const ids: Column<readonly number[]> = { kind: 'ids' };

export function text(length: number): Column<string> {
  return { kind: 'text', length };
}

/** One of a fixed set of words, such as a role. */
export function word<T extends string>(): Column<T> {
  return { kind: 'text', length: 30 };
}

export function optional<T>(column: Column<T>): Column<T | null> {
  return { ...column, nullable: true };
}

export function table<S extends Shape>(typeName: string, shape: S): Table<S> {
  return { kind: 'table', typeName, shape };
}

export function one<S extends Shape>(shape: S): ResultSet<S, 'one'> {
  return { count: 'one', shape };
}

export function maybe<S extends Shape>(shape: S): ResultSet<S, 'maybe'> {
  return { count: 'maybe', shape };
}

export function many<S extends Shape>(shape: S): ResultSet<S, 'many'> {
  return { count: 'many', shape };
}

/** Result sets and their columns are listed in the order in which the procedure returns them. */
export function procedure<P extends Params, R extends Results = Record<string, never>>(
  name: string,
  params: P,
  results: R = {} as R,
): Procedure<P, R> {
  return { name, params, results };
}

/** Marks a procedure that only reads, and may take long. SQLite runs it on another thread. */
export function slow<P extends Params, R extends Results>(
  signature: Procedure<P, R>,
): Procedure<P, R> {
  return { ...signature, slow: true };
}

/** Marks a write that a power cut may undo with no harm done. SQLite does not wait for the disk. */
export function expendable<P extends Params, R extends Results>(
  signature: Procedure<P, R>,
): Procedure<P, R> {
  return { ...signature, expendable: true };
}

type Value<C> =
  C extends Table<infer S> ? readonly Args<S>[] : C extends Column<infer T> ? T : never;

export type Row<S extends Shape> = { [K in keyof S]: Value<S[K]> };

/** A row of one of a procedure's result sets. */
export type RowOf<P extends { results: Results }, Set extends keyof P['results']> = Row<
  P['results'][Set]['shape']
>;

/** A parameter that may be null may also be left out. */
export type Args<P extends Params> = {
  [K in keyof P as null extends Value<P[K]> ? never : K]: Value<P[K]>;
} & { [K in keyof P as null extends Value<P[K]> ? K : never]?: Value<P[K]> };

export type Outcome<R extends Results> = {
  [K in keyof R]: R[K]['count'] extends 'many'
    ? Row<R[K]['shape']>[]
    : R[K]['count'] extends 'maybe'
      ? Row<R[K]['shape']> | undefined
      : Row<R[K]['shape']>;
};

/** The name that a column of a signature has in SQL. */
export function sqlName(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
