import { Socket } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeEach, expect, test, vi } from 'vitest';
import { backUp } from '../../../src/operations/backup/backup.ts';
import { restore } from '../../../src/operations/backup/restore.ts';
import { exportPerson } from '../../../src/operations/privacy/exporting.ts';
import { personById } from '../../../src/people/profiles/people.ts';
import { scanned } from '../../../src/platform/files/scanning/clamd.ts';
import { scanJobs } from '../../../src/platform/files/scanning/quarantine.ts';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { apiOf } from '../../support/api.ts';
import { startClamd, THREAT, VIRUS } from '../../support/clamd.ts';
import { mailTo, startDesk, useDesk } from '../../support/desk.ts';
import { postOffice } from '../../support/mail.ts';
import { look, quarters, sendFile, storedFiles } from '../../support/pictures.ts';
import { run } from '../../support/program.ts';

const clamd = await startClamd();
const desk = useDesk({ env: { CLAMD_URL: clamd.url } });
afterAll(() => clamd.stop());
beforeEach(async () => {
  clamd.mood = 'well';
  await desk.storage.query('DELETE FROM outbox');
});

const picture = await quarters().png().toBuffer();
const infectedPicture = Buffer.concat([picture, Buffer.from(VIRUS)]);
const statusOf = async (path) => (await desk.maria.get(path)).status;
const idOf = (file) => Number(file.split('/').at(-1));

test('an infected upload is kept from everyone, and the page, the API and mail say so', async () => {
  const ticket = await desk.emma.submit('/tickets/new', 'Add ticket', {
    description: 'Two files',
    upload: [new File([`a ${VIRUS}`], 'invoice.txt'), new File(['fine'], 'notes.txt')],
  });
  expect(ticket.all('.files li')[0]).toBe('invoice.txt Quarantined: virus found');
  const api = await apiOf(desk, 'tom');
  const [bad, good] = (await api(`GET /tickets/${ticket.id}`)).body.attachments;
  expect([bad, good]).toMatchObject([
    { scan: 'infected', quarantined: true },
    { scan: 'clean', quarantined: false },
  ]);
  expect(await api(`GET /files/${bad.id}`)).toMatchObject({
    status: 403,
    body: { detail: expect.stringContaining('is in quarantine') },
  });
  for (const end of ['', '?size=large', '/edit', '/preview'])
    expect(await statusOf(`/files/${bad.id}${end}`)).toBe(403);
  const page = await desk.tom.get(`/files/${bad.id}/view`);
  expect(page.text).toContain(THREAT);
  expect(page.text).not.toMatch(new RegExp(`${VIRUS}|Download|Release`));

  const mails = await desk.mail();
  for (const login of ['emma', 'tom'])
    expect(mailTo(mails, login)[0].text).toContain('“invoice.txt” is in quarantine');
  expect(mailTo(mails, 'tom')[0].attachments.map(({ filename }) => filename)).toEqual([
    'notes.txt',
  ]);

  const emma = await personById(desk.services, desk.ids.emma);
  const zip = await buffer(await exportPerson(desk.services, { id: desk.ids.maria }, emma));
  expect([zip.includes('-notes.txt'), zip.includes('-invoice.txt')]).toEqual([true, false]);
});

test('a form says so before it is sent', async () => {
  const upload = new File([infectedPicture], 'screen.png');
  const form = await desk.emma.submit('/tickets/new', 'Upload now', { upload });
  expect([form.all('.drafts li'), form.$('.drafts img').length]).toEqual([
    ['screen.png Quarantined: virus found'],
    0,
  ]);
});

test('an article with an infected picture is refused for that reason', async () => {
  const body = `<img src="data:image/png;base64,${infectedPicture.toString('base64')}">`;
  const api = await apiOf(desk, 'maria');
  expect((await api('POST /articles', { title: 'Steps', body })).body.detail).toContain('a virus');
});

