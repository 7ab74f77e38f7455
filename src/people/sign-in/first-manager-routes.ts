import type { Request, Router } from 'express';
import { NotFound } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { PASSWORD_HINT } from '../profiles/passwords.ts';
import { addFirstManager, firstManagerForm, hasManager } from './first-manager.ts';
import { openLink } from './links.ts';
import { beginSession } from './session.ts';

export function firstManagerRoutes(router: Router, services: Services): void {
  async function linkOf(req: Request) {
    if (await hasManager(services)) throw new NotFound(t('This desk has been set up already.'));
    return openLink(services, req, 'first-manager');
  }

  const show: Handler = async (req, res) => {
    const { token } = await linkOf(req);
    res.page('people/sign-in/setup', { token, passwordHint: PASSWORD_HINT });
  };

  const create: Handler = async (req, res) => {
    const link = await linkOf(req);
    const manager = await addFirstManager(services, link, parse(firstManagerForm, req.body));
    if (manager) await beginSession(req, manager);
    res.go('/admin', t('Your desk is ready. Add your colleagues, or file a ticket to try it.'));
  };

  router.get('/setup', show).post('/setup', submit(show, create));
}
