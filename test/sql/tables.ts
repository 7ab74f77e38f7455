/** Each engine's tables as `{ table: ['column NOT NULL', …] }`, so that the two can be compared. */

/** What stands in for a feature that the other engine has built in, and the runner's own table. */
const ONE_ENGINE_ONLY = /^(sqlite_|search_index|search_term$|person_trigram|schema_part$)/;
const CONSTRAINT = /^(CONSTRAINT|PRIMARY|UNIQUE|FOREIGN|CHECK|DEFAULT|INDEX)\b/i;
const RENAMING = /sp_rename 'dbo\.(\w+)\.(\w+)', '(\w+)', 'COLUMN'/g;
const NEXT_STATEMENT =
  /^(;|\s(GO|ALTER\s+TABLE|CREATE|INSERT|EXEC|UPDATE|DELETE|DROP\s+(TABLE|INDEX))\b)/i;

const described = (name, required) => `${name} ${required ? 'NOT NULL' : 'NULL'}`;
const unquoted = (name) => name.replace(/[[\]"]/g, '');

/** Without comments and text, and with what `EXEC('…')` runs standing in its place. */
function plainCode(sql) {
  const parts = /--.*|\/\*[^]*?\*\/|(EXEC(?:UTE)?\s*(?:\(|sp_executesql)\s*)?N?'((?:[^']|'')*)'/gi;
  return sql.replace(parts, (_, exec, text) => {
    if (exec) return `;${plainCode(text.replaceAll("''", "'"))};`;
    return text === undefined ? '' : "''";
  });
}

/** The comma-separated items from here to the closing bracket, or to the end of the statement. */
function itemsOf(code) {
  const items = [''];
  let depth = 0;
  for (let at = 0; at < code.length; at++) {
    const letter = code[at];
    if (letter === '(') depth++;
    if (letter === ')') depth--;
    const ends = NEXT_STATEMENT.test(code.slice(at, at + 20)) && !/\bON$/i.test(items.at(-1));
    if (depth < 0 || ends) break;
    if (letter === ',' && depth === 0) items.push('');
    else items[items.length - 1] += letter;
  }
  return items.map((item) => item.trim());
}

function define(columns, definition) {
  if (CONSTRAINT.test(definition)) return;
  const name = unquoted(definition.split(/\s/)[0]);
  const required = /(?<!\bIS\s+)\bNOT\s+NULL\b|\bPRIMARY\s+KEY\b|\bIDENTITY\b/i.test(definition);
  columns.set(name, required);
}

function alter(columns, code) {
  const [verb] = /^(WITH \w+\s+)?(ADD|ALTER\s+COLUMN|DROP\s+COLUMN|DROP)\s+/i.exec(code) ?? [];
  if (!verb) throw new Error(`The twin check cannot read: ALTER TABLE … ${itemsOf(code)[0]}`);
  for (const item of itemsOf(code.slice(verb.length))) {
    if (!/DROP/i.test(verb)) define(columns, item);
    else if (/COLUMN/i.test(verb)) columns.delete(unquoted(item.split(/\s/).at(-1)));
  }
}

/** Follows the migrations, since `npm run test:sql` has no server to ask. */
export function sqlServerTables(migrations) {
  const code = migrations.map(plainCode).join(';\n');
  const statements = /\b(CREATE|ALTER|DROP)\s+TABLE\s+(?:IF EXISTS\s+)?(?:dbo\.)?([\w[\]]+)\s*/gi;
  const tables = new Map();
  for (const match of code.matchAll(statements)) {
    const [verb, table] = [match[1].toUpperCase(), unquoted(match[2])];
    const rest = code.slice(match.index + match[0].length);
    if (verb === 'DROP') tables.delete(table);
    if (verb === 'ALTER') alter(tables.get(table), rest);
    if (verb === 'CREATE') {
      tables.set(table, new Map());
      for (const item of itemsOf(rest.slice(1))) define(tables.get(table), item);
    }
  }
  for (const [, table, from, to] of migrations.join().matchAll(RENAMING)) {
    const columns = [...tables.get(table)].map(([name, is]) => [name === from ? to : name, is]);
    tables.set(table, new Map(columns));
  }
  return Object.fromEntries(
    [...tables]
      .filter(([table]) => !ONE_ENGINE_ONLY.test(table))
      .map(([table, columns]) => [table, [...columns].map((column) => described(...column))]),
  );
}

export function sqliteTables(connection) {
  const tables = connection.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck();
  const columnsOf = (table) =>
    connection
      .pragma(`table_info(${table})`)
      .map(({ name, notnull, pk }) => described(name, notnull || pk));
  return Object.fromEntries(
    tables
      .all()
      .filter((table) => !ONE_ENGINE_ONLY.test(table))
      .map((table) => [table, columnsOf(table)]),
  );
}
