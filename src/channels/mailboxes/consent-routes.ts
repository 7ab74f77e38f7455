/** Connects a mailbox that signs in with OAuth 2. */
import type { Router } from 'express';
import { Forbidden, InvalidInput, wordsOf } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { MANAGERS } from '../../platform/web/user.ts';
import { mailboxById } from './mailboxes.ts';
import { consentUrl, redeem } from './oauth.ts';

declare module 'express-session' {
  interface SessionData {
    consent?: { mailboxId: number; state: string; verifier: string };
  }
}

export function consentRoutes(router: Router, services: Services): void {
  const connect: Handler = async (req, res) => {
    const mailbox = await mailboxById(services, idParam(req));
    if (mailbox.settings.signIn === 'password')
      throw new InvalidInput({ '': t('This mailbox signs in with a password') });
    const [state, verifier] = [randomToken(), randomToken()];
    req.session.consent = { mailboxId: mailbox.id, state, verifier };
    res.redirect(await consentUrl(services, mailbox, state, verifier));
  };

  const consented: Handler = async (req, res) => {
    const [{ consent }, { state, code }] = [req.session, req.query];
    delete req.session.consent;
    if (!consent || consent.state !== state)
      throw new Forbidden(t('This consent was not asked for here.'));
    if (typeof code !== 'string') throw new Forbidden(t('The provider gave no consent.'));
    const mailbox = await mailboxById(services, consent.mailboxId);
    await redeem(services, mailbox, code, consent.verifier).catch((error: unknown) => {
      const problem = wordsOf(error);
      throw new InvalidInput({
        '': t('The provider refused; check the client id and secret. {problem}', { problem }),
      });
    });
    res.go('/admin/mailboxes', t('The mailbox is connected.'));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/mailboxes/consent', managers, consented)
    .get('/admin/mailboxes/:id/connect', managers, connect);
}
