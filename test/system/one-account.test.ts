/** Addresses, UPNs and merges against a real domain, with a real OpenID provider beside it. */
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { receive } from '../../src/channels/inbound/receiving.ts';
import { addressesOf } from '../../src/people/profiles/addresses.ts';
import { personByEmail, personByLogin } from '../../src/people/profiles/people.ts';
import { digest } from '../../src/platform/util/secrets.ts';
import { useDesk } from '../support/desk.ts';
import { Domain, WINDOWS_PASSWORD } from '../support/domain.ts';
import { compose } from '../support/mail.ts';
import { ordersOf, useOpenId } from '../support/openid.ts';
import { run } from '../support/program.ts';

const domain = new Domain('127.0.0.2');
beforeAll(() => domain.provision());
afterAll(() => domain.remove());

const accounts = {};
const openId = useOpenId(accounts);
const env = async (starting) => ({
  ...domain.env,
  ...(await openId.env(starting)),
  // Samba gives nobody the UPN that another's account name implies, so UPNs have their own domain.
  OIDC_WINDOWS_DOMAIN: 'acme.example',
  TRUSTED_PROXIES: '127.0.0.1',
  WINDOWS_AUTH_HEADER: 'X-User',
  WINDOWS_AUTH_DOMAINS: 'CORP=corp.example',
  WINDOWS_AUTH_SECRET: 'long enough for the doctor',
});
const desk = useDesk({ env });

const windows = (name) =>
  desk.stranger({ 'X-User': `CORP\\${name}`, 'X-Proxy-Secret': desk.env.WINDOWS_AUTH_SECRET });
const sync = (button = 'Sync now') => desk.maria.submit('/admin/directory', button);
const idOf = async (login) => (await personByLogin(desk.services, login)).id;
const ownerOf = async (address) => (await personByEmail(desk.services, address))?.login;
const mailFrom = async (from) =>
  `/tickets/${(await receive(desk.services, await compose({ from, text: 'By mail' }))).ticketId}`;

function visit(upn, at = desk) {
  accounts[upn] = { preferred_username: upn };
  return openId.signIn(at, upn);
}
const loginBy = async (...args) => {
  const page = await visit(...args);
  return page.status === 200 ? page.value('userLogin') : page.status;
};

describe('OpenID', () => {
  beforeAll(async () => {
    await domain.addUser('jsmith', {
      givenName: 'Jane',
      userPrincipalName: 'jane.smith@acme.example',
      proxyAddresses: ['smtp:janie@acme.example'],
    });
    await domain.addUser('jsmith2', {
      givenName: 'John',
      userPrincipalName: 'jsmith@acme.example',
    });
    await domain.addUser('ajones', { userPrincipalName: 'Alice.Jones@acme.example' });
    await domain.addUser('bare', { mail: 'bare@acme.example' });
    await domain.addUser('carl', { userPrincipalName: 'carl@acme.example' });
    await domain.addUser('inner', { userPrincipalName: 'inner@corp.example' });
    await domain.addUser('branded', { userPrincipalName: 'b@brand.example' });
    await domain.addUser('off', {
      userPrincipalName: 'off@brand.example',
      userAccountControl: '514',
    });
  });

  test.each([
    ['jsmith@acme.example', 'jsmith2'],
    ['jane.smith@acme.example', 'jsmith'],
    ['alice.jones@acme.example', 'ajones'],
    ['bare@acme.example', 'bare'],
    ['inner@acme.example', 403],
    ['inner@corp.example', 'inner'],
    ['carl@acme.example', 'carl'],
    ['b@brand.example', 'branded'],
    ['jsmith@guest.example', 'jsmith@guest.example'],
    ['ajones@acme.example', 403],
    ['janie@acme.example', 403],
    ['*@acme.example', 403],
    ['@acme.example', 403],
    ['off@brand.example', 403],
  ])('takes the whole of %s: %s', async (upn, outcome) => {
    expect(await loginBy(upn)).toBe(outcome);
  });

  /** As the first release left them: John bound to Jane, one right binding, and no names. */
  async function bindByFirstPart() {
    await desk.storage.query('UPDATE person SET oidc_subject = NULL, oidc_name = NULL');
    for (const login of ['jsmith', 'carl']) {
      const subject = digest(JSON.stringify([desk.env.OIDC_ISSUER, `${login}@acme.example`]));
      await desk.storage.query(
        `UPDATE person SET oidc_subject = '${subject}' WHERE login = '${login}'`,
      );
    }
  }
  const doctor = async () => (await run(['doctor'], desk.env)).stdout;

  test('doctor lists a wrong binding, and a manager undoes it', async () => {
    await bindByFirstPart();
    const said = await doctor();
    expect(said).toContain('2 bindings, of which 1 looks wrong');
    expect(said).toContain(
      'jsmith@acme.example is bound to Jane (jsmith), but that is the UPN of “jsmith2”',
    );
    await desk.maria.submit(/\/admin\/people\S+/.exec(said)[0], 'Yes, undo');
    expect(await doctor()).toContain('1 binding, of which 0 look wrong');
  });

  test.each(
    ordersOf([
      ['jsmith@acme.example', 'jsmith2'],
      ['jane.smith@acme.example', 'jsmith'],
    ]),
  )('a wrong binding is mended when %s comes first', async (...visits) => {
    await bindByFirstPart();
    const opened = await desk.signIn('jsmith', WINDOWS_PASSWORD);
    for (const [upn, login] of [...visits, ['carl@acme.example', 'carl']])
      expect(await loginBy(upn)).toBe(login);
    expect((await opened.get('/')).path).toBe('/login');
    expect(await doctor()).toContain('3 bindings, of which 0 look wrong');
  });
});

