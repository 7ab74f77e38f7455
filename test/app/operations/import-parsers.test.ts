import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { afterAll, describe, expect, test } from 'vitest';
import { pairOf } from '../../../src/operations/commands/transfer.ts';
import { FIELDS, mapColumns } from '../../../src/operations/importing/columns.ts';
import { commentsOf } from '../../../src/operations/importing/comments.ts';
import { orderOf, readDate } from '../../../src/operations/importing/dates.ts';
import { Entry } from '../../../src/operations/importing/entry.ts';
import { partsOf } from '../../../src/operations/importing/names.ts';
import { openSheet } from '../../../src/operations/importing/sheet.ts';
import { zipOf } from '../../../src/platform/util/zip.ts';
import { DESK } from '../../../src/platform/web/user.ts';

const folder = mkdtempSync(join(tmpdir(), 'deskhand-sheets-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function cellsOf(content) {
  const path = join(folder, 'input');
  writeFileSync(path, content);
  const rows = [];
  for await (const { cells } of (await openSheet(path, FIELDS.tickets, new Map())).rows())
    rows.push(cells);
  return rows;
}

describe('dates', () => {
  test.each([
    ['14/03/2031', 'dmy'],
    ['3/14/31 2:05 PM', 'mdy'],
    ['03/04/2031', 'either'],
    ['04/04/2031', undefined],
    ['2031-03-04', undefined],
    ['4 March 2031', undefined],
    ['14/14/2031', undefined],
    ['', undefined],
  ])('the order of %j is %s', (typed, order) => expect(orderOf(typed)).toBe(order));

  test.each([
    ['1/2/69', '2069-02-01T00:00'],
    ['1/2/70', '1970-02-01T00:00'],
    ['29.02.2032', '2032-02-29T00:00'],
    ['2031 Mar 4', '2031-03-04T00:00'],
    ['1 août 2031', '2031-08-01T00:00'],
    ['1/2/2031 12:05 AM', '2031-02-01T00:05'],
    ['1/2/2031 12:05 PM', '2031-02-01T12:05'],
    ['1/2/2031 14:05 PM', '2031-02-01T14:05'],
  ])('%j is %s', (typed, time) => {
    expect(readDate(typed, 'dmy', 'UTC').toISO().slice(0, 16)).toBe(time);
  });

  test.each([
    '',
    '14:05',
    '29.02.2031',
    '1/2/1899',
    '1/2/3000',
    '4 Smarch 2031',
    '12.5 hours',
    '1 2 March',
    'Jan Feb 2031',
    '2031 3 May',
    '1/2/2031 25:00',
    '1/2/2031 25:00 PM',
  ])('%j is none', (typed) => expect(readDate(typed, 'dmy', 'UTC')).toBeUndefined());
});

test.each([
  ['ann', { login: 'ann', name: '', email: '' }],
  ['CORP\\ann', { login: 'ann', name: '', email: '' }],
  ['Lee, Ann', { login: '', name: 'Ann Lee', email: '' }],
  ['CN=Lee\\, Ann,OU=Staff', { login: '', name: 'Ann Lee', email: '' }],
  [
    '"Ann Lee" <a@example.com>',
    { login: 'a@example.com', name: 'Ann Lee', email: 'a@example.com' },
  ],
  ['Ann <nowhere>', { login: 'nowhere', name: 'Ann', email: '' }],
  ['', { login: '', name: '', email: '' }],
])('%j names a person', (typed, parts) => expect(partsOf(typed, '', '')).toEqual(parts));

test.each([
  ['tickets', ['SUMMARY', 'Priorité', 'Colour'], ['subject', 'priority', 'note']],
  ['tickets', ['Issue id', 'Issue key'], ['note', 'externalId']],
  ['tickets', ['Labels', 'Labels', 'Title', 'Title'], ['tags', 'tags', 'subject', 'note']],
  ['tickets', ['Import line', 'Import problem', '#'], ['ignore', 'ignore', 'externalId']],
  [
    'people',
    ['sAMAccountName', 'E-Mail', '', 'constructor'],
    ['login', 'email', 'ignore', 'ignore'],
  ],
  ['assets', ['Name', 'Asset tag'], ['ignore', 'tag']],
])('of %s, the headers %j are %j', (kind, headers, columns) => {
  expect(mapColumns(headers, FIELDS[kind], new Map())).toEqual(columns);
});

describe('--map', () => {
  test.each([
    ['Title=subject', ['Title', 'subject']],
    ['a=b= note ', ['a=b', 'note']],
  ])('%j is %j', (typed, pair) => expect(pairOf(typed)).toEqual(pair));

  test.each(['', 'Title', '=subject'])('%j is refused', (typed) => {
    expect(() => pairOf(typed)).toThrow('Column=field');
  });
});

const said = (more) =>
  JSON.stringify([{ at: '', login: 'tom', name: 'Tom', internal: false, body: 'Hi', ...more }]);

test.each([
  ['comment', '03/Nov/26 10:00 AM;ann;Thanks; really', [[10, 'reply', 'Thanks; really']]],
  ['comment', '03/Nov/26 10:00 AM;tom;Secret', [[20, 'note', 'Secret']]],
  ['comment', 'Not a date;ann;Hi', [[DESK.id, 'note', 'Not a date;ann;Hi']]],
  ['comment', ' ', []],
  ['conversation', said(), [[20, 'reply', 'Hi']]],
  ['conversation', said({ login: '', internal: true }), [[DESK.id, 'note', 'Hi']]],
  ['conversation', '[{"body":1}]', [[DESK.id, 'note', '[{"body":1}]']]],
  ['conversation', 'Just words', [[DESK.id, 'note', 'Just words']]],
])('the %s %j', async (field, cell, expected) => {
  const entry = new Entry(
    { columns: [field], headers: [field] },
    { cells: [cell] },
    { zone: 'UTC' },
  );
  const names = { person: async (login) => ({ id: login === 'ann' ? 10 : 20 }) };
  const messages = await commentsOf(entry, names, 10, new Date());
  expect(messages.map(({ actorId, kind, body }) => [actorId, kind, body])).toEqual(expected);
});

describe('a file', () => {
  test.each([
    ['Subject,Body\ra,b\r', [['a', 'b']]],
    ['Subject;Body\na,b,c;d', [['a,b,c', 'd']]],
    ['sep=|\nSubject|Body\na|b', [['a', 'b']]],
    ['Subject,Body\nA 24" screen,b', [['A 24" screen', 'b']]],
    ["Subject,Body\n'=1+1,b", [['=1+1', 'b']]],
    ['Subject,Body\na,b,c\nd', [['a', 'b', 'c'], ['d']]],
    ['Subject,Body\na,b\n,\nMade by Ann', [['a', 'b']]],
    ['Subject,Body', []],
  ])('%j has the rows %j', async (content, rows) => expect(await cellsOf(content)).toEqual(rows));

  test.each([
    ['nothing', '', 'The file is empty'],
    ['empty cells', ',,\n \n', 'The file is empty'],
    ['an open quotation', 'Subject\na\n"b', 'is never closed'],
    ['too many columns', 'Subject,'.repeat(2001), 'A file can have 2,000 columns'],
    ['an old workbook', Buffer.from('d0cf11e0a1b1', 'hex'), 'old or protected Excel file'],
    ['half an archive', 'PK\x03\x04', 'not an Excel workbook that can be read'],
  ])('with %s is refused', async (_, content, refusal) => {
    await expect(cellsOf(content)).rejects.toThrow(refusal);
  });
});

test.each([
  ['<c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r></is></c>', ['ab']],
  ['<c t="inlineStr"><is><t>山</t><rPh><t>やま</t></rPh></is></c>', ['山']],
  ['<c t="str"><f>A1</f><v>a_x000A_b</v></c>', ['a\nb']],
  ['<c t="b"><v>1</v></c>', ['true']],
  ['<c r="C2"><v>7</v></c>', ['', '', '7']],
  ['<c s="1"><v>45365.5</v></c>', ['2024-03-14 12:00:00']],
  ['<c s="1"><v>1e300</v></c>', ['1e300']],
  ['<c t="s"><v>99</v></c><c><v>1</v></c>', ['', '1']],
])('a workbook’s %s is %j', async (cells, row) => {
  const parts = {
    'xl/workbook.xml': '<workbook><sheet r:id="a"/></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationship Id="a" Target="sheet.xml"/>',
    'xl/styles.xml': '<cellXfs><xf/><xf numFmtId="22"/></cellXfs>',
    'xl/sheet.xml': `<sheetData><row><c t="str"><v>Subject</v></c></row><row>${cells}</row></sheetData>`,
  };
  const zip = await zipOf(Object.entries(parts).map(([name, text]) => ({ name, text })));
  expect(await cellsOf(await buffer(zip))).toEqual([row]);
});
