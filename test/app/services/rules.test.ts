import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { isLinkLocal } from '../../../src/channels/webhooks/addresses.ts';
import { DAY, MINUTE } from '../../../src/platform/util/time.ts';
import { rules } from '../../../src/services/rules/rules.ts';
import { mailTo, readers, startDesk, useDesk } from '../../support/desk.ts';

const LONG = { SESSION_HOURS: '2000' };
const desk = useDesk({ env: LONG, at: '2031-01-29T12:00Z' });
const addRule = (fields) =>
  desk.maria.submit('/admin/rules/new', 'Save', { name: `Rule ${Math.random()}`, ...fields });

async function filed(description) {
  const path = await desk.file(desk.emma, description);
  await desk.mail();
  return desk.maria.get(path);
}

afterEach(async () => {
  for (const { id } of (await rules.load(desk.services)).slice(2))
    await desk.maria.post(`/admin/rules/${id}/removal`);
  await desk.mail();
});

test('a rule reads as a sentence, is previewed, acts, and is named in the history', async () => {
  await filed('The VPN is slow');
  await filed('Mouse');
  const fields = {
    name: 'Remote',
    words: 'vpn, Télétravail',
    setPriorityId: 'High',
    addTags: 'remote',
    notify: 'the managers',
    reply: 'Hi {firstName}',
  };
  const preview = await desk.maria.submit('/admin/rules/new', 'Preview', fields);
  expect(preview.all('.notice p, .notice li')).toEqual([
    'When a ticket is filed, and it mentions “vpn” or “Télétravail”, then set its priority to High, tag it remote, reply and tell the managers.',
    '#1 The VPN is slow',
  ]);
  await preview.press('Save');

  const path = await desk.file(desk.emma, 'teletravail');
  expect(readers(await desk.mail())).toEqual(['emma', 'emma', 'maria', 'tina', 'tom']);
  const page = await desk.tom.get(path);
  expect([page.value('priorityId'), page.all('.reply .text')[0], page.all('.change')[0]]).toEqual([
    'High',
    'Hi Emma',
    expect.stringContaining('by the rule “Remote”'),
  ]);
  expect((await filed('Keyboard')).value('priorityId')).toBe('Normal');
});

test('assigning goes in turn or to the least busy, and skips who is away', async () => {
  await desk.add('third', { role: 'technician', queueIds: [1] });
  await addRule({ assign: 'turn' });
  const next = async () => (await filed('Next')).value('assigneeId').split(' ')[0];
  expect([await next(), await next(), await next(), await next()]).toEqual([
    'Tom',
    'Tina',
    'third',
    'Tom',
  ]);
  await desk.tina.submit('/profile', 'Save', { backOn: '2031-02-01' });
  expect(await next()).toBe('third');
  await addRule({ assign: 'least' });
  await desk.tina.submit('/profile', 'Save', { backOn: '' });
  expect(await next()).toBe('Tina');
});

test('rules that undo each other run once', async () => {
  const page = await filed('Ping pong');
  await addRule({ when: 'changed', priorityId: 'High', setPriorityId: 'Low' });
  await addRule({ when: 'changed', priorityId: 'Low', setPriorityId: 'High' });
  await addRule({ when: 'answered', reply: 'And again' });
  await page.press('Send reply', { priorityId: 'High', body: 'Go' });
  for (let round = 0; round < 3; round++) await desk.mail();
  const after = await desk.tom.get(page.path);
  expect([
    after.all('.change').filter((line) => line.includes('priority')).length,
    after.all('.reply').length,
  ]).toEqual([3, 2]);
});

test('the included rules remind once, and close what stayed resolved', async () => {
  const own = await startDesk({ env: LONG });
  const [waiting, resolved] = [
    await own.file(own.emma, 'Silent'),
    await own.file(own.eric, 'Fixed'),
  ];
  await own.tom.submit(waiting, 'Send and wait', { body: '?' });
  await own.tom.submit(resolved, 'Send and resolve');
  await own.mail();
  const days = [];
  for (let day = 1; day <= 8; day++) {
    own.advance(DAY + MINUTE);
    days.push((await own.mail()).length);
  }
  expect(days).toEqual([0, 0, 1, 0, 0, 0, 0, 0]);
  expect([
    (await own.tom.get(waiting)).value('statusId'),
    (await own.tom.get(resolved)).value('statusId'),
  ]).toEqual(['Waiting for requester', 'Closed']);
});

