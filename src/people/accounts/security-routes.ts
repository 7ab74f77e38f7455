/** A local account's password and second step. Each change asks for the current password. */
import type { Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { qrCode } from '../../platform/web/qr-code.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { PASSWORD_HINT } from '../profiles/passwords.ts';
import { personById } from '../profiles/people.ts';
import { beginSession } from '../sign-in/session.ts';
import { newTotpSecret, totpAddress } from '../sign-in/totp.ts';
import { Credentials } from './credentials.ts';
import { passwordForm } from './forms.ts';

declare module 'express-session' {
  interface SessionData {
    /** Offered to the person's authenticator, and not yet confirmed. */
    totpSecret?: string;
  }
}

export function securityRoutes(router: Router, services: Services): void {
  const credentials = new Credentials(services);
  const { config } = services;

  const show: Handler = async (req, res) => {
    const person = found(await personById(services, actor(req).id));
    const secret =
      person.hasPassword && !person.hasTotp && (req.session.totpSecret ??= newTotpSecret());
    const qr = secret && (await qrCode(totpAddress(config.COMPANY_NAME, person.login, secret)));
    res.page('people/accounts/security', { person, secret, qr, passwordHint: PASSWORD_HINT });
  };

  const changePassword: Handler = async (req, res) => {
    const { password } = parse(passwordForm, req.body);
    await credentials.confirm(req, 'oldPassword');
    await credentials.change(actor(req), password);
    await beginSession(req, actor(req));
    res.go('/profile/security', t('Your password is changed, and your other sign-ins have ended.'));
  };

  const turnOn: Handler = async (req, res) => {
    await credentials.confirm(req, 'currentPassword');
    const secret = req.session.totpSecret;
    const codes = await credentials.turnOnTwoStep(actor(req), secret, posted(req, 'code'));
    delete req.session.totpSecret;
    res.page('people/accounts/recovery-codes', { codes });
  };

  const turnOff: Handler = async (req, res) => {
    await credentials.confirm(req, 'currentPassword');
    await credentials.turnOffTwoStep(actor(req));
    res.go('/profile/security', t('Two-step sign-in is off.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/profile/security', everyone, show)
    .post('/profile/password', everyone, submit(show, changePassword))
    .post('/profile/two-step', everyone, submit(show, turnOn))
    .post('/profile/two-step/removal', everyone, submit(show, turnOff));
}
