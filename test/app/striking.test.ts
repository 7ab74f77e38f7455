import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openSqliteFile } from '../../src/db/sqlite/driver.ts';
import { receive } from '../../src/inbound/receiving.ts';
import { apiOf } from '../support/api.ts';
import { mailTo, numberOf, startDesk } from '../support/desk.ts';
import { answer } from '../support/mail.ts';

/** HTML and JSON each escape some of it. */
const SECRET = 'zx7hunter&"<k\\9';
const TRACE = /zx7hunter/i;
const ADDRESS = { street: '1 High St', postcode: 'AB1', city: 'Leeds', country: 'UK' };

let dumps = 0;

/** The columns that hold a trace, of every table on either engine; and `files` if a file does. */
async function traces(desk) {
  const file = join(desk.storage.folder, `dump-${dumps++}.db`);
  await desk.services.db.saveSnapshot(file);
  const dump = openSqliteFile(file);
  const tables = dump.prepare("SELECT name FROM sqlite_schema WHERE type = 'table'").pluck().all();
  const columns = tables.flatMap((table) =>
    dump
      .prepare(`SELECT * FROM "${table}"`)
      .all()
      .flatMap((row) => Object.keys(row).filter((column) => TRACE.test(String(row[column]))))
      .map((column) => (table.startsWith('search_') ? 'search' : `${table}.${column}`)),
  );
  dump.close();
  const files = readdirSync(desk.storage.folder, { recursive: true })
    .filter((name) => /[0-9a-f]{32}$/.test(name))
    .filter((name) => TRACE.test(readFileSync(join(desk.storage.folder, name), 'latin1')));
  return [...new Set(columns), ...(files.length > 0 ? ['files'] : [])].sort();
}

const strike = (desk, path, secret) =>
  desk.tom.submit(`${path}/strike`, 'Strike it out for good', { secret });

test('struck text leaves every column of every table', async () => {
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
     ticket_event.new_value ticket_event.quoted ticket_tag.tag`.split(/\s+/),
  );
  expect((await strike(desk, path, SECRET)).notice).toContain('The text is gone');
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
  expect((await strike(desk, path, secret)).html).not.toMatch(TRACE);
  expect((await desk.tom.get(other)).html).toMatch(TRACE);
});

test('text that is only in an approval can be struck', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'Admin rights, please');
  await desk.tom.submit(path, 'Ask for approval', { approver: 'eric', question: `Use ${SECRET}` });
  await strike(desk, path, SECRET);
  expect(await traces(desk)).toEqual([]);
});

test.each(['release', 'removal'])('a held answer leaves nothing after its %s', async (action) => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, SECRET);
  const [receipt] = mailTo(await desk.mail(), 'emma');
  await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { active: [] });
  await receive(desk.services, await answer(receipt, 'eric@example.com', 'Me too'));
  await strike(desk, path, SECRET);
  expect(await traces(desk)).toEqual(['files']);

  await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { active: 'on' });
  await desk.maria.post(`/admin/held-mail/1/${action}`);
  if (action === 'release') await strike(desk, path, SECRET);
  expect(await traces(desk)).toEqual([]);
});
