/** A local account's password and second step. Each change asks for the current password. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { qrCode } from '../../platform/web/qr-code.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { checkPassword, hashPassword, newPassword, PASSWORD_HINT } from '../profiles/passwords.ts';
import { personById } from '../profiles/people.ts';
import { personPasswordSet, personTotpSet } from '../profiles/procedures.ts';
import { credentialGet } from '../sign-in/procedures.ts';
import { beginSession } from '../sign-in/session.ts';
import { Throttle } from '../sign-in/throttle.ts';
import { newRecoveryCodes, newTotpSecret, stepOf, totpAddress } from '../sign-in/totp.ts';

declare module 'express-session' {
  interface SessionData {
    /** Offered to the person's authenticator, and not yet confirmed. */
    totpSecret?: string;
  }
}

export function securityRoutes(router: Router, services: Services): void {
  const throttle = new Throttle(services);
  const { config, db, now } = services;

  async function confirmPassword(req: Request, field: string): Promise<void> {
    const { login } = actor(req);
    const { person } = await db.call(credentialGet, { login });
    const check = async () =>
      (await checkPassword(posted(req, field), person?.passwordHash)) || undefined;
    if (!(await throttle.attempt(login, req.ip ?? '', check))) {
      throw new InvalidInput({ [field]: 'That is not your current password' });
    }
  }

  const show: Handler = async (req, res) => {
    const person = found(await personById(services, actor(req).id));
    const secret =
      person.hasPassword && !person.hasTotp && (req.session.totpSecret ??= newTotpSecret());
    const qr = secret && (await qrCode(totpAddress(config.COMPANY_NAME, person.login, secret)));
    res.page('people/accounts/security', { person, secret, qr, passwordHint: PASSWORD_HINT });
  };

  const changePassword: Handler = async (req, res) => {
    const { password } = parse(z.object({ password: newPassword }), req.body);
    await confirmPassword(req, 'oldPassword');
    await db.call(personPasswordSet, {
      id: actor(req).id,
      passwordHash: await hashPassword(password),
    });
    await beginSession(req, actor(req));
    res.go('/profile/security', 'Your password is changed, and your other sign-ins have ended.');
  };

  const turnOn: Handler = async (req, res) => {
    await confirmPassword(req, 'currentPassword');
    const secret = req.session.totpSecret;
    const step = secret && stepOf(secret, posted(req, 'code'), now());
    if (!step) throw new InvalidInput({ code: 'That is not the code that the app shows now' });
    const { codes, codeHashes } = newRecoveryCodes();
    await db.call(personTotpSet, { id: actor(req).id, secret, step, codeHashes });
    delete req.session.totpSecret;
    res.page('people/accounts/recovery-codes', { codes });
  };

  const turnOff: Handler = async (req, res) => {
    await confirmPassword(req, 'currentPassword');
    await db.call(personTotpSet, { id: actor(req).id, step: 0, codeHashes: '[]' });
    res.go('/profile/security', 'Two-step sign-in is off.');
  };

  const everyone = allow(EVERYONE);
  router
    .get('/profile/security', everyone, show)
    .post('/profile/password', everyone, submit(show, changePassword))
    .post('/profile/two-step', everyone, submit(show, turnOn))
    .post('/profile/two-step/removal', everyone, submit(show, turnOff));
}
