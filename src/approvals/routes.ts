import { Router, type Request } from 'express';
import { z } from 'zod';
import { cachedSetup } from '../db/setup-cache.ts';
import { found, InvalidInput } from '../errors.ts';
import { pickPerson } from '../people/people.ts';
import type { Services } from '../services.ts';
import type { Ticket } from '../tickets/reading.ts';
import { keepUnsent, workedTicket } from '../tickets/ticket-routes.ts';
import { allow } from '../web/access.ts';
import { idParam, line, paragraphs, required, toId } from '../web/fields.ts';
import { parse, sent, submit, type Handler } from '../web/forms.ts';
import type { Panel } from '../web/panels.ts';
import { actor, EVERYONE, STAFF } from '../web/user.ts';
import { askApproval, decide, findApprovals, withdraw } from './approvals.ts';
import { approverOfTicket } from './approvers.ts';
import { approverList } from './procedures.ts';

const askForm = z.object({
  approver: line('approver', 200),
  question: required(paragraphs('question', 2000), 'Say what is to be approved'),
});
const decisionForm = z.object({
  decision: z.enum(['approved', 'declined'], 'Approve or decline'),
  comment: paragraphs('comment', 2000),
});

/** Who has been asked lately. It spares everyone else's console a round trip. */
const loadAsked = cachedSetup(async (db) => (await db.call(approverList, {})).approvers);

export function waitingApprovals(services: Services): Panel<void> {
  return async (viewer) => {
    // Any approval falls to the managers when its approver can't decide it.
    const asked = (await loadAsked(services, viewer)).some(
      ({ id }) => id === viewer.id || viewer.role === 'manager',
    );
    return asked
      ? {
          view: 'approvals/waiting',
          data: { approvals: await findApprovals(services, viewer, { waiting: true }) },
        }
      : undefined;
  };
}

export function approvalPanel(services: Services): Panel<Ticket> {
  return async (viewer, ticket) => {
    const approvals =
      ticket.approvals > 0 ? await findApprovals(services, viewer, { ticketId: ticket.id }) : [];
    return ticket.works || approvals.length > 0
      ? { view: 'approvals/panel', data: { ticket, approvals } }
      : undefined;
  };
}

export function approvalRoutes(services: Services, showTicket: Handler): Router {
  const approvalOf = async (req: Request, id = idParam(req)) =>
    found((await findApprovals(services, actor(req), { id }))[0]);

  const list: Handler = async (req, res) =>
    res.page('approvals/index', {
      approvals: await findApprovals(services, actor(req), { waiting: true }),
    });

  const show: Handler = async (req, res) => {
    const approval = await approvalOf(req);
    res.page('approvals/show', { approval });
  };

  const settle: Handler = async (req, res) => {
    const approval = await approvalOf(req);
    const { decision, comment } = parse(decisionForm, req.body);
    if (decision === 'declined' && !comment)
      throw new InvalidInput({ comment: 'Say why you decline' });
    await decide(services, actor(req), approval, { state: decision, comment });
    res.go(`/approvals/${approval.id}`, `You have ${decision} the request.`);
  };

  const ask: Handler = async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const withdrawn = toId(sent(req, 'withdraw'));
    if (withdrawn) await withdraw(services, by, await approvalOf(req, withdrawn));
    else {
      const { approver: named, question } = parse(askForm, req.body);
      const approver = named
        ? await pickPerson(services, 'approver', named)
        : await approverOfTicket(services, {
            ticketId: ticket.id,
            requesterId: ticket.requesterId,
            askerId: by.id,
          });
      await askApproval(services, by, ticket.id, { approver, question });
    }
    keepUnsent(req);
    res.go(
      `/tickets/${ticket.id}`,
      withdrawn ? 'Withdrawn.' : 'Approval asked for. The deadline waits meanwhile.',
    );
  };

  const everyone = allow(EVERYONE);
  return Router()
    .get('/approvals', everyone, list)
    .get('/approvals/:id', everyone, show)
    .post('/approvals/:id', everyone, submit(show, settle))
    .post('/tickets/:id/approvals', allow(STAFF), submit(showTicket, ask));
}
