import { describe, expect, test } from 'vitest';
import { Headers } from '../../../src/channels/inbound/headers.ts';
import { packedWithin } from '../../../src/channels/inbound/packing.ts';
import { senderKey } from '../../../src/channels/inbound/sender-rules.ts';
import { fateIn } from '../../../src/channels/inbound/set-aside.ts';
import { readMailbox } from '../../../src/channels/mailboxes/editing.ts';
import { readWebhook } from '../../../src/channels/webhooks/form.ts';
import { joined, Message, t } from '../../../src/platform/messages/message.ts';
import { unpacked } from '../../../src/platform/messages/records.ts';

test.each([
  ['Vendor.Example', 'vendor.example'],
  [' *@vendor.example ', 'vendor.example'],
  ['@xn--bcher-kva.example', 'bücher.example'],
  ['Sam+May@Vendor.example', 'sam+may@vendor.example'],
  ['"Lee, Sam" <sam@vendor.example>', 'sam@vendor.example'],
  ['a@example.com; b@example.com', undefined],
  ['vendor..example', undefined],
  ['*.vendor.example', undefined],
  ['sam@', undefined],
  ['@', undefined],
])('the sender %j is %j', (typed, key) => expect(senderKey(typed)).toBe(key));

test.each([
  [
    'Final-Recipient: rfc822; a@example.com\r\nAction: failed\r\nDiagnostic-Code: smtp; 550 {no}',
    'mail to a@example.com was not delivered. 550 {no}',
  ],
  ['X-Failed-Recipients: a@example.com', 'mail to a@example.com was not delivered.'],
  ['final-recipient:rfc822;a@example.com\naction: Delayed', 'mail to a@example.com is delayed.'],
  ['Action: delayed', 'mail to someone is delayed.'],
  ['> Final-Recipient: rfc822; a@example.com', 'mail to someone was not delivered.'],
  ['', 'mail to someone was not delivered.'],
])('the bounce %j says “%s”, and still does once stored', (bounce, fate) => {
  expect(String(fateIn(bounce))).toBe(fate);
  expect(String(unpacked(packedWithin(fateIn(bounce), 1000)))).toBe(fate);
});

test.each([
  [[], undefined, []],
  [['To:'], '', ['']],
  [['To: a,\r\n\tb'], ' a, b', [' a, b']],
  [['TO:a', 'to:b'], 'a', ['a', 'b']],
])('of the headers %j, the first is %j', (lines, first, all) => {
  const headers = new Headers(lines.map((line) => ({ key: 'to', line })));
  expect([headers.get('to'), headers.all('to')]).toEqual([first, all]);
});

describe('a reason keeps to its column', () => {
  test.each([
    ['letters', 'x'],
    ['quotation marks', '"'],
    ['control characters', '\x01'],
    ['emoji', '😀'],
  ])('and stays a message, with a long value of %s', (_, unit) => {
    const said = joined([unit.repeat(5000), 'Short']);
    const text = packedWithin(t('The server said: {said}', { said }), 1000);
    expect(text.length).toBeLessThanOrEqual(1000);
    expect(unpacked(text)).toBeInstanceOf(Message);
    expect(String(unpacked(text))).toMatch(/^The server said: .{50,}… Short$/su);
  });

  test.each([
    ['nothing', '', /^$/],
    ['plain text', 'x'.repeat(2000), /^x{999}…$/],
    ['text that looks packed', '{"pattern":"Hi"}', /^\{"pattern":"Hi"\}$/],
    ['too many values', joined(Array(400).fill('word')), /^word word .*…$/],
  ])('with %s', (_, words, shown) => {
    const text = packedWithin(words, 1000);
    expect(text.length).toBeLessThanOrEqual(1000);
    expect(String(unpacked(text))).toMatch(shown);
  });
});

test.each([
  [{ address: '' }, 'Enter the mailbox’s address'],
  [{ host: ['a', 'b'] }, 'Server must be a single piece of text'],
  [{ port: '0' }, 'Enter a port'],
  [{ port: '65536' }, 'Enter a port'],
  [{ port: '1.5' }, 'Enter a port'],
  [{ port: 'imap' }, 'Enter a port'],
  [{ signIn: 'toString' }, 'Choose how to sign in'],
  [{ tenant: 'a/b' }, 'Enter the tenant’s id or domain'],
  [{ exchangeUrl: 'http://login.example' }, 'Enter an https address'],
  [{ exchangeUrl: 'login.example' }, 'Enter an https address'],
  [{ address: 'it', folder: ' ' }, 'Enter an email address like name@example.com; Enter a folder'],
])('a mailbox with %j is refused', (fields, refusal) => {
  const sound = { address: 'it@example.com', host: 'mail.example', port: '993', folder: 'INBOX' };
  const posted = { ...sound, doneFolder: 'Done', signIn: 'password', ...fields };
  expect(() => readMailbox(posted)).toThrow(refusal);
});

describe('a webhook', () => {
  const posted = { name: 'Chat', format: 'json' };
  const old = { url: 'https://old.example/', secret: 'old' };

  test.each([
    [{}, old],
    [{ secretUrl: ' HTTP://new.example ' }, { ...old, url: 'HTTP://new.example' }],
    [{ secret: 'new' }, { ...old, secret: 'new' }],
  ])('changed by %j is %j', (fields, hook) => {
    expect(readWebhook({ ...posted, ...fields }, old)).toMatchObject(hook);
  });

  test.each(['', 'hook.example', 'ftp://hook.example', 'https://'])(
    'can’t call %j',
    (secretUrl) => {
      expect(() => readWebhook({ ...posted, secretUrl })).toThrow('starts with https://');
    },
  );
});
