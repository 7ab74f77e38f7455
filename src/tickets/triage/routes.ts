/** The rarer things that a technician does to a ticket: merge, split and link. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { findTicket, type Ticket } from '../core/reading.ts';
import { subjectField, subjectFrom } from '../core/text.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../core/ticket-routes.ts';
import { planMerge } from './merge-plan.ts';
import { disclosures, merge } from './merging.ts';
import { ticketLinkSet } from './procedures.ts';
import { changeRequester } from './requester.ts';
import { replyOf, split } from './splitting.ts';

const MAX_LINKS = 100;

export function triageRoutes(router: Router, services: Services): void {
  const showTicket = ticketPage(services);
  const worked = (req: Request) => workedTicket(services, req);

  async function otherThan(
    ticket: Ticket,
    req: Request,
    typed = posted(req, 'other'),
  ): Promise<Ticket> {
    const id = toId(typed.trim().replace(/^#/, ''));
    const other = id && (await findTicket(services, actor(req), id));
    if (!other || !other.canWork)
      throw new InvalidInput({ other: 'Enter the number of a ticket in your queues' });
    if (other.mergedIntoId) return otherThan(ticket, req, String(other.mergedIntoId));
    if (other.id === ticket.id) throw new InvalidInput({ other: 'That is this ticket' });
    return other;
  }

  const link: Handler = async (req, res) => {
    const ticket = await worked(req);
    const linked = !posted(req, 'unlink');
    const other = await otherThan(ticket, req, posted(req, linked ? 'other' : 'unlink'));
    if (linked && ticket.links.length >= MAX_LINKS)
      throw new InvalidInput({ other: `A ticket has at most ${MAX_LINKS} links` });
    await changeTicket(services, actor(req), ticket.id, () => ({
      history: [remark(`${linked ? 'linked' : 'unlinked'} ticket`, { ticketId: other.id })],
      also: ({ db }) =>
        db.call(ticketLinkSet, {
          actorId: actor(req).id,
          ticketId: ticket.id,
          otherId: other.id,
          linked,
        }),
    }));
    keepUnsent(req);
    res.go(`/tickets/${ticket.id}`, 'Saved.');
  };

  const askMerge: Handler = async (req, res) => {
    const ticket = await worked(req);
    const target = await otherThan(ticket, req);
    keepUnsent(req);
    res.page('tickets/triage/merge', {
      ticket,
      target,
      plan: await planMerge(services, actor(req), ticket, target),
      disclosures: disclosures(ticket, target, await loadLists(services)),
    });
  };

  const doMerge: Handler = async (req, res) => {
    const ticket = await worked(req);
    const target = await otherThan(ticket, req);
    await merge(services, actor(req), ticket.id, target.id, [typedIn(req).told ?? []].flat());
    res.go(`/tickets/${target.id}`, `Merged ticket ${ticket.id} into this one.`);
  };

  const askSplit: Handler = async (req, res) => {
    const ticket = await worked(req);
    const reply = await replyOf(services, actor(req), ticket.id, idParam(req, 'eventId'));
    res.page('tickets/triage/split', { ticket, reply, subject: subjectFrom(reply.body ?? '') });
  };

  const doSplit: Handler = async (req, res) => {
    const { subject } = parse(z.object({ subject: subjectField }), req.body);
    const id = await split(
      services,
      actor(req),
      await worked(req),
      idParam(req, 'eventId'),
      subject,
    );
    res.go(`/tickets/${id}`, `Ticket added. Ticket number is ${id}`);
  };

  const staff = allow(STAFF);
  router
    .post('/tickets/:id/links', staff, submit(showTicket, link))
    .post('/tickets/:id/requester', staff, submit(showTicket, changeRequester(services)))
    .post('/tickets/:id/merge/preview', staff, submit(showTicket, askMerge))
    .post('/tickets/:id/merge', staff, submit(askMerge, doMerge))
    .get('/tickets/:id/split/:eventId', staff, askSplit)
    .post('/tickets/:id/split/:eventId', staff, submit(askSplit, doSplit));
}