describe('webhooks', () => {
  async function hook(format, statuses) {
    const calls = [];
    const server = createServer(async (req, res) => {
      calls.push({ url: req.url, headers: req.headers, body: await text(req) });
      res.writeHead(statuses.shift() ?? 200, { location: '/elsewhere' }).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => server.close());
    const secretUrl = `http://127.0.0.1:${server.address().port}/private-path`;
    const list = await desk.maria.submit('/admin/webhooks/new', 'Save', {
      name: `Hook ${format}`,
      format,
      secretUrl,
      secret: 'signing',
    });
    expect(list.html + (await list.follow(`Hook ${format}`)).html).not.toContain('private-path');
    await addRule({ webhookId: `Hook ${format}` });
    return calls;
  }

  test('are signed, retried and logged', async () => {
    const calls = await hook('json', [503]);
    await filed('Hooked');
    expect((await desk.maria.get('/admin/outbox?channel=webhook')).text).toContain(
      'It answered 503',
    );
    desk.advance(MINUTE);
    await desk.mail();
    const { body, headers } = calls[1];
    const [, time, mac] = /t=(\d+),v1=(\w+)/.exec(headers['x-deskhand-signature']);
    expect([calls.length, JSON.parse(body).ticket.subject, mac]).toEqual([
      2,
      'Hooked',
      createHmac('sha256', 'signing').update(`${time}.${body}`).digest('hex'),
    ]);
  });

  test('keep text as text for Slack and Teams, and follow no redirect', async () => {
    const [slack, teams] = [await hook('slack', [302]), await hook('teams', [])];
    await filed('<!channel> [a](b)');
    desk.advance(60 * MINUTE);
    await desk.mail();
    expect(slack.map(({ url, body }) => [url, JSON.parse(body).text])).toEqual([
      ['/private-path', expect.stringContaining('&lt;!channel&gt;')],
    ]);
    expect(JSON.parse(teams[0].body).attachments[0].content.body[0].inlines[0]).toMatchObject({
      type: 'TextRun',
      text: expect.stringContaining('[a](b)'),
    });
  });

  test('know a link-local address in any spelling', () => {
    const refused = (host) => isLinkLocal(new URL(`http://${host}/`).hostname);
    expect(
      [
        '169.254.1.1',
        '0xa9fe0101',
        '[::ffff:169.254.1.1]',
        '[fe80::1]',
        '127.0.0.1',
        'example.com',
      ].map(refused),
    ).toEqual([true, true, true, true, false, false]);
  });
});

test('a monthly ticket is filed once each time, at the end of short months too', async () => {
  const own = await startDesk({ env: LONG, at: '2031-01-29T12:00Z' });
  await own.maria.submit('/admin/recurring/new', 'Save', {
    name: 'Test the backup',
    description: 'Restore it',
    first: '2031-01-31',
    every: 'month',
  });
  const counts = [];
  for (const time of [
    '01-31T07:59',
    '01-31T08:01',
    '02-27T09:00',
    '02-28T09:00',
    '03-30T12:00',
    '03-31T07:01',
    '03-31T09:00',
  ]) {
    own.setClock(`2031-${time}Z`);
    await own.mail();
    counts.push((await own.storage.query('SELECT id FROM ticket')).length);
  }
  expect(counts).toEqual([0, 1, 1, 2, 2, 3, 3]);
});

test('a rating is asked for by mail, and a scanner that opens every link records none', async () => {
  const path = await desk.file(desk.emma, 'Rate me');
  await desk.tom.submit(path, 'Send and resolve', { assigneeId: 'Tom Okafor' });
  const links = mailTo(await desk.mail(), 'emma')
    .at(-1)
    .text.match(/http\S+ratings\S+/g);
  for (const link of links) expect((await desk.stranger().get(link)).html).not.toContain('Rate me');
  expect([links.length, (await desk.emma.get(path)).text]).toEqual([
    5,
    expect.stringContaining('How was our help?'),
  ]);

  await desk.stranger().submit(links[3], 'Send rating', { body: 'Quick' });
  const page = await desk.tom.get(path);
  expect([page.text, page.value('statusId'), readers(await desk.mail())]).toEqual([
    expect.stringMatching(/Quick.*rated the help 4 of 5/),
    'Resolved',
    ['tom'],
  ]);
  expect((await desk.stranger().get(links[0].replace(/token=\d+/, 'token=1'))).status).toBe(404);
});

test('rules can be put in another order, and then run in it', async () => {
  const own = await startDesk();
  for (const name of ['High', 'Low'])
    await own.maria.submit('/admin/rules/new', 'Save', { name, setPriorityId: name });
  const moved = await own.maria.submit('/admin/rules', 'Move Low up');
  expect(moved.all('.rows a').slice(-2)).toEqual(['Low', 'High']);
  const path = await own.file(own.emma, 'Which wins?');
  await own.mail();
  expect((await own.tom.get(path)).value('priorityId')).toBe('High');

  await own.maria.submit('/admin/rules/new', 'Save', { name: 'Later', addTags: 'x' });
  const again = await own.maria.submit('/admin/rules', 'Move High down');
  expect(again.all('.rows a').slice(-3)).toEqual(['Low', 'Later', 'High']);
});
