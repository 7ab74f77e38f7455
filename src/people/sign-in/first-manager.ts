import type { Request, Router } from 'express';
import { baseUrl } from '../../platform/config.ts';
import { NotFound } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { DAY } from '../../platform/util/time.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { detailsForm } from '../profiles/details.ts';
import { hashPassword, newPassword, PASSWORD_HINT } from '../profiles/passwords.ts';
import { addPerson, personById } from '../profiles/people.ts';
import { issueLink, openLink } from './links.ts';
import { beginSession } from './session.ts';

async function hasManager(services: Services): Promise<boolean> {
  return (await loadLists(services)).workers.some(({ role }) => role === 'manager');
}

/** A new link for as long as the desk has no manager. */
export async function firstManagerLink(services: Services): Promise<string | undefined> {
  if (await hasManager(services)) return undefined;
  return `${baseUrl(services.config)}/setup?token=${await issueLink(services, 'first-manager', DAY)}`;
}

const setupForm = detailsForm.extend({ password: newPassword });

export function firstManagerRoutes(router: Router, services: Services): void {
  async function linkOf(req: Request) {
    if (await hasManager(services)) throw new NotFound('This desk has been set up already.');
    return openLink(services, req, 'first-manager');
  }

  const show: Handler = async (req, res) => {
    res.page('people/sign-in/setup', {
      token: (await linkOf(req)).token,
      passwordHint: PASSWORD_HINT,
    });
  };

  const create: Handler = async (req, res) => {
    const link = await linkOf(req);
    const { password, ...details } = parse(setupForm, req.body);
    const queueIds = (await loadLists(services)).queues.map(({ id }) => id);
    const passwordHash = await hashPassword(password);
    const account = { ...details, role: 'manager' as const, queueIds, passwordHash };
    const manager = await personById(
      services,
      await addPerson(services, undefined, account, link.spend),
    );
    if (manager) await beginSession(req, manager);
    res.go('/admin', 'Your desk is ready. Add your colleagues, or file a ticket to try it.');
  };

  router.get('/setup', show).post('/setup', submit(show, create));
}
