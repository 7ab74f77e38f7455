import { readFile } from 'node:fs/promises';
import type { Request, Router } from 'express';
import { audited } from '../../platform/audit/audit.ts';
import { found, InvalidInput, oneLine } from '../../platform/errors.ts';
import { pathOf, removeStored } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { submit, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { ASIDE_KINDS, inboundDiscard, inboundList } from './procedures.ts';
import { ruleFor } from './sender-rules.ts';

export function heldMailRoutes(router: Router, services: Services): void {
  const { config, db } = services;
  const mailOf = async (req: Request) =>
    found((await db.call(inboundList, { id: idParam(req), skip: 0, take: 1 })).mails[0]);

  const list: Handler = async (req, res) => {
    const kind = ASIDE_KINDS.find((one) => one === req.query.kind) ?? 'held';
    const page = pageAsked(req);
    const { mails } = await db.call(inboundList, { kind, ...slice(page) });
    const withRule = async (mail: (typeof mails)[number]) => ({
      ...mail,
      rule: await ruleFor(services, mail.sender),
    });
    res.page('channels/inbound/index', {
      kind,
      mails: await Promise.all(mails.map(withRule)),
      pager: pager(page, mails[0]?.total ?? 0),
    });
  };

  const release: Handler = async (req, res) => {
    const [by, { id, queueId, storedAs, sender }] = [actor(req), await mailOf(req)];
    const original = found(storedAs);
    const raw = await readFile(pathOf(config, original));
    const { receive } = await import('./receiving.ts');
    const source = { queueId, release: { heldId: id, by } };
    const { outcome, ticketId } = await receive(services, raw, source).catch((error: unknown) => {
      throw new InvalidInput({ '': `It can’t be released: ${oneLine(error)}` });
    });
    const summary = `Released a mail from ${sender || 'an unknown sender'}`;
    await audited(services, { by, summary }, async (tx) => {
      if (outcome === 'duplicate') await tx.call(inboundDiscard, { id });
    });
    await removeStored(config, original);
    res.go(
      '/admin/held-mail',
      ticketId ? `It is in ticket ${ticketId}.` : 'It had been taken in already.',
    );
  };

  const discard: Handler = async (req, res) => {
    const { id, sender, storedAs } = await mailOf(req);
    const summary = `Discarded a mail from ${sender || 'an unknown sender'}`;
    await audited(services, { by: actor(req), summary }, (tx) => tx.call(inboundDiscard, { id }));
    if (storedAs) await removeStored(config, storedAs);
    res.go('/admin/held-mail', 'Discarded.');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/held-mail', managers, list)
    .post('/admin/held-mail/:id/release', managers, submit(list, release))
    .post('/admin/held-mail/:id/removal', managers, discard);
}
