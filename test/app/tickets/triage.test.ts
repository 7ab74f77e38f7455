import { beforeEach, describe, expect, test } from 'vitest';
import { DAY, dayOf, MINUTE } from '../../../src/platform/util/time.ts';
import { mailTo, numberOf, readers, useDesk } from '../../support/desk.ts';

const desk = useDesk({ env: { SESSION_HOURS: '200' } });
beforeEach(() => desk.mail());
const listed = async (query) => (await desk.tom.get(`/console?${query}`)).all('td.subject a');

describe('merging', () => {
  test('tells who gains sight, moves everything, and leaves a signpost', async () => {
    const target = await desk.file(desk.emma, 'Outage upstairs');
    const source = await desk.file(desk.eric, 'Kiwi network down');
    const linked = await desk.file(desk.eric, 'Related');
    await desk.tom.submit(source, 'Add note', { kind: 'note', body: 'Switch 4', tags: 'lan' });
    await desk.tom.submit(source, 'Link', { other: numberOf(linked) });
    const stale = await desk.eric.get(source);
    expect((await desk.tom.post(`${source}/merge`, { other: numberOf(target) })).status).toBe(409);

    const asking = await desk.tom.submit(source, 'Merge into it', {
      other: `#${numberOf(target)}`,
    });
    expect(asking.all('.notice.warn')).toEqual([
      `Eric Dahl will be able to read the replies of ticket ${numberOf(target)}.`,
      `Emma Clarke will be able to read the replies of ticket ${numberOf(source)}.`,
    ]);
    const merged = await asking.press('Merge');
    expect(merged.all('.message .text')).toEqual([
      'Outage upstairs',
      'Kiwi network down',
      'Switch 4',
    ]);
    expect([merged.value('tags'), ...merged.all('.chips a')]).toEqual([
      'lan',
      `#${numberOf(linked)} Related`,
    ]);

    const followed = await desk.eric.get(source);
    expect([followed.path, followed.all('.message').length]).toEqual([target, 2]);
    expect((await desk.eric.get('/search?q=kiwi')).all('.hits a')).toEqual(['Outage upstairs']);
    expect(await listed('view=all')).toEqual(['Related', 'Outage upstairs']);
    const refused = await stale.press('Send reply', { body: 'Still typing' });
    expect((await refused.press('Send reply')).all('.message .text').at(-1)).toBe('Still typing');
  });

  test('needs both tickets to be one’s work', async () => {
    const [own, foreign] = [
      await desk.file(desk.emma, 'Ours'),
      await desk.file(desk.emma, 'Theirs', { categoryId: 'Facilities' }),
    ];
    for (const button of ['Merge into it', 'Link']) {
      expect((await desk.tom.submit(own, button, { other: numberOf(foreign) })).errors).toEqual([
        'Enter the number of a ticket in your queues',
      ]);
    }
    await desk.maria.submit(own, 'Link', { other: numberOf(foreign) });
    expect((await desk.tom.get(own)).html).not.toContain('Theirs');
    expect(
      (await desk.maria.submit(foreign, `Unlink ticket ${numberOf(own)}`)).all('.chips a'),
    ).toEqual([]);
  });
});

test('a reply is split into a linked ticket', async () => {
  const path = await desk.file(desk.emma, 'First problem');
  await desk.emma.submit(path, 'Send reply', { body: 'Also my quokka is broken' });
  const page = await (await (await desk.tom.get(path)).follow('Split')).press('Split');
  expect([...page.all('h1, .message .text, .chips a')]).toEqual([
    'Also my quokka is broken',
    'Also my quokka is broken',
    `#${numberOf(path)} First problem`,
  ]);
  expect((await desk.emma.get(path)).all('.message')).toHaveLength(1);
  expect((await desk.emma.get('/search?q=quokka')).all('.hits a')).toEqual([
    'Also my quokka is broken',
  ]);
});

test('a copied colleague reads, replies and hears, but sees no notes and copies nobody in', async () => {
  const path = await desk.file(desk.emma, 'Shared printer', { copy: 'eric@example.com' });
  expect(mailTo(await desk.mail(), 'eric')[0].text).toContain('copied you in');
  await desk.tom.submit(path, 'Add note', { kind: 'note', body: 'Hush' });
  await desk.tom.submit(path, 'Send reply', { body: 'On my way' });
  expect(readers(await desk.mail())).toEqual(['emma', 'eric']);
  expect(
    (await desk.eric.submit(path, 'Send reply', { body: 'Thanks' })).all('.message .text'),
  ).toEqual(['Shared printer', 'On my way', 'Thanks']);
  expect([
    (await desk.eric.post(`${path}/closure`)).status,
    (await desk.eric.post(`${path}/followers`, { copy: 'oscar' })).status,
  ]).toEqual([200, 403]);
  await desk.eric.submit(path, 'Stop copying Eric Dahl');
  expect((await desk.eric.get(path)).status).toBe(404);
});

test('a mention tells a colleague in the queue, and nobody outside it', async () => {
  const path = await desk.file(desk.emma, 'Tricky');
  await desk.mail();
  const page = await desk.tom.submit(path, 'Add note', {
    kind: 'note',
    body: '@Tina, ask @oscar and @emma. Not me@maria',
  });
  expect(page.notice).toContain('outside this queue: Oscar Berg');
  expect(readers(await desk.mail())).toEqual(['tina']);
});

