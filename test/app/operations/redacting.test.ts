import { expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { DAY } from '../../../src/platform/util/time.ts';
import { apiOf } from '../../support/api.ts';
import { literal } from '../../support/database.ts';
import { mailTo, numberOf, startDesk } from '../../support/desk.ts';
import { answer, compose } from '../../support/mail.ts';
import { traces as tracesOf } from '../../support/traces.ts';

/** HTML and JSON each escape some of it. */
const SECRET = 'zx7hunter&"<k\\9';
const TRACE = /zx7hunter/i;
const ADDRESS = { street: '1 High St', postcode: 'AB1', city: 'Leeds', country: 'UK' };

const traces = (desk, pattern = TRACE) => tracesOf(desk, pattern);

const redact = (desk, path, secret) =>
  desk.tom.submit(`${path}/strike`, 'Redact it for good', { secret });

test('redacted text leaves every column of every table', async () => {
  const desk = await startDesk();
  const { emma, eric, tom, maria } = desk;
  const said = `It is ${SECRET} now`;

  const product = await maria.submit('/shop/new', 'Save', { name: 'Laptop', approver: 'eric' });
  await emma.submit(product.path, 'Add to cart');
  await emma.submit('/cart/checkout', 'Place order', { ...ADDRESS, name: said, reason: said });
  await eric.submit('/approvals/1', 'Approve', { comment: said });
  const path = '/tickets/1';

  const twin = await desk.file(emma, said, { upload: new File(['x'], `${SECRET}.txt`) });
  await tom.post(`${twin}/outage`, { publicTitle: said });
  const [receipt] = mailTo(await desk.mail(), 'emma').filter(({ subject }) => TRACE.test(subject));
  const automatic = { headers: { 'Auto-Submitted': 'auto-replied' } };
  await receive(desk.services, await answer(receipt, 'emma@example.com', 'Away', automatic));
  await receive(desk.services, await answer(receipt, 'emma@example.com', 'Any news?'));
  await (await tom.submit(twin, 'Merge into it', { other: numberOf(path) })).press('Merge');
  await desk.storage.query(`UPDATE outbox SET problem = '550 ${SECRET}' WHERE ticket_id = 1`);

  const api = await apiOf(desk, 'tom');
  const comment = () => api(`POST ${path}/comments`, { body: said }, { 'idempotency-key': 'a' });
  const first = await comment();
  await api(`PATCH ${path}`, { subject: said, tags: [SECRET] }, { 'idempotency-key': 'b' });
  await tom.post(`${path}/messages`, { then: 'resolved' });
  await tom.post(`${path}/draft`);
  const token = /token=([\w.-]+)/.exec((await emma.get(path)).html)[1];
  await emma.post(`/ratings?token=${token}`, { score: '5', body: said });
  await desk.tina.post('/files', { _page: path, body: said }, { follow: false });

  expect(await traces(desk)).toEqual(
    `api_call.answer approval.comment approval.question files inbound_mail.subject outage.title
     outbox.problem post.body post.plain post.title post_revision.body post_revision.title search
     session.data shop_order.delivery stored_file.name ticket.subject ticket_event.body
     ticket_event.data ticket_event.new_value ticket_event.quoted ticket_tag.tag`.split(/\s+/),
  );
  expect((await redact(desk, path, SECRET)).notice).toContain('The text is gone');
  expect(await traces(desk)).toEqual([]);

  expect((await comment()).body).toMatchObject({ id: first.body.id, body: 'It is ███ now' });
  expect((await desk.tina.get(path)).value('body')).toBe('It is ███ now');
  expect((await tom.get('/kb/1')).text).toContain('It is ███ now');
  expect((await eric.get('/my')).html).not.toMatch(TRACE);
  expect(JSON.stringify(await desk.mail())).not.toMatch(TRACE);
});

test('a secret of several lines goes from the subject and from a quotation, and only there', async () => {
  const desk = await startDesk();
  const secret = 'user:  zx7hunter\npass: zx7hunter-2';
  const [path, other] = [await desk.file(desk.emma, secret), await desk.file(desk.eric, secret)];
  await desk.emma.post(`${path}/messages`, { body: secret.replace(/^/gm, '> ') });
  expect((await redact(desk, path, secret)).html).not.toMatch(TRACE);
  expect((await desk.tom.get(other)).html).toMatch(TRACE);
});

test('text that is only in an approval can be redacted', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Admin rights, please');
  await desk.tom.submit(path, 'Ask for approval', { approver: 'eric', question: `Use ${SECRET}` });
  await redact(desk, path, SECRET);
  expect(await traces(desk)).toEqual([]);
});

