import { describe, expect, test } from 'vitest';
import { DAY, HOUR } from '../../../src/platform/util/time.ts';
import { readers, startDesk, useDesk } from '../../support/desk.ts';
import { compose, postOffice } from '../../support/mail.ts';

const env = { MAIL_DOMAINS: 'example.com', MAIL_FROM: 'it@example.com', SESSION_HOURS: '2000' };
const SENDERS = '/admin/held-mail/senders';
const listed = async (desk, kind) =>
  (await desk.maria.get(`/admin/held-mail?kind=${kind}`)).all('.rows li');

describe('rules for senders', () => {
  const desk = useDesk({ env });
  const { send } = postOffice(desk);
  const outcomeFrom = async (from, mail) => (await send({ from, ...mail })).outcome;
  const set = (button, sender) => desk.maria.submit(SENDERS, button, { sender });

  test('the narrowest one wins, and a part of a name matches nothing', async () => {
    await set('Allow', '@Vendor.example');
    await set('Block', 'Sales <Sales@vendor.example>');
    const senders = ['sam@vendor.example', 'sam@eu.vendor.example', 'presales@vendor.example'];
    for (const from of senders) expect(await outcomeFrom(from)).toBe('created');
    for (const from of ['sales+may@vendor.example', 'sam@notvendor.example'])
      expect(await outcomeFrom(from)).toBe('held');
    expect([await listed(desk, 'blocked'), await listed(desk, 'held')]).toEqual([
      [expect.stringContaining('Mail from sales@vendor.example is blocked')],
      [expect.stringContaining('sam@notvendor.example')],
    ]);
  });

  test('one is made from a held mail, is audited, and can be removed', async () => {
    await outcomeFrom('kim@shop.example');
    await desk.maria.submit('/admin/held-mail', 'Allow sender');
    expect(await outcomeFrom('kim@shop.example')).toBe('created');
    await desk.maria.submit(SENDERS, 'Remove kim@shop.example');
    expect(await outcomeFrom('kim@shop.example')).toBe('held');
    expect((await desk.maria.get('/admin/audit')).text).toContain(
      'Allowed mail from kim@shop.example',
    );
  });

  test('an allowed address has its reports taken in, whatever they call themselves', async () => {
    const headers = { 'Auto-Submitted': 'auto-replied' };
    expect(await outcomeFrom('backup@example.com', { headers })).toBe('auto-reply');
    await set('Allow', 'backup@example.com');
    expect(await outcomeFrom('backup@example.com', { headers })).toBe('created');
  });

  test('a Reply-To gets round neither a block nor MAIL_DOMAINS', async () => {
    await set('Block', 'pest@example.com');
    for (const from of ['pest@example.com', 'x@stranger.example'])
      expect(await outcomeFrom(from, { replyTo: 'emma@example.com' })).toBe('held');
  });

  test.each(['', 'two words', 'a@example.com, b@example.com'])(
    '“%s” is refused',
    async (sender) => {
      expect((await set('Allow', sender)).errors).toEqual([
        expect.stringContaining('Enter one address'),
      ]);
    },
  );
});

describe('anything that is set aside can be released', () => {
  const desk = useDesk({ env });
  const { take, ticket } = postOffice(desk);
  const from = (address, more) => () => compose({ from: address, text: 'Kept', ...more });

  test.each([
    ['no sender', () => Buffer.from('Subject: Hello\r\n\r\nKept'), 'held', 'Maria Santos: Kept'],
    ['no mail', () => Buffer.from('\xff junk'), 'held', /^Maria Santos: A mail is attached/],
    ['the desk’s address', from('it@example.com'), 'held', /: Kept$/],
    ['a leaver', from('leaver@example.com'), 'held', /: Kept$/],
    ['a bounce', from('MAILER-DAEMON@mx.example'), 'automatic', /: Kept$/],
    [
      'away',
      from('emma@example.com', { headers: { 'X-Autoreply': 'yes' } }),
      'automatic',
      /: Kept$/,
    ],
  ])('%s', async (name, make, kind, message) => {
    if (name === 'a leaver') {
      await desk.add('leaver');
      await desk.storage.query(`UPDATE person SET active = 0 WHERE login = 'leaver'`);
    }
    const raw = await make();
    await take(raw);
    const released = await desk.maria.submit(`/admin/held-mail?kind=${kind}`, 'Release');
    expect((await ticket(/\d+/.exec(released.notice)[0])).messages[0]).toMatch(message);
    expect([await listed(desk, kind), (await take(raw)).outcome]).toEqual([[], 'duplicate']);
  });
});

test('managers hear once a day while mail is held, and not of blocked mail', async () => {
  const desk = await startDesk({ env });
  const { send } = postOffice(desk);
  await desk.maria.submit(SENDERS, 'Block', { sender: 'spam.example' });
  await send({ from: 'x@spam.example', subject: 'Pills' });
  const after = (time) => (desk.advance(time), desk.mail());
  expect(await after(DAY)).toEqual([]);

  await send({ from: 'sam@vendor.example', subject: 'Our quote' });
  const mails = await after(DAY);
  expect([readers(mails), mails[0].subject]).toEqual([['maria'], 'Held mail: 1 message']);
  expect(mails[0].text).toContain('Our quote\nsam@vendor.example: The sender is outside');
  expect([(await after(HOUR)).length, (await after(DAY)).length]).toEqual([0, 1]);

  await after(30 * DAY);
  expect([(await listed(desk, 'blocked')).length, (await listed(desk, 'held')).length]).toEqual([
    0, 1,
  ]);
  await desk.maria.submit('/admin/held-mail', 'Yes, discard');
  expect(await after(DAY)).toEqual([]);
});

test('a reason that an earlier release stored as text is still shown and mailed', async () => {
  const desk = await startDesk({ env });
  await postOffice(desk).send({ from: 'sam@vendor.example' });
  await desk.storage.query(`UPDATE inbound_mail SET reason = 'It broke {here}'`);
  expect(await listed(desk, 'held')).toEqual([expect.stringContaining('It broke {here}')]);
  desk.advance(DAY);
  expect((await desk.mail())[0].text).toContain('sam@vendor.example: It broke {here}');
});
