import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { MINUTE } from '../../src/platform/util/time.ts';
import { PROXY_SECRET, startApache } from '../support/apache.ts';
import { expectAccessible, press, useBrowser } from '../support/browser.ts';
import { PASSWORD, startDesk, useDesk } from '../support/desk.ts';
import { dnOf, Domain, ROOT, WINDOWS_PASSWORD } from '../support/domain.ts';
import { freePort, run } from '../support/program.ts';

const domain = new Domain();
beforeAll(async () => {
  await domain.provision();
  await domain.addUser('boss', { givenName: 'Bea', sn: 'Boss' });
  await domain.addUser('alice', {
    givenName: 'Alice',
    sn: 'Löwe',
    mail: 'alice@corp.example',
    userPrincipalName: 'a.loewe@corp.example',
    telephoneNumber: '555 0101',
    physicalDeliveryOfficeName: 'Zürich',
    department: 'Finance',
    title: 'Controller',
    manager: dnOf('boss'),
  });
});
afterAll(() => domain.remove());

const open = useBrowser();
const SSO = {
  TRUSTED_PROXIES: '127.0.0.1',
  WINDOWS_AUTH_HEADER: 'X-Remote-User',
  WINDOWS_AUTH_DOMAINS: 'CORP=corp.example',
  WINDOWS_AUTH_SECRET: PROXY_SECRET,
};
const desk = useDesk(() => ({ env: { ...domain.env, ...SSO } }));

const attempt = (login, password = WINDOWS_PASSWORD, at = desk) =>
  at.stranger().submit('/login', 'Sign in', { login, password });
const proxied = (name) => desk.stranger({ 'X-Remote-User': name, 'X-Proxy-Secret': PROXY_SECRET });
const sync = (button = 'Sync now') => desk.maria.submit('/admin/directory', button);
const stored = async (login) =>
  (await desk.storage.query(`SELECT * FROM person WHERE login = '${login}'`))[0];
const everyone = () => desk.storage.query('SELECT * FROM person ORDER BY id');

test('Kerberos through Apache, behind TLS and under a sub-path', async () => {
  const port = await freePort();
  const BASE_URL = `https://localhost:${port}/help`;
  const hosted = await startDesk({ cast: false, env: { ...domain.env, ...SSO, BASE_URL } });
  const apache = await startApache(domain, port, hosted.origin);
  onTestFinished(() => apache.stop());
  const curl = async (path, ...args) => {
    const common = [
      '-sSL',
      '--noproxy',
      '*',
      '--cacert',
      'ca.pem',
      '-b',
      'jar',
      '-c',
      'jar',
      '-w',
      '%{http_code}',
    ];
    return (await domain.run('curl', ...common, ...args, BASE_URL + path)).stdout;
  };
  const forged = ['-H', 'X-Remote-User: CORP\\boss', '-H', `X-Proxy-Secret: ${PROXY_SECRET}`];

  expect(await curl('/my', ...forged)).toMatch(/401$/);
  expect(await curl('/api/../my', '--path-as-is', ...forged)).toMatch(/401$/);
  expect(await curl('/healthz')).toMatch(/200$/);
  execFileSync('kinit', ['alice'], {
    input: WINDOWS_PASSWORD,
    env: { ...process.env, ...domain.kerberos },
  });
  expect(await curl('/', '--negotiate', '-u', ':', ...forged)).toMatch(
    /My tickets[^]*Alice Löwe[^]*200$/,
  );

  // Her Kerberos ticket still passes the proxy.
  await domain.change('alice', { userAccountControl: '514' });
  onTestFinished(() => domain.change('alice', { userAccountControl: '512' }));
  await hosted.mail();
  expect(await curl('/my', '--negotiate', '-u', ':')).toMatch(/no access[^]*403$/);
});

