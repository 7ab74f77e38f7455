/** Confirming a new main address. */
import type { Request, Router } from 'express';
import { found, NotFound } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { personById } from '../profiles/people.ts';
import { openLink } from '../sign-in/links.ts';
import { confirmEmail } from './profile.ts';

export function emailRoutes(router: Router, services: Services): void {
  async function linkOf(req: Request) {
    const link = await openLink(services, req, 'email');
    if (link.personId !== actor(req).id)
      throw new NotFound(t('This link was sent for another account.'));
    return link;
  }

  const ask: Handler = async (req, res) =>
    res.page('people/accounts/confirm-email', await linkOf(req));

  const confirm: Handler = async (req, res) => {
    const link = await linkOf(req);
    await confirmEmail(services, found(await personById(services, actor(req).id)), link);
    res.go('/profile', t('Your mail now goes to {address}.', { address: link.email }));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/profile/email', everyone, ask)
    .post('/profile/email', everyone, submit(ask, confirm));
}
