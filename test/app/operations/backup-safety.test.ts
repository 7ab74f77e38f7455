/** A backup harms nothing, leaves nothing behind, and is what it says. */
import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { backUp } from '../../../src/operations/backup/backup.ts';
import { restore } from '../../../src/operations/backup/restore.ts';
import { ticketListExpired, ticketPurge } from '../../../src/operations/privacy/procedures.ts';
import { Fingerprints, sqliteFingerprints } from '../../../src/platform/db/fingerprints.ts';
import { tablesOf } from '../../../src/platform/db/snapshot.ts';
import { openSqliteFile } from '../../../src/platform/db/sqlite/driver.ts';
import { onSqlServer } from '../../support/database.ts';
import { startDesk } from '../../support/desk.ts';
import { leftIn, pausedAtRename } from '../../support/killing.ts';
import { png, quarters } from '../../support/pictures.ts';
import { run, scratchStorage, userAdd } from '../../support/program.ts';

const FOREIGN = 'Принтер сломался 打印机 καλημέρα';
/** Making two databases over TDS takes a while. */
const SLOW = { timeout: 300_000 };

async function deskWithTicket() {
  const desk = await startDesk();
  const upload = await png('a.png', quarters(8, 8));
  const path = await desk.file(desk.emma, FOREIGN, { upload });
  return Object.assign(desk, {
    path,
    zip: join((await scratchStorage({ sqlite: true })).folder, 'desk.zip'),
  });
}

/** Services whose snapshots are changed by `edit` as soon as they are taken. */
function editingSnapshots({ services }, edit) {
  async function saveSnapshot(file) {
    const source = await services.db.saveSnapshot(file);
    const snapshot = openSqliteFile(file);
    const claimed = await edit(snapshot);
    snapshot.close();
    return claimed instanceof Fingerprints ? claimed : source;
  }
  return { ...services, db: { ...services.db, saveSnapshot } };
}

describe('where a command may write', SLOW, () => {
  test('not over anything that the desk keeps, by any path', async () => {
    const { env, folder, query } = await scratchStorage({ sqlite: true });
    await run(userAdd('emma', 'employee'), env, { input: 'a long enough password' });
    const at = (name) => join(folder, name);
    writeFileSync(at('.env'), 'COMPANY_NAME=Kept\n');
    writeFileSync(at('people.csv'), 'Login,First name\n,\n');
    mkdirSync(at('files'));
    symlinkSync(folder, at('alias'), 'junction');
    symlinkSync(at('files'), at('store'), 'junction');
    symlinkSync(at('deskhand.db'), at('soft.zip'));
    symlinkSync('deskhand.db-journal', at('dangling.zip'));
    linkSync(at('deskhand.db'), at('hard.zip'));

    for (const path of [
      at('deskhand.db'),
      'deskhand.db-wal',
      'files/../deskhand.db-shm',
      'DESKHAND.DB',
      'alias/deskhand.db',
      'soft.zip',
      'hard.zip',
      'dangling.zip',
      'store/ab/desk.zip',
      'categories.model',
      'scratch-abcdef/desk.zip',
      '.env',
    ]) {
      expect(await run(['backup', path], env), path).toMatchObject({
        code: 1,
        stdout: '',
        stderr: expect.stringContaining(`${path} belongs to`),
      });
    }
    for (const [path, reason] of [
      ['hard.zip', 'belongs to the desk’s database'],
      ['./people.csv', 'is the file to import'],
    ]) {
      const { stderr } = await run(['import', 'people', 'people.csv', '--bad-rows', path], env);
      expect(stderr).toContain(reason);
    }
    expect(await query("SELECT id FROM person WHERE login = 'emma'")).toHaveLength(1);
    expect(readFileSync(at('.env'), 'utf8')).toBe('COMPANY_NAME=Kept\n');
  });

  test('a backup replaces an earlier backup, and no other file', async () => {
    const desk = await deskWithTicket();
    await backUp(desk.services, desk.zip);
    await desk.file(desk.emma, 'A second');
    expect(await backUp(desk.services, desk.zip)).toContain('2 tickets and 1 file');

    writeFileSync(`${desk.zip}.key`, 'Something else');
    await expect(backUp(desk.services, `${desk.zip}.key`)).rejects.toThrow('is not a backup');
    await expect(backUp(desk.services, desk.storage.folder)).rejects.toThrow('is not a file');
    expect(readFileSync(`${desk.zip}.key`, 'utf8')).toBe('Something else');
  });
});

describe('verifying', SLOW, () => {
  test.each([
    ["UPDATE search_index SET terms = replace(terms, 'принтер', '???????')", 'the search index'],
    ["UPDATE ticket SET subject = '?'", 'ticket has other values'],
    ['DELETE FROM ticket_event', 'ticket_event has 0 rows'],
  ])('a copy is refused after %s', async (damage, complaint) => {
    const desk = await deskWithTicket();
    const faulty = editingSnapshots(desk, (snapshot) =>
      snapshot.exec(`PRAGMA foreign_keys = OFF; ${damage}`),
    );
    await expect(backUp(faulty, desk.zip)).rejects.toThrow(complaint);
    expect(existsSync(desk.zip)).toBe(false);
  });

  test('a restore that loads something else is rolled back, and leaves no file', async () => {
    const [desk, other] = [await deskWithTicket(), await startDesk({ cast: false })];
    await backUp(desk.services, desk.zip);
    const { db } = other.services;
    function loadSnapshot(file, beforeCommit) {
      openSqliteFile(file).exec("UPDATE ticket SET subject = '?'").close();
      return db.loadSnapshot(file, beforeCommit);
    }
    await expect(
      restore({ ...other.services, db: { ...db, loadSnapshot } }, desk.zip),
    ).rejects.toThrow('ticket has other values');
    expect(leftIn(other.storage.folder)).toEqual([]);
    expect(await restore(other.services, desk.zip)).toContain('1 ticket');
  });

  test('the count is the archive’s, whatever is filed meanwhile', async () => {
    const desk = await deskWithTicket();
    const busy = editingSnapshots(desk, () => desk.file(desk.emma, 'Meanwhile'));
    expect(await backUp(busy, desk.zip)).toContain('Backed up 1 ticket and 1 file');
  });
});

