import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** An OAuth 2 provider on loopback, which replaces the refresh token each time it is used. */
export async function startProvider(user) {
  let issued = 0;
  const server = createServer(async (req, res) => {
    const { pathname, searchParams } = new URL(req.url, 'http://127.0.0.1');
    const json = (status, body) =>
      res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (pathname === '/authorize') {
      return res
        .writeHead(302, {
          location: `${searchParams.get('redirect_uri')}?code=yes&state=${searchParams.get('state')}`,
        })
        .end();
    }
    const form = new URLSearchParams(await text(req));
    if (pathname === '/introspect')
      return json(200, { active: String(form.get('token') === provider.token()), email: user });
    const granted = form.get('code') === 'yes' || form.get('refresh_token') === `refresh-${issued}`;
    if (!granted || form.get('client_secret') !== 'client-secret')
      return json(400, { error: 'invalid_grant' });
    issued++;
    json(200, {
      access_token: provider.token(),
      refresh_token: `refresh-${issued}`,
      token_type: 'Bearer',
      expires_in: 600,
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const provider = {
    origin,
    token: () => `access-${issued}`,
    fields: {
      signIn: 'other',
      clientId: 'desk',
      secret: 'client-secret',
      authorizeUrl: `${origin}/authorize`,
      exchangeUrl: `${origin}/token`,
    },
  };
  return provider;
}
