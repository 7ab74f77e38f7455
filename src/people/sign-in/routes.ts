import type { Router } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { MINUTE } from '../../platform/util/time.ts';
import { line, required } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import { passwordStrategy } from './password.ts';
import { authenticate, beginSession, endSession, nextPage, type Passport } from './session.ts';
import { Throttle } from './throttle.ts';

const NO_PASSWORD = packed(t('Enter your password'));

/** Both are demanded here because passport-local would otherwise look for them in the address. */
const signInForm = z.object({
  login: required(line(t('Login'), 200), t('Enter your login')),
  password: z.string(NO_PASSWORD).min(1, NO_PASSWORD),
});

export function signInRoutes(router: Router, services: Services, passport: Passport): void {
  const { config, now } = services;
  const byPassword = passwordStrategy(services, new Throttle(services));

  const show: Handler = (req, res) => {
    if (req.user && req.method === 'GET') return res.go(nextPage(req));
    res.page('people/sign-in/login', {
      next: nextPage(req),
      hasUnsentForm: Boolean(req.session.held?.length),
      windows: config.WINDOWS_AUTH_HEADER && req.get(config.WINDOWS_AUTH_HEADER),
      directory: Boolean(config.LDAP_URL),
      oidc: config.OIDC_ISSUER && config.OIDC_LABEL,
      signUp: config.SIGN_UP_DOMAINS.length > 0,
    });
  };

  const signIn: Handler = async (req, res) => {
    parse(signInForm, req.body);
    const user = await authenticate(passport, byPassword, req, res);
    if (!user) throw new InvalidInput({ password: t('That login and password don’t match') }, 401);
    if ('totpSecret' in user && user.totpSecret) {
      req.session.halfway = { login: user.login, until: now().getTime() + 5 * MINUTE };
      return res.go(withQuery('/login/code', { next: nextPage(req) }));
    }
    await beginSession(req, user);
    res.go(nextPage(req));
  };

  router
    .get('/login', show)
    .post('/login', submit(show, signIn))
    .post('/logout', async (req, res) => {
      await endSession(req);
      res.go('/login', t('You are signed out.'));
    });
}
