import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { currentImport } from '../../../src/operations/importing/running.ts';
import { mergePeople } from '../../../src/people/profiles/merging.ts';
import { personByEmail, personById, personByLogin } from '../../../src/people/profiles/people.ts';
import { packagePath } from '../../../src/platform/package.ts';
import { DESK } from '../../../src/platform/web/user.ts';
import { fallbackApprover } from '../../../src/services/approvals/approvers.ts';
import { schedules } from '../../../src/services/recurring/schedules.ts';
import { rules } from '../../../src/services/rules/rules.ts';
import { RELEASES, restoredBackup } from '../../released/released.ts';
import { apiOf } from '../../support/api.ts';
import { mailTo, numberOf, PASSWORD, startDesk, useDesk } from '../../support/desk.ts';
import { answer, compose } from '../../support/mail.ts';
import { foreignKeysTo } from '../../support/schema.ts';

const desk = useDesk();
const preview = (id, into) => desk.maria.submit(`/admin/people/${id}/merge`, 'Continue', { into });
const merge = async (id, into) => (await preview(id, into)).press('Merge');

const foreignKeys = () => foreignKeysTo('person');

describe('every reference', () => {
  test.each(['sqlite', 'sqlserver'])('is moved or deleted by the %s procedure', (engine) => {
    const file = packagePath('sql', engine, 'procedures', 'people/profiles', 'person_merge.sql');
    const sql = readFileSync(file, 'utf8').replaceAll('dbo.', '').replace(/\s+/g, ' ');
    const covered = ([table, column]) =>
      new RegExp(
        `(UPDATE ${table} SET ${column} = [^;]*|DELETE (FROM )?${table} )WHERE ${column} = @id;`,
      ).test(sql);
    expect(foreignKeys().length).toBeGreaterThan(30);
    expect(foreignKeys().filter((key) => !covered(key))).toEqual([]);
  });

  test('of a desk that has one of everything ends at the last survivor', async () => {
    const storage = await restoredBackup(RELEASES[0]);
    onTestFinished(() => storage.remove());
    const old = await startDesk({ storage, cast: false });
    const count = async (table) => (await storage.query(`SELECT COUNT(*) AS n FROM ${table}`))[0].n;
    const tables = ['ticket', 'ticket_event', 'shop_order', 'approval', 'post', 'stored_file'];
    const before = await Promise.all(tables.map(count));

    await old.add('heir', { role: 'manager' });
    const people = await storage.query(
      `SELECT id FROM person WHERE id > 1
       ORDER BY active, CASE role WHEN 'employee' THEN 0 WHEN 'technician' THEN 1 ELSE 2 END, id`,
    );
    for (const [at, { id }] of people.slice(1).entries()) {
      const from = await personById(old.services, people[at].id);
      await mergePeople(old.services, DESK, from.id, from.active ? id : old.ids.heir);
    }

    const left = foreignKeys().map(
      ([table, column]) =>
        `SELECT '${table}.${column}' AS place FROM ${table} WHERE ${column} NOT IN (1, ${old.ids.heir})`,
    );
    expect(await storage.query(left.join(' UNION '))).toEqual([]);
    expect(await Promise.all(tables.map(count))).toEqual(before);
    const tallied =
      'SELECT DISTINCT assignee_id FROM ticket_tally WHERE total > 0 AND assignee_id > 0';
    expect(await storage.query(tallied)).toEqual([{ assignee_id: old.ids.heir }]);
  });

  test('in a rule, schedule, view or setting moves too', async () => {
    const { db } = desk.services;
    const old = await desk.add('tom2', { role: 'technician', queueIds: [1, 2] });
    const { tom2: id, tom } = desk.ids;
    await desk.maria.submit('/admin/rules/new', 'Save', {
      name: 'To Tom',
      assign: id,
      notify: id,
      active: [],
    });
    const schedule = { name: 'Tapes', description: 'x', first: '2999-01-01', requester: 'tom2' };
    await desk.maria.submit('/admin/recurring/new', 'Save', schedule);
    await desk.tina.post('/views', { name: 'His', query: `assigneeId=${id}&tag=${id}` });
    await fallbackApprover.write(db, id);
    const plan = { kind: 'people' };
    await currentImport.write(db, {
      byId: id,
      fileId: 1,
      name: 'a.csv',
      plan,
      running: false,
      problems: [],
    });
    const ticket = await desk.file(desk.emma, 'Door', { categoryId: 'Facilities' });
    await old.post(`${ticket}/claim`);

    const asked = await preview(id, 'tom');
    expect(asked.all('form.card li')).toEqual([
      '1 assigned ticket',
      'their place in the queue Facilities',
      'the address tom2@example.com',
      'the filter of the view “His”',
      'the rule “To Tom”',
      'the recurring ticket “Tapes”',
      'being the fallback approver',
      'the import of a.csv',
      'their sessions',
      'the login tom2 and its password',
    ]);
    expect((await personById(desk.services, id)).active).toBe(true);
    await asked.press('Merge');

    expect((await rules.read(db)).at(-1)).toMatchObject({ assign: `${tom}`, notify: `${tom}` });
    expect(await schedules.read(db)).toMatchObject([{ requesterId: tom }]);
    expect(await desk.storage.query('SELECT query FROM saved_view')).toEqual([
      { query: `assigneeId=${tom}&tag=${id}&queueId=all` },
    ]);
    expect([await fallbackApprover.read(db), (await currentImport.read(db)).byId]).toEqual([
      tom,
      tom,
    ]);
    expect((await desk.tom.get('/console?view=mine')).text).toContain('Door');
    expect((await desk.maria.get('/admin/audit')).text).toMatch(
      /Merged tom2 Tester \(tom2\) into Tom Okafor \(tom\).*the rule “To Tom”/,
    );
  });
});

