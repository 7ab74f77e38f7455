import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { submit, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { ASIDE_KINDS } from './procedures.ts';
import { discardMail, listAside, releaseMail } from './reviewing.ts';

export function heldMailRoutes(router: Router, services: Services): void {
  const list: Handler = async (req, res) => {
    const kind = ASIDE_KINDS.find((one) => one === req.query.kind) ?? 'held';
    const page = pageAsked(req);
    const mails = await listAside(services, kind, slice(page));
    res.page('channels/inbound/index', { kind, mails, pager: pager(page, mails[0]?.total ?? 0) });
  };

  const release: Handler = async (req, res) => {
    const id = await releaseMail(services, actor(req), idParam(req));
    res.go(
      '/admin/held-mail',
      id ? t('It is in ticket {id}.', { id }) : t('It had been taken in already.'),
    );
  };

  const discard: Handler = async (req, res) => {
    await discardMail(services, actor(req), idParam(req));
    res.go('/admin/held-mail', t('Discarded.'));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/held-mail', managers, list)
    .post('/admin/held-mail/:id/release', managers, submit(list, release))
    .post('/admin/held-mail/:id/removal', managers, discard);
}
