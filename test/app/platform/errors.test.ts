import { afterEach, expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { PASSWORD, useDesk } from '../../support/desk.ts';
import { eventually } from '../../support/program.ts';

const desk = useDesk({
  env: { ERROR_MAIL_TO: 'ops@example.com', SESSION_SECRET: 'very-'.repeat(8) },
});
desk.expectsErrors = true;

function fail(procedure, error) {
  desk.watch.before = (name) => {
    if (!procedure || name === procedure) throw error;
  };
}

async function errorMail() {
  await eventually(() => expect(desk.smtp.received).toHaveLength(1));
  return desk.smtp.received.pop();
}

afterEach(async () => {
  desk.watch.before = undefined;
  await desk.app.errors.flush(true);
  await desk.mail();
});

test('an error gets a friendly page, a log entry and a mail, under one reference', async () => {
  fail('ticket_list', new Error('Outer trouble', { cause: new Error('The root of it') }));
  const page = await desk.tom.get('/console?view=mine');
  const [reference] = page.all('.reference');
  expect([page.status, page.all('h1')[0]]).toEqual([500, 'Something went wrong']);
  expect(page.html).not.toContain('trouble');
  expect(desk.logged.find(({ id }) => id === reference).stack).toContain('Outer trouble');

  const { text, recipients } = await errorMail();
  expect(recipients).toEqual(['ops@example.com']);
  for (const part of [
    reference,
    'GET /console?view=mine',
    'User: tom',
    'errors.test.ts',
    'Caused by: Error: The root of it',
  ]) {
    expect(text).toContain(part);
  }
});

test('no password, cookie or token reaches the mail or the log', async () => {
  const visitor = desk.stranger();
  await visitor.get('/login');
  const secrets = [
    PASSWORD,
    visitor.cookies.get('deskhand.browser'),
    'query-token',
    'very-very',
    'url-password',
  ];
  fail(
    'credential_get',
    new Error(`${PASSWORD} ${secrets[1]} ${desk.env.SESSION_SECRET} smtp://me:url-password@host`),
  );
  const page = await visitor.post('/login?token=query-token', { login: 'tom', password: PASSWORD });
  const everything = (await errorMail()).text + JSON.stringify(desk.logged) + page.text;
  expect(secrets.filter((secret) => everything.includes(secret))).toEqual([]);
});

test('with the database down, the page keeps the text, and sends it when the database is back', async () => {
  const form = await desk.emma.get('/tickets/new');
  fail(undefined, new Error('Connection lost'));
  const page = await form.press('Add ticket', { description: 'A long\n  story <b>' });
  expect([page.status, page.$('.card').text()]).toEqual([500, 'A long\n  story <b>']);
  expect((await desk.stranger().get('/healthz')).status).toBe(503);
  expect((await errorMail()).text).toContain('Connection lost');

  desk.watch.before = undefined;
  expect((await desk.stranger().get('/healthz')).status).toBe(200);
  expect((await page.press('Try again')).$('.message .text').text()).toBe('A long\n  story <b>');
});

test('a storm of one error makes one mail, and later its count', async () => {
  for (let count = 0; count < 25; count++) {
    fail('ticket_get', new Error(`Timeout after ${count} ms`));
    await desk.tom.get(`/tickets/${count + 1}`);
  }
  await errorMail();
  expect(await desk.mail()).toEqual([]);
  desk.advance(15 * MINUTE);
  expect((await desk.mail()).map(({ text }) => text.split('.')[0])).toEqual([
    'It happened 25 times in all',
  ]);
});

test('refusals have their own pages, and send no mail', async () => {
  const pages = [
    await desk.emma.get('/admin'),
    await desk.emma.get('/nowhere'),
    await desk.emma.get('/tickets/99999999999'),
    await desk.emma.get('/tickets/%E0%A4%A'),
    await desk.emma.post('/tickets', { description: 'x'.repeat(3_000_000) }),
  ];
  expect(pages.map((page) => `${page.status} ${page.all('h1')}`)).toEqual([
    '403 Not allowed',
    '404 Page not found',
    '404 Page not found',
    '400 That request can’t be used',
    '413 That was too much to send',
  ]);
  await desk.app.errors.flush(true);
  expect(await desk.mail()).toEqual([]);
});
