import { describe, expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { addContact } from '../../../src/people/profiles/contacts.ts';
import { sparseDetails } from '../../../src/people/profiles/details.ts';
import { personByEmail, personByLogin } from '../../../src/people/profiles/people.ts';
import { apiOf } from '../../support/api.ts';
import { useDesk } from '../../support/desk.ts';
import { compose } from '../../support/mail.ts';
import { ordersOf, useOpenId } from '../../support/openid.ts';
import { run } from '../../support/program.ts';

const accounts = {
  1: {
    preferred_username: 'Nora@Cloud.example',
    name: 'Nora de Vries',
    email: 'nora@cloud.example',
  },
  2: { preferred_username: 'maria', name: 'Impostor', email: 'maria@example.com' },
  3: { preferred_username: 'alice@corp.example', name: 'Alice' },
  4: { preferred_username: 'alice', name: 'Not that Alice' },
  5: { preferred_username: 'nora@cloud.example', name: 'A later Nora' },
};

const openId = useOpenId(accounts);
const desk = useDesk({
  env: async (starting) => ({
    ...(await openId.env(starting)),
    OIDC_WINDOWS_DOMAIN: 'corp.example',
    WINDOWS_AUTH_HEADER: 'X-User',
    WINDOWS_AUTH_DOMAINS: 'CORP',
    WINDOWS_AUTH_SECRET: 's',
    TRUSTED_PROXIES: '127.0.0.1',
  }),
});

const signIn = (subject) => openId.signIn(desk, subject);
const windows = (name) => desk.stranger({ 'X-User': `CORP\\${name}`, 'X-Proxy-Secret': 's' });
const idOf = async (login) => (await personByLogin(desk.services, login)).id;

function visit(preferred_username, more) {
  accounts[preferred_username] = { preferred_username, ...more };
  return signIn(preferred_username);
}

async function mailFrom(from) {
  const { ticketId } = await receive(desk.services, await compose({ from, text: 'By mail' }));
  return `/tickets/${ticketId}`;
}

test('a first visit makes an employee, who stays the same person under a new name', async () => {
  const page = await signIn('1');
  const fields = (form) => ['userLogin', 'lastName', 'email'].map((name) => form.value(name));
  expect(fields(page)).toEqual(['nora@cloud.example', 'de Vries', 'nora@cloud.example']);
  accounts[1].preferred_username = 'renamed@cloud.example';
  expect(fields(await signIn('1'))).toEqual(fields(page));
});

test('a name in the Windows domain is that Windows user', async () => {
  const ticket = await desk.file(windows('alice'), 'From the office');
  expect((await (await signIn('3')).visitor.get(ticket)).status).toBe(200);
});

test.each(['2', '4', '5'])(
  'subject %s can’t take over the account whose login it claims',
  async (subject) => {
    const page = await signIn(subject);
    expect([page.status, page.text]).toEqual([
      403,
      expect.stringContaining('belongs to another account'),
    ]);
  },
);

test('an answer that this browser did not ask for is refused', async () => {
  const visitor = desk.stranger();
  expect((await visitor.get('/login/oidc/callback?code=x&state=y')).status).toBe(403);
  await visitor.get('/login/oidc');
  expect((await visitor.get('/login/oidc/callback?code=x&state=y')).text).toContain(
    'did not confirm',
  );
});

describe('without a directory, one person has one account', () => {
  test.each(ordersOf(['mail', 'windows', 'openid']))('after %s, %s and %s', async (...order) => {
    const login = order.join('.');
    const email = `${login}@mail.example`;
    const ways = {
      mail: () => mailFrom(email),
      windows: () => desk.file(windows(login), 'At the office'),
      openid: async () =>
        desk.file((await visit(`${login}@corp.example`, { email })).visitor, 'Away'),
    };
    const tickets = [];
    for (const way of order) tickets.push(await ways[way]());
    for (const ticket of tickets) expect((await windows(login).get(ticket)).status).toBe(200);
    expect(await personByEmail(desk.services, email)).toMatchObject({ login, outside: false });
  });

  test('when a Windows user confirms the address that they had written from', async () => {
    const ticket = await mailFrom('wanda+it@mail.example');
    const wanda = windows('wanda');
    await desk.mail();
    await wanda.submit('/profile', 'Save', { email: 'wanda@mail.example' });
    expect((await wanda.get(ticket)).status).toBe(404);
    const [link] = /\/profile\/email\S+/.exec((await desk.mail())[0].text);
    await wanda.submit(link, 'Use this address');
    expect((await wanda.get(ticket)).status).toBe(200);
  });

  test('when an imported person’s login is not their UPN’s first part', async () => {
    await addContact(
      desk.services,
      sparseDetails('ajones', 'Alice Jones', 'alice.jones@corp.example'),
    );
    expect((await visit('alice.jones@corp.example')).value('userLogin')).toBe('ajones');
    expect((await windows('ajones').get('/tickets/new')).value('userLogin')).toBe('ajones');
  });
});

test('a UPN that could be either of two people signs in neither', async () => {
  await windows('jsmith').get('/my');
  await addContact(desk.services, sparseDetails('jsmith2', 'John Smith', 'jsmith@corp.example'));
  expect((await visit('jsmith@corp.example')).status).toBe(403);
});

test('an address takes over nobody if it is unverified, tagged, a further one or an account’s', async () => {
  const ticket = await mailFrom('victim@mail.example');
  const { id } = await personByEmail(desk.services, 'victim@mail.example');
  await desk.maria.post(`/admin/people/${id}/addresses`, { address: 'team@mail.example' });
  for (const [name, claims] of Object.entries({
    unverified: { email: 'victim@mail.example', email_verified: false },
    tagged: { email: 'victim+x@mail.example' },
    further: { email: 'team@mail.example' },
    account: { email: 'maria@example.com' },
  })) {
    const page = await visit(name, claims);
    expect([page.value('userLogin'), (await page.visitor.get(ticket)).status]).toEqual([name, 404]);
  }
});

test('after a merge, a sign-in that was bound opens the survivor’s account until that is undone', async () => {
  await visit('second');
  await windows('third').get('/my');
  await addContact(desk.services, sparseDetails('fourth', 'Only imported'));
  for (const login of ['second', 'third', 'fourth'])
    await desk.maria.post(`/admin/people/${await idOf(login)}/merge`, { intoId: desk.ids.eric });
  const logins = async () =>
    [
      await signIn('second'),
      await windows('third').get('/tickets/new'),
      await windows('fourth').get('/tickets/new'),
    ].map((page) => page.value('userLogin'));
  expect(await logins()).toEqual(['eric', 'eric', 'fourth']);

  const [{ visitor }, api] = [await signIn('second'), await apiOf(desk, 'eric')];
  const path = `/admin/people/${desk.ids.eric}/bindings`;
  await (await desk.maria.submit(path, 'Yes, undo')).press('Yes, undo');
  expect([(await visitor.get('/')).path, (await api('GET /me')).status]).toEqual(['/login', 401]);
  expect(await logins()).toEqual(['second', 'third', 'fourth']);
});

test('doctor lists an older binding whose name is someone else’s', async () => {
  await desk.storage.query("UPDATE person SET oidc_subject = 'john' WHERE login = 'jsmith'");
  const { stdout } = await run(['doctor'], desk.env);
  expect(stdout).toContain('of which 1 looks wrong');
  expect(stdout).toContain(
    'jsmith@corp.example is bound to Jsmith (jsmith), but that is the address of “jsmith2”',
  );
});

test('a UPN’s first part does not open an account that has another address than the visitor', async () => {
  await windows('pjones').get('/my');
  await desk.storage.query(
    `UPDATE person SET email = 'pia@corp.example', email_key = 'pia@corp.example' WHERE login = 'pjones'`,
  );
  expect((await visit('pjones@corp.example', { email: 'paul@corp.example' })).status).toBe(403);
  const page = await visit('pjones@corp.example', { email: 'Pia@corp.example' });
  expect(page.value('userLogin')).toBe('pjones');
});
