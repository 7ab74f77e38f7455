import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { mailTo, useDesk } from '../../support/desk.ts';

const desk = useDesk();

async function mailed(html) {
  const path = await desk.file(desk.emma, 'It broke');
  await desk.mail();
  await (
    await apiOf(desk, 'tom')
  )(`POST ${path}/comments`, { html });
  return mailTo(await desk.mail(), 'emma').at(-1);
}

test('a link to a page of the desk works in both parts', async () => {
  const { text, html } = await mailed('<p>See <a href="/kb/1">this</a></p>');
  expect(text).toContain(`See this <${desk.origin}/kb/1>`);
  expect(html).toContain(`href="${desk.origin}/kb/1"`);
});

test('each block takes its direction from its text, and a quote’s bar its side', async () => {
  const { html } = await mailed(
    '<h2>שלום</h2><blockquote>مرحبا</blockquote><blockquote>Hi</blockquote>',
  );
  expect(html).toMatch(
    /<h2 dir="rtl".*<blockquote dir="rtl"[^>]+border-right.*<blockquote dir="ltr"[^>]+border-left/s,
  );
});

test('a file’s name that looks encoded arrives as typed', async () => {
  const name = '=?utf-8?B?SGk=?=.txt';
  const path = await desk.file(desk.emma, 'It broke');
  await desk.mail();
  await desk.tom.submit(path, 'Send reply', { body: 'Here', upload: new File(['x'], name) });
  const { attachments } = mailTo(await desk.mail(), 'emma').at(-1);
  expect(attachments.map(({ filename }) => filename)).toEqual([name]);
});
