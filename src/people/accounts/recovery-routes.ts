/** Choosing a local account's password by a mailed link, after a recovery or an invitation. */
import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { PASSWORD_HINT } from '../profiles/passwords.ts';
import { personById } from '../profiles/people.ts';
import { openLink } from '../sign-in/links.ts';
import { Credentials } from './credentials.ts';
import { emailForm, passwordForm } from './forms.ts';
import { requestLink } from './link-requests.ts';

export function recoveryRoutes(router: Router, services: Services): void {
  const credentials = new Credentials(services);

  const askRecovery: Handler = (_req, res) => res.page('people/accounts/recovery');

  const recover: Handler = async (req, res) => {
    const address = parse(emailForm, req.body).email;
    await requestLink(services, req, 'recovery', address);
    const notice = services.config.SMTP_URL
      ? t('If {address} has an account with a password, a link is on its way.', { address })
      : t('Your request for a link waits in the outbox, because this desk sends no mail yet.');
    res.go('/login', notice);
  };

  async function passwordLink(req: Request) {
    const link = await openLink(services, req, 'password');
    return { link, person: found(await personById(services, link.personId ?? 0)) };
  }

  const askPassword: Handler = async (req, res) => {
    const { link, person } = await passwordLink(req);
    res.page('people/accounts/new-password', {
      token: link.token,
      login: person.login,
      passwordHint: PASSWORD_HINT,
    });
  };

  /** It signs nobody in, so that it is no way round the second step. */
  const setPassword: Handler = async (req, res) => {
    const { link, person } = await passwordLink(req);
    await credentials.recover(person, link, parse(passwordForm, req.body).password);
    res.go('/login', t('Your password is set. Sign in as {login}.', { login: person.login }));
  };

  router
    .get('/password', askRecovery)
    .post('/password', submit(askRecovery, recover))
    .get('/password/new', askPassword)
    .post('/password/new', submit(askPassword, setPassword));
}
