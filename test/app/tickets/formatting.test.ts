import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { mailTo, numberOf, startDesk, useDesk } from '../../support/desk.ts';
import { quarters } from '../../support/pictures.ts';
import { traces } from '../../support/traces.ts';

const desk = useDesk();

const STEPS = '<ol><li>Open <b>Outlook</b></li><li>Wait</li></ol>';
const picture = async () =>
  `<img src="data:image/png;base64,${(await quarters().png().toBuffer()).toString('base64')}">`;
const fileIn = (html) => /\/files\/\d+/.exec(html)[0];

test('HTML that is sent is cleaned, and gives the plain text', async () => {
  const api = await apiOf(desk, 'emma');
  const { body } = await api('POST /tickets', {
    descriptionHtml: `<p onclick="x()">No mail</p>${STEPS}<script>x()</script>`,
  });
  expect(body).toMatchObject({
    subject: 'No mail',
    description: 'No mail\n\n1. Open Outlook\n2. Wait',
    descriptionHtml: '<p>No mail</p><ol><li>Open <strong>Outlook</strong></li><li>Wait</li></ol>',
  });
  expect((await desk.tom.get(`/tickets/${body.id}`)).$('.prose li strong').text()).toBe('Outlook');
  expect((await desk.tom.get('/search?q=strong')).text).not.toContain('No mail');
  expect((await desk.tom.get('/search?q=outlook')).text).toContain('No mail');
});

test('plain text stays plain, and a message needs some', async () => {
  const api = await apiOf(desk, 'emma');
  const { body } = await api('POST /tickets', { description: STEPS });
  expect(body).toMatchObject({ description: STEPS, descriptionHtml: null });
  const comments = `POST /tickets/${body.id}/comments`;
  expect((await api(comments, { body: STEPS })).body).toMatchObject({ body: STEPS, html: null });
  for (const sent of [{}, { html: '<p> </p>' }])
    expect((await api(comments, sent)).body.errors).toEqual([
      { field: 'body', detail: 'Write a message' },
    ]);
  expect((await api('POST /tickets', { descriptionHtml: '<br>' })).body.errors).toEqual([
    { field: 'description', detail: 'Describe the problem' },
  ]);
  const long = await api(comments, { html: `<p>${'a'.repeat(100_001)}</p>` });
  expect(long.body.errors[0].detail).toContain('100,000 characters or fewer');
});

test.each([
  ['<p>x'.repeat(50_001), '50,000 HTML tags'],
  [
    `<a href="https://example.com/${'a'.repeat(400_000)}">${'<p>x'.repeat(20_000)}`,
    'links and formatting',
  ],
])('HTML that would take long to write is refused, case %#', async (descriptionHtml, problem) => {
  const { body } = await (await apiOf(desk, 'emma'))('POST /tickets', { descriptionHtml });
  expect(body.errors[0].detail).toContain(problem);
});

test('a picture is as visible as its message', async () => {
  const path = await desk.file(desk.emma, 'A screen');
  const [tom, emma] = [await apiOf(desk, 'tom'), await apiOf(desk, 'emma')];
  const note = await tom(`POST ${path}/comments`, { html: await picture(), internal: true });
  const hidden = fileIn(note.body.html);
  expect((await desk.emma.get(hidden)).status).toBe(404);
  const taken = await emma(`POST ${path}/comments`, { html: note.body.html });
  expect(taken.body.errors[0].detail).toContain('not yours to see');

  const shown = fileIn((await tom(`POST ${path}/comments`, { html: note.body.html })).body.html);
  expect((await desk.emma.get(shown)).status).toBe(200);
  expect((await desk.eric.get(shown)).status).toBe(404);
  expect((await desk.emma.get(hidden)).status).toBe(404);
  const page = await desk.emma.get(path);
  expect(page.$('.prose a').attr('href')).toBe(`${shown}/view`);
  expect(page.$('.files img')).toHaveLength(0);

  await desk.tom.post(`${shown}/removal`);
  expect((await desk.emma.get(path)).$('.prose').text()).toBe('[Picture deleted]');
});

test('a picture from another site becomes a link', async () => {
  const api = await apiOf(desk, 'emma');
  const { body } = await api('POST /tickets', {
    descriptionHtml: '<img src="https://example.com/a.png" alt="Chart">',
  });
  expect(body.description).toBe('[Picture not shown: Chart] <https://example.com/a.png>');
  expect(body.descriptionHtml).not.toContain('<img');
});

test('mail carries the formatting and the pictures in their places', async () => {
  const path = await desk.file(desk.emma, 'No mail');
  await desk.mail();
  await desk.tom.post(`${path}/messages`, { bodyHtml: `${STEPS}${await picture()}<p>שלום</p>` });
  const [mail] = mailTo(await desk.mail(), 'emma');
  expect(mail.text).toContain('1. Open Outlook\n2. Wait');
  expect(mail.html).toMatch(
    /<strong>Outlook<\/strong>.*<img src="(cid|data):[^>]+ width="200".*<p dir="rtl"/s,
  );
  expect(mail.attachments).toMatchObject([{ contentType: 'image/png', related: true }]);
});

test('a receipt has its pictures, and a text part says where they stand', async () => {
  await desk.mail();
  await (
    await apiOf(desk, 'tom')
  )('POST /tickets', {
    requester: 'emma',
    descriptionHtml: `Click <a href="https://example.com/reset">${await picture()}</a>`,
  });
  const [mail] = mailTo(await desk.mail(), 'emma');
  expect(mail.text).toContain('Click [Picture] <https://example.com/reset>');
  expect(mail.attachments).toHaveLength(1);
});

