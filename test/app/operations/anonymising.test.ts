import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { addAddress } from '../../../src/people/profiles/addresses.ts';
import { t } from '../../../src/platform/messages/message.ts';
import { packed, unpacked } from '../../../src/platform/messages/records.ts';
import { DAY } from '../../../src/platform/util/time.ts';
import { editedWording } from '../../../src/tickets/mail/wording.ts';
import { modelFile } from '../../../src/tickets/suggestions/learning.ts';
import { learningOf } from '../../../src/tickets/suggestions/suggesting.ts';
import { apiOf } from '../../support/api.ts';
import { literal, onSqlServer } from '../../support/database.ts';
import { mailTo, numberOf, startDesk } from '../../support/desk.ts';
import { answer, compose } from '../../support/mail.ts';
import { traces } from '../../support/traces.ts';

const ANN = { firstName: 'Ann', lastName: 'Lee' };
const ZOE = { firstName: 'Zoë', lastName: 'Quißt', phone: '+44 20 7946 0199' };
/** Her name, login, addresses and number, and the words that she plants. */
const HER = /qui(ß|ss)t|zq7kw|7946.?0199|xyloph/i;

const deactivate = (desk, login) =>
  desk.maria.submit(`/admin/people/${desk.ids[login]}`, 'Save', { active: [] });
const request = (desk, login) =>
  desk.maria.submit('/admin/privacy', 'Anonymise them', { login, sure: 'on' });

async function anonymise(desk, login) {
  await deactivate(desk, login);
  const page = await request(desk, login);
  expect(page.notice, page.errors.join()).toContain('The person is anonymised');
  return page;
}

const merge = async (desk, source, target) =>
  (await desk.tom.submit(source, 'Merge into it', { other: numberOf(target) })).press('Merge');

async function resolveAndDraft(desk, path, body) {
  await desk.tom.post(`${path}/messages`, { body, then: 'resolved' });
  await desk.tom.post(`${path}/draft`);
}

test('other people’s words stay as they were, and hers go in any form', async () => {
  const desk = await startDesk();
  await desk.add('ann', { ...ANN, phone: '020 7946 0123' });
  await desk.add('mary', { firstName: 'Mary Ann', lastName: 'Lee' });
  const kept = [
    'joann@example.com, jo.ann@example.com, o’ann@example.com and ann@example.com.au',
    'Ann Leeson, Joann Lee, Jo-Ann Lee, Ann Lee-Smith and Mary Ann Lee',
    'Bruce Lee, Ann Smith, ann.lee@other.example, @anne, @ann.smith and bo@ann',
    'Ann is planning an annual leek order, 1020 7946 01234 😀',
  ];
  const replaced = {
    '@ann please': 'X please',
    '(@Ann), ANN LEE’s PC, ann  lee.': '(X), X’s PC, X.',
    'Write to <ANN@Example.com>, or ann+vpn@example.com.': 'Write to <X>, or X.',
    '"Lee, Ann" sent Ann_Lee.pdf from CORP\\ann': '"X" sent X.pdf from CORP\\X',
    'Ring 020-7946-0123 for Ann\n> Lee': 'Ring X for X',
    '请联系ann@example.com谢谢': '请联系X谢谢',
  };
  const lines = (more) => [...kept, ...more].join('\n');
  const path = await desk.file(desk.emma, lines(Object.keys(replaced)), { copy: 'ann' });
  const unrelated = await desk.file(desk.eric, 'Ask Ann Lee');

  await anonymise(desk, 'ann');
  const [api, alias] = [await apiOf(desk, 'tom'), `Former colleague ${desk.ids.ann}`];
  expect((await api(`GET ${path}`)).body.description).toBe(
    lines(Object.values(replaced)).replaceAll('X', alias),
  );
  expect((await api(`GET ${unrelated}`)).body.subject).toBe(`Ask ${alias}`);
});

