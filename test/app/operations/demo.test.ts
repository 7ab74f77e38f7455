import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fillDesk } from '../../../src/operations/demo/desk.ts';
import { hashPassword } from '../../../src/people/profiles/passwords.ts';
import { DAY } from '../../../src/platform/util/time.ts';
import { PASSWORD, startDesk } from '../../support/desk.ts';
import { leftIn, pausedAtRename } from '../../support/killing.ts';
import { run, scratchStorage } from '../../support/program.ts';

test('the demo shows the whole product, and mails nobody however long it is left', async () => {
  const desk = await startDesk({ cast: false, at: '2031-03-12T11:00Z' });
  await fillDesk(desk.services, await hashPassword(PASSWORD), 40);
  const [technician, manager] = [await desk.signIn('technician'), await desk.signIn('manager')];

  for (const visitor of [technician, manager]) {
    const page = await visitor.get('/console?view=open');
    const unread = page.all('tbody tr').filter((row) => row.includes('Unread'));
    expect([page.all('td.subject').length, unread.length]).toEqual([8, 2]);
    expect(page.all('.due').join()).toContain('left');
  }
  const own = await (await desk.signIn('employee')).get('/my');
  expect(own.all('.rows li').filter((row) => /Closed|Resolved/.test(row))).not.toEqual([]);
  expect(own.all('.rows li').filter((row) => /Unread.*(Closed|Resolved)/s.test(row))).toEqual([]);
  expect((await technician.get('/canned')).text).toContain('Ask for a screenshot');
  expect((await technician.get('/albums/1')).all('.gallery li')).toHaveLength(2);
  expect((await manager.get('/console')).text).toContain('needs your approval');
  expect((await manager.get('/orders/1')).text).toContain('Waiting for you');
  expect((await technician.get('/orders/2')).text).toMatch(/Being prepared.*Hand out/s);
  expect(await desk.storage.query('SELECT id FROM ticket')).toHaveLength(40);
  const found = await technician.get('/search?q=55102');
  const conversation = await technician.get(found.$('main a[href^="/tickets/"]').attr('href'));
  expect(conversation.text).toMatch(/edited.*room 21.*Side conversation.*Add my signature/s);
  const answered = await technician.get('/search?q=LT-2291');
  const mailed = await technician.get(answered.$('main a[href^="/tickets/"]').attr('href'));
  expect(mailed.$('.message:has(table):has(img) .byline').text()).toContain('Original');
  const report = (await manager.get('/reports')).text;
  expect(report).toMatch(/4\.3\s*CSAT/);
  expect(report).not.toMatch(/\b0 min\s*First reply/);

  desk.advance(30 * DAY);
  expect([...(await desk.mail()), ...(await desk.mail())]).toEqual([]);
});

async function expectEmptyThenFilled({ env, folder, query }) {
  expect(await query("SELECT id FROM person WHERE role <> 'desk'")).toEqual([]);
  expect(await query('SELECT id FROM ticket UNION ALL SELECT id FROM stored_file')).toEqual([]);
  expect(await query("SELECT id FROM queue WHERE name = 'Business systems'")).toEqual([]);
  expect(leftIn(folder)).toEqual([]);
  expect(await run(['demo', '--tickets', '5'], env)).toMatchObject({ code: 0, stderr: '' });
  expect(await query('SELECT id FROM ticket')).toHaveLength(5);
  const [{ stored_as: name }] = await query('SELECT stored_as FROM stored_file');
  expect(leftIn(folder)).toContain(join('files', name.slice(0, 2), name));
}

test('a demo that fails at its last step leaves nothing, and can be run again', async () => {
  const storage = await scratchStorage();
  writeFileSync(join(storage.folder, 'files'), 'In the way of the store');
  expect(await run(['demo', '--tickets', '5'], storage.env)).toMatchObject({ code: 1, stdout: '' });
  rmSync(join(storage.folder, 'files'));
  await expectEmptyThenFilled(storage);
}, 300_000);

test('so does one that is killed', async () => {
  const storage = await scratchStorage();
  await (await pausedAtRename(['demo', '--tickets', '5'], storage.env)).kill('SIGKILL');
  await expectEmptyThenFilled(storage);
}, 300_000);
