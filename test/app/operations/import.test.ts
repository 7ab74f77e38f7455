import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readDate } from '../../../src/operations/importing/dates.ts';
import { runImport, sheetFor } from '../../../src/operations/importing/importing.ts';
import { DAY } from '../../../src/platform/util/time.ts';
import { startDesk, useDesk } from '../../support/desk.ts';
import { run } from '../../support/program.ts';
import { workbook } from '../../support/workbook.ts';

const desk = useDesk();

async function load(content, plan = {}, into = desk) {
  const path = join(into.storage.folder, 'input');
  writeFileSync(path, content);
  const whole = { kind: 'tickets', map: [], requester: 'emma', ...plan };
  const problems = [];
  const tally = await runImport(into.services, await sheetFor(into.services, path, whole), whole, {
    bad: ({ line, cause }) => problems.push(`${line}: ${cause}`),
  });
  return { ...tally, problems };
}

const exported = async (from, path = 'tickets.csv?view=all') =>
  parse((await from.maria.get(`/export/${path}`)).html, { columns: true, bom: true });
const numbered = async (number) =>
  (await exported(desk)).find((row) => row['Old number'] === number);

test.each([
  ['3/14/24 2:05 PM', 'mdy'],
  ['14-03-2024 14:05', 'dmy'],
  ['14.03.2024 14:05:00', 'dmy'],
  ['2024-03-14 14:05:00'],
  ['2024-03-14T15:05:00.000+01:00'],
  ['14/Mar/24 2:05 PM'],
  ['Mar 14, 2024 @ 02:05 PM'],
  ['Thu, 14 Mar 2024 09:05:00 -0500'],
  ['20240314140500.0Z'],
  ['14 mars 2024 14:05'],
  ['March 14th, 2024 at 2:05pm'],
])('%s is a date', (typed, order) => {
  expect(readDate(typed, order, 'UTC').toUTC().toISO()).toBe('2024-03-14T14:05:00.000Z');
});

