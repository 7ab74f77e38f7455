/** Large SQLite desks for the benchmarks, and the built program serving them. */
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readSources } from '../../src/platform/db/schema.ts';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';
import { withoutVolume, withVolume } from '../../src/platform/db/volumes.ts';
import { packagePath } from '../../src/platform/package.ts';
import { digest } from '../../src/platform/util/secrets.ts';
import { freePort, launch, run } from '../support/launch.ts';
import { Visitor } from '../support/visitor.ts';

const [BASE, PEOPLE] = [1000, 2000];
const PASSWORD = 'bench-password';
/** On the disk, since the temporary folder may be in memory. */
const CACHE = packagePath('node_modules', '.cache', 'deskhand');

export const RARE_WORD = 'quokka';

export function scratch() {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(join(CACHE, 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function copy(db, table, changes) {
  const names = db.pragma(`table_info(${table})`).map(({ name }) => name);
  return `INSERT INTO ${table} SELECT ${names.map((name) => changes[name] ?? `old.${name}`).join()}`;
}

function addPeople(file, count) {
  const db = openSqliteFile(file);
  const unique = {
    id: 'n.id',
    login: 'old.login || n.id',
    search_key: 'old.search_key || n.id',
    email_key: 'n.id || old.email_key',
  };
  db.exec(`WITH RECURSIVE n (id) AS (SELECT 22 UNION ALL SELECT id + 1 FROM n WHERE id <= ${count})
    ${copy(db, 'person', unique)} FROM n CROSS JOIN person AS old ON old.id = 7 + n.id % 15`);
  db.close();
}

/** Copies the demo's tickets and timelines until there are `count`. No job has work to do on the copies. */
function multiply(file, count) {
  const db = openSqliteFile(file);
  db.function('copied_terms', (terms, more, id) => withVolume(withoutVolume(terms) + more, id));
  const ownColumns = {
    id: 'copies.id',
    requester_id: `7 + copies.id % ${PEOPLE - 7}`,
    active_at: 'NULL',
    alarm_at: 'NULL',
  };
  db.exec(`PRAGMA foreign_keys = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -500000; PRAGMA journal_mode = OFF; BEGIN;
    CREATE TEMP TABLE copies AS
    WITH RECURSIVE n (id) AS (SELECT ${BASE + 1} UNION ALL SELECT id + 1 FROM n WHERE id < ${count})
    SELECT id, 1 + (id - ${BASE + 1}) * ${BASE - 1} / ${count - BASE} AS model, iif(id % 100 = 0, '${RARE_WORD}', '') AS word FROM n;
    ${copy(db, 'ticket', ownColumns)} FROM copies CROSS JOIN ticket AS old ON old.id = model;
    ${copy(db, 'ticket_event', { id: 'NULL', ticket_id: 'copies.id', body: "old.body || ' ' || word" })}
    FROM copies CROSS JOIN ticket_event AS old ON old.ticket_id = model;
    INSERT INTO search_index (rowid, terms)
    SELECT id, copied_terms(terms, rtrim(' p' || id || ' p' || word, ' p'), id)
    FROM copies CROSS JOIN search_index ON search_index.rowid = model;
    INSERT INTO ticket_tag SELECT copies.id, tag FROM copies CROSS JOIN ticket_tag ON ticket_id = model;
    INSERT INTO ticket_tag SELECT id, word FROM copies WHERE word <> '';
    UPDATE ticket SET active_at = NULL WHERE id <= ${BASE};
    COMMIT`);
  db.close();
}

/** A data folder with `count` tickets, a fifth of them open, and so many people. */
export async function folderWith(count, people = PEOPLE) {
  const schema = digest(
    readSources('sqlite')
      .filter(({ kind }) => kind === 'migration')
      .map(({ sql }) => sql)
      .join(),
  ).slice(0, 8);
  const [seed, file] = [join(CACHE, `${count}-${schema}.db`), join(scratch(), 'deskhand.db')];
  if (!existsSync(seed)) {
    console.error(`Making ${count} tickets`);
    const DATA_DIR = scratch();
    await run(['demo', '--tickets', String(BASE)], { DATA_DIR, DEMO_PASSWORD: PASSWORD });
    multiply(join(DATA_DIR, 'deskhand.db'), count);
    renameSync(join(DATA_DIR, 'deskhand.db'), seed);
  }
  copyFileSync(seed, file);
  addPeople(file, people);
  await run(['migrate'], { DATA_DIR: dirname(file) });
  return dirname(file);
}

export const peakMegabytes = ({ child }) =>
  Math.round(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))?.[1] / 1024);

/** Those of `npm start`, unless the benchmark was given others. */
const NODE_OPTIONS =
  process.env.BENCH_NODE_OPTIONS ??
  JSON.parse(readFileSync(packagePath('package.json'), 'utf8'))
    .scripts.start.match(/--\S+/g)
    .join(' ');

export async function start(DATA_DIR, options) {
  const [PORT, began] = [String(await freePort()), performance.now()];
  const server = launch(['serve'], { DATA_DIR, PORT, NODE_OPTIONS }, options);
  process.on('exit', () => server.child.kill('SIGKILL'));
  while (!server.stdout.includes('is serving')) {
    if (server.child.exitCode !== null) throw new Error(server.stderr);
    await sleep(10);
  }
  // Request logs are written, and thrown away here.
  server.child.stderr.removeAllListeners('data').resume();
  const origin = `http://127.0.0.1:${PORT}`;
  return {
    ...server,
    origin,
    startSeconds: (performance.now() - began) / 1000,
    stop: () => server.child.kill() && server.ended,
    async signIn(login) {
      const visitor = new Visitor(origin);
      await visitor.submit('/login', 'Sign in', { login, password: PASSWORD });
      return visitor;
    },
  };
}
