import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MINUTE } from '../../src/platform/util/time.ts';
import { zipOf } from '../../src/platform/util/zip.ts';
import { THREAT, VIRUS } from '../support/clamd.ts';
import { startDaemon } from '../support/daemon.ts';
import { startDesk, useDesk } from '../support/desk.ts';
import { postOffice } from '../support/mail.ts';
import { sendFile } from '../support/pictures.ts';
import { freePort, run } from '../support/program.ts';

const folder = mkdtempSync(join(tmpdir(), 'deskhand-clamd-'));
const [port, socket] = [await freePort(), join(folder, 'clamd.sock')];
const start = () => startDaemon('clamd', ['--config-file', join(folder, 'clamd.conf')], port);
let clamd;

beforeAll(async () => {
  mkdirSync(join(folder, 'signatures'));
  const signature = `${THREAT}:0:*:${Buffer.from(VIRUS).toString('hex')}\n`;
  writeFileSync(join(folder, 'signatures', 'own.ndb'), signature);
  writeFileSync(
    join(folder, 'clamd.conf'),
    `Foreground yes
DatabaseDirectory ${join(folder, 'signatures')}
TemporaryDirectory ${folder}
TCPAddr 127.0.0.1
TCPSocket ${port}
LocalSocket ${socket}
StreamMaxLength 2M
MaxRecursion 3
AlertExceedsMax yes
`,
  );
  clamd = await start();
});
afterAll(async () => {
  await clamd?.stop();
  rmSync(folder, { recursive: true });
});

const desk = useDesk({ env: { CLAMD_URL: `tcp://127.0.0.1:${port}` } });

async function fateOf(bytes, name, on = desk) {
  const { ticket, file } = await sendFile(on, bytes, name);
  return [(await on.tom.get(file)).status, ...ticket.all('.files .badge')];
}
const zipped = async (text) => buffer(await zipOf([{ name: 'inner.txt', text }]));
const [INFECTED, TOO_LARGE] = ['Quarantined: virus found', 'Quarantined: too large to scan'];

test('clamd finds the signature in a file, in a ZIP file and in mail, and passes the rest', async () => {
  expect(await fateOf('Nothing wrong', 'a.txt')).toEqual([200]);
  expect(await fateOf('', 'empty.txt')).toEqual([200]);
  expect(await fateOf(`${'x'.repeat(65_530)}${VIRUS}`, 'across-chunks.txt')).toEqual([
    403,
    INFECTED,
  ]);
  expect(await fateOf(await zipped(VIRUS.repeat(9)), 'a.zip')).toEqual([403, INFECTED]);

  const attachments = [{ filename: 'offer.doc', content: Buffer.from(VIRUS) }];
  const { ticketId } = await postOffice(desk).send({ attachments });
  const ticket = await desk.tom.get(`/tickets/${ticketId}`);
  expect(ticket.all('.files li')).toEqual([`offer.doc ${INFECTED}`]);
  expect((await desk.maria.get('/admin/quarantine')).text).toContain(THREAT);
});

test('what is past its limits is held, as a whole or once unpacked', async () => {
  for (const megabytes of [2.1, 20])
    expect(await fateOf(Buffer.alloc(Math.round(megabytes * 2 ** 20), 'x'), 'dump.bin')).toEqual([
      403,
      TOO_LARGE,
    ]);
  let nested = 'Deep inside';
  for (let depth = 0; depth < 6; depth++) nested = await zipped(nested);
  expect(await fateOf(nested, 'a.zip')).toEqual([403, TOO_LARGE]);
});

test('its socket serves as well, and doctor sees its limit', async () => {
  const other = await startDesk({ env: { CLAMD_URL: `unix:${socket}`, MAX_FILE_MB: '1' } });
  expect(await fateOf(VIRUS, 'a.txt', other)).toEqual([403, INFECTED]);
  const { stdout } = await run(['doctor'], other.env);
  expect(stdout).toMatch(/ClamAV [\d.]+ scans files/);
  expect(stdout).not.toContain('StreamMaxLength');
  expect((await run(['doctor'], desk.env)).stdout).toContain('It refuses a file of 25 MB');
});

test('files wait while it is stopped, and are judged once it runs again', async () => {
  await clamd.stop();
  const files = [await sendFile(desk, 'Fine', 'a.txt'), await sendFile(desk, VIRUS, 'b.txt')];
  const statuses = () =>
    Promise.all(files.map(async ({ file }) => (await desk.tom.get(file)).status));
  expect(await statuses()).toEqual([403, 403]);
  clamd = await start();
  desk.advance(2 * MINUTE);
  await desk.mail();
  expect(await statuses()).toEqual([200, 403]);
});
