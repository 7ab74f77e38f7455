import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readMailbox, removeMailbox, saveMailbox } from './editing.ts';
import { loadMailboxes, mailboxById, SIGN_INS, withoutSecrets } from './mailboxes.ts';
import { callbackUrl } from './oauth.ts';
import { poll } from './polling.ts';

export function mailboxRoutes(router: Router, services: Services): void {
  const mailboxOf = (req: Request) => mailboxById(services, idParam(req));
  const edited = async (req: Request) => (req.params.id ? mailboxOf(req) : undefined);

  const list: Handler = async (_req, res) => {
    res.page('channels/mailboxes/index', {
      mailboxes: (await loadMailboxes(services)).map(withoutSecrets),
      lists: await loadLists(services),
    });
  };

  const show: Handler = async (req, res) => {
    const mailbox = await edited(req);
    res.page('channels/mailboxes/edit', {
      mailbox: mailbox && withoutSecrets(mailbox),
      lists: await loadLists(services),
      signIns: SIGN_INS,
      callback: callbackUrl(services),
    });
  };

  const save = submit(show, async (req, res) => {
    const [old, input] = [await edited(req), readMailbox(req.body)];
    await saveMailbox(services, actor(req), input, old);
    res.go('/admin/mailboxes', t('Saved {address}.', { address: input.address }));
  });

  const check: Handler = async (req, res) => {
    const problem = await poll(services, await mailboxOf(req));
    res.go('/admin/mailboxes', problem ? undefined : t('The mailbox works.'));
  };

  const remove: Handler = async (req, res) => {
    const mailbox = await mailboxOf(req);
    await removeMailbox(services, actor(req), mailbox);
    res.go('/admin/mailboxes', t('Removed {address}.', { address: mailbox.address }));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/mailboxes', managers, list)
    .get('/admin/mailboxes/new', managers, show)
    .post('/admin/mailboxes', managers, save)
    .get('/admin/mailboxes/:id', managers, show)
    .post('/admin/mailboxes/:id', managers, save)
    .post('/admin/mailboxes/:id/check', managers, check)
    .post('/admin/mailboxes/:id/removal', managers, remove);
}
