import { beforeEach, expect, test } from 'vitest';
import { DAY, MINUTE } from '../../../src/platform/util/time.ts';
import { mailTo, numberOf, readers, startDesk, useDesk } from '../../support/desk.ts';

const desk = useDesk();
beforeEach(() => desk.mail());

test('each step tells the right people, once', async () => {
  const path = await desk.file(desk.emma, 'Ünïcode <b>printer</b>');
  const filed = await desk.mail();
  expect(readers(filed)).toEqual(['emma', 'tina', 'tom']);
  const [receipt] = mailTo(filed, 'emma');
  expect(receipt.subject).toContain(`[#${numberOf(path)}`);
  expect(receipt.text).toContain(`${desk.origin}${path}`);
  expect(receipt.html).toContain('Ünïcode &lt;b&gt;printer&lt;/b&gt;');
  expect(receipt.headers.get('auto-submitted')).toBe('auto-generated');

  await desk.tina.submit(path, 'Save changes', { assigneeId: 'Tom Okafor' });
  const assigned = await desk.mail();
  expect(readers(assigned)).toEqual(['emma', 'tom']);
  expect(mailTo(assigned, 'tom')[0].text).toContain('Tina Nair assigned ticket');

  await desk.emma.submit(path, 'Send reply', { body: 'Any news?' });
  expect(readers(await desk.mail())).toEqual(['tom']);

  await desk.tom.submit(path, 'Send and resolve', { body: 'New toner is in' });
  const resolved = await desk.mail();
  expect(readers(resolved)).toEqual(['emma']);
  expect(resolved[0].text).toMatch(/resolved ticket[^]*New toner is in/);
});

test('a note that resolves a ticket is not in the requester’s mail', async () => {
  const path = await desk.file(desk.emma, 'Sensitive');
  await desk.tom.submit(path, 'Claim this ticket');
  await desk.mail();
  await desk.tina.submit(path, 'Add note and resolve', { kind: 'note', body: 'User error' });
  const mails = await desk.mail();
  expect(mailTo(mails, 'tom')[0].text).toContain('User error');
  const [{ text, html }] = mailTo(mails, 'emma');
  expect(text + html).not.toContain('User error');
});

test('mail goes to the address typed on the form', async () => {
  await desk.file(desk.emma, 'My mailbox is broken', { email: 'private@example.com' });
  expect(readers(await desk.mail())).toEqual(['private', 'tina', 'tom']);
});

test('mail is withdrawn from someone who lost sight of the ticket first', async () => {
  const path = await desk.file(desk.emma, 'Wrong queue');
  await desk.maria.submit(path, 'Save changes', { categoryId: 'Facilities' });
  expect(readers(await desk.mail())).toEqual(['emma', 'oscar']);
});

test('with SMTP down, mail waits, says why, and goes out later, once', async () => {
  desk.smtp.down = true;
  await desk.file(desk.emma, 'During the outage');
  for (let round = 0; round < 6; round++) {
    expect(await desk.mail()).toEqual([]);
    desk.advance(15 * MINUTE);
  }
  expect((await desk.maria.get('/admin/outbox?state=waiting')).text).toContain(
    'Down for maintenance',
  );
  desk.smtp.down = false;
  await Promise.all([desk.app.jobs.runDue(), desk.app.jobs.runDue(), desk.app.jobs.runDue()]);
  expect(readers(await desk.mail())).toEqual(['emma', 'tina', 'tom']);
});

test('a refused address holds up no other, and a manager can try it again', async () => {
  await desk.file(desk.emma, 'Typo', { email: 'nobody@example.com' });
  expect(readers(await desk.mail())).toEqual(['tina', 'tom']);
  const item = await (await desk.maria.get('/admin/outbox?state=failed')).follow('Ticket received');
  expect(item.text).toContain('No such user');
  expect((await item.press('Try again now')).notice).toBe('Trying 1 mail again.');
});

test('with SMTP unset, managers read the outbox, and only sent mail is ever swept', async () => {
  const silent = await startDesk({ env: { SMTP_URL: '' } });
  await silent.file(silent.emma, 'Nobody hears this');
  silent.advance(40 * DAY);
  desk.advance(40 * DAY);
  await Promise.all([silent.mail(), desk.mail()]);
  const outbox = await (await silent.signIn('maria')).get('/admin/outbox');
  expect(outbox.text).toContain('SMTP_URL is not set');
  expect((await outbox.follow('Ticket received')).text).toContain('Nobody hears this');
  expect(await desk.storage.query('SELECT state FROM outbox')).toEqual([{ state: 'failed' }]);
});