test('tags from two stale pages add up, time adds up, and the requester sees neither', async () => {
  const path = await desk.file(desk.emma, 'Tagged');
  const pages = [await desk.tom.get(path), await desk.tina.get(path)];
  await pages[0].press('Save changes', { tags: 'VIP, #hardware', minutes: '1h 30' });
  const page = await pages[1].press('Save changes', { tags: 'vip, loan', minutes: '15' });
  expect([page.value('tags'), page.text]).toEqual([
    'hardware, loan, vip',
    expect.stringContaining('1 h 45 min'),
  ]);
  expect(await listed('tag=Loan')).toEqual(['Tagged']);
  expect((await desk.emma.get(path)).text).not.toMatch(/vip|min/);
  expect((await page.press('Save changes', { minutes: 'ages' })).errors[0]).toContain(
    'Time spent must be',
  );
});

test('a snoozed ticket returns on its day, or when its requester writes', async () => {
  const snooze = dayOf(new Date(desk.services.now().getTime() + 2 * DAY), 'Europe/London');
  const paths = [await desk.file(desk.emma, 'Later'), await desk.file(desk.emma, 'Sooner')];
  for (const path of paths) await desk.tom.submit(path, 'Claim this ticket', { snooze });
  expect([await listed('view=snoozed&sort=oldest'), await listed('view=mine')]).toEqual([
    ['Later', 'Sooner'],
    [],
  ]);
  await desk.emma.submit(paths[1], 'Send reply', { body: 'Hello?' });
  expect(await listed('view=mine')).toEqual(['Sooner']);
  await desk.mail();
  desk.advance(2 * DAY);
  expect(mailTo(await desk.mail(), 'tom')[0].text).toContain('back in your list');
  expect(await listed('view=snoozed')).toEqual([]);
});

test('unread marks come and go for each person', async () => {
  const path = await desk.file(desk.emma, 'Fresh');
  const unread = async () => (await desk.tom.get('/console')).all('.unread a').includes('Fresh');
  expect(await unread()).toBe(true);
  await desk.tom.get(path);
  expect(await unread()).toBe(false);
  desk.advance(MINUTE);
  await desk.tina.submit(path, 'Send reply', { body: 'News' });
  expect([await unread(), (await desk.emma.get('/my')).all('.rows li')[0]]).toEqual([
    true,
    expect.stringContaining('Fresh Unread'),
  ]);
});

test('colleagues see each other, and a message that was overtaken is held back once', async () => {
  const path = await desk.file(desk.emma, 'Crowded');
  const page = await desk.tom.get(path);
  const others = async (visitor) => (await visitor.post(`${path}/presence`)).json.others;
  expect([await others(desk.tina), await others(desk.emma)]).toEqual([
    ['Emma Clarke', 'Tom Okafor'],
    [],
  ]);
  desk.advance(MINUTE);
  expect(await others(desk.tina)).toEqual([]);

  await desk.emma.submit(path, 'Send reply', { body: 'Fixed it myself' });
  const warned = await page.press('Send reply', { body: 'Try this' });
  expect([warned.errors[0], warned.value('body')]).toEqual([
    expect.stringContaining('Something new arrived'),
    'Try this',
  ]);
  expect((await warned.press('Send reply')).notice).toBe('Reply sent.');
});

test('a canned reply fills in the form, and its fields are set when that is sent', async () => {
  const save = (fields) => desk.tina.submit('/canned/new', 'Save', { name: 'Restart', ...fields });
  expect((await save({ body: 'Hi {frist}' })).errors).toEqual(['There is no placeholder {frist}']);
  await save({
    body: 'Hi {firstName}, restart for #{number}. {actor}',
    statusId: 'Waiting for requester',
    tags: 'easy',
    claims: 'on',
  });
  await save({ name: 'Private', body: 'Mine', shared: [] });

  const path = await desk.file(desk.emma, 'Frozen');
  const form = await desk.tom.get(path);
  expect(form.all('#cannedId option').slice(1)).toEqual(['Restart']);
  const page = await (await form.press('Insert', { cannedId: 'Restart' })).press('Send reply');
  expect(page.all('.reply .text')).toEqual([`Hi Emma, restart for #${numberOf(path)}. Tom Okafor`]);
  expect(['statusId', 'assigneeId', 'tags'].map((name) => page.value(name))).toEqual([
    'Waiting for requester',
    'Tom Okafor',
    'easy',
  ]);
  expect((await desk.tom.post('/canned/1/removal')).status).toBe(404);
  expect((await desk.tina.submit('/canned/1', 'Yes, delete')).all('.rows a')).toEqual(['Private']);
});

test('a bulk change reports what it skipped, and why', async () => {
  const paths = [];
  for (const categoryId of ['General', 'General', 'Facilities'])
    paths.push(await desk.file(desk.emma, 'Bulk', { categoryId }));
  const ids = paths.map(numberOf);
  const change = (visitor, fields) =>
    visitor.submit('/console', 'Change ticked', { ids, ...fields });
  await desk.tom.submit(paths[1], 'Save changes', { priorityId: 'High' });
  expect((await change(desk.tom, { setPriority: 'High' })).all('h1, .rows li')).toEqual([
    'Changed 1 ticket, and skipped 2',
    `Ticket ${ids[1]} It was like that already`,
    `Ticket ${ids[2]} It is not in your queues`,
  ]);
  expect((await change(desk.maria, { setAssignee: 'Tom Okafor' })).all('.rows li')[0]).toContain(
    'works the queue “Facilities”',
  );
  expect(
    (await change(desk.maria, { setCategory: 'Network', setStatus: 'On hold', addTags: 'batch' }))
      .notice,
  ).toBe('Changed 3 tickets.');
  expect(await listed(`tag=batch&statusId=${await desk.itemId('On hold')}`)).toHaveLength(3);
  expect((await change(desk.tom, {})).errors).toEqual(['Choose something to change']);
});
