import type { Router } from 'express';
import { NotFound } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { detailsForm } from '../profiles/details.ts';
import { PASSWORD_HINT } from '../profiles/passwords.ts';
import { openLink } from '../sign-in/links.ts';
import { beginSession } from '../sign-in/session.ts';
import { emailForm, passwordForm } from './forms.ts';
import { requestLink } from './link-requests.ts';
import { assertMaySignUp, signUp, signUpDomains } from './sign-up.ts';

export function signUpRoutes(router: Router, services: Services): void {
  const { config } = services;

  const askAddress: Handler = (_req, res) => {
    if (config.SIGN_UP_DOMAINS.length === 0) throw new NotFound();
    res.page('people/accounts/sign-up', { domains: signUpDomains(config) });
  };

  const sendLink: Handler = async (req, res) => {
    const address = parse(emailForm, req.body).email;
    assertMaySignUp(config, address);
    await requestLink(services, req, 'sign-up', address);
    const notice = config.SMTP_URL
      ? t('Look for our mail to {address}, and follow its link.', { address })
      : t('The link for {address} waits in the outbox, because this desk sends no mail yet.', {
          address,
        });
    res.go('/login', notice);
  };

  const askDetails: Handler = async (req, res) => {
    const link = await openLink(services, req, 'sign-up');
    res.page('people/accounts/sign-up-details', { ...link, passwordHint: PASSWORD_HINT });
  };

  const createAccount: Handler = async (req, res) => {
    const link = await openLink(services, req, 'sign-up');
    const details = parse(detailsForm, { ...typedIn(req), login: link.email, email: link.email });
    const { password } = parse(passwordForm, req.body);
    await beginSession(req, await signUp(services, link, details, password));
    res.go('/my', t('Welcome. Your login is {login}.', { login: details.login }));
  };

  router
    .get('/sign-up', askAddress)
    .post('/sign-up', submit(askAddress, sendLink))
    .get('/sign-up/details', askDetails)
    .post('/sign-up/details', submit(askDetails, createAccount));
}
