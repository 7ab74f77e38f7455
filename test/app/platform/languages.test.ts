import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { listed, Message, t } from '../../../src/platform/messages/message.ts';
import { editedWording } from '../../../src/tickets/mail/wording.ts';
import { mailTo, startDesk, useDesk } from '../../support/desk.ts';

const TICKETS = '{count, plural, one {# ticket} other {# tickets}}';
const REPLIED = '{actor} replied to ticket {number}.';

const entry = ([english, translation, flag]) =>
  `${flag ? `#, ${flag}\n` : ''}msgid ${JSON.stringify(english)}\nmsgstr ${JSON.stringify(translation)}\n`;

const UNUSED = [
  ['Empty', ''],
  ['Fuzzy', 'Niepewne', 'fuzzy'],
  ['Lost {name}', 'Zgubiono'],
  ['Renamed {name}', 'Zmieniono {nazwa}'],
  ['Untagged {name}', '<script>{name}</script>'],
  ['Broken {name}', 'Zepsuto {name'],
];

const FILES = {
  'pl.po': [
    [TICKETS, '{count, plural, one {# sprawa} few {# sprawy} many {# spraw} other {# sprawy}}'],
    [REPLIED, "Sprawa {number}: odpowiedź od ''{actor}''."],
    ['Site map', 'Mapa strony'],
    ['Write the reply', 'Napisz odpowiedź'],
    ['Next or previous ticket', 'Następna lub poprzednia sprawa'],
    ...UNUSED,
  ],
  'pt_BR.po': [['Site map', 'Mapa do site']],
  'not a language.po': [],
};

const translated = (more) => ({
  env({ storage }) {
    const folder = join(storage.folder, 'languages');
    mkdirSync(folder);
    for (const [name, entries] of Object.entries(FILES))
      writeFileSync(join(folder, name), entries.map(entry).join('\n'));
    return more;
  },
});

const desk = useDesk(translated({}));
const asking = (tags) => ({ headers: { 'Accept-Language': tags } });
const languageOf = async (on, tags) =>
  (await on.stranger().get('/login', asking(tags))).$('html').attr('lang');

describe('a catalogue', () => {
  const polish = (message) =>
    desk.services.languages.of({ acceptsLanguages: () => 'pl' }).text(message);

  test.each([
    [1, '1 sprawa'],
    [2, '2 sprawy'],
    [5, '5 spraw'],
    [12, '12 spraw'],
    [22, '22 sprawy'],
    [10_000, '10\u00a0000 spraw'],
  ])('has its language’s plural for %d', (count, text) =>
    expect(polish(new Message(TICKETS, { count }))).toBe(text),
  );

  test('has its language’s lists', () =>
    expect(polish(listed(['a', 'b', t('Site map')]))).toBe('a, b i Mapa strony'));

  test.each(UNUSED)('leaves %j English for %j', (english) =>
    expect(polish(new Message(english, { name: 'x' }))).toBe(english.replace('{name}', 'x')),
  );

  test('has each of its faults named', () =>
    expect(desk.services.languages.faults).toEqual(
      [
        'not a language.po is left out',
        'pl.po: The translation of “Lost {name}” has nothing for {name}',
        'has {nazwa} for {name}',
        'has <script> {name} for {name}',
        '“Broken {name}” is not ICU syntax',
      ].map((fault) => expect.stringContaining(fault)),
    ));
});

test.each([
  ['pl', 'pl'],
  ['pl-PL', 'pl'],
  ['PT-br', 'pt-BR'],
  ['pt', 'pt-BR'],
  ['de, pl;q=0.8, en;q=0.5', 'pl'],
  ['pl;q=0.5, en-US', 'en'],
  ['pl;q=0', 'en'],
  ['de', 'en'],
  ['*', 'en'],
  [';;q=, ../pl', 'en'],
])('a browser that asks for %j gets %s', async (tags, tag) =>
  expect(await languageOf(desk, tags)).toBe(tag),
);

test('errors, and the parts that scripts fetch, follow the browser', async () => {
  const refused = await desk.tom.post('/canned', { name: 'Empty' }, asking('pl'));
  expect(refused.errors).toEqual(['Napisz odpowiedź']);
  expect((await desk.tom.get('/shortcuts', asking('pl'))).html).toContain(
    'Następna lub poprzednia',
  );
  expect((await desk.tom.get('/shortcuts')).html).toContain('Next or previous ticket');
});

describe('DEFAULT_LANGUAGE', () => {
  const polish = useDesk(translated({ DEFAULT_LANGUAGE: 'pl' }));

  test.each([
    ['de', 'pl'],
    ['*', 'pl'],
    ['en-GB', 'en'],
  ])('gives a browser that asks for %j %s', async (tags, tag) =>
    expect(await languageOf(polish, tags)).toBe(tag),
  );

  test('is the language of mail, and of the wording that managers edit', async () => {
    const path = await polish.file(polish.emma, 'Help');
    async function replyMail() {
      await polish.mail();
      await polish.tom.submit(path, 'Send reply', { body: 'Done' });
      return mailTo(await polish.mail(), 'emma')[0].text;
    }
    const page = await polish.maria.get('/admin/wording', asking('en'));
    expect(page.value('replied')).toBe("Sprawa {number}: odpowiedź od '{actor}'.");
    await page.press('Save');
    expect(await editedWording.read(polish.services.db)).toEqual({});
    expect(await replyMail()).toContain("Sprawa 1: odpowiedź od 'Tom Okafor'.");

    await page.press('Save', { replied: "L'{actor} <b>{firstName}" });
    expect(await replyMail()).toContain("L'Tom Okafor <b>Emma");
  });

  test('falls back to English where it has no catalogue, and says so', async () => {
    const german = await startDesk({ env: { DEFAULT_LANGUAGE: 'de' }, cast: false });
    expect(german.services.languages.faults).toEqual([expect.stringContaining('de.po')]);
    expect(await languageOf(german, 'de')).toBe('en');
  });
});
