import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseConfig } from '../../../src/platform/config.ts';
import { parseDomains } from '../../../src/platform/windows-domains.ts';
import { PASSWORD, startDesk, useDesk } from '../../support/desk.ts';
import { scratchStorage, serve } from '../../support/program.ts';

const env = {
  TRUSTED_PROXIES: '127.0.0.0/8',
  WINDOWS_AUTH_HEADER: 'X-Remote-User',
  WINDOWS_AUTH_DOMAINS: 'CORP, corp.example, LAB',
  WINDOWS_AUTH_SECRET: 'shared with the proxy',
};
const desk = useDesk({ env });
const headersFor = (name) => ({ 'X-Remote-User': name, 'X-Proxy-Secret': env.WINDOWS_AUTH_SECRET });
const proxied = (name, at = desk) => at.stranger(headersFor(name));

async function rawStatus(options) {
  const [response] = await once(get({ path: '/my', ...options }), 'response');
  return response.resume().statusCode;
}

test('every spelling of a name is one employee, made on the first visit', async () => {
  const names = ['CORP\\Alice', 'alice@corp.example', 'ALICE', 'alice@CORP.EXAMPLE'];
  const pages = await Promise.all(names.map((name) => proxied(name).get('/tickets/new')));
  expect(pages.map((page) => page.value('userLogin'))).toEqual(Array(4).fill('alice'));
  expect(await desk.storage.query(`SELECT role FROM person WHERE first_name = 'Alice'`)).toEqual([
    { role: 'employee' },
  ]);
});

test('two domains’ alices are never one person, even if the domains are reordered', async () => {
  const ticket = await desk.file(proxied('CORP\\alice'), 'Mine alone');
  expect((await proxied('LAB\\alice').get(ticket)).status).toBe(404);
  const reordered = await startDesk({
    storage: desk.storage,
    cast: false,
    env: { ...env, WINDOWS_AUTH_DOMAINS: 'LAB, CORP' },
  });
  expect((await proxied('LAB\\alice', reordered).get(ticket)).status).toBe(403);
});

test.each([
  ['without the secret', { 'X-Remote-User': 'alice' }],
  ['with a wrong secret', { 'X-Remote-User': 'alice', 'X-Proxy-Secret': 'guess' }],
  ['from another domain', headersFor('OTHER\\alice')],
  ['from a look-alike domain', headersFor('alice@corp.example.org')],
  ['with two domains', headersFor('CORP\\alice@other')],
  ['joined to another', headersFor('CORP\\alice, CORP\\bob')],
  ['joined to an empty one', headersFor('alice,')],
  ['with no account', headersFor('CORP\\')],
])('a header %s is ignored', async (_, headers) => {
  expect((await desk.stranger(headers).get('/')).path).toBe('/login');
});

test('a header sent twice is ignored', async () => {
  const { port } = new URL(desk.origin);
  const status = (names) => rawStatus({ host: '127.0.0.1', port, headers: headersFor(names) });
  expect([await status(['alice']), await status(['alice', 'alice'])]).toEqual([200, 302]);
});

test('only the proxy itself is believed, and only when sign-on is on', async () => {
  for (const change of [{ TRUSTED_PROXIES: '127.0.0.9' }, { WINDOWS_AUTH_HEADER: '' }]) {
    const other = await startDesk({
      storage: desk.storage,
      cast: false,
      env: { ...env, ...change },
    });
    expect(
      (await other.stranger({ ...headersFor('alice'), 'X-Forwarded-For': '127.0.0.9' }).get('/'))
        .path,
    ).toBe('/login');
  }
  expect(() => parseConfig({ ...env, WINDOWS_AUTH_SECRET: '' })).toThrow(
    'WINDOWS_AUTH_SECRET: is needed',
  );
});

test('a local account is not taken over, and its password still works behind the proxy', async () => {
  const visitor = proxied('CORP\\maria');
  const refused = await visitor.get('/admin');
  expect([refused.status, refused.text]).toEqual([
    403,
    expect.stringContaining('belongs to another account'),
  ]);
  await (await refused.follow('Sign in')).press('Sign in', { login: 'maria', password: PASSWORD });
  expect((await visitor.get('/admin')).status).toBe(200);
});

test('a manager links a local account to Windows, which ends its password', async () => {
  expect((await proxied('CORP\\eric').get('/my')).status).toBe(403);
  await desk.maria.submit(`/admin/people/${desk.ids.eric}`, 'Save', { signIn: 'external' });
  expect((await proxied('CORP\\eric').get('/profile')).value('email')).toMatch(/^eric@/);
  const attempt = { login: 'eric', password: PASSWORD };
  expect((await desk.stranger().submit('/login', 'Sign in', attempt)).status).toBe(401);
});

test('the session follows the Windows user, and a deactivated one is kept out', async () => {
  const visitor = proxied('first');
  await visitor.get('/');
  visitor.headers = headersFor(Buffer.from('CORP\\Jürgen').toString('latin1'));
  expect((await visitor.get('/tickets/new')).value('userLogin')).toBe('jürgen');
  const edit = (await desk.maria.get('/admin/people?q=jurgen')).$('tbody a').attr('href');
  await desk.maria.submit(edit, 'Save', { active: [] });
  expect((await visitor.get('/')).status).toBe(403);
});

test('an address of one’s own is confirmed by mail', async () => {
  const visitor = proxied('LAB\\bob');
  await desk.mail();
  await visitor.submit('/profile', 'Save', { email: 'bob@lab.example' });
  expect((await visitor.get('/profile')).value('email')).toBe('');
  const [link] = (await desk.mail())[0].text.match(/http\S+/);
  expect((await desk.emma.get(link)).status).toBe(404);
  expect((await visitor.submit(link, 'Use this address')).value('email')).toBe('bob@lab.example');
});

test('iisnode’s pipe needs no secret', async () => {
  const storage = await scratchStorage();
  const PORT = `\\\\.\\pipe\\${storage.name}`;
  await serve({
    ...storage.env,
    PORT,
    WINDOWS_AUTH_HEADER: 'x-iisnode-logon_user',
    WINDOWS_AUTH_DOMAINS: 'CORP',
  });
  const socketPath = process.platform === 'win32' ? PORT : join(storage.folder, PORT);
  const status = (name) => rawStatus({ socketPath, headers: { 'x-iisnode-logon_user': name } });
  expect([await status('CORP\\alice'), await status('CORP\\boss, CORP\\alice')]).toEqual([
    200, 302,
  ]);
});

test('a short name joins a DNS name only when that is certain', () => {
  expect(parseDomains('corp.example LAB=x.example CORP')).toEqual([
    ['corp', 'corp.example'],
    ['lab', 'x.example'],
  ]);
  expect(parseDomains('CORP, corp.one, corp.two')).toEqual([['corp'], ['corp.one'], ['corp.two']]);
});