test('a held answer loses the text whatever its encoding, and can still be released', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, SECRET);
  const [receipt] = mailTo(await desk.mail(), 'emma');
  await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { active: [] });
  const encoded = {
    textEncoding: 'base64',
    subject: `RE: é ${receipt.subject}`,
    attachments: [{ filename: `${SECRET}.bin`, content: 'kept bytes' }],
  };
  await receive(desk.services, await answer(receipt, 'eric@example.com', 'Mé too', encoded));
  await redact(desk, path, SECRET);
  expect(await traces(desk)).toEqual([]);

  await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { active: 'on' });
  await desk.maria.post('/admin/held-mail/1/release');
  expect(await traces(desk)).toEqual([]);
  expect(await traces(desk, /Mé too/)).toEqual(['files', 'ticket_event.body']);
  expect(await traces(desk, /kept bytes/)).toEqual(['files']);
});

test.each([
  ['Zq8Tag', /zq8tag/i],
  ['#Zq8Tag', /zq8tag/i],
  ['Zq8Tag,Yy7Tag', /zq8tag|yy7tag/i],
  ['ÄRGER-Straße9', /rger-stra|stra(ß|ss)e9/i],
  ['Пароль77', /пароль77/i],
])('%s leaves the copies that were made in another case', async (secret, trace) => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, `It is ${secret}`, {
    upload: new File(['x'], `${secret.toUpperCase()}.txt`),
  });
  const api = await apiOf(desk, 'tom');
  const tags = ['kept', ...secret.split(',')];
  await api(`PATCH ${path}`, { tags }, { 'idempotency-key': 'a' });
  await desk.tom.post(`${path}/messages`, { kind: 'note', body: secret.normalize('NFD') });
  await desk.eric.get(`/search?q=${encodeURIComponent(secret)}`);
  expect(await traces(desk, trace)).toEqual(
    expect.arrayContaining(['ticket_tag.tag', 'missed_search.words', 'api_call.answer']),
  );

  await redact(desk, path, secret);
  expect(await traces(desk, trace)).toEqual([]);
  expect((await api(`GET ${path}`)).body).toMatchObject({
    description: 'It is ███',
    tags: ['kept'],
  });
});

test('a tag can be redacted as it was typed, and a contact number too', async () => {
  const desk = await startDesk();
  const path = await desk.file(await desk.add('bo', { phone: '12' }), 'Call me', {
    phone: '0770 0900123',
  });
  await (
    await apiOf(desk, 'tom')
  )(`PATCH ${path}`, { tags: ['Zq8Tag'] });
  expect(await traces(desk, /zq8tag|0900123/i)).toContain('ticket.contact_phone');
  await redact(desk, path, 'Zq8Tag');
  await redact(desk, path, '0770 0900123');
  expect(await traces(desk, /zq8tag|0900123/i)).toEqual([]);
});

test('text leaves a follow-up, and a mail that was forwarded as an attachment', async () => {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  const inner = await compose({ from: 'bank@example.net', text: `Code ${SECRET}` });
  const attachments = [{ filename: 'code.eml', content: inner, contentDisposition: 'attachment' }];
  const forward = { from: 'emma@example.com', subject: `Fwd: ${SECRET}`, text: 'See', attachments };
  await receive(desk.services, await compose(forward));
  await desk.emma.post('/tickets/1/closure');
  desk.advance(31 * DAY);
  await desk.emma.post('/tickets/1/messages', { body: 'Again' });
  expect((await desk.emma.get('/tickets/2')).text).toMatch(TRACE);

  await redact(desk, '/tickets/1', SECRET);
  expect(await traces(desk)).toEqual([]);
  expect((await desk.emma.get('/tickets/2')).text).toContain('redacted some text');
  expect(String((await desk.emma.get('/files/1')).bytes)).toContain('bank@example.net');
});

test('text leaves an article in which a part of it was made bold', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Use zx7hunter');
  await desk.tom.post(`${path}/messages`, { then: 'resolved' });
  await desk.tom.post(`${path}/draft`);
  const api = await apiOf(desk, 'tom');
  await api('PATCH /articles/1', { body: '<p>Use <strong>zx7</strong>hunter &amp; go</p>' });
  await redact(desk, path, 'zx7hunter');
  expect((await api('GET /articles/1')).body.body).toBe('<p>Use <strong>███</strong> &amp; go</p>');
});

test('text with quotes and backslashes leaves the values of history, where alone it may stand', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Hello');
  const secret = `${SECRET}é😀`;
  const data = (words) => JSON.stringify({ words: `It is ${words}`, list: [{ kind: 'yes' }] });
  await desk.storage.query(
    `UPDATE ticket_event SET data = ${literal(data(secret))}, via = 'mail',
       via_data = ${literal(data(secret.toUpperCase()))}`,
  );
  expect((await redact(desk, path, secret)).notice).toContain('The text is gone');
  const [first] = await desk.storage.query('SELECT data, via_data FROM ticket_event ORDER BY id');
  expect(first).toEqual({ data: data('███'), via_data: data('███') });
});

test('a technician learns nothing of what only managers see', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Hello');
  await desk.storage.query(`UPDATE outbox SET problem = '550 zx7hunter'`);
  expect(await traces(desk)).toEqual(['outbox.problem']);
  expect((await redact(desk, path, 'zx7hunter')).errors.join()).toContain('not in this ticket');
});
