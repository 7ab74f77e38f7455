import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../../src/platform/config.ts';
import { parseAddress } from '../../../src/platform/db/sqlserver/address.ts';
import {
  addressesIn,
  isNoReply,
  mailboxIn,
  mailboxKey,
} from '../../../src/platform/mail/addresses.ts';
import { Money } from '../../../src/platform/util/money.ts';
import { linked } from '../../../src/platform/web/plain-text.ts';
import { parseDomains, parseWindowsName } from '../../../src/platform/windows-domains.ts';

describe('money', () => {
  test.each([
    ['USD', '12', 1200],
    ['USD', '12.5', 1250],
    ['USD', '12,50', 1250],
    ['USD', '0.07', 7],
    ['USD', '$ 1,299.00', 129_900],
    ['USD', '1,299,000', 129_900_000],
    ['JPY', '¥1,299', 1299],
    ['JPY', '12.5', undefined],
    ['KWD', '1.299', 1299],
    ['KWD', '0,299', 299],
    ['KWD', '1,299', undefined],
    ...['1,299', '1.299', '1.299,00', '12,34.50', '€5', '-5', '1e3', '.5', '', '1234567890'].map(
      (typed) => ['USD', typed, undefined],
    ),
  ])('%s %j → %j', (currency, typed, minor) => expect(new Money(currency).read(typed)).toBe(minor));

  test.each(['USD', 'EUR', 'CHF', 'JPY', 'KWD'])('%s reads what it writes', (currency) => {
    const money = new Money(currency);
    for (const minor of [0, 5, 1000, 129_900, 123_456_789]) {
      const written = [money.plain(minor), String(money.shown(minor))];
      expect(written.map((text) => money.read(text))).toEqual([minor, minor]);
    }
  });
});

describe('links in plain text', () => {
  const link = (url) => `<a href="${url}" rel="noopener noreferrer nofollow">${url}</a>`;
  test.each([
    ['', ''],
    ['<b> & co', '&lt;b&gt; &amp; co'],
    ['See https://a.example/x.', `See ${link('https://a.example/x')}.`],
    ['(HTTP://a.example)!', `(${link('HTTP://a.example')})!`],
    ['(https://a.example/A_(b))', `(${link('https://a.example/A_(b)')})`],
    ['<https://a.example?x=1&y=2>', `&lt;${link('https://a.example?x=1&amp;y=2')}&gt;`],
    ['https://a.example/"onclick=x', `${link('https://a.example/')}&#34;onclick=x`],
    [
      'http://a.example\nhttp://b.example',
      `${link('http://a.example')}\n${link('http://b.example')}`,
    ],
    ['javascript:x() ftp://a.example xhttp://a', 'javascript:x() ftp://a.example xhttp://a'],
  ])('%j', (text, html) => expect(linked(text)).toBe(html));
});

describe('Windows domains', () => {
  test.each([
    ['', []],
    ['CORP = corp.example; LAB', [['corp', 'corp.example'], ['lab']]],
    ['corp.example CORP', [['corp', 'corp.example']]],
    ['CORP, corp.example, corp.test', [['corp'], ['corp.example'], ['corp.test']]],
    ['CORP, LAB=corp.example', [['corp'], ['lab', 'corp.example']]],
  ])('%j → %j', (text, domains) => expect(parseDomains(text)).toEqual(domains));

  test.each([
    ['CORP=', 'must list domains'],
    ['*.example', 'must list domains'],
    ['CORP\\ann', 'must list domains'],
    ['CORP, corp', 'twice'],
  ])('%j is refused', (text, problem) => expect(() => parseDomains(text)).toThrow(problem));

  test.each([
    ['CORP\\Ann', 'ann'],
    [' ann@Corp.Example ', 'ann'],
    ['ANN', 'ann'],
    ['ann@lab.example', 'lab\\ann'],
    ...[
      '',
      'CORP\\',
      'OTHER\\ann',
      'ann@x.corp.example',
      'CORP\\ann@corp.example',
      'ann, bob',
      'CORP\\LAB\\ann',
      'a\0',
      'a'.repeat(65),
    ].map((text) => [text, undefined]),
  ])('the name %j → %j', (text, login) => {
    const domains = parseDomains('CORP=corp.example, LAB=lab.example');
    expect(parseWindowsName(text, domains)?.login).toBe(login);
  });
});

