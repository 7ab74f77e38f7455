/** The second step of signing in to a local account. */
import type { Router } from 'express';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { posted, submit, type Handler } from '../../platform/web/forms.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import { beginSession, nextPage } from './session.ts';
import { Throttle } from './throttle.ts';
import { spendCode } from './totp.ts';

declare module 'express-session' {
  interface SessionData {
    /** Someone whose password was right, and who still owes a code. */
    halfway?: { login: string; until: number };
  }
}

export function codeRoutes(router: Router, services: Services): void {
  const throttle = new Throttle(services);
  const { now } = services;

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
    if (!user) throw new InvalidInput({ code: t('That code is wrong, or has been used') }, 401);
    await beginSession(req, user);
    res.go(nextPage(req));
  });

  router.get('/login/code', askCode).post('/login/code', submit(askCode, checkCode));
}