describe('password sign-in', () => {
  test('brings a person’s details, which they can’t change here', async () => {
    await attempt('boss');
    const alice = await desk.signIn('alice', WINDOWS_PASSWORD);
    await alice.submit('/profile', 'Save', { firstName: 'Other', phone: '1', city: 'Bern' });
    const page = await alice.get(`/people/${(await stored('alice')).id}`);
    expect(page.all('h1, .lead, dd').slice(0, 6)).toEqual([
      'Alice Löwe',
      'Controller · Finance',
      'alice@corp.example',
      '555 0101',
      'Zürich',
      'Bea Boss',
    ]);
    expect((await alice.get('/profile')).value('city')).toBe('Bern');
  });

  test.each(['ALICE', 'CORP\\Alice', 'alice@corp.example', 'a.loewe@corp.example'])(
    'takes %s',
    async (login) => {
      expect((await attempt(login)).text).toContain('My tickets');
      expect((await everyone()).filter(({ last_name }) => last_name === 'Löwe')).toHaveLength(1);
    },
  );

  test.each([
    'ali*',
    'alice)',
    '*',
    'ali*@corp.example',
    'alice)(cn=*',
    'OTHER\\alice',
    'al\\69ce',
  ])('plainly refuses %s', async (login) => {
    expect((await attempt(login)).errors).toEqual(['That login and password don’t match']);
  });

  test('refuses an empty or wrong password', async () => {
    expect((await attempt('alice', '')).errors).toEqual(['Enter your password']);
    for (const password of ['\0', 'wrong'])
      expect((await attempt('alice', password)).status).toBe(401);
  });

  test('works over StartTLS, and not with an authority that it was not told of', async () => {
    const starting = await startDesk({
      cast: false,
      env: { ...domain.env, LDAP_URL: 'ldap://localhost' },
    });
    expect((await attempt('alice', WINDOWS_PASSWORD, starting)).path).toBe('/my');
    const wary = await startDesk({
      cast: false,
      env: { ...domain.env, LDAP_URL: 'ldap://localhost', LDAP_CA_FILE: '' },
    });
    expect((await attempt('alice', WINDOWS_PASSWORD, wary)).status).toBe(503);
  });

  test('never takes over a local account, until a manager links it', async () => {
    await domain.addUser('emma', { givenName: 'Emma', sn: 'From-Windows' });
    expect((await attempt('emma')).status).toBe(401);
    expect((await attempt('CORP\\emma')).errors[0]).toContain('belongs to another account');
    expect((await proxied('CORP\\emma').get('/my')).status).toBe(403);
    expect((await sync()).text).toContain('“emma” is the login of an account here');

    await desk.maria.submit(`/admin/people/${desk.ids.emma}`, 'Save', { signIn: 'external' });
    expect((await attempt('emma')).path).toBe('/my');
    expect(await stored('emma')).toMatchObject({
      id: desk.ids.emma,
      last_name: 'From-Windows',
      password_hash: null,
    });
  });
});

