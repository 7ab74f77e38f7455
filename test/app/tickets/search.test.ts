import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { searchAll } from '../../../src/tickets/search/procedures.ts';
import { wordsOf } from '../../../src/tickets/search/terms.ts';
import { onSqlServer } from '../../support/database.ts';
import { numberOf, startDesk, useDesk } from '../../support/desk.ts';

const desk = useDesk();
const paths = {};
const search = (visitor, q, more = '') => visitor.get(`/search?q=${encodeURIComponent(q)}${more}`);
const hits = async (...args) => (await search(...args)).all('.hits a[href*=tickets]');

beforeAll(async () => {
  const tickets = {
    Update:
      'It fails with 0x80070005 on PC-0412. Write to ann.lee@example.com or the printer people.',
    Other: 'PC-0999 had error 0412; ask bob@example.com and ann.',
    Café: 'Die Straße zum CAFÉ <b>hat</b> kein Wi-Fi',
    中文: '会议室的打印机坏了',
    日本語: 'プリンターが動きません',
    'Printer jam': 'Second floor',
  };
  for (const [subject, description] of Object.entries(tickets))
    paths[subject] = await desk.file(desk.emma, description, { subject });
  paths.door = await desk.file(desk.eric, 'The zebra door squeaks', {
    subject: 'Door',
    categoryId: 'Facilities',
  });
  await desk.tom.submit(paths.Update, 'Add note', {
    kind: 'note',
    body: 'Probably the xylophone driver',
  });
  await desk.tom.submit(paths.Update, 'Send and resolve', { body: 'Permissions repaired' });
});

test.each([
  ['0x80070005', ['Update']],
  ['pc-0412', ['Update']],
  ['ann.lee@example.com', ['Update']],
  ['cafe STRASSE', ['Café']],
  ['wifi', ['Café']],
  ['permiss fails', ['Update']],
  ['打印机', ['中文']],
  ['印打', []],
  ['プリンター', ['日本語']],
  ['print', ['Printer jam', 'Update']],
  ['"printer" -(jam* ^', ['Printer jam']],
  ['clarke floor', ['Printer jam']],
])('%s finds %j', async (query, expected) => {
  expect(await hits(desk.tom, query)).toEqual(expected);
  expect(await hits(desk.emma, query)).toEqual(expected);
});

test('a number finds its ticket first, for those who may see it', async () => {
  expect(await hits(desk.oscar, `#${numberOf(paths.door)}`)).toEqual(['Door']);
  expect(await hits(desk.tom, `${numberOf(paths.door)}`)).toEqual([]);
});

test('excerpts mark what was found, and stay text', async () => {
  const page = await search(desk.tom, 'cafe straße');
  expect(page.all('.excerpt mark')).toEqual(['Straße', 'CAFÉ']);
  expect(page.all('.excerpt')).toEqual(['Die Straße zum CAFÉ <b>hat</b> kein Wi-Fi']);
  expect((await search(desk.emma, 'okafor')).all('.hits .person mark')).toEqual(['Okafor']);
});

test('a note or another queue gives no hit, count or excerpt', async () => {
  expect((await search(desk.tom, 'xylophone')).all('.excerpt')).toEqual([
    'Note Probably the xylophone driver',
  ]);
  const nothing = (await search(desk.emma, 'absent')).text;
  for (const [visitor, query] of [
    [desk.emma, 'xylophone'],
    [desk.emma, 'xylo fails'],
    [desk.emma, 'zebra'],
    [desk.eric, 'printer'],
  ]) {
    expect((await search(visitor, query)).text).toBe(nothing);
  }
  expect([
    await hits(desk.tom, 'zebra'),
    await hits(desk.oscar, 'xylophone'),
    await hits(desk.maria, 'zebra'),
  ]).toEqual([[], [], ['Door']]);
});

test('filters narrow the hits', async () => {
  expect(await hits(desk.tom, 'printer', '&state=open')).toEqual(['Printer jam']);
  expect(await hits(desk.maria, 'the', '&queueId=2')).toEqual(['Door']);
});

test('no query is an error', async () => {
  const pieces = fc.constantFrom(
    '"',
    "'",
    '*',
    '(',
    ')',
    ':',
    '-',
    'AND',
    'NEAR',
    '%',
    '[',
    '\\',
    '\0',
    '😀',
    '中',
    'a',
    ' ',
  );
  const query = fc.oneof(
    fc.array(pieces).map((parts) => parts.join('')),
    fc.string({ unit: 'grapheme', maxLength: 20 }),
  );
  await fc.assert(
    fc.asyncProperty(query, async (q) => (await search(desk.tom, q)).status === 200),
    { seed: 4, numRuns: 60 },
  );
});

test('redacted text leaves the ticket, the index, unsent mail and the database file', async () => {
  await desk.mail();
  const secret = 'Qwzx7hunterKp9vbnmlkjhgfdsa';
  const path = await desk.file(desk.emma, `${'x'.repeat(60)}:${secret} is my password`);
  await desk.emma.submit(path, 'Send reply', { body: `Again: ${secret}` });
  const redact = (text) =>
    desk.tom.submit(`${path}/strike`, 'Redact it for good', { secret: text });
  expect((await redact(secret.toUpperCase())).errors[0]).toContain('not in this ticket');

  const page = await redact(secret);
  expect(page.all('.reply .text')).toEqual(['Again: ███']);
  expect(page.text).toContain('Tom Okafor redacted some text');
  expect([await hits(desk.tom, 'qwzx'), await hits(desk.tom, 'again')]).toEqual([
    [],
    page.all('h1'),
  ]);
  const files = readdirSync(desk.storage.folder)
    .filter((name) => name.includes('.db'))
    .map((name) => readFileSync(join(desk.storage.folder, name), 'latin1'));
  const mails = (await desk.mail()).map(({ subject, text }) => subject + text);
  expect(mails).not.toEqual([]);
  expect([page.html, ...mails, ...files].filter((text) => /zx7hunter/i.test(text))).toHaveLength(0);
});

test('a search crosses volumes, newest first, and subjects in old volumes still come first', async () => {
  const old = await startDesk();
  const file = (subject, description) => old.file(old.emma, description, { subject });
  const jumpTo = (number) =>
    old.storage.query(
      onSqlServer
        ? `DBCC CHECKIDENT ('dbo.ticket', RESEED, ${number})`
        : `UPDATE sqlite_sequence SET seq = ${number} WHERE name = 'ticket'`,
    );
  const first = await file('Walrus', 'Tusks');
  await file('First volume', 'A walrus');
  await jumpTo(32_766);
  await file('End of a volume', 'A walrus');
  await file('Start of a volume', 'Walruses');
  await jumpTo(400_000);
  const last = await file('Far away', 'Nothing yet');
  for (const path of [first, last])
    await old.emma.submit(path, 'Send reply', { body: 'A walrus and a narwhal' });

  const all = ['Walrus', 'Far away', 'Start of a volume', 'End of a volume', 'First volume'];
  for (const login of ['tom', 'emma']) {
    expect(await hits(old[login], 'walrus')).toEqual(all);
    expect(await hits(old[login], 'narw tusks')).toEqual(['Walrus']);
    const { tickets } = await old.services.db.call(searchAll, {
      actorId: old.ids[login],
      words: wordsOf('walrus'),
      now: new Date(),
      maxHits: 3,
      skip: 0,
      take: 20,
    });
    expect(tickets.map(({ subject }) => subject)).toEqual(all.slice(0, 3));
  }
  expect([await hits(old.oscar, 'walrus'), await hits(old.eric, 'walrus')]).toEqual([[], []]);
});
