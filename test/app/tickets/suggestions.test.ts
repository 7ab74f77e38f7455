import { expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { mailTo, numberOf, useDesk } from '../../support/desk.ts';
import { compose } from '../../support/mail.ts';

const desk = useDesk();
const typing = (description, visitor = desk.emma) => visitor.post('/suggestions', { description });

test('a new desk suggests nothing', async () => {
  expect((await typing('The printer is jammed')).html.trim()).toBe('');
});

test('history teaches the category, on the form and for mail when it is sure', async () => {
  for (let count = 0; count < 16; count++) {
    await desk.file(desk.eric, `Printer toner is empty, floor ${count}`, {
      categoryId: 'Hardware',
    });
    await desk.file(desk.eric, `Wireless keeps dropping, floor ${count}`, {
      categoryId: 'Network',
    });
  }
  expect((await typing('no toner in the printers')).all('b')).toEqual(['Hardware']);
  const categoryOf = async (text) => {
    const { ticketId } = await receive(
      desk.services,
      await compose({ from: 'emma@example.com', text }),
    );
    return (await desk.tom.get(`/tickets/${ticketId}`)).value('categoryId');
  };
  expect([
    await categoryOf('The wireless keeps dropping'),
    await categoryOf('Which floor?'),
  ]).toEqual(['Network', 'General']);
});

test('technicians see how similar tickets were solved, in their own queues only', async () => {
  await desk.tom.submit(
    await desk.file(desk.eric, 'Projector shows a green picture'),
    'Send and resolve',
    { body: 'Reseat the cable' },
  );
  await desk.file(desk.eric, 'Green projector in the lobby', { categoryId: 'Facilities' });
  const page = await desk.tom.get(
    `${await desk.file(desk.emma, 'Green picture on the projector')}/similar`,
  );
  expect(page.all('.similar li')[0]).toMatch(/Projector shows a green picture Reseat the cable$/);
  expect(page.text).not.toContain('lobby');
});

test('articles are offered by the reader’s rights, and reports count what they answered', async () => {
  await desk.tom.submit('/kb/new', 'Save', {
    title: 'Reset your password',
    body: 'Use the portal',
  });
  await desk.tom.submit('/kb/new', 'Save', {
    title: 'Password vault',
    body: 'In the safe',
    staffOnly: 'on',
  });
  const form = await desk.emma.submit('/tickets/new', 'Look for answers first', {
    description: 'I forgot my password',
  });
  expect([
    form.all('.answers a'),
    (await typing('password', desk.tom)).all('.answers a').length,
  ]).toEqual([['Reset your password'], 2]);

  await (await form.follow('Reset your password')).press('Yes, I need no ticket');
  for (const q of ['Unicorn', 'unicorn', 'password']) await desk.emma.get(`/search?q=${q}`);
  expect((await desk.maria.get('/reports')).all('#answered tbody td, #missed tbody td')).toEqual([
    'Reset your password',
    '1',
    'unicorn',
    '2',
  ]);
});

test('“me too” brings updates and the fix, and no sight of the ticket', async () => {
  const path = await desk.file(desk.eric, 'Private: mail is down for my divorce lawyer');
  await desk.tom.submit(path, 'Announce', { publicTitle: 'Mail is down' });
  expect((await typing('my mail')).all('.answers a')).toEqual(['Mail is down']);
  for (const page of [await desk.emma.get('/my'), await desk.emma.get('/tickets/new')])
    await page.press('Me too');
  for (const page of ['/my', '/tickets/new']) {
    expect((await desk.emma.get(page)).all('.notice.warn')).toEqual([
      expect.stringMatching(/You have told us$/),
    ]);
    expect((await desk.oscar.get(page)).all('.notice.warn button')).toEqual(['Me too']);
  }
  await desk.mail();

  await desk.tom.submit(path, 'Send reply', { body: 'Only for Eric', broadcast: [] });
  await desk.tom.submit(path, 'Add note', { kind: 'note', body: 'Our fault' });
  await desk.tom.submit(path, 'Send reply', { body: 'We are on it' });
  await desk.tom.submit(path, 'Send and resolve', { body: 'All is well' });
  desk.advance(MINUTE);
  const mails = mailTo(await desk.mail(), 'emma');
  expect(mails.map(({ subject, text }) => `${subject}|${text.split('\n\n')[1]}`)).toEqual([
    'Update: Mail is down|We are on it',
    'Fixed: Mail is down|All is well',
  ]);
  const page = await desk.emma.get(`/problems/${numberOf(path)}`);
  expect([
    page.all('.card .text'),
    (await desk.emma.get(path)).status,
    (await desk.emma.get('/my')).all('.notice'),
  ]).toEqual([['All is well', 'We are on it'], 404, []]);
});
