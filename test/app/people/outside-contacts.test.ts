import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { personByEmail } from '../../../src/people/profiles/people.ts';
import { releasedFolder, releasedServer, RELEASES } from '../../released/released.ts';
import { apiOf } from '../../support/api.ts';
import { onSqlServer } from '../../support/database.ts';
import { startDesk, useDesk } from '../../support/desk.ts';
import { compose } from '../../support/mail.ts';

const desk = useDesk();
const idOf = async (address) => (await personByEmail(desk.services, address)).id;
let vera;

beforeAll(async () => {
  const mail = { from: 'Vera Vendor <vera@vendor.example>', cc: 'Vic Vendor <vic@vendor.example>' };
  await receive(desk.services, await compose({ ...mail, text: 'An offer' }));
  vera = await idOf('vera@vendor.example');
});

const PAGES = () => [
  '/people?q=vendor',
  '/people/matches?q=vendor',
  '/search?q=vera',
  `/people/${vera}`,
];

test('employees find no outside contact, and staff do by searching', async () => {
  for (const path of PAGES()) {
    expect((await desk.emma.get(path)).html, path).not.toContain('Vendor');
    expect((await desk.oscar.get(path)).html, path).toContain('Vendor');
  }
  for (const visitor of [desk.emma, desk.maria])
    expect((await visitor.get('/people')).html).not.toContain('Vendor');
});

test('nor through the API', async () => {
  const [emma, tom] = [await apiOf(desk, 'emma'), await apiOf(desk, 'tom')];
  expect(JSON.stringify((await emma('GET /people')).body)).not.toContain('Vendor');
  expect((await emma(`GET /people/${vera}`)).status).toBe(404);
  expect((await tom(`GET /people/${vera}`)).body).toMatchObject({ outside: true });
});

test.each(['vendor', 'Vera Vendor', 'vera@vendor.example'])(
  'copying in “%s” tells an employee nothing',
  async (copy) => {
    const refused = [`Nobody has the login “${copy}”`];
    const filing = await desk.emma.post('/tickets', { description: 'Help', copy });
    const ticket = await desk.file(desk.emma, 'Help');
    const copying = await desk.emma.post(`${ticket}/followers`, { copy });
    expect([filing.errors, copying.errors]).toEqual([refused, refused]);
  },
);

test('a technician can copy one in', async () => {
  const ticket = await desk.file(desk.emma, 'Help');
  const page = await desk.tom.post(`${ticket}/followers`, { copy: 'vera@vendor.example' });
  expect([page.errors, page.text]).toEqual([[], expect.stringContaining('Vera Vendor')]);
});

test('a manager lists one by saying so or by inviting them, and not by another edit', async () => {
  const listed = async (id) => (await desk.emma.get(`/people/${id}`)).status === 200;
  await desk.maria.submit(`/admin/people/${vera}`, 'Save', { department: 'Sales at Vendor' });
  expect(await listed(vera)).toBe(false);
  expect((await desk.emma.get('/people')).html).not.toContain('Vendor');
  await desk.maria.submit(`/admin/people/${vera}`, 'Save', { outside: [] });
  expect(await listed(vera)).toBe(true);

  const vic = await idOf('vic@vendor.example');
  await desk.maria.submit(`/admin/people/${vic}`, 'Save', { invite: 'on' });
  expect(await listed(vic)).toBe(true);
});

test('someone whom a manager adds is listed before they can sign in', async () => {
  const maria = await apiOf(desk, 'maria');
  const { body } = await maria('POST /people', { login: 'new@example.com', firstName: 'Newcomer' });
  expect((await desk.emma.get('/people')).text).toContain('Newcomer');
  await maria(`PATCH /people/${body.id}`, { outside: true });
  expect((await desk.emma.get('/people')).text).not.toContain('Newcomer');
  expect((await maria(`PATCH /people/${desk.ids.eric}`, { outside: true })).status).toBe(422);
});

test('an upgrade tells the contacts whom mail made from those who were imported or added', async () => {
  const storage = await (onSqlServer ? releasedServer : releasedFolder)(RELEASES[0]);
  onTestFinished(() => storage.remove());
  for (const [login, email, department] of [
    ['mailed@x.example', 'mailed@x.example', ''],
    ['twice@x.example~a1b2c3', 'twice@x.example', ''],
    ['imported', 'imported@x.example', ''],
    ['placed@x.example', 'placed@x.example', 'Sales'],
    ['added@x.example', 'added@x.example', ''],
  ])
    await storage.query(
      `INSERT INTO person (login, role, active, source, first_name, last_name, name, search_key,
         email, email_key, phone, department, title, created_at)
       SELECT '${login}', 'employee', 1, 'contact', 'X', '', 'X', 'x', '${email}', '${email}', '555',
         '${department}', '', created_at FROM person WHERE id = 1`,
    );
  await storage.query(
    `INSERT INTO audit_entry (summary, detail, created_at)
     SELECT 'Added X (added@x.example)', '', created_at FROM person WHERE id = 1`,
  );
  await startDesk({ storage, cast: false });
  expect(await storage.query('SELECT email FROM person WHERE outside = 1 ORDER BY id')).toEqual([
    { email: 'mailed@x.example' },
    { email: 'twice@x.example' },
  ]);
});
