import { readFile as readBytes } from 'node:fs/promises';
import { Router, type Request } from 'express';
import { audited } from '../audit/audit.ts';
import { found, InvalidInput, oneLine } from '../errors.ts';
import { pathOf, removeStored } from '../files/store.ts';
import type { Job } from '../jobs/runner.ts';
import { loadLists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import type { Ticket } from '../tickets/reading.ts';
import { after, DAY } from '../time.ts';
import { allow } from '../web/access.ts';
import { idParam } from '../web/fields.ts';
import { submit, type Handler } from '../web/forms.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import type { Panel } from '../web/panels.ts';
import { actor, MANAGERS } from '../web/user.ts';
import { inboundDiscard, inboundList } from './procedures.ts';
import { forwardedSender } from './quotes.ts';

export function heldMailRoutes(services: Services): Router {
  const { config, db } = services;
  const mailOf = async (req: Request) =>
    found((await db.call(inboundList, { id: idParam(req), skip: 0, take: 1 })).mails[0]);

  const list: Handler = async (req, res) => {
    const [held, page] = [req.query.kind !== 'automatic', pageAsked(req)];
    const { mails } = await db.call(inboundList, { held, ...slice(page) });
    res.page('inbound/index', { held, mails, pager: pager(page, mails[0]?.total ?? 0) });
  };

  const release: Handler = async (req, res) => {
    const { id, queueId, storedAs, sender } = await mailOf(req);
    const original = found(storedAs);
    const raw = await readBytes(pathOf(config, original));
    const { receive } = await import('./receiving.ts');
    const { ticketId } = await receive(services, raw, { heldId: id, queueId }).catch(
      (error: unknown) => {
        throw new InvalidInput({ '': `It can’t be released: ${oneLine(error)}` });
      },
    );
    await removeStored(config, original);
    await audited(services, { by: actor(req), summary: `Released a mail from ${sender}` }, () =>
      Promise.resolve(),
    );
    res.go(
      '/admin/held-mail',
      ticketId ? `It is in ticket ${ticketId}.` : 'It had been taken in already.',
    );
  };

  const discard: Handler = async (req, res) => {
    const { id, sender, storedAs } = await mailOf(req);
    await audited(services, { by: actor(req), summary: `Discarded a mail from ${sender}` }, (tx) =>
      tx.call(inboundDiscard, { id }),
    );
    if (storedAs) await removeStored(config, storedAs);
    res.go('/admin/held-mail', 'Discarded.');
  };

  const managers = allow(MANAGERS);
  return Router()
    .get('/admin/held-mail', managers, list)
    .post('/admin/held-mail/:id/release', managers, submit(list, release))
    .post('/admin/held-mail/:id/removal', managers, discard);
}

/** Filing for someone else is a technician's power, so it waits for one who is signed in. */
export function forwardOffer(services: Services): Panel<Ticket> {
  return async (user, ticket) => {
    const first = ticket.events.at(-1);
    if (!ticket.works || first?.via !== 'mail' || first.kind !== 'filed') return undefined;
    const forwarder = (await loadLists(services, user)).workers.find(
      ({ id }) => id === ticket.requesterId,
    );
    const sender = forwarder && forwardedSender(first.body ?? '');
    return sender && sender.address !== forwarder.email
      ? { view: 'inbound/forwarded', data: { ticket, sender } }
      : undefined;
  };
}

export function inboundJobs({ db, now }: Services): Job[] {
  return [
    {
      name: 'sweep-automatic-mail',
      every: DAY,
      run: () => db.call(inboundDiscard, { before: after(now(), -30 * DAY) }),
    },
  ];
}
