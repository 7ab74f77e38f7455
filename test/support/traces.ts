import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { simpleParser } from 'mailparser';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';

/** The tables are read from a snapshot's schema, so a new one is searched on both engines. */
async function columnsWith(desk, pattern) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-traces-'));
  await desk.services.db.saveSnapshot(join(folder, 'all.db'));
  const all = openSqliteFile(join(folder, 'all.db'));
  try {
    const tables = all.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
    return tables.flatMap((table) =>
      all
        .prepare(`SELECT * FROM "${table}"`)
        .all()
        .flatMap((row) => Object.keys(row).filter((column) => pattern.test(String(row[column]))))
        .map((column) =>
          /^(search_index|person_trigram)/.test(table) ? 'search' : `${table}.${column}`,
        ),
    );
  } finally {
    all.close();
    rmSync(folder, { recursive: true });
  }
}

/** A file's bytes, and what they say once a mail's encodings are undone. */
async function readingsOf(bytes) {
  if (!/^(from|to|subject):/im.test(bytes.toString('latin1', 0, 2000))) return [bytes.toString()];
  const { headers, text, html, attachments } = await simpleParser(bytes);
  const parts = await Promise.all(attachments.map(({ content }) => readingsOf(content)));
  const names = attachments.map(({ filename }) => filename);
  return [bytes, JSON.stringify([...headers]), text, html, ...names, ...parts.flat()].map(String);
}

async function filesWith({ storage: { folder } }, pattern) {
  const found = [];
  for (const name of readdirSync(folder, { recursive: true })) {
    const path = join(folder, name);
    // Closing SQLite's shared memory would drop this process's locks on it. It holds no text.
    if (!statSync(path).isFile() || name.endsWith('-shm')) continue;
    if (!(await readingsOf(readFileSync(path))).some((text) => pattern.test(text))) continue;
    if (name.startsWith('deskhand.db')) found.push('database');
    else found.push(name.startsWith('files') ? 'files' : basename(name));
  }
  return found;
}

/**
 * Where a pattern is found: `table.column`, `search` for an index, `files` for the store, or another
 * file's name. `database` is for words in SQLite's file or log that no table has any more.
 */
export async function traces(desk, pattern) {
  const files = await filesWith(desk, pattern);
  const columns = await columnsWith(desk, pattern);
  const shown = files.filter((name) => name !== 'database' || columns.length === 0);
  return [...new Set([...columns, ...shown])].sort();
}