test('nothing of her is left in any table or file', async () => {
  const desk = await startDesk();
  const { emma, eric, tom, maria, services } = desk;
  const zoe = await desk.add('zq7kwold', { ...ZOE, lastName: 'Zq7kwmaiden' });
  const id = (desk.ids.zq7kw = desk.ids.zq7kwold);
  const renamed = { login: 'zq7kw', lastName: ZOE.lastName, email: 'zq7kw@example.com' };
  await maria.submit(`/admin/people/${id}`, 'Save', renamed);
  await addAddress(services, id, 'Zq7kw.Further@example.org');
  const [api, admin] = [await apiOf(desk, 'tom'), await apiOf(desk, 'maria')];
  await admin(`PATCH /people/${id}`, { title: 'Xylophonist' }, { 'idempotency-key': 'p' });

  const own = await desk.file(zoe, 'My xylophone is private', {
    upload: new File(['xylophone'], 'xylophone.txt'),
    email: 'zq7kw.home@example.net',
    copy: 'eric',
  });
  const mails = await desk.mail();
  await api(`PATCH ${own}`, { tags: ['Xyloph'], subject: 'Xyloph 2' }, { 'idempotency-key': 'a' });
  await api(`POST ${own}/comments`, { body: 'Tune the xylophone' }, { 'idempotency-key': 'b' });
  await tom.submit(own, 'Ask for approval', { approver: 'maria', question: 'A new xylophone?' });
  await tom.post(`${own}/outage`, { publicTitle: 'My xylophone is private' });
  await resolveAndDraft(desk, own, 'We mended the xylophone');

  const said =
    'ZOË QUISST, zoe quißt, Zoë Zq7kwmaiden, zq7kw.further@EXAMPLE.org, zq7kwold@example.com';
  const other = await desk.file(emma, said.normalize('NFD'), {
    upload: new File(['cv'], 'Zoë_Quißt.txt'),
    copy: 'zq7kw',
  });
  await api(`PATCH ${other}`, { tags: ['Zoë Quißt'] });
  await zoe.post(`${other}/messages`, { body: 'Call +44 20 7946 0199' });
  await admin('POST /articles', { title: said, body: `<p><em>Zoë</em> Quißt, ${said}</p>` });
  await eric.get('/search?q=zq7kw.home@example.net+nothing');
  await desk.tina.post('/files', { _page: other, body: said }, { follow: false });
  await desk.storage.query(`UPDATE outbox SET problem = '550 <zq7kw@example.com> is unknown'`);
  await desk.storage.query(`UPDATE ticket_event SET via = 'mail from zq7kw@example.com'`);
  await desk.storage.query(
    `INSERT INTO sender_rule (sender, allowed) VALUES ('zq7kw@example.com', 1), ('example.com', 1)`,
  );

  const bounce = {
    from: 'mailer-daemon@example.com',
    subject: 'Undeliverable',
    text: 'Final-Recipient: rfc822; zq7kw@example.com\nAction: failed',
  };
  await receive(services, await compose(bounce));
  await deactivate(desk, 'zq7kw');
  await deactivate(desk, 'eric');
  await receive(services, await compose({ from: 'ZQ7KW@example.com', text: 'xylophone 1' }));
  await maria.post('/admin/held-mail/2/removal');
  await receive(
    services,
    await compose({ from: 'zq7kw.further@example.org', text: 'xylophone 2' }),
  );
  const naming = { cc: '"Quißt, Zoë" <zq7kw@example.com>', html: '<p>Zo&euml; Qui&szlig;t</p>' };
  await receive(
    services,
    await answer(mailTo(mails, 'eric')[0], 'eric@example.com', 'Eric’s own', naming),
  );

  expect(await traces(desk, HER)).toEqual(
    expect.arrayContaining(
      `api_call.answer approval.question audit_entry.data files
       inbound_mail.reason inbound_mail.sender missed_search.words outage.title outbox.address
       outbox.problem person_address.address post.body post_revision.body search sender_rule.sender
       session.data stored_file.name ticket.contact_email ticket_event.via ticket_tag.tag`.split(
        /\s+/,
      ),
    ),
  );
  await anonymise(desk, 'zq7kw');
  expect(await traces(desk, HER)).toEqual([]);
  expect(await traces(desk, /Eric’s own/)).toEqual(['files']);
  expect(await desk.storage.query('SELECT sender FROM sender_rule')).toEqual([
    { sender: 'example.com' },
  ]);
  expect((await tom.get(own)).status).toBe(200);
  expect(JSON.stringify(await desk.mail())).not.toMatch(HER);
});

