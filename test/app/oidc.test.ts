import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { afterAll, expect, test } from 'vitest';
import { useDesk } from '../support/desk.ts';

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

const server = createServer();
afterAll(() => server.close());

const desk = useDesk({
  async env({ origin }) {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const issuer = `http://127.0.0.1:${server.address().port}`;
    const client = {
      client_id: 'desk',
      client_secret: 'shared',
      token_endpoint_auth_method: 'client_secret_post',
    };
    const provider = new Provider(issuer, {
      clients: [{ ...client, redirect_uris: [`${origin}/login/oidc/callback`] }],
      claims: { profile: ['name', 'preferred_username'], email: ['email'] },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
      cookies: { keys: ['for tests'] },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    });
    server.on('request', provider.callback());
    const windows = {
      WINDOWS_AUTH_HEADER: 'X-User',
      WINDOWS_AUTH_DOMAINS: 'CORP',
      WINDOWS_AUTH_SECRET: 's',
      TRUSTED_PROXIES: '127.0.0.1',
    };
    return {
      OIDC_ISSUER: issuer,
      OIDC_CLIENT_ID: 'desk',
      OIDC_CLIENT_SECRET: 'shared',
      OIDC_WINDOWS_DOMAIN: 'corp.example',
      ...windows,
    };
  },
});

async function signIn(subject) {
  const asking = await (
    await desk.stranger().get('/tickets/new')
  ).follow('Sign in with your work account');
  return (await asking.press('Sign-in', { login: subject, password: 'any' })).press('Continue');
}

test('a first visit makes an employee, who stays the same person under a new name', async () => {
  const page = await signIn('1');
  const fields = (form) => ['userLogin', 'lastName', 'email'].map((name) => form.value(name));
  expect(fields(page)).toEqual(['nora@cloud.example', 'de Vries', 'nora@cloud.example']);
  accounts[1].preferred_username = 'renamed@cloud.example';
  expect(fields(await signIn('1'))).toEqual(fields(page));
});

test('a name in the Windows domain is that Windows user', async () => {
  const ticket = await desk.file(
    desk.stranger({ 'X-User': 'CORP\\alice', 'X-Proxy-Secret': 's' }),
    'From the office',
  );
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
