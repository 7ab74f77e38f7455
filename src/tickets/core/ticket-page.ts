import type { Request } from 'express';
import { registered } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { after, SECOND } from '../../platform/util/time.ts';
import { idParam } from '../../platform/web/fields.ts';
import { posted, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, slice } from '../../platform/web/paging.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor } from '../../platform/web/user.ts';
import { isAskedIn, loadFields } from '../../setup/fields/fields.ts';
import { isOpen } from '../../setup/lists/kinds.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { mayClose } from './actions.ts';
import { answerTarget } from './follow-up.ts';
import { historyReader } from './history-lines.ts';
import { ticketVisit } from './procedures.ts';
import { readTicket, type Ticket } from './reading.ts';
import { propertyInputs } from './ticket-form.ts';

const EVENTS_A_PAGE = 200;
/** The page's script reports in more often than this. */
const PRESENCE = 40 * SECOND;

/** Returns who else has the ticket open. Reading goes on when this can't be written. */
async function visit(
  { db, log, now }: Services,
  req: Request,
  ticket: Ticket,
  how: { seenAt?: Date; stay: number },
) {
  try {
    const args = {
      actorId: actor(req).id,
      ticketId: ticket.id,
      seenAt: how.seenAt,
      presentUntil: after(now(), how.stay),
      now: now(),
    };
    return (await db.call(ticketVisit, args)).others.map(({ name }) => name);
  } catch (error) {
    log.warn({ err: error }, 'Could not note a visit');
    return [];
  }
}

export function ticketPage(services: Services): Handler {
  const history = historyReader(services);
  return async (req, res) => {
    const [user, page] = [actor(req), pageAsked(req)];
    const { skip, take } = slice(page, EVENTS_A_PAGE);
    const ticket = await readTicket(services, user, idParam(req), { skip, take: take + 1 });
    if (ticket.id !== idParam(req) && req.method === 'GET') {
      return res.go(
        `/tickets/${ticket.id}`,
        t('Ticket {id} was merged into this one.', { id: idParam(req) }),
      );
    }
    const lists = await loadLists(services, user);
    const state = lists.stateOf(ticket.statusId);
    const open = isOpen(state);
    // The console marks only open tickets as unread.
    const unread =
      (ticket.seenAt ?? 0) < ticket.changedAt &&
      (open || !ticket.canWork || ticket.requesterId === user.id);
    const others = unread
      ? await visit(services, req, ticket, { seenAt: ticket.changedAt, stay: PRESENCE })
      : [];

    const fields = await loadFields(services, user);
    const facts = registered(services, 'ticketFacts').map((read) => read(services, ticket));
    res.page('tickets/core/show', {
      ticket,
      lists,
      state,
      open,
      others,
      fields,
      facts: (await Promise.all(facts)).flat(),
      mayClose: mayClose(user, ticket),
      answerTarget: await answerTarget(services, user, ticket),
      asked: ticket.canWork
        ? fields.filter((field) => isAskedIn(field, lists, ticket.categoryId))
        : [],
      properties: ticket.canWork ? propertyInputs(ticket, { services, lists, by: user }) : [],
      timeline: {
        events: ticket.events.slice(0, take).reverse(),
        history,
        page,
        more: ticket.events.length > take,
      },
      panels: {
        audience: ticket.canWork ? await panelsFor(services, 'ticketAudience', user, ticket) : [],
        composer: await panelsFor(services, 'ticketComposer', user, ticket),
        main: await panelsFor(services, 'ticketMain', user, ticket),
        aside: await panelsFor(services, 'ticketAside', user, ticket),
      },
    });
  };
}

/** What the open page asks for every few seconds. */
export function presence(services: Services): Handler {
  return async (req, res) => {
    const ticket = await readTicket(services, actor(req), idParam(req));
    const others = await visit(services, req, ticket, {
      stay: posted(req, 'leaving') ? 0 : PRESENCE,
    });
    res.json({ others, latestMessageId: ticket.latestMessageId });
  };
}
