import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openings, releasedFolder, RELEASES } from '../../released/released.ts';
import { run } from '../../support/program.ts';

/** The schema's own record, and the search indexes, which are tried by searching. */
const NOT_ROWS = /^(sqlite_|schema_part$|search_index|person_trigram)/;

/** Columns that a later migration rewrites on purpose, as `table.column`. */
const REWRITTEN = ['setup.stamp', 'ticket_event.amount'];

const RENAMED = { approvals_pending: 'holds' };

async function kept(making) {
  const storage = await making;
  onTestFinished(() => storage.remove());
  return storage;
}

async function rowsOf(storage, table, columns) {
  const where = table === 'ticket_tally' ? 'WHERE total > 0' : '';
  const rows = await storage.query(`SELECT * FROM [${table}] ${where}`);
  const plain = (value) =>
    value instanceof Date || typeof value === 'boolean' ? Number(value) : value;
  const valueIn = (row, name) => plain(name in row ? row[name] : row[RENAMED[name]]);
  return rows.map((row) => JSON.stringify(columns.map((name) => [name, valueIn(row, name)])));
}

function filesOf({ folder }) {
  const names = readdirSync(join(folder, 'files'), { recursive: true });
  return names
    .filter((name) => /[0-9a-f]{32}/.test(name))
    .sort()
    .map((name) => [name, readFileSync(join(folder, 'files', name), 'base64')]);
}

describe.each(RELEASES)('release $name', (release) => {
  test.each(openings)('every row, column and file survives in $name', async ({ open }) => {
    const before = await kept(releasedFolder(release));
    const after = await kept(open(release));
    expect(await run(['migrate'], after.env)).toMatchObject({ code: 0, stderr: '' });

    const tables = await before.query("SELECT name FROM sqlite_schema WHERE type = 'table'");
    for (const { name: table } of tables.filter(({ name }) => !NOT_ROWS.test(name))) {
      const columns = (await before.query(`PRAGMA table_info(${table})`))
        .map(({ name }) => name)
        .filter((name) => !REWRITTEN.includes(`${table}.${name}`));
      const [released, now] = [
        await rowsOf(before, table, columns),
        await rowsOf(after, table, columns),
      ];
      expect(released.length, `rows of ${table} in the fixture`).toBeGreaterThan(0);
      expect(
        released.filter((row) => !now.includes(row)),
        `lost from ${table}`,
      ).toEqual([]);
    }
    expect(filesOf(before).length).toBeGreaterThan(0);
    expect(filesOf(after)).toEqual(filesOf(before));
  });
});
