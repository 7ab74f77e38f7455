import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { DAY } from '../../../src/platform/util/time.ts';
import { openZip } from '../../../src/platform/util/zip.ts';
import { mailTo, numberOf, startDesk } from '../../support/desk.ts';
import { answer } from '../../support/mail.ts';
import { traces } from '../../support/traces.ts';

test('a person’s data is exported, and anonymising leaves none of it anywhere', async () => {
  const desk = await startDesk();
  const zelda = await desk.add('zelda', {
    firstName: 'Zelda',
    lastName: 'Quist',
    phone: '555-0199',
  });
  const own = await desk.file(zelda, 'My xylophone is private', {
    upload: new File(['scan'], 'xylophone.txt'),
  });
  await desk.tom.post(`${own}/messages`, { kind: 'note', body: 'Internal about the xylophone' });
  const other = await desk.file(desk.emma, 'Zelda Quist has this too', { copy: 'zelda' });
  await zelda.post(`${other}/messages`, { body: 'Write to zelda@example.com' });
  await desk.mail();

  const file = join(desk.storage.folder, 'export.zip');
  writeFileSync(
    file,
    (await desk.maria.submit('/admin/privacy', 'Export their data', { login: 'zelda' })).bytes,
  );
  const zip = await openZip(file);
  const data = JSON.parse(await text(await zip.read('person.json')));
  expect([
    data.person.phone,
    data.messages.map(({ body }) => body),
    zip.sizeOf('files/1-xylophone.txt'),
  ]).toEqual(['555-0199', ['My xylophone is private', 'Write to zelda@example.com'], 4]);
  zip.close();
  rmSync(file);

  const forget = () =>
    desk.maria.submit('/admin/privacy', 'Anonymise them', { login: 'zelda', sure: 'on' });
  expect((await forget()).errors.join()).toContain('Deactivate');
  await desk.maria.submit(`/admin/people/${desk.ids.zelda}`, 'Save', { active: [] });
  await forget();
  expect(await traces(desk, /zelda|quist|xylophone|555-0199/i)).toEqual([]);
  expect((await desk.emma.get(other)).text).toMatch(/Former colleague \d+ has this too/);
  expect((await desk.tom.get(own)).status).toBe(200);
});

test('closed tickets are deleted once their time is up, with what was merged into them', async () => {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  const [closed, merged, open] = [
    await desk.file(desk.emma, 'Old', { upload: new File(['x'], 'x.txt') }),
    await desk.file(desk.emma, 'Twin'),
    await desk.file(desk.emma, 'Open'),
  ];
  await (
    await desk.tom.submit(merged, 'Merge into it', { other: numberOf(closed) })
  ).press('Merge');
  await desk.emma.post(`${closed}/closure`);
  await desk.maria.submit('/admin/privacy', 'Save', { days: '30' });
  const statuses = async (days) => {
    desk.advance(days * DAY);
    await desk.mail();
    return Promise.all(
      [closed, merged, '/files/1', open].map(async (path) => (await desk.emma.get(path)).status),
    );
  };
  expect(await statuses(29)).toEqual([200, 200, 200, 200]);
  expect(await statuses(2)).toEqual([404, 404, 404, 200]);
  expect((await desk.tom.get('/console?view=all')).all('h1 .count')).toEqual(['1']);
});

test('a deleted ticket leaves nothing in any table or file', async () => {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  const path = await desk.file(desk.emma, 'Zq8Old', { upload: new File(['Zq8Old'], 'Zq8Old.txt') });
  const [receipt] = mailTo(await desk.mail(), 'emma');
  await desk.tom.post(`${path}/outage`, { publicTitle: 'Zq8Old' });
  await desk.emma.post(`${path}/closure`);
  await desk.mail();
  desk.advance(29 * DAY);
  const away = {
    subject: 'Automatic reply: Zq8Old',
    headers: { 'Auto-Submitted': 'auto-replied' },
  };
  await receive(desk.services, await answer(receipt, 'emma@example.com', 'Away', away));
  expect(await traces(desk, /zq8old/i)).toContain('inbound_mail.subject');

  await desk.maria.submit('/admin/privacy', 'Save', { days: '30' });
  desk.advance(2 * DAY);
  await desk.mail();
  expect(await traces(desk, /zq8old/i)).toEqual([]);
});
