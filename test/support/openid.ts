import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { afterAll } from 'vitest';

/** OpenID providers on loopback. `accounts` holds each subject's claims. */
export function useOpenId(accounts) {
  const servers = [];
  afterAll(() => servers.forEach((server) => server.close()));

  return {
    /** Starts one for the desk, and returns its settings. */
    async env({ origin }) {
      const server = createServer();
      servers.push(server);
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const issuer = `http://127.0.0.1:${server.address().port}`;
      const client = {
        client_id: 'desk',
        client_secret: 'shared',
        token_endpoint_auth_method: 'client_secret_post',
      };
      const provider = new Provider(issuer, {
        clients: [{ ...client, redirect_uris: [`${origin}/login/oidc/callback`] }],
        claims: { profile: ['name', 'preferred_username'], email: ['email', 'email_verified'] },
        findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
        cookies: { keys: ['for tests'] },
        ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      });
      server.on('request', provider.callback());
      return { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'desk', OIDC_CLIENT_SECRET: 'shared' };
    },

    /** Ends at the add-ticket form, whose `userLogin` says who came in. */
    async signIn(desk, subject) {
      const login = await desk.stranger().get('/tickets/new');
      const asking = await login.follow('Sign in with your work account');
      return (await asking.press('Sign-in', { login: subject, password: 'any' })).press('Continue');
    },
  };
}

/** Every order of the items. */
export const ordersOf = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((first, at) =>
        ordersOf(items.toSpliced(at, 1)).map((rest) => [first, ...rest]),
      );