describe('the address of a SQL Server', () => {
  test.each([
    [
      'mssql://sa:p%40ss@db.example/desk',
      {
        server: 'db.example',
        port: 1433,
        database: 'desk',
        password: 'p@ss',
        options: { encrypt: true, trustServerCertificate: false },
      },
    ],
    [
      'MSSQL://CORP%5Cann:x@[::1]:14330/my%20desk',
      { server: '::1', port: 14330, database: 'my desk', user: 'ann', domain: 'CORP' },
    ],
    [
      'mssql://sa:x@db/desk?instance=EXPRESS&encrypt=False',
      { port: undefined, options: { instanceName: 'EXPRESS', encrypt: false } },
    ],
    [
      'Server=db,14330;Database=desk;User Id=sa;Password="a;b"',
      { server: 'db', port: 14330, database: 'desk', user: 'sa', password: 'a;b' },
    ],
  ])('%s', (address, config) => expect(parseAddress(address)).toMatchObject(config));

  test.each([
    ['mssql://sa:hunter2@db', 'no database is named'],
    ['mssql://sa:hunter2#@db/desk', 'percent-encode'],
    ['mssql://sa:hunter2%@db/desk', 'percent-encode'],
    ['mssql://s%a:hunter2@db/desk', 'percent-encode'],
    ['mssql://sa:hunter2@db/100%', 'percent-encode'],
    ['mssql://sa:hunter2@db/desk?encrypt=1', 'encrypt must be true or false'],
    ['mssql://sa:hunter2@db/desk?ssl=true', '"ssl" is not one of the options'],
    ['Server=db;Database=desk;Integrated Security=SSPI', 'Integrated Security is not supported'],
    ['Server=db;User Id=sa;Password=hunter2', 'no database is named'],
    ['postgres://sa:hunter2@db/desk', 'use mssql://'],
  ])('%s is refused, without its password', (address, problem) => {
    expect(() => parseAddress(address)).toThrow(problem);
    expect(() => parseAddress(address)).not.toThrow('hunter2');
  });
});

test('a stray % in the user of SMTP_URL is named', () =>
  expect(() => parseConfig({ SMTP_URL: 'smtp://ann%corp:x@mail.example' })).toThrow('%25'));

describe('mail addresses', () => {
  test.each([
    ['"Lee, Ann" <ann@a.example>; bob@b.example.', ['ann@a.example', 'bob@b.example']],
    ["'o'neil@a.example'", ["o'neil@a.example"]],
    ['Ann [mailto:ann@a.example]', ['ann@a.example']],
    ['差出人：田中@例.example（営業）', ['田中@例.example']],
    ['@ann a@ a@b@c a@b..example', []],
    [`${'a'.repeat(260)}@a.example`, []],
  ])('in %j', (text, addresses) => expect(addressesIn(text)).toEqual(addresses));

  test.each([
    ['boss@a.example <ann@b.example>', 'ann@b.example'],
    ['[IT] ann@a.example', 'ann@a.example'],
    ['Ann <>', undefined],
  ])('the mailbox in %j', (text, address) => expect(mailboxIn(text)).toBe(address));

  test.each([
    ['Ann+it@A.Example', 'ann@a.example'],
    ['+49123@fax.example', '+49123@fax.example'],
    ['ann@xn--bcher-kva.example', 'ann@bücher.example'],
  ])('%j is compared as %j', (address, key) => expect(mailboxKey(address)).toBe(key));

  test.each([
    ['NoReply@a.example', true],
    ['shop.do_not_reply2@a.example', true],
    ['ne-pas-repondre@a.example', true],
    ['bruno.reply@a.example', false],
    ['ann+noreply@a.example', false],
    ['ann@noreply.example', false],
  ])('whether nobody reads %j', (address, unread) => expect(isNoReply(address)).toBe(unread));
});