test('the API, pasted pictures, mail and imports are scanned too', async () => {
  const api = await apiOf(desk, 'emma');
  expect((await api('POST /files?name=a.txt', VIRUS)).body.quarantined).toBe(true);

  const src = `data:image/png;base64,${infectedPicture.toString('base64')}`;
  const pasted = (await api('POST /tickets', { descriptionHtml: `<p>See <img src="${src}"></p>` }))
    .body;
  expect(pasted.attachments).toMatchObject([{ scan: 'infected' }]);
  const page = await desk.tom.get(`/tickets/${pasted.id}`);
  expect([page.$('.message img').length, page.all('.files .badge')]).toEqual([
    0,
    ['Quarantined: virus found'],
  ]);
  const copy = { html: `<p><img src="/files/${pasted.attachments[0].id}"></p>` };
  expect((await api(`POST /tickets/${pasted.id}/comments`, copy)).status).toBe(403);

  const { ticketId } = await postOffice(desk).send({
    attachments: [{ filename: 'offer.doc', content: VIRUS }],
  });
  expect((await desk.tom.get(`/tickets/${ticketId}`)).all('.files li')).toEqual([
    'offer.doc Quarantined: virus found',
  ]);
  const [original] = await desk.storage.query(
    "SELECT id FROM stored_file WHERE name = 'original.eml'",
  );
  for (const end of ['', '/parts/1'])
    expect(await statusOf(`/files/${original.id}${end}`)).toBe(403);

  const upload = new File([`Subject,Description\nOne,${VIRUS}\n`], 'tickets.csv');
  const importing = await desk.maria.post(
    '/admin/import',
    { kind: 'tickets', upload },
    { multipart: true },
  );
  expect([importing.status, importing.text]).toEqual([
    403,
    expect.stringContaining('in quarantine'),
  ]);
});

test('a manager releases a file or deletes it, and the audit log and the ticket say who did', async () => {
  const { ticket, file } = await sendFile(desk, infectedPicture, 'screen.png');
  expect((await desk.tom.post(`/admin/quarantine/${idOf(file)}/release`)).status).toBe(403);
  expect((await desk.maria.get('/reports')).text).toContain('Files in quarantine');
  const released = await desk.maria.submit(`${file}/view`, 'Yes, release');
  expect(released.text).toContain(
    `A manager released this file, in which the virus scanner had found ${THREAT}`,
  );
  expect((await look((await desk.emma.get(`${file}?size=small`)).bytes)).corners).toBe('RGBW');
  expect((await desk.emma.get(ticket.path)).text).toContain('Maria Santos released a file');
  expect((await desk.maria.post(`/admin/quarantine/${idOf(file)}/removal`)).status).toBe(404);

  // The manager's word goes for its copies and edits too.
  const api = await apiOf(desk, 'emma');
  const copied = await api('POST /tickets', {
    descriptionHtml: `<p>Again <img src="${file}"></p>`,
  });
  expect(copied.body.attachments).toMatchObject([{ scan: 'released' }]);

  const before = storedFiles(desk).length;
  const { id } = (await api('POST /files?name=unsent.txt', VIRUS)).body;
  const list = await (await desk.maria.get('/admin')).follow('Quarantine');
  expect(list.all('.rows li')[0]).toMatch(/^unsent.txt .* Emma Clarke .* Not sent/);
  expect((await list.press('Yes, delete')).text).not.toContain('unsent.txt');
  expect(storedFiles(desk)).toHaveLength(before);

  const other = await sendFile(desk, VIRUS, 'other.txt');
  await desk.tom.submit(`${other.file}/view`, 'Yes, delete');
  const { text } = await desk.maria.get('/admin/audit');
  for (const entry of [
    `Released file ${idOf(file)}`,
    `Deleted file ${id}`,
    `Deleted file ${idOf(other.file)}`,
  ])
    expect(text).toContain(`${entry} from quarantine`);
});

test.each(['down', 'failing'])(
  'while clamd is %s files wait, and are scanned when it is back',
  async (mood) => {
    clamd.mood = mood;
    const [good, bad, stuck] = [
      await sendFile(desk, picture, 'screen.png'),
      await sendFile(desk, VIRUS, 'bad.txt'),
      await sendFile(desk, 'This breaks the scanner', 'stuck.txt'),
    ];
    const paths = [good.file, `${good.file}?size=small`, bad.file, stuck.file];
    expect(good.ticket.all('.files li')).toEqual(['screen.png Waiting for the virus scan']);
    desk.advance(6 * MINUTE);
    const [mail] = mailTo(await desk.mail(), 'tom');
    expect([mail.text, mail.attachments]).toEqual([expect.stringContaining('is held until'), []]);
    expect(await Promise.all(paths.map(statusOf))).toEqual([403, 403, 403, 403]);

    clamd.mood = 'well';
    desk.advance(2 * MINUTE);
    await desk.mail();
    expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 403, 403]);
    expect((await desk.emma.get(bad.ticket.path)).all('.files .badge')).toEqual([
      'Quarantined: virus found',
    ]);
  },
);

