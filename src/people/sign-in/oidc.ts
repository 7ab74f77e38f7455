import type { Router } from 'express';
import type { Configuration } from 'openid-client';
import { baseUrl, type Config } from '../../platform/config.ts';
import { Forbidden, InvalidInput, oneLine } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { oidcPerson } from './oidc-people.ts';
import { nextPage } from './routes.ts';
import { beginSession } from './session.ts';

declare module 'express-session' {
  interface SessionData {
    oidc?: { state: string; nonce: string; verifier: string; next: string };
  }
}

export async function discover(config: Config): Promise<Configuration> {
  const oidc = await import('openid-client');
  const issuer = new URL(config.OIDC_ISSUER ?? '');
  // The settings allow plain HTTP only on loopback.
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const execute = issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [];
  return oidc.discovery(issuer, config.OIDC_CLIENT_ID ?? '', config.OIDC_CLIENT_SECRET, undefined, {
    execute,
    timeout: 5,
  });
}

export function oidcRoutes(router: Router, services: Services): void {
  const { config, log } = services;
  if (!config.OIDC_ISSUER) return;
  const callback = `${baseUrl(config)}/login/oidc/callback`;

  let discovered: Configuration | undefined;
  async function provider() {
    try {
      return (discovered ??= await discover(config));
    } catch (error) {
      log.warn({ problem: oneLine(error) }, 'OIDC_ISSUER could not be reached');
      throw new InvalidInput(
        { '': 'The sign-in service can’t be reached just now. Try again in a minute' },
        503,
      );
    }
  }

  const start: Handler = async (req, res) => {
    const oidc = await import('openid-client');
    const visit = {
      state: randomToken(),
      nonce: randomToken(),
      verifier: randomToken(),
      next: nextPage(req),
    };
    const address = oidc.buildAuthorizationUrl(await provider(), {
      redirect_uri: callback,
      scope: 'openid profile email',
      state: visit.state,
      nonce: visit.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(visit.verifier),
      code_challenge_method: 'S256',
    });
    req.session.oidc = visit;
    res.redirect(address.href);
  };

  const finish: Handler = async (req, res) => {
    const oidc = await import('openid-client');
    const visit = req.session.oidc;
    delete req.session.oidc;
    if (!visit) throw new Forbidden('This sign-in was not started in this browser. Start again.');
    const server = await provider();

    async function claims() {
      const returned = new URL(callback + new URL(req.originalUrl, callback).search);
      const checks = {
        expectedState: visit?.state,
        expectedNonce: visit?.nonce,
        pkceCodeVerifier: visit?.verifier,
      };
      const tokens = await oidc.authorizationCodeGrant(server, returned, checks);
      const id = tokens.claims();
      if (!id || id.preferred_username || !server.serverMetadata().userinfo_endpoint)
        return { ...id };
      return { ...(await oidc.fetchUserInfo(server, tokens.access_token, id.sub)), ...id };
    }
    const verified = await claims().catch((error: unknown) => {
      log.warn({ id: req.reference, problem: oneLine(error) }, 'An OpenID sign-in failed');
      throw new Forbidden('The sign-in service did not confirm who you are. Start again.');
    });
    await beginSession(req, await oidcPerson(services, verified));
    res.go(visit.next);
  };

  router.get('/login/oidc', start).get('/login/oidc/callback', finish);
}
