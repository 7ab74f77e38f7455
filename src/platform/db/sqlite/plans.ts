/**
 * SQLite plans a statement once, so a filter that may be absent can use no index. A twin that ends
 * a statement with `OPTION (RECOMPILE)` gets a plan for each set of filters that is given.
 */

const RECOMPILE = /\bOPTION \(RECOMPILE\)\s*$/;
/** Not the arguments of a function. */
const FILTER = /(?<!\w)\(\s*@(\w+) IS NULL\s+OR\s/;
const MAX_PLANS = 100;

/** Where the bracket that opens at `start` closes. */
function closing(sql: string, start: number): number {
  for (let at = start, depth = 0; at < sql.length; at++) {
    if (sql[at] === '(') depth++;
    else if (sql[at] === ')' && --depth === 0) return at;
  }
  throw new SyntaxError(`A bracket is never closed: ${sql.slice(start, start + 60)}`);
}

/** Turns each `(@name IS NULL OR test)` into its test, or into true if `name` is not given. */
function narrowed(sql: string, given: string[]): string {
  const filter = FILTER.exec(sql);
  if (!filter) return sql;
  const { 0: opening, 1: name = '', index } = filter;
  const rest = given.includes(name)
    ? `(${sql.slice(index + opening.length)}`
    : `1${sql.slice(closing(sql, index) + 1)}`;
  return sql.slice(0, index) + narrowed(rest, given);
}

/** `general` works whatever is given; `planFor` returns the statement that suits some values. */
export function plans<S>(sql: string, prepare: (sql: string) => S) {
  const text = sql.replace(RECOMPILE, '');
  const general = prepare(text);
  if (text === sql) return { general, planFor: () => general };

  const names = [
    ...new Set([...text.matchAll(new RegExp(FILTER, 'g'))].map(([, name = '']) => name)),
  ];
  const known = new Map<string, S>();
  function planFor(variables: Record<string, unknown>): S {
    const given = names.filter((name) => variables[name] !== null);
    let plan = known.get(given.join());
    if (!plan) {
      if (known.size === MAX_PLANS) known.clear();
      known.set(given.join(), (plan = prepare(narrowed(text, given))));
    }
    return plan;
  }
  return { general, planFor };
}