test.each([
  ['hers into his', false, false],
  ['his into hers', true, false],
  ['hers into his, by the first release', false, true],
  ['his into hers, by the first release', true, true],
])('after a merge of %s, her ticket goes and his stays', async (_, intoHers, released) => {
  const desk = await startDesk();
  const zoe = await desk.add('zq7kw', ZOE);
  const api = await apiOf(desk, 'tom');
  const hers = await desk.file(zoe, 'My xylophone', { upload: new File(['xyloph'], 'xyloph.txt') });
  await desk.tom.post(`${hers}/messages`, { kind: 'note', body: 'Her xylophone is old' });
  await api(`PATCH ${hers}`, { tags: ['xyloph'] });
  const his = await desk.file(desk.eric, 'My trombone', { upload: new File(['brass'], 'b.txt') });
  await desk.tom.post(`${his}/messages`, { body: 'Oil the slide' });
  await api(`PATCH ${his}`, { tags: ['brass'] });
  const [source, target] = intoHers ? [his, hers] : [hers, his];
  await merge(desk, source, target);
  if (released) await desk.storage.query('UPDATE ticket_event SET origin_id = NULL');
  await zoe.post(`${target}/messages`, { body: 'The xylophone again' });
  await desk.eric.post(`${target}/messages`, { body: 'Still flat' });
  await resolveAndDraft(desk, target, 'Both are tuned');

  await anonymise(desk, 'zq7kw');
  expect(await traces(desk, HER)).toEqual([]);
  const { body } = await api(`GET ${target}`);
  expect(
    [body.description, ...body.comments.map((one) => one.body)].filter(
      (text) => text !== 'Removed',
    ),
  ).toEqual(['My trombone', 'Oil the slide', 'Still flat', 'Both are tuned']);
  expect(body.subject).toBe('My trombone');
  expect([body.tags, body.attachments.map(({ name }) => name)]).toEqual([['brass'], ['b.txt']]);
  expect((await desk.eric.get('/search?q=trombone')).html).toContain(target);
});

test('a published article keeps the technician’s answer, and the manager is told of it', async () => {
  const desk = await startDesk();
  const path = await desk.file(
    await desk.add('zq7kw', ZOE),
    'Hello\nMy xylophone has lost two of its bars',
  );
  await resolveAndDraft(desk, path, 'Order new bars from the shop');
  const api = await apiOf(desk, 'tom');
  await api('PATCH /articles/1', { title: 'Lost bars', published: true });

  expect((await anonymise(desk, 'zq7kw')).notice).toContain(
    '1 article drafted from their tickets: 1',
  );
  expect(await traces(desk, HER)).toEqual([]);
  expect((await desk.emma.get('/kb/1')).text).toMatch(/Lost bars.*Order new bars from the shop/s);
});

test('a draft goes even when its ticket was deleted before', async () => {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  const zoe = await desk.add('zq7kw', ZOE);
  const path = await desk.file(zoe, 'My xylophone');
  await resolveAndDraft(desk, path, 'Done');
  await zoe.post(`${path}/closure`);
  await desk.maria.submit('/admin/privacy', 'Save', { days: '30' });
  desk.advance(31 * DAY);
  await desk.mail();
  expect(await traces(desk, /xyloph/)).not.toContain('ticket.subject');
  expect(await traces(desk, /xyloph/)).toContain('post.body');
  await anonymise(desk, 'zq7kw');
  expect(await traces(desk, HER)).toEqual([]);
});

