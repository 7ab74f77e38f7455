/** Finds words that bypass the message catalogue. One node fills a desk in English, and another shows it. */
import { load } from 'cheerio';
import { beforeAll, expect, test } from 'vitest';
import { allMessages } from '../../../.config/messages.js';
import { CAPABILITIES } from '../../../src/app.ts';
import { emailRenderer } from '../../../src/platform/mail/email.ts';
import { mailTemplates } from '../../../src/platform/outbox/templates.ts';
import { crawl } from '../../support/crawl.ts';
import { numberOf, PASSWORD, useDesk } from '../../support/desk.ts';
import { formsOf, furnish } from '../../support/forms.ts';
import { postOffice } from '../../support/mail.ts';
import {
  installPseudoLanguage,
  peoplesWords,
  PSEUDO,
  textsOf,
  untranslated,
} from '../../support/pseudo-language.ts';
import { latest, latestMessage } from '../../support/subjects.ts';

const env = { SIGN_UP_DOMAINS: 'example.com' };
const english = useDesk({ env });
let addresses;

beforeAll(async () => {
  addresses = await furnish(english);
  const [path, other] = [
    await english.file(english.emma, 'Abc'),
    await english.file(english.eric, 'Def'),
  ];
  const properties = { assigneeId: 'Tina Nair', priorityId: 'Urgent', tags: 'vip', minutes: '90' };
  await english.tom.submit(path, 'Save changes', { ...properties, snooze: '2999-01-01' });
  await english.tom.post(`${path}/followers`, { copy: 'oscar' });
  await english.tom.post(`${path}/links`, { other: numberOf(other) });
  await english.tom.submit(other, 'Claim this ticket');
  await (
    await english.tom.submit(other, 'Merge into it', { other: numberOf(path) })
  ).press('Merge');
  addresses.push(path, `/search?q=Abc`, '/console?view=all');
  await postOffice(english).send({ from: undefined, subject: 'Abc' });
  installPseudoLanguage(english.storage);
});

const pseudo = useDesk(() => ({
  storage: english.storage,
  cast: false,
  env: { ...env, DEFAULT_LANGUAGE: PSEUDO },
}));

/** What the settings and the tests themselves supply, and names that are the same in every language. */
const GIVEN = ['Acme & Co', 'Europe/London', 'GMT', 'example.com', 'outlook.office365.com', 'Made'];
/** The system's own error, the API's values, and the starting rules, which managers can rename. */
const FOREIGN = [
  'connect ECONNREFUSED',
  'stock, use, repair, lost, retired',
  'Close what stayed resolved',
  'Remind a silent requester',
];

async function bypassesIn(pieces) {
  const find = untranslated([...GIVEN, ...FOREIGN, ...(await peoplesWords(english.storage))]);
  const found = new Map();
  for (const [where, texts] of pieces)
    for (const words of texts.flatMap(find)) if (!found.has(words)) found.set(words, where);
  return Array.from(found, ([words, where]) => `${words.trim()} (${where})`);
}

const bypassesOn = (pages) => bypassesIn(pages.map(({ path, $ }) => [path, textsOf($)]));

async function signedIn(login) {
  const visitor = pseudo.stranger();
  await visitor.post('/login', { login, password: PASSWORD });
  return visitor;
}

test('the catalogue loads whole, and English would be noticed', async () => {
  expect(pseudo.services.languages.faults).toEqual([]);
  const asked = await pseudo.stranger({ 'accept-language': 'en' }).get('/login');
  expect(await bypassesOn([asked])).toContain('Sign in (/login)');
});

test('every kind of history or audit entry is listed by a capability', () => {
  const listed = CAPABILITIES.flatMap(({ kinds = [] }) => kinds).flatMap(({ patterns }) =>
    Object.keys(patterns),
  );
  expect([...new Set(listed)].sort()).toEqual(
    allMessages()
      .flatMap(({ kind }) => kind || [])
      .sort(),
  );
});

test('no page has a word that is not in the catalogue', async () => {
  const pages = await crawl(pseudo.stranger(), ['/login', '/no-such-page']);
  for (const login of ['maria', 'tom', 'emma'])
    pages.push(
      ...(await crawl(await signedIn(login), addresses, (address) => address.replace(/\?.*/, '?'))),
    );
  expect(pages.length).toBeGreaterThan(200);
  const whole = pages.filter(({ html }) => /^\s*<!doctype/i.test(html));
  expect(new Set(whole.map(({ $ }) => $('html').attr('lang')))).toEqual(new Set([PSEUDO]));
  expect(await bypassesOn(pages)).toEqual([]);
});

test('nor has any mail', async () => {
  const templates = mailTemplates(pseudo.services);
  const data = {
    approval: String(await latest(english, 'approval')),
    mailbox: String(await latest(english, 'mailbox')),
  };
  const [{ id: ticketId }] = await english.storage.query('SELECT MAX(ticket_id) AS id FROM outage');
  data.outage = String(ticketId);
  const side = { to: 'sales@supplier.example', subject: 'Tom', body: 'Tom' };
  await english.tom.post(`/tickets/${ticketId}/side`, side);
  const sideId = await latestMessage(english);
  const mails = [];
  for (const template in templates) {
    const item = {
      id: 1,
      template,
      ticketId,
      eventId: template === 'side' ? sideId : undefined,
      personId: english.ids.maria,
      address: 'maria@example.com',
      createdAt: english.services.now(),
      data: data[template.split('-')[0]] ?? '{"actor":"Tom Okafor"}',
    };
    const email = await templates[template].compose(item, 'preview');
    mails.push([template, email && (await emailRenderer(pseudo.services)(email))]);
  }
  expect(mails.filter(([, mail]) => !mail).map(([name]) => name)).toEqual([]);
  const pieces = mails.map(([name, { subject, text, html }]) => [
    name,
    [subject.replace(/^\[#\S+/, ''), text, ...textsOf(load(html))],
  ]);
  expect(await bypassesIn(pieces)).toEqual([]);
});

test('nor has the answer to any form, whether it is empty, too long or accepted', async () => {
  const maria = await signedIn('maria');
  const pages = [];
  for (const { action, values, texts, names } of await formsOf(maria, addresses)) {
    const all = (these, value) => Object.fromEntries(these.map((name) => [name, value]));
    for (const typed of [all(names, ''), all(names, 'ω'.repeat(3000)), all(texts, 'ω'), {}])
      pages.push({ ...(await maria.post(action, { ...values, ...typed })), path: action });
  }
  expect(pages.filter(({ status }) => status === 422).length).toBeGreaterThan(50);
  expect(pages.filter(({ $ }) => $('.notice.good').length > 0).length).toBeGreaterThan(30);
  for (const page of [1, 2, 3]) pages.push(await maria.get(`/admin/audit?page=${page}`));
  expect(await bypassesOn(pages)).toEqual([]);
}, 600_000);