describe('what comes back', SLOW, () => {
  async function expectFound(desk) {
    const other = await startDesk({ cast: false });
    await restore(other.services, desk.zip);
    const emma = await other.signIn('emma');
    for (const word of FOREIGN.split(' '))
      expect((await emma.get(`/search?q=${word}`)).html, word).toContain(`href="${desk.path}"`);
  }

  test('words in any script are found after a restore', async () => {
    const desk = await deskWithTicket();
    await backUp(desk.services, desk.zip);
    await expectFound(desk);
  });

  test('so they are from a backup in which they had become question marks', async () => {
    const desk = await deskWithTicket();
    const asReleased = editingSnapshots(desk, (snapshot) => {
      snapshot.function('latin', (terms) => terms.replace(/[^ -~]/gu, '?'));
      return sqliteFingerprints(snapshot.exec('UPDATE search_index SET terms = latin(terms)'));
    });
    await backUp(asReleased, desk.zip);
    await expectFound(desk);
  });

  test.each([
    { deleted: 'the newest ticket', from: 3 },
    { deleted: 'every ticket', from: 1 },
  ])('no number is used again after $deleted was deleted', async ({ from }) => {
    const [desk, other] = [await startDesk(), await startDesk({ cast: false })];
    for (const text of ['One', 'Two', 'Three']) await desk.file(desk.emma, text);
    await desk.storage.query(`
      UPDATE ticket SET stage = 0, status_id = (SELECT MIN(id) FROM list_item WHERE state = 'closed')
      WHERE id >= ${from}`);
    const [{ db }, before] = [desk.services, new Date('2999-01-01')];
    const { tickets } = await db.call(ticketListExpired, { before });
    await db.call(ticketPurge, { ticketIds: tickets.map(({ id }) => id), before });
    const zip = join(desk.storage.folder, 'desk.zip');
    await backUp(desk.services, zip);
    expect(await restore(other.services, zip)).toContain(`${from - 1} tickets`);
    expect(await other.file(await other.signIn('emma'), 'Four')).toBe('/tickets/4');
  });

  test('every table is copied, but for those that are worked out again', async () => {
    const desk = await startDesk({ cast: false });
    const file = join(desk.storage.folder, 'copy.db');
    await desk.services.db.saveSnapshot(file);
    const snapshot = openSqliteFile(file);
    const copied = tablesOf(snapshot).map(({ name }) => name);
    snapshot.close();
    const all = await desk.storage.query(
      onSqlServer
        ? 'SELECT name FROM sys.tables'
        : "SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE 'sqlite%'",
    );
    expect(
      all
        .map(({ name }) => name)
        .filter((name) => !copied.includes(name))
        .sort(),
    ).toEqual(['schema_part', onSqlServer && 'search_term', 'ticket_tally'].filter(Boolean));
  });
});

describe.skipIf(process.platform === 'win32')('a killed command', SLOW, () => {
  test.each(['SIGKILL', 'SIGTERM', 'SIGINT'])('%s leaves no part of a backup', async (signal) => {
    const desk = await deskWithTicket();
    const folder = join(desk.zip, '..');
    const paused = await pausedAtRename(['backup', desk.zip], desk.env);
    expect(readdirSync(folder)).toEqual([expect.stringMatching(/\.partial$/)]);
    await paused.kill(signal);
    expect(readdirSync(folder)).toEqual([]);
    expect(leftIn(desk.storage.folder).filter((name) => !name.startsWith('files'))).toEqual([]);
  });

  test('after a power cut the next command clears up, but spares a backup that is running', async () => {
    const desk = await deskWithTicket();
    const scratches = () =>
      readdirSync(desk.storage.folder).filter((name) => /^scratch/.test(name));
    const paused = await pausedAtRename(['backup', desk.zip], desk.env, { janitor: false });
    await run(['migrate'], desk.env);
    await paused.kill('SIGKILL');
    expect(scratches()).toHaveLength(1);
    await run(['migrate'], desk.env);
    expect([scratches(), readdirSync(join(desk.zip, '..'))]).toEqual([[], []]);
  });

  test('a restore leaves nothing, and can be run again', async () => {
    const [desk, { env, folder }] = [await deskWithTicket(), await scratchStorage()];
    await backUp(desk.services, desk.zip);
    await (await pausedAtRename(['restore', desk.zip], env)).kill('SIGKILL');
    expect(leftIn(folder)).toEqual([]);
    expect((await run(['restore', desk.zip], env)).stdout).toContain('1 ticket');
  });
});