test('a contact’s ticket, address and mail already sent become the survivor’s', async () => {
  const from = 'Emma at home <home@example.net>';
  const raw = await compose({ from, cc: 'emma@example.com', text: 'VPN is down' });
  const ticket = `/tickets/${(await receive(desk.services, raw)).ticketId}`;
  await desk.tom.post(`${ticket}/messages`, { body: 'Try now', then: 'resolved' });
  const sent = (await desk.mail()).findLast(({ recipients }) =>
    recipients.includes('home@example.net'),
  );
  const { id } = await personByEmail(desk.services, 'home@example.net');

  expect((await merge(id, 'Emma Clarke')).path).toBe(`/people/${desk.ids.emma}`);
  expect((await desk.tom.get(`/people/${id}`)).path).toBe(`/people/${desk.ids.emma}`);
  expect((await desk.maria.get('/admin/people')).text).not.toContain('Emma at home');
  const rating = await desk
    .stranger()
    .post(/\/ratings\?token=[\w.-]+/.exec(sent.text)[0], { score: '4' });
  expect([rating.status, rating.errors]).toEqual([200, []]);

  await receive(desk.services, await answer(sent, from, 'Still broken'));
  expect((await desk.emma.get(ticket)).text).toContain('Still broken');
  await desk.mail();
  await desk.tom.post(`${ticket}/messages`, { body: 'And now?' });
  expect((await desk.mail()).flatMap(({ recipients }) => recipients)).toEqual(['emma@example.com']);
});

test('a technician’s token still proves who answers', async () => {
  const old = await desk.add('tina2', { role: 'technician', queueIds: [1] });
  const ticket = await desk.file(desk.eric, 'Mouse');
  await old.post(`${ticket}/claim`);
  const [sent] = mailTo(await desk.mail(), 'tina2');
  await merge(desk.ids.tina2, 'tina');
  await receive(desk.services, await answer(sent, 'tina2@example.com', 'A new one is coming'));
  expect((await desk.eric.get(ticket)).text).toMatch(/Tina Nair.*A new one is coming/);
});

test('nothing that opened the old account opens the survivor’s', async () => {
  const old = await desk.add('spare');
  const api = await apiOf(desk, 'spare');
  await desk.mail();
  await desk.stranger().post('/password', { email: 'spare@example.com' });
  const [link] = /\/password\/new\S+/.exec((await desk.mail())[0].text);
  await merge(desk.ids.spare, 'maria');

  expect((await old.get('/admin')).path).toMatch(/^\/login/);
  expect((await api('GET /me')).status).toBe(401);
  expect((await desk.stranger().get(link)).status).toBe(404);
  for (const login of ['spare', `spare~${desk.ids.spare}`])
    expect((await desk.stranger().post('/login', { login, password: PASSWORD })).status).toBe(401);
  await desk.stranger().post('/password', { email: 'spare@example.com' });
  expect(await desk.mail()).toEqual([]);
  expect(await personByLogin(desk.services, 'spare')).toBeUndefined();
  expect((await desk.maria.post(`/admin/people/${desk.ids.spare}`, { active: 'on' })).status).toBe(
    404,
  );
});

test('blanks are filled, nobody manages themselves, and a survivor without an address still gets mail', async () => {
  await desk.add('kept', { email: '', title: 'Clerk' });
  const details = { phone: '555', title: 'Temp', lineManagerId: desk.ids.kept };
  const ticket = await desk.file(await desk.add('dropped', details), 'Chair');
  await merge(desk.ids.dropped, 'kept');
  expect(await personById(desk.services, desk.ids.kept)).toMatchObject({
    email: '',
    phone: '555',
    title: 'Clerk',
    lineManagerId: null,
  });
  await desk.mail();
  await desk.tom.post(`${ticket}/messages`, { body: 'Ordered' });
  expect(mailTo(await desk.mail(), 'dropped')[0].subject).toContain(`#${numberOf(ticket)}`);
});

test('a merge gives nobody a role, and shuts nobody out', async () => {
  await desk.add('left');
  await desk.maria.submit(`/admin/people/${desk.ids.left}`, 'Save', { active: [] });
  for (const [login, into, error] of [
    [
      'maria',
      'eric',
      'Make Eric Dahl (eric) a manager first, or keep Maria Santos (maria) instead',
    ],
    ['eric', 'left', 'Activate left Tester (left) first, or keep Eric Dahl (eric) instead'],
    ['eric', 'eric', 'Choose another person'],
  ]) {
    expect((await preview(desk.ids[login], into)).errors).toEqual([error]);
    const forced = await desk.maria.post(`/admin/people/${desk.ids[login]}/merge`, {
      intoId: desk.ids[into],
    });
    expect(forced.errors).toEqual([error]);
  }
  expect(
    (await desk.maria.post(`/admin/people/${desk.ids.eric}/merge`, { intoId: 1 })).status,
  ).toBe(404);
});

test('two merges that cross leave one person', async () => {
  for (const login of ['one', 'two']) await desk.add(login);
  const { one, two } = desk.ids;
  const merging = (id, intoId) => desk.maria.post(`/admin/people/${id}/merge`, { intoId });
  const pages = await Promise.all([merging(one, two), merging(two, one)]);
  expect(pages.map(({ status }) => status).sort()).toEqual([200, 404]);
});