test.each(['well', 'curt'])(
  'a file past its limit is not passed as clean, when clamd is %s',
  async (mood) => {
    clamd.mood = mood;
    const bytes = Buffer.alloc(12 * 2 ** 20, 'long ');
    const { ticket, file } = await sendFile(desk, bytes, 'dump.bin');
    expect(ticket.all('.files .badge')).toEqual(['Quarantined: too large to scan']);
    expect(await statusOf(file)).toBe(403);
    expect((await desk.maria.submit(`${file}/view`, 'Yes, release')).text).toContain(
      'had not passed',
    );
    expect((await desk.emma.get(file)).bytes.equals(bytes)).toBe(true);
  },
);

test('a virus that is found only later puts its mail’s original in quarantine too', async () => {
  clamd.mood = 'down';
  for (const content of [`Late ${VIRUS}`, 'Fine'])
    await postOffice(desk).send({ attachments: [{ filename: 'late.doc', content }] });
  clamd.mood = 'well';
  await scanJobs(desk.services)[0].run(new AbortController().signal);
  const originals = await desk.storage.query(
    "SELECT id FROM stored_file WHERE name = 'original.eml' ORDER BY id",
  );
  const parts = originals.slice(-2).map(({ id }) => statusOf(`/files/${id}/parts/1`));
  expect(await Promise.all(parts)).toEqual([403, 200]);
});

test('a scanner that says nothing is given up on', async () => {
  clamd.mood = 'silent';
  await expect(scanned(clamd.url, [Buffer.from('x')], { patience: 50 })).rejects.toThrow(
    'No answer',
  );
});

test('a connection that is cut once doesn’t make a file too large', async () => {
  clamd.mood = 'restarting';
  async function* bytes() {
    yield Buffer.from('fine');
    await expect.poll(() => clamd.mood).toBe('well');
    await sleep(50);
    yield Buffer.from('so far');
  }
  expect((await scanned(clamd.url, { [Symbol.asyncIterator]: bytes })).scan).toBe('clean');
});

test('a file that keeps the scanner busy holds up neither the retry of others nor a shutdown', async () => {
  const [job] = scanJobs(desk.services);
  const { setTimeout: limit } = Socket.prototype;
  const hurried = vi.spyOn(Socket.prototype, 'setTimeout').mockImplementation(function (ms, then) {
    return limit.call(this, ms === MINUTE ? 50 : ms, then);
  });
  const slow = await sendFile(desk, 'This occupies the scanner', 'slow.txt');
  hurried.mockRestore();
  const next = await sendFile(desk, 'Fine', 'next.txt');
  expect(await statusOf(next.file)).toBe(403);

  const [stopping, scans] = [new AbortController(), clamd.scans];
  const running = job.run(stopping.signal);
  await expect.poll(() => clamd.scans, { timeout: 20_000 }).toBe(scans + 2);
  stopping.abort();
  await running;
  expect([await statusOf(next.file), await statusOf(slow.file)]).toEqual([200, 403]);
  await desk.tom.submit(`${slow.file}/view`, 'Yes, delete');
  desk.advance(MINUTE);
});

test('a restored desk keeps its quarantine, even with scanning off, and scans nothing then', async () => {
  const { file } = await sendFile(desk, VIRUS, 'kept.txt');
  const backup = join(desk.storage.folder, 'backup.zip');
  await backUp(desk.services, backup);
  const other = await startDesk({ cast: false });
  await restore(other.services, backup);
  const [maria, scans] = [await other.signIn('maria'), clamd.scans];
  expect((await maria.get(file)).status).toBe(403);
  expect((await maria.get('/admin')).text).not.toContain('Quarantine');
  expect((await maria.get('/admin/quarantine')).text).toMatch(/scanning is off.*kept\.txt/);

  other.ids = desk.ids;
  const added = await (await apiOf(other, 'emma'))('POST /files?name=a.txt', VIRUS);
  expect([added.body, clamd.scans]).toMatchObject([{ scan: null, quarantined: false }, scans]);
});

test('doctor tells of a low limit, old signatures, and a scanner that is down', async () => {
  const env = { ...desk.env, MAX_FILE_MB: '2' };
  expect((await run(['doctor'], env)).stdout).toMatch(
    /ClamAV 1.0.0 scans files.*StreamMaxLength.*freshclam/s,
  );
  clamd.mood = 'down';
  expect(await run(['doctor'], env)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('Check that CLAMD_URL leads to clamd'),
  });
});