test('a colleague’s follow-up keeps his words, and loses hers that it quotes', async () => {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  const zoe = await desk.add('zq7kw', ZOE);
  const path = await desk.file(zoe, 'My xylophone\nIt is a xylophone that I bought myself', {
    copy: 'eric',
  });
  const [copy] = mailTo(await desk.mail(), 'eric');
  await zoe.post(`${path}/closure`);
  desk.advance(31 * DAY);
  await desk.eric.post(`${path}/messages`, { body: 'Mine too' });
  await zoe.post(`${path}/messages`, { body: 'The xylophone again' });
  const quoted = copy.text.replace(/[^\0-\x7f]|'/g, '').replace('that I', 'that\n> I');
  await desk.storage.query(
    `UPDATE ticket_event SET quoted = '${quoted}' WHERE body LIKE 'Mine too'`,
  );
  await desk.storage.query(`UPDATE ticket SET subject = 'RE: My xylophone' WHERE follow_up_of = 1`);

  await anonymise(desk, 'zq7kw');
  expect(await traces(desk, HER)).toEqual([]);
  expect(await traces(desk, /Mine too/)).toContain('ticket_event.body');
});

test('a namesake keeps her name, and so do a shared number and a name of one word', async () => {
  const desk = await startDesk();
  await desk.add('ann', { ...ANN, phone: '020 7946 0000' });
  const second = await desk.add('ann2', { ...ANN, phone: '020 7946 0000' });
  await desk.add('will', { firstName: 'Will', lastName: '' });
  const theirs = await desk.file(second, 'Ann Lee here, on 020 7946 0000');
  const hers = await desk.file(desk.emma, 'Will Ann Lee come? She will', { copy: 'ann, will' });

  expect((await anonymise(desk, 'ann')).notice).toContain('Someone else has the same name');
  await anonymise(desk, 'will');
  expect((await desk.tom.get(theirs)).text).toContain('Ann Lee here, on 020 7946 0000');
  expect((await desk.tom.get(hers)).text).toMatch(/Will Former colleague \d+ come\? She will/);
  expect((await desk.maria.get('/admin/audit')).text).toContain('Added Ann Lee (ann2)');
});

test('a name of one word goes from the history only where it is the person’s', async () => {
  const desk = await startDesk();
  await desk.add('payroll', { firstName: 'Payroll', lastName: '' });
  await desk.maria.submit('/admin/rules/new', 'Save', {
    name: 'Payroll',
    when: 'filed',
    addTags: 'pay',
  });
  const path = await desk.file(desk.emma, 'My salary', { copy: 'payroll' });
  await desk.mail();
  await desk.tom.post(`${path}/outage`, { publicTitle: 'Payroll' });
  await desk.tom.post(`${path}/approvals`, { approver: 'payroll', question: 'May we?' });

  await anonymise(desk, 'payroll');
  const { text } = await desk.tom.get(path);
  expect(text).toContain('by the rule “Payroll”');
  expect(text).toContain('made it a known problem: Payroll');
  expect(text).toMatch(/asked Former colleague \d+ for approval/);
});

test('a person who was merged into her goes with her', async () => {
  const desk = await startDesk();
  await desk.add('zq7kw', ZOE);
  const twin = await desk.add('zq7kwtwin', { firstName: 'Z.', lastName: 'Zq7kwother' });
  await desk.file(twin, 'My xylophone');
  await desk.file(desk.emma, 'Ask Z. Zq7kwother, @zq7kwtwin or zq7kwtwin@example.com');
  const preview = await desk.maria.submit(`/admin/people/${desk.ids.zq7kwtwin}/merge`, 'Continue', {
    into: 'zq7kw',
  });
  await preview.press('Merge');
  await anonymise(desk, 'zq7kw');
  expect(await traces(desk, HER)).toEqual([]);
});

test('everybody else’s idempotency keys still hold', async () => {
  const desk = await startDesk();
  await desk.add('ann', ANN);
  const api = await apiOf(desk, 'emma');
  const file = (description) =>
    api('POST /tickets', { description }, { 'idempotency-key': description.slice(0, 3) });
  const [plain, naming] = [await file('Printer'), await file('For Ann Lee')];
  await anonymise(desk, 'ann');
  expect((await file('Printer')).body).toEqual(plain.body);
  expect((await file('For Ann Lee')).body).toMatchObject({
    id: naming.body.id,
    description: `For Former colleague ${desk.ids.ann}`,
  });
});

test.each(['ticket_erase', 'audit_text_list', 'person_anonymise', 'erased_file_take'])(
  'a run that stops at %s says so, and is finished by the next',
  async (procedure) => {
    const desk = await startDesk();
    desk.expectsErrors = true;
    const zoe = await desk.add('zq7kw', ZOE);
    await desk.file(zoe, 'My xylophone', {
      upload: new File(['xyloph'], 'x.txt'),
      email: 'zq7kw@home.example',
    });
    await desk.file(desk.emma, 'Zoë Quißt is zq7kw@home.example');
    await deactivate(desk, 'zq7kw');
    desk.watch.before = (name) => {
      if (name === procedure) throw new Error('The power went');
    };
    expect((await request(desk, 'zq7kw')).status).toBe(500);
    desk.watch.before = undefined;
    expect((await desk.maria.get('/admin/audit')).text).not.toContain('Anonymised');

    const page = await desk.maria.submit('/admin/privacy', 'Finish it');
    expect(page.notice).toContain('The person is anonymised');
    expect(page.text).not.toContain('has not finished');
    expect(await traces(desk, HER)).toEqual([]);
  },
);

test.skipIf(onSqlServer)(
  'her words leave an index of many pages, and the database file',
  async () => {
    const desk = await startDesk();
    const zoe = await desk.add('zq7kw', ZOE);
    // Each page of the index gets words of both, and most begin with one of hers.
    const words = (stem, count) =>
      [...'abcdefghijklmnopqrst']
        .flatMap((first) => Array.from({ length: count }, (_, at) => `${first}${stem}${at}`))
        .join(' ');
    await desk.file(zoe, words('xyloph', 300));
    await desk.file(desk.emma, words('zink', 5));
    await desk.services.db.scrub({ index: true });
    await anonymise(desk, 'zq7kw');
    expect(await traces(desk, HER)).toEqual([]);
  },
);

test('suggestions forget her words at once', async () => {
  const desk = await startDesk();
  const [zoe, api] = [await desk.add('zq7kw', ZOE), await apiOf(desk, 'emma')];
  const path = await desk.file(zoe, 'My xylophone is broken');
  for (const name of ['Hardware', 'Software']) {
    const categoryId = await desk.itemId(name);
    for (let count = 0; count < 15; count++)
      await api('POST /tickets', { description: `${name} fault`, categoryId });
  }
  const learning = learningOf(desk.services);
  const nearest = async () =>
    (await learning.corpus()).nearest({ subject: 'xylophone', description: '' }, 1, 0.1);
  await learning.model();
  expect([await nearest(), existsSync(modelFile(desk.services))]).toEqual([[numberOf(path)], true]);
  await anonymise(desk, 'zq7kw');
  expect([await nearest(), existsSync(modelFile(desk.services))]).toEqual([[], false]);
});

test('a merge by the first release loses the reply that changed her ticket, and a doubt is told', async () => {
  const desk = await startDesk();
  const his = await desk.file(desk.eric, 'My trombone');
  const hers = await desk.file(await desk.add('zq7', ZOE), 'My xylophone');
  await desk.tom.post(`${hers}/messages`, { body: 'Tune the xylophone' });
  await desk.tom.post(`${his}/messages`, { body: 'Oil the slide' });
  await desk.tina.post(`${hers}/messages`, { kind: 'note', body: 'It is rented' });
  await merge(desk, hers, his);
  await desk.storage.query('UPDATE ticket_event SET origin_id = NULL');

  expect((await anonymise(desk, 'zq7')).notice).toContain(
    `1 merged ticket where what others wrote may be about them: ${numberOf(his)}.`,
  );
  expect(await traces(desk, HER)).toEqual([]);
  expect((await desk.tom.get(his)).text).toMatch(/Oil the slide.*It is rented/);
});

test('a merge that leaves no doubt is not named', async () => {
  const desk = await startDesk();
  const his = await desk.file(desk.eric, 'My trombone');
  await desk.tina.post(`${his}/messages`, { kind: 'note', body: 'It is rented' });
  await merge(desk, await desk.file(await desk.add('zq7', ZOE), 'My xylophone'), his);
  expect((await anonymise(desk, 'zq7')).notice).toBe('The person is anonymised.');
});

test('her mail that the first release took loses its Message-ID, and his keeps it', async () => {
  const desk = await startDesk();
  await desk.add('zq7', ZOE);
  for (const [login, messageId] of [
    ['zq7', '<1@xylo.example>'],
    ['eric', '<2@brass.example>'],
  ])
    await receive(
      desk.services,
      await compose({ from: `${login}@example.com`, text: 'Hi', messageId }),
    );
  await desk.storage.query('UPDATE inbound_mail SET sender_id = NULL');
  await anonymise(desk, 'zq7');
  expect(await traces(desk, HER)).toEqual([]);
  expect(await traces(desk, /brass/)).toEqual(['files', 'inbound_mail.message_id']);
});

test('a name with quotes, a backslash and accents leaves stored messages, which stay whole', async () => {
  const desk = await startDesk();
  const { query } = desk.storage;
  const name = 'Zoë "Zq7kw" O’Qui\\ßt';
  await desk.add('zq7', { firstName: 'Zoë "Zq7kw"', lastName: 'O’Qui\\ßt' });
  await desk.file(desk.emma, 'Hello');
  await desk.maria.submit('/admin/privacy', 'Save', { days: '30' });
  const values = (who) => JSON.stringify({ values: { who }, details: [] });
  const problem = (who) => t('{who} was "refused"', { who });
  const [data, stored] = [literal(values(name)), literal(packed(problem(name)))];
  await query(`UPDATE ticket_event SET data = ${data}, via = 'mail', via_data = ${data}`);
  await query(`UPDATE audit_entry SET data = ${data} WHERE kind = 'privacy-kept-for-days'`);
  await query(`UPDATE outbox SET problem = ${stored}`);

  await anonymise(desk, 'zq7');
  const alias = `Former colleague ${desk.ids.zq7}`;
  expect(await traces(desk, /zq7kw/i)).toEqual([]);
  expect(await query('SELECT data, via_data FROM ticket_event')).toEqual([
    { data: values(alias), via_data: values(alias) },
  ]);
  expect(await query(`SELECT data FROM audit_entry WHERE kind = 'privacy-kept-for-days'`)).toEqual([
    { data: values(alias) },
  ]);
  const [outbox] = await query('SELECT problem FROM outbox');
  expect(unpacked(outbox.problem)).toEqual(problem(alias));
});

test('she leaves the texts of no ticket, however far apart their ids are', async () => {
  const desk = await startDesk();
  const { query } = desk.storage;
  await desk.add('zq7kw', ZOE);
  const her = 'zq7kw@example.com';
  const { tom, maria } = desk;
  await tom.submit('/canned/new', 'Save', { name: her, body: her });
  await maria.submit('/albums/new', 'Save', { title: her, description: her });
  await maria.submit('/blogs/new', 'Save', { name: her, description: her });
  await query(
    `INSERT INTO saved_view (owner_id, name, query, shared)
     VALUES (${desk.ids.tom}, '${her}', 'q=${her}', 1)`,
  );
  await query(
    `INSERT INTO mailbox (address, queue_id, active, account, secrets, problem)
     VALUES ('it@example.com', 1, 0, '{}', '{}', '${her}')`,
  );
  await editedWording.write(desk.services.db, { footer: `Ask ${her}` });
  const others = Array.from({ length: 120 }, (_, at) => `('${at}@example.com', 1)`);
  await query(`INSERT INTO sender_rule (sender, allowed) VALUES ${others.join()}`);
  await query(`INSERT INTO sender_rule (sender, allowed) VALUES ('${her}', 1)`);
  await query('DELETE FROM sender_rule WHERE id < 110');
  await query(
    `INSERT INTO link (token_hash, purpose, email, expires_at)
     SELECT 'a', 'register', '${her}', MAX(expires_at) FROM session`,
  );
  expect(await traces(desk, HER)).toEqual(
    expect.arrayContaining(
      `album.description album.title_key blog.description blog.name_key canned_reply.body link.email
       mailbox.problem saved_view.query sender_rule.sender setting.value`.split(/\s+/),
    ),
  );
  await anonymise(desk, 'zq7kw');
  expect(await traces(desk, HER)).toEqual([]);
});
