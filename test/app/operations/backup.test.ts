import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { backUp } from '../../../src/operations/backup/backup.ts';
import { restore } from '../../../src/operations/backup/restore.ts';
import { tablesOf } from '../../../src/platform/db/snapshot.ts';
import { openSqliteFile } from '../../../src/platform/db/sqlite/driver.ts';
import { DAY } from '../../../src/platform/util/time.ts';
import { startDesk } from '../../support/desk.ts';
import { png, quarters } from '../../support/pictures.ts';
import { run, scratchStorage } from '../../support/program.ts';

function contentOf({ folder }) {
  const db = openSqliteFile(join(folder, 'deskhand.db'), { readonly: true });
  const rows = (sql) =>
    db
      .prepare(sql)
      .all()
      .map((row) => JSON.stringify(row))
      .sort();
  const content = {
    ...Object.fromEntries(tablesOf(db).map(({ name }) => [name, rows(`SELECT * FROM ${name}`)])),
    tally: rows('SELECT * FROM ticket_tally WHERE total > 0'),
    terms: db
      .prepare('SELECT rowid, terms FROM search_index')
      .all()
      .map(({ rowid, terms }) => [rowid, terms.split(' ').filter(Boolean).sort()]),
    files: readdirSync(join(folder, 'files'), { recursive: true }).sort(),
  };
  db.close();
  return content;
}

test('a demo desk goes from SQLite to the engine under test and back, with every table equal', async () => {
  const [first, middle, last] = [
    await scratchStorage({ sqlite: true }),
    await scratchStorage(),
    await scratchStorage({ sqlite: true }),
  ];
  const [there, back] = ['there.zip', 'back.zip'].map((name) => join(first.folder, name));
  for (const [args, { env }] of [
    [['demo', '--tickets', '30'], first],
    [['backup', there], first],
    [['restore', there], middle],
    [['backup', back], middle],
    [['restore', back], last],
  ]) {
    expect(await run(args, env)).toMatchObject({ code: 0, stderr: '' });
  }
  expect(contentOf(last)).toEqual(contentOf(first));
  expect(contentOf(last).ticket.length).toBeGreaterThanOrEqual(30);
}, 300_000);

test('a backup taken under writing is whole, and the restored desk goes on; a damaged one is refused', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Kept words', {
    upload: await png('a.png', quarters(8, 8)),
  });
  const file = join(desk.storage.folder, 'backup.zip');
  await Promise.all([
    backUp(desk.services, file),
    ...[1, 2, 3, 4, 5].map((count) => desk.file(desk.eric, `Meanwhile ${count}`)),
  ]);
  await expect(restore(desk.services, file)).rejects.toThrow('not empty');

  const other = await startDesk({ cast: false });
  expect(await backUp(other.services, `${file}.none`)).toContain('This desk is empty');
  const bytes = readFileSync(file);
  for (const damaged of [
    bytes.subarray(0, -50),
    Buffer.from(bytes).fill(7, 3000, 3010),
    Buffer.from(bytes).fill(7, bytes.indexOf('PNG'), bytes.indexOf('PNG') + 1),
  ]) {
    writeFileSync(`${file}.bad`, damaged);
    await expect(restore(other.services, `${file}.bad`)).rejects.toThrow('is damaged');
  }
  expect(
    readdirSync(other.storage.folder).filter((name) => !name.startsWith('deskhand.db')),
  ).toEqual([]);

  await restore(other.services, file);
  const emma = await other.signIn('emma');
  expect((await emma.get((await emma.get(path)).$('img[src*="/files/"]').attr('src'))).status).toBe(
    200,
  );
  expect((await emma.get('/search?q=kept')).text).toContain('Kept words');
  expect(
    await other.storage.query(
      'SELECT id FROM ticket WHERE id NOT IN (SELECT ticket_id FROM ticket_event)',
    ),
  ).toEqual([]);
  expect(await other.file(emma, 'After the move')).not.toBe(path);
}, 300_000);

test('the nightly backup keeps the newest', async () => {
  const desk = await startDesk({
    at: '2031-03-01T03:00Z',
    env: ({ storage }) => ({ BACKUP_DIR: join(storage.folder, 'nightly'), BACKUP_KEEP: '2' }),
  });
  const abandoned = join(desk.storage.folder, 'scratch-killed');
  mkdirSync(abandoned);
  utimesSync(abandoned, 0, 0);
  for (const wait of [0, DAY / 2, DAY / 2, DAY]) {
    desk.advance(wait);
    await desk.mail();
  }
  expect(existsSync(abandoned)).toBe(false);
  expect(readdirSync(desk.env.BACKUP_DIR)).toEqual([
    'deskhand-2031-03-02.zip',
    'deskhand-2031-03-03.zip',
  ]);
});