describe('the sync', () => {
  test('follows a rename, and gives an old login’s new owner nothing', async () => {
    await domain.addUser('carol');
    const ticket = await desk.file(
      await desk.signIn('carol', WINDOWS_PASSWORD),
      'Before the wedding',
    );
    await domain.change('carol', { sAMAccountName: 'carol.new' });
    await domain.addUser('second', { sAMAccountName: 'carol' });
    expect((await proxied('CORP\\carol').get(ticket)).status).toBe(404);
    await sync();
    expect((await proxied('CORP\\carol.new').get(ticket)).status).toBe(200);
  });

  test('maps nested groups to roles and queues, and takes them away again', async () => {
    await domain.addUser('dave');
    await domain.addGroup('Night shift', 'dave');
    await domain.addGroup('Helpdesk (all)', 'Night shift');
    const map = (group) =>
      desk.maria.submit('/admin/directory', 'Add', { group, queueId: 'Facilities' });
    expect((await map('Nobody')).errors[0]).toContain('no group “Nobody”');
    await desk.maria.submit(`/admin/people/${desk.ids.emma}`, 'Save', { role: 'employee' });
    await map('helpdesk (all)');

    const before = await everyone();
    expect((await sync('Preview')).text).toContain('Role: technician · Queues: Facilities');
    expect(await everyone()).toEqual(before);
    const dave = await desk.signIn('dave', WINDOWS_PASSWORD);
    const ticket = await desk.file(desk.eric, 'Door', { categoryId: 'Facilities' });
    expect((await dave.get(ticket)).status).toBe(200);

    await domain.change('Night shift', { member: [] });
    await sync();
    expect([
      (await dave.get(ticket)).status,
      (await stored('dave')).role,
      (await stored('tom')).role,
    ]).toEqual([404, 'employee', 'technician']);
  });

  test('on its schedule, ends a disabled account’s sessions and tokens', async () => {
    await domain.addUser('frank');
    const frank = await desk.signIn('frank', WINDOWS_PASSWORD);
    const token = (await run(['token', 'add', 'frank'], desk.env)).stdout.trim();
    const api = () => desk.stranger({ Authorization: `Bearer ${token}` }).get('/api/v1/me');
    expect((await api()).status).toBe(200);

    await domain.change('frank', { userAccountControl: '514' });
    desk.advance(15 * MINUTE);
    await desk.mail();
    expect([
      (await frank.get('/')).path,
      (await api()).status,
      (await attempt('frank')).status,
    ]).toEqual(['/login', 401, 401]);

    await domain.change('frank', { userAccountControl: '512' });
    expect([(await attempt('frank')).path, (await api()).status]).toEqual(['/my', 401]);
    await desk.maria.submit(`/admin/people/${(await stored('frank')).id}`, 'Save', { active: [] });
    await sync();
    expect((await attempt('frank')).status).toBe(401);
  });

  test('changes nobody when it fails halfway', async () => {
    await domain.change('alice', { title: 'Director' });
    await domain.delete('Helpdesk (all)');
    const before = await everyone();
    expect((await sync()).text).toContain('Failed just now, and changed nobody');
    expect(await everyone()).toEqual(before);
    await desk.maria.submit('/admin/directory', 'Yes, remove');
    expect((await sync()).text).toContain('Title: Controller → Director');
  });

  test(
    'reads past 1,000 entries, and a second time changes nothing',
    { timeout: 240_000 },
    async () => {
      await domain.asAdministrator(async (client) => {
        await client.add(`OU=Many,${ROOT}`, { objectClass: 'organizationalUnit' });
        for (let count = 0; count < 1050; count++) {
          const user = {
            objectClass: 'user',
            sAMAccountName: `u${count}`,
            userAccountControl: '544',
            manager: dnOf('boss'),
          };
          await client.add(`CN=u${count},OU=Many,${ROOT}`, user);
        }
      });
      expect((await sync()).text).toContain('1,050 changes');
      const after = await everyone();
      expect((await sync()).text).toContain(': 0 changes');
      expect(await everyone()).toEqual(after);

      const page = await open(desk, 'maria');
      await page.goto('/admin/directory');
      await press(page, 'Preview');
      await expectAccessible(page);
    },
  );

  test('does not, unasked, deactivate a crowd that has gone missing', async () => {
    const narrowed = await startDesk({
      storage: desk.storage,
      cast: false,
      env: { ...domain.env, LDAP_BASE_DN: `CN=Users,${ROOT}` },
    });
    narrowed.advance(60 * MINUTE);
    await narrowed.mail();
    expect((await desk.maria.get('/admin/directory')).text).toContain(
      '1,050 people would be deactivated',
    );
    expect((await stored('u1')).active).toBeTruthy();
  });
});

test('a directory that hangs, stops and comes back', async () => {
  domain.daemon.signal('SIGSTOP');
  expect((await attempt('alice')).errors[0]).toContain('directory can’t be reached');
  expect(desk.logged.at(-1).problem).toContain('4 seconds');

  await domain.daemon.stop();
  for (let count = 0; count < 6; count++) expect((await attempt('alice')).status).toBe(503);
  expect((await attempt('maria', PASSWORD)).path).toBe('/console');
  expect([
    (await proxied('alice').get('/my')).status,
    (await proxied('newcomer').get('/my')).status,
  ]).toEqual([200, 503]);

  await domain.start();
  expect((await attempt('alice')).path).toBe('/my');
});

test.each([
  [{}, /ok +Directory: 1,0\d\d accounts/],
  [{ LDAP_CA_FILE: '' }, /certutil -ca.cert/],
  [{ LDAP_URL: 'ldaps://127.0.0.1' }, /certificate is for another name/],
  [{ LDAP_URL: 'ldaps://localhost:389' }, /did not start TLS/],
  [{ LDAP_BIND_PASSWORD: 'not-the-password' }, /LDAP_BIND_DN or LDAP_BIND_PASSWORD is wrong/],
  [{ LDAP_BASE_DN: `OU=Nowhere,${ROOT}` }, /Get-ADDomain/],
])('doctor explains %o', async (change, advice) => {
  expect((await run(['doctor'], { ...desk.env, ...change })).stdout).toMatch(advice);
});