test('however a file is saved, it gives the same rows', async () => {
  const clean = [
    ['Subject', 'Description', 'Created'],
    ['Café; “closed”', 'Line, one\nline "two"', '2024-03-14 14:05'],
    ['Größe', '5 €\tmore', '2024-07-01 09:00'],
  ];
  expect(await load(await workbook(clean))).toMatchObject({ added: 2 });
  const saved = fc.record({
    encoding: fc.constantFrom('utf8', 'utf16-le', 'utf16-be', 'windows-1252'),
    addBOM: fc.boolean(),
    delimiter: fc.constantFrom(',', ';', '\t'),
    end: fc.constantFrom('\n', '\r\n'),
    above: fc.constantFrom('', 'sep=_\n', '#TYPE Some.Thing\n', 'Tickets, March\n\n', 'Report__\n'),
    below: fc.constantFrom('', '__\n\n', '\nTotal: 2\n', '\nMade by Ann\n'),
    shout: fc.boolean(),
    again: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      saved,
      async ({ encoding, addBOM, delimiter, end, above, below, shout, again }) => {
        const [header, first, second] = clean.map(
          (row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join('_')}\n`,
        );
        const top = shout ? header.toUpperCase() : header;
        const text = [above, top, first, again ? `\n${top}` : '', second, below]
          .join('')
          .replaceAll('_', delimiter)
          .replaceAll('\n', end);
        expect(await load(iconv.encode(text, encoding, { addBOM }))).toMatchObject({
          rows: 2,
          known: 2,
          problems: [],
        });
      },
    ),
    { seed: 3, numRuns: 60 },
  );
});

test('it knows other desks’ exports', async () => {
  await load(
    '\uFEFFTicket Number,Date Created,Subject,From,From Email,Priority,Department,Help Topic,Current Status,Agent Assigned,SLA Plan\n000123,3/14/24 2:05 PM,Toner,Ann Lee,ann@old.example,Emergency,Print,Supplies,Open,Gone Agent,Gold',
  );
  expect(await numbered('000123')).toMatchObject({
    'Requester name': 'Ann Lee',
    Queue: 'Print',
    Category: 'Supplies',
    Priority: 'Urgent',
    Status: 'In progress',
    Created: '2024-03-14T14:05:00.000Z',
    Conversation: expect.stringContaining('SLA Plan: Gold\\nAgent Assigned: Gone Agent'),
  });
  await load(
    "ID;Titre;Statut;Priorité;Date d'ouverture;Attribué à - Technicien\r\n1 204;Écran;Clos;Basse;25-12-2023 08:00;Tom Okafor",
  );
  expect(await numbered('1204')).toMatchObject({
    Subject: 'Écran',
    Status: 'Closed',
    Priority: 'Low',
    Assignee: 'tom',
  });

  await load(
    await workbook([
      ['Tickets'],
      [],
      ['#', 'Title', 'State', 'Owner', 'Customer', 'Tags', 'Created At'],
      [31_001, 'VPN & more', 'closed', '-', 'Eric Dahl', 'a,b"\\', new Date('2024-01-05T10:00Z')],
      [],
      ['Timezone: Europe/Berlin'],
    ]),
  );
  expect(await numbered('31001')).toMatchObject({
    Subject: 'VPN & more',
    Requester: 'eric',
    Tags: 'a, b"\\',
    Created: '2024-01-05T09:00:00.000Z',
  });

  await load(
    'Summary,Issue key,Issue id,Reporter,Created,Labels,Labels,Comment,Comment\nDisk,IT-7,10007,eric,03/Nov/26 9:12 AM,x,y,03/Nov/26 10:00 AM;tom;Secret; really,04/Nov/26 10:00 AM;eric;Thanks',
  );
  const jira = await numbered('IT-7');
  expect(JSON.parse(jira.Conversation).slice(1)).toMatchObject([
    { login: 'tom', body: 'Secret; really', internal: true },
    { login: 'eric', at: '2026-11-04T10:00:00.000Z' },
  ]);
  expect((await desk.eric.get('/search?q=IT-7')).text).toContain('Disk');
  expect((await load('Key,Summary\nIT-7,Another desk’s')).problems).toEqual([
    expect.stringContaining('has the old number IT-7'),
  ]);
});

test('people come from Active Directory, and assets from a sheet, once', async () => {
  const csvde =
    'DN,objectClass,sn,givenName,sAMAccountName,userAccountControl,mail,manager\n"CN=J",user,Berg,X\'4ac3b6\',JBerg,512,j@corp.example,"CN=Big Boss,OU=x"\n"CN=B",user,Boss,Big,boss,514,,\n"CN=P",computer,,,PC1$,4096,,';
  expect(await load(csvde, { kind: 'people' })).toMatchObject({
    added: 2,
    problems: ['4: It is not a person'],
  });
  expect(await load(csvde, { kind: 'people' })).toMatchObject({ added: 0, known: 2 });
  expect((await exported(desk, 'people.csv')).slice(-2)).toMatchObject([
    { Login: 'jberg', 'First name': 'Jö', 'Line manager': 'boss' },
    { Active: 'no' },
  ]);

  await load('Asset Tag,Model,Assigned To,Warranty\nPC-1,T14,jberg,31/12/2030', { kind: 'assets' });
  expect(await exported(desk, 'assets.csv')).toMatchObject([
    { Tag: 'PC-1', Holder: 'jberg', State: 'use', 'Warranty end': '2030-12-31' },
  ]);
  for (const kind of ['people', 'assets'])
    expect(await load((await desk.maria.get(`/export/${kind}.csv`)).html, { kind })).toMatchObject({
      added: 0,
      bad: 0,
    });
});

test('the page asks about doubtful dates, previews, runs, and gives back the bad rows; nothing fires', async () => {
  const own = await startDesk({ env: { SESSION_HOURS: '2000' } });
  await own.maria.submit('/admin/service-levels/new', 'Save', { name: 'All', reply: '1 h' });
  const csv =
    'What,Created,Requester,Status\n"Two\nlines",03/04/2024,new@old.example,Resolved\nBad,never,emma,\nOpen,05/04/2024,emma,Waiting for requester';
  const columns = await own.maria.submit('/admin/import', 'Check the columns', {
    upload: new File([csv], 'old.csv'),
  });
  const asked = await columns.press('Preview', { c0: 'Description' });
  expect(asked.errors.join()).toContain('the day or the month first?');
  const preview = await asked.press('Preview', { order: 'Day first' });
  expect(preview.text).toMatch(/3 Apr 2024.*Line 4: Created: “never” is not a date/s);
  expect(await own.storage.query("SELECT id FROM person WHERE login = 'new@old.example'")).toEqual(
    [],
  );
  await preview.press('Import');
  expect(await own.mail()).toEqual([]);

  const done = await own.maria.get('/admin/import');
  expect(done.text).toContain('3 rows: 2 imported, 0 already here, 1 bad');
  const mended = (await done.follow('Download the bad rows')).html.replace(
    ',never,',
    ',2024-01-01,',
  );
  expect(await load(mended, { map: [['What', 'description']] }, own)).toMatchObject({
    added: 1,
    bad: 0,
  });
  const before = await exported(own);
  own.advance(40 * DAY);
  expect([await own.mail(), await exported(own)]).toEqual([[], before]);
});

test('an export runs no formula, keeps to its reader’s queues, and imports as the same tickets', async () => {
  const path = await desk.file(desk.emma, '=1+1 Zoë\n\n"quoted", 日本語', { subject: '@SUM(A1)' });
  await desk.tom.post(`${path}/messages`, { kind: 'note', body: '-2 reasons' });
  await desk.tom.post(`${path}/messages`, { body: 'Done', then: 'resolved' });
  const rows = await exported(desk);
  expect(rows.flatMap(Object.values).filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  expect(
    (await desk.oscar.get('/export/tickets.csv?view=all')).html.trim().split('\n'),
  ).toHaveLength(1);

  const csv = (await desk.maria.get('/export/tickets.csv?view=all')).html;
  expect(await load(csv)).toMatchObject({ added: 0, bad: 0 });
  const other = await startDesk();
  await load(csv, {}, other);
  expect(await exported(other)).toEqual(
    rows.map((row) => ({ ...row, 'Old number': row['Old number'] || row['Deskhand number'] })),
  );
});

test('the command maps columns, reports bad rows, and refuses a broken file whole', async () => {
  const file = join(desk.storage.folder, 'cli.csv');
  const cli = (...more) =>
    run(
      ['import', 'tickets', file, '--requester', 'emma', '--map', 'Text=description', ...more],
      desk.env,
    );
  writeFileSync(file, 'Text,Created\nFrom the shell,01/02/2020\n,01/02/2020');
  expect((await cli()).stderr).toContain('--dates dmy');
  expect((await cli('--dates', 'mdy', '--dry-run')).stdout).toContain('Nothing was changed');
  expect(await cli('--dates', 'mdy')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('1 imported'),
  });
  expect(readFileSync(join(desk.storage.folder, 'cli.bad-rows.csv'), 'utf8')).toContain(
    '3,It has neither',
  );
  writeFileSync(file, 'Text\nNever stored\n"Open quote\n');
  expect((await cli()).stderr).toContain('never closed');
  expect((await run(['export', 'tickets'], desk.env)).stdout).toMatch(
    /From the shell(?![^]*Never stored)/,
  );
});
