import type { Router } from 'express';
import { Forbidden } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { oidcPerson } from './oidc-people.ts';
import { Provider, type Visit } from './oidc.ts';
import { beginSession, nextPage } from './session.ts';

declare module 'express-session' {
  interface SessionData {
    oidc?: Visit & { next: string };
  }
}

export function oidcRoutes(router: Router, services: Services): void {
  if (!services.config.OIDC_ISSUER) return;
  const provider = new Provider(services);

  const start: Handler = async (req, res) => {
    const visit = { state: randomToken(), nonce: randomToken(), verifier: randomToken() };
    const address = await provider.addressFor(visit);
    req.session.oidc = { ...visit, next: nextPage(req) };
    res.redirect(address);
  };

  const finish: Handler = async (req, res) => {
    const visit = req.session.oidc;
    delete req.session.oidc;
    if (!visit)
      throw new Forbidden(t('This sign-in was not started in this browser. Start again.'));
    await beginSession(req, await oidcPerson(services, await provider.claimsFor(visit, req)));
    res.go(visit.next);
  };

  router.get('/login/oidc', start).get('/login/oidc/callback', finish);
}