describe('one person has one account', () => {
  const every = ordersOf(['sync', 'mail', 'windows', 'password', 'openid']);
  const orders = every.filter((_, at) => at % 6 === 0);

  test('whichever two ways they come by first', { timeout: 600_000 }, async () => {
    for (const [at, order] of orders.entries()) {
      const [login, upn] = [`p${at}`, `person.${at}@acme.example`];
      const [mail, alias] = [`main${at}@corp.example`, `alias${at}@corp.example`];
      await domain.addUser(login, {
        userPrincipalName: upn,
        mail,
        proxyAddresses: `smtp:${alias}`,
      });
      const seen = [];
      const note = async (visitor) =>
        seen.push((await visitor.get('/tickets/new')).value('userLogin'));
      const tickets = [];
      const ways = {
        sync,
        mail: async () => tickets.push(await mailFrom(alias), await mailFrom(mail)),
        windows: () => note(windows(login)),
        password: async () => note(await desk.signIn(upn, WINDOWS_PASSWORD)),
        openid: async () => note((await visit(upn)).visitor),
      };
      for (const way of order) await ways[way]();

      const visitor = windows(login);
      for (const ticket of tickets)
        expect((await visitor.get(ticket)).status, order.join()).toBe(200);
      expect([...seen, await ownerOf(mail), await ownerOf(alias)], order.join()).toEqual(
        Array(5).fill(login),
      );
      await domain.delete(login);
    }
  });
});

describe('proxyAddresses', () => {
  test('gives the smtp ones, and takes them away again', async () => {
    const others = ['sip:pat@chat.example', 'X500:/o=Corp/cn=pat', 'smtp:not an address'];
    const proxyAddresses = ['SMTP:Pat@corp.example', 'smtp:p@corp.example', ...others];
    await domain.addUser('pat', { proxyAddresses });
    await windows('pat').get('/my');
    const addresses = async () => addressesOf(desk.services, await idOf('pat'));
    expect(await addresses()).toEqual(['Pat@corp.example', 'p@corp.example']);
    await domain.change('pat', { proxyAddresses: proxyAddresses[0] });
    await sync();
    expect(await addresses()).toEqual(['Pat@corp.example']);
  });

  test('reports what two people have, and gives it to neither, at sign-in too', async () => {
    const ticket = await mailFrom('team@corp.example');
    await domain.addUser('one', {
      proxyAddresses: ['smtp:Team@corp.example', 'smtp:tom@example.com'],
    });
    await domain.addUser('two', { proxyAddresses: 'smtp:team@corp.example' });
    expect((await windows('two').get(ticket)).status).toBe(404);
    const { text } = await sync();
    expect(text).toContain('gives team@corp.example to both “two” and “one”');
    expect(text).toContain('gives tom@example.com to “one”, and “tom” has it here');
    expect([await ownerOf('team@corp.example'), await ownerOf('tom@example.com')]).toEqual([
      'team@corp.example',
      'tom',
    ]);

    await domain.change('one', { proxyAddresses: [] });
    expect((await sync('Preview')).text).toContain('Merged with the contact team@corp.example');
    expect((await windows('one').get(ticket)).status).toBe(404);
    expect(await ownerOf('team@corp.example')).toBe('team@corp.example');
    await sync();
    expect((await windows('two').get(ticket)).status).toBe(200);
  });
});

test('a merge outlasts the sync, and a second account opens the first until it is disabled', async () => {
  await domain.addUser('sam');
  await domain.addUser('sam.admin', { mail: 'sam.admin@corp.example' });
  await sync();
  await desk.maria.post(`/admin/people/${await idOf('sam.admin')}/merge`, {
    intoId: await idOf('sam'),
  });
  expect((await sync()).text).toContain(': 0 changes');
  expect(await ownerOf('sam.admin@corp.example')).toBe('sam');
  const second = await desk.signIn('sam.admin', WINDOWS_PASSWORD);
  expect((await second.get('/tickets/new')).value('userLogin')).toBe('sam');

  await domain.change('sam.admin', { userAccountControl: '514' });
  await sync();
  expect((await second.get('/')).path).toBe('/login');
  expect((await windows('sam.admin').get('/my')).status).toBe(403);
});

test('while the directory is down, the last sync’s whole UPNs count', async () => {
  await domain.daemon.stop();
  await desk.storage.query('UPDATE person SET oidc_subject = NULL, oidc_name = NULL');
  expect([await loginBy('jsmith@acme.example'), await loginBy('ajones@acme.example')]).toEqual([
    'jsmith2',
    503,
  ]);
  expect((await windows('sam.admin').get('/my')).status).toBe(403);
});