test.each([
  ['qa7z<s>hun</s>ter2', 'qa7zhunter2'],
  ['<a href="https://example.com/x">qb7zhun</a>ter2', 'qb7zhunter2'],
  ['<table><tr><td>qc7z<br>ter2<td>x</table>', 'qc7z\nter2'],
  ['<ul><li>qd7zhun<br>ter2</ul>', 'qd7zhun\nter2'],
  ['<ol><li>Sign in<li>qe7z</ol>', '2. qe7z'],
  ['<table><tr><td>qf7z<td>ter2</table>', 'qf7z | ter2'],
  ['<table><tr><td>qg7z<td>ter2</table>', 'qg7z\tter2'],
  ['<a href="https://example.com/?t=qh7z">this</a>', 'this <https://example.com/?t=qh7z>'],
  ['https://example.com/?t=qi7zhun<b>ter2</b>', 'qi7zhunter2'],
  ['qj7zhunter2 qj7z&shy;hun&#8203;ter2', 'qj7zhunter2'],
  ['qk7z ter2 https://example.com/?t=qk7z+ter2', 'qk7z ter2'],
])('redacting leaves nothing of %s in either form', async (html, secret) => {
  const { body } = await (
    await apiOf(desk, 'emma')
  )(
    'POST /tickets',
    { descriptionHtml: `${html}<p>The <b>rest</b></p>` },
    { 'idempotency-key': String(Math.random()) },
  );
  const path = `/tickets/${body.id}`;
  const page = await desk.tom.submit(`${path}/strike`, 'Redact it for good', { secret });
  expect(page.errors).toEqual([]);
  expect(await traces(desk, new RegExp(/q.7z/.exec(secret)[0]))).toEqual([]);
  expect((await desk.emma.get(path)).$('.prose p:last-child strong').text()).toBe('rest');
});

test('a subject that looks encoded arrives as typed', async () => {
  const subject = 'Why does Outlook show =?utf-8?B?SGk=?= to Zoë?';
  await desk.mail();
  const path = await desk.file(desk.emma, 'Odd', { subject });
  const [mail] = mailTo(await desk.mail(), 'emma');
  expect(mail.subject).toMatch(new RegExp(`^\\[#${numberOf(path)}\\b`));
  expect(mail.subject).toContain(`] ${subject}`);
});

test('a split reply keeps its formatting and its picture', async () => {
  const path = await desk.file(desk.emma, 'One thing');
  const api = await apiOf(desk, 'emma');
  const { body } = await api(`POST ${path}/comments`, { html: STEPS + (await picture()) });
  const page = await desk.tom.submit(`${path}/split/${body.id}`, 'Split');
  expect(page.path).not.toBe(path);
  expect(page.$('.prose li')).toHaveLength(2);
  expect(page.$('.prose img')).toHaveLength(1);
});

test('redacting reaches across tags and into links', async () => {
  const desk = await startDesk();
  const api = await apiOf(desk, 'emma');
  const descriptionHtml =
    '<p>It is zx7<b>hun</b>ter 2. <a href="https://example.com/?p=zx7hunter%202">Try</a></p>';
  const { body } = await api(
    'POST /tickets',
    { subject: 'Locked out', descriptionHtml },
    { 'idempotency-key': 'a' },
  );
  await api(
    `POST /tickets/${body.id}/comments`,
    { html: descriptionHtml },
    { 'idempotency-key': 'b' },
  );
  await desk.tina.post(
    '/files',
    { _page: `/tickets/${body.id}`, bodyHtml: descriptionHtml },
    { follow: false },
  );
  expect(await traces(desk, /zx7/)).toEqual(
    expect.arrayContaining(['api_call.answer', 'session.data', 'ticket_event.html']),
  );
  await desk.tom.submit(`/tickets/${body.id}/strike`, 'Redact it for good', {
    secret: 'zx7hunter 2',
  });
  expect(await traces(desk, /zx7/)).toEqual([]);
  expect((await desk.emma.get(`/tickets/${body.id}`)).$('.prose').last().text()).toBe(
    'It is ███. Try',
  );
});

test('anonymising reaches a person’s own HTML, and their name in that of others', async () => {
  const desk = await startDesk();
  await desk.add('zq7kw', { firstName: 'Zoe', lastName: 'Quist' });
  await (
    await apiOf(desk, 'zq7kw')
  )('POST /tickets', { descriptionHtml: '<p>My <b>xylophone</b></p>' }, { 'idempotency-key': 'a' });
  await (
    await apiOf(desk, 'emma')
  )('POST /tickets', {
    subject: 'A colleague',
    descriptionHtml:
      '<p><i>Zoe</i> Quist, <a href="https://example.com/Zoe%20Quist?m=zq7kw%40example.com">here</a></p>' +
      '<p><a href="mailto:zq7kw@example.com">Zoe</a> Quist, <s>Zoe</s> Quist, Zoe Quist<sup>1</sup></p>' +
      '<table><tr><td>Zoe<td>Quist<td>Zoe<br>Qu&shy;ist</table>',
  });
  await desk.maria.submit(`/admin/people/${desk.ids.zq7kw}`, 'Save', { active: [] });
  await desk.maria.submit('/admin/privacy', 'Anonymise them', { login: 'zq7kw', sure: 'on' });
  expect(await traces(desk, /quist|zq7kw|xyloph/i)).toEqual([]);
});
