import type { Request, Router } from 'express';
import { pickPerson } from '../../people/profiles/people.ts';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { ticketPage } from '../../tickets/core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../../tickets/core/ticket-request.ts';
import { askApproval, decide, findApprovals, withdraw } from './approvals.ts';
import { approverOfTicket } from './approvers.ts';
import { askForm, decisionForm } from './forms.ts';

export function approvalRoutes(router: Router, services: Services): void {
  const showTicket = ticketPage(services);
  const approvalOf = async (req: Request, id = idParam(req)) =>
    found((await findApprovals(services, actor(req), { id }))[0]);

  const list: Handler = async (req, res) =>
    res.page('services/approvals/index', {
      approvals: await findApprovals(services, actor(req), { waiting: true }),
    });

  const show: Handler = async (req, res) => {
    const approval = await approvalOf(req);
    res.page('services/approvals/show', { approval });
  };

  const settle: Handler = async (req, res) => {
    const approval = await approvalOf(req);
    const { decision, comment } = parse(decisionForm, req.body);
    await decide(services, actor(req), approval, { state: decision, comment });
    res.go(
      `/approvals/${approval.id}`,
      decision === 'approved'
        ? t('You have approved the request.')
        : t('You have declined the request.'),
    );
  };

  const ask: Handler = async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const withdrawn = toId(posted(req, 'withdraw'));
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
      withdrawn ? t('Withdrawn.') : t('Approval asked for. The deadline waits meanwhile.'),
    );
  };

  const everyone = allow(EVERYONE);
  router
    .get('/approvals', everyone, list)
    .get('/approvals/:id', everyone, show)
    .post('/approvals/:id', everyone, submit(show, settle))
    .post('/tickets/:id/approvals', allow(STAFF), submit(showTicket, ask));
}
