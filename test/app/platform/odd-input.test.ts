import { load } from 'cheerio';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ENDPOINTS } from '../../../src/channels/api/endpoints.ts';
import { apiOf } from '../../support/api.ts';
import { crawl } from '../../support/crawl.ts';
import { onSqlServer } from '../../support/database.ts';
import { startDesk } from '../../support/desk.ts';
import { formsOf, furnish } from '../../support/forms.ts';
import { scratchStorage } from '../../support/program.ts';

const LONG = 900_000;
const TEXTS = [
  '',
  'a\0b',
  '\ud800',
  '9'.repeat(30),
  '2147483648',
  '-1',
  '1e309',
  '0000-01-01',
  "'; --%_[",
  'İ'.repeat(100),
  'ﷺ'.repeat(60),
  '__proto__',
  'x'.repeat(20_000),
  'y '.repeat(LONG / 2),
];
const ODD = [...TEXTS, ['a', 'b']];

const sample = (values, count, seed) =>
  fc.sample(fc.constantFrom(...values), { numRuns: count, seed });

/** Each line names what was sent, and the status that came back. */
async function transcript(storage) {
  const desk = await startDesk({ storage });
  const lines = [];
  // A server leaves gaps in its ids.
  const note = (what, value, { status }) =>
    lines.push(`${status} ${what.replace(/\d+/g, 'N')} ${JSON.stringify(value).slice(0, 20)}`);
  const addresses = await furnish(desk);

  for (const [at, { kind, action, values, texts, names }] of (
    await formsOf(desk.maria, addresses)
  ).entries()) {
    const filled = {
      ...values,
      ...Object.fromEntries(
        texts
          .filter((name) => /^(name|title|body|description|question|reason|tag)$/.test(name))
          .map((name) => [name, `Plain ${at}`]),
      ),
    };
    const odd = sample(ODD, 12, at);
    for (const [count, name] of (names.length > 0
      ? sample(names, Math.min(12, 3 * names.length), at)
      : []
    ).entries()) {
      const body = new URLSearchParams(
        Object.entries({ ...filled, [name]: odd[count] }).flatMap(([key, value]) =>
          [value].flat().map((one) => [key, one]),
        ),
      );
      note(
        `${kind} ${name}`,
        odd[count],
        await desk.maria.request(action, { method: 'POST', body, follow: false }),
      );
    }
  }

  const parameters = [
    'q',
    'page',
    'tag',
    'category',
    'from',
    'day',
    'month',
    'version',
    'asset',
    'for',
    'f1',
    'id',
    'before',
  ];
  for (const [at, address] of addresses.entries()) {
    const [value] = sample(TEXTS.slice(1, -2), 1, at);
    note(
      address,
      value,
      await desk.maria.get(
        `${address}?${new URLSearchParams(parameters.filter((name) => name !== 'page' || at % 5 === 0).map((name) => [name, value]))}`,
      ),
    );
  }

  const api = await apiOf(desk, 'maria');
  const plain = {
    description: 'd',
    body: 'b',
    title: 't',
    name: 'n',
    login: 'l',
    firstName: 'f',
    tag: 't',
    list: 'location',
  };
  for (const [at, { route, body, query }] of ENDPOINTS.entries()) {
    const names = Object.keys((body ?? query)?.shape ?? {});
    const given = Object.fromEntries(
      Object.entries(plain).filter(([name]) => names.includes(name)),
    );
    for (const [count, name] of names.entries()) {
      for (const value of sample(
        body ? [...ODD, null, 1e308, 2 ** 31 - 1, 0.5, {}, true] : TEXTS.slice(0, -2),
        4,
        at * 100 + count,
      )) {
        const call = route.replace(':id', '2');
        note(
          `${route} ${name}`,
          value,
          await (body
            ? api(call, { ...given, [name]: value })
            : api(`${call}?${new URLSearchParams({ [name]: value })}`)),
        );
      }
    }
  }
  await desk.mail();
  return lines;
}

test('odd input is never a server error, and both engines answer it alike', async () => {
  const lines = await transcript();
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.filter((line) => line >= '500')).toEqual([]);
  if (onSqlServer) expect(lines).toEqual(await transcript(await scratchStorage({ sqlite: true })));
}, 600_000);

test('markup typed into any field is text on every page and in every mail', async () => {
  const desk = await startDesk();
  const markup = `"'></textarea></title><i data-x>`;
  await desk.add('marked', { firstName: markup, department: markup, title: markup });
  const addresses = await furnish(desk);
  let accepted = 0;
  for (const [at, { action, values, texts }] of (await formsOf(desk.maria, addresses)).entries()) {
    // A field that has a format refuses markup, so it goes back to what it was, and the rest are sent again.
    for (let names = texts.filter((name) => name !== 'login'); names.length > 0;) {
      const page = await desk.maria.post(action, {
        ...values,
        ...Object.fromEntries(names.map((name) => [name, `${markup}${at}`])),
      });
      expect(page.$('[data-x]').length, action).toBe(0);
      if (page.status === 200) accepted++;
      const rest = names.filter((name) => page.$(`[name="${name}"][aria-invalid]`).length === 0);
      names = rest.length < names.length ? rest : [];
    }
  }
  expect(accepted).toBeGreaterThan(30);

  const pages = [
    ...(await crawl(desk.maria, addresses, (address) => address.split('?')[0])),
    ...(await crawl(desk.emma, ['/sitemap'])),
  ];
  expect(pages.filter(({ $ }) => $('[data-x]').length > 0).map(({ path }) => path)).toEqual([]);
  expect(pages.filter(({ text }) => text.includes(markup)).length).toBeGreaterThan(30);
  const mails = (await desk.mail()).map(({ html }) => load(html));
  expect([
    mails.some(($) => $.text().includes(markup)),
    mails.some(($) => $('[data-x]').length > 0),
  ]).toEqual([true, false]);
}, 600_000);
