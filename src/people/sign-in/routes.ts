import type { Request, Router } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { MINUTE } from '../../platform/util/time.ts';
import { line, required } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { localPath, withQuery } from '../../platform/web/navigation.ts';
import { passwordStrategy } from './password.ts';
import { authenticate, beginSession, endSession, type Passport } from './session.ts';
import { Throttle } from './throttle.ts';
import { spendCode } from './totp.ts';

declare module 'express-session' {
  interface SessionData {
    /** Someone whose password was right, and who still owes a code. */
    halfway?: { login: string; until: number };
  }
}

/** Both are demanded here because passport-local would otherwise look for them in the address. */
const signInForm = z.object({
  login: required(line('login', 200), 'Enter your login'),
  password: z.string('Enter your password').min(1, 'Enter your password'),
});

export const nextPage = (req: Request) => localPath(posted(req, 'next') || req.query.next);

export function signInRoutes(router: Router, services: Services, passport: Passport): void {
  const throttle = new Throttle(services);
  const { config, now } = services;
  const byPassword = passwordStrategy(services, throttle);

  const show: Handler = (req, res) => {
    if (req.user && req.method === 'GET') return res.go(nextPage(req));
    res.page('people/sign-in/login', {
      next: nextPage(req),
      holding: Boolean(req.session.held?.length),
      windows: config.WINDOWS_AUTH_HEADER && req.get(config.WINDOWS_AUTH_HEADER),
      directory: Boolean(config.LDAP_URL),
      oidc: config.OIDC_ISSUER && config.OIDC_LABEL,
      signUp: config.SIGN_UP_DOMAINS.length > 0,
    });
  };

  const signIn: Handler = async (req, res) => {
    parse(signInForm, req.body);
    const user = await authenticate(passport, byPassword, req, res);
    if (!user) throw new InvalidInput({ password: 'That login and password don’t match' }, 401);
    if ('totpSecret' in user && user.totpSecret) {
      req.session.halfway = { login: user.login, until: now().getTime() + 5 * MINUTE };
      return res.go(withQuery('/login/code', { next: nextPage(req) }));
    }
    await beginSession(req, user);
    res.go(nextPage(req));
  };

  const halfway =
    (handler: (login: string) => Handler): Handler =>
    (req, res) => {
      const { login, until = 0 } = req.session.halfway ?? {};
      if (login && until > now().getTime()) return handler(login)(req, res);
      res.go(withQuery('/login', { next: nextPage(req) }));
    };

  const askCode = halfway(
    () => (req, res) => res.page('people/sign-in/code', { next: nextPage(req) }),
  );

  const checkCode = halfway((login) => async (req, res) => {
    // Counted apart from passwords, or a right password would buy five more guesses.
    const user = await throttle.attempt(`\ncode ${login}`, req.ip ?? '', () =>
      spendCode(services, login, posted(req, 'code')),
    );
    if (!user) throw new InvalidInput({ code: 'That code is wrong, or has been used' }, 401);
    await beginSession(req, user);
    res.go(nextPage(req));
  });

  router
    .get('/login', show)
    .post('/login', submit(show, signIn))
    .get('/login/code', askCode)
    .post('/login/code', submit(askCode, checkCode))
    .post('/logout', async (req, res) => {
      await endSession(req);
      res.go('/login', 'You are signed out.');
    });
}
