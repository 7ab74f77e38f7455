/** An approver sees the subject and the question, and nothing else of the ticket. */
import type { Person } from '../../people/profiles/procedures.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import type { Args } from '../../platform/db/procedure.ts';
import { restamp } from '../../platform/db/setup-cache.ts';
import { Forbidden, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { DESK, type Actor, type SignedIn } from '../../platform/web/user.ts';
import { changeTicket, NotYourWork } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { attendantsOf } from '../../tickets/core/notifications.ts';
import { approvalKinds } from './kinds.ts';
import { approvalAdd, approvalList, approvalSettle, type Approval } from './procedures.ts';

/** The cache's topic for who has been asked. */
export const APPROVERS = 'approvers';

const MAX_APPROVALS = 100;

export async function findApprovals(
  { db }: Services,
  by: Actor,
  filter: Partial<Args<typeof approvalList.params>>,
): Promise<Approval[]> {
  return (await db.call(approvalList, { waiting: false, ...filter, actorId: by.id })).approvals;
}

export async function tell(
  { db, now }: Services,
  template: string,
  approvalId: number,
  readers: { id: number; email: string }[],
): Promise<void> {
  for (const [personId, address] of new Map(readers.map(({ id, email }) => [id, email]))) {
    if (address)
      await db.call(outboxAdd, {
        template,
        personId,
        address,
        data: String(approvalId),
        now: now(),
      });
  }
}

export async function askApproval(
  services: Services,
  by: Actor,
  ticketId: number,
  asked: { approver: Person; question: string; orderId?: number },
): Promise<void> {
  const { approver } = asked;
  const asking = changeTicket(services, by, ticketId, (ticket, lists) => {
    if (!ticket.canWork) throw new NotYourWork();
    if (!lists.isOpen(ticket.statusId))
      throw new InvalidInput({ approver: t('Reopen the ticket first') });
    return {
      hold: 'placed',
      history: [
        remark(approvalKinds('approval-asked', { name: approver.name }), { internal: false }),
      ],
      async also(inside) {
        const { approval } = await inside.db.call(approvalAdd, {
          ...asked,
          ticketId,
          askerId: by.id,
          approverId: approver.id,
          maxApprovals: MAX_APPROVALS,
          now: inside.now(),
        });
        await restamp(inside.db, APPROVERS);
        await tell(inside, 'approval-asked', approval.id, [approver]);
      },
    };
  });
  const reasons = {
    asked: { approver: t('{name} has been asked already', { name: approver.name }) },
    'too-many': { approver: t('A ticket can have {max} approvals', { max: MAX_APPROVALS }) },
    own: { approver: t('Nobody approves their own request') },
  };
  await mapRefusals(reasons, asking);
}

const SETTLED = {
  settled: { '': t('This has been settled already, and the first decision stands') },
  own: { '': t('This request is or was your own, so someone else has to settle it') },
};

/** A manager may decide in the approver's place, and is then named as the one who did. */
export async function decide(
  services: Services,
  by: SignedIn,
  approval: Approval,
  decision: { state: 'approved' | 'declined'; comment: string },
): Promise<void> {
  if (decision.state === 'declined' && !decision.comment)
    throw new InvalidInput({ comment: t('Say why you decline') });
  if (!approval.decides) {
    throw new Forbidden(
      approval.approverDecides
        ? t('This is for {name} to decide.', { name: approval.approverName })
        : t('This is for a manager to decide, and not one whose request it is or was.'),
    );
  }
  if (approval.state === 'withdrawn')
    throw new InvalidInput({ '': t('This no longer needs a decision') }, 409);
  const { id, orderId } = approval;
  const endsOrder = decision.state === 'declined' && orderId !== null;
  const deciding = changeTicket(services, DESK, approval.ticketId, (ticket, lists) => ({
    hold: 'lifted',
    statusId: endsOrder ? lists.statusFor('closed') : undefined,
    unsent: ['resolved'],
    history: [
      remark(approvalKinds(`approval-${decision.state}`, { name: by.name }), { internal: false }),
    ],
    async also(inside) {
      await inside.db.call(approvalSettle, { ...decision, id, actorId: by.id });

      const assignee = lists.workers.filter((worker) => worker.id === ticket.assigneeId);
      const desk = [...assignee, ...attendantsOf(lists, ticket, inside.now())];
      const readers = [{ id: ticket.requesterId, email: ticket.contactEmail }, ...desk];
      await tell(
        inside,
        'approval-decided',
        id,
        readers.filter((reader) => reader.id !== by.id),
      );
    },
  }));
  await mapRefusals(SETTLED, deciding);
}

export async function withdraw(services: Services, by: Actor, approval: Approval): Promise<void> {
  const withdrawing = changeTicket(services, by, approval.ticketId, (ticket) => {
    if (!ticket.canWork) throw new NotYourWork();
    if (approval.orderId) throw new Forbidden(t('An order’s approval ends only with the order.'));
    return {
      hold: 'lifted',
      history: [
        remark(approvalKinds('approval-withdrawn', { name: approval.approverName }), {
          internal: false,
        }),
      ],
      also: ({ db }) =>
        db.call(approvalSettle, {
          id: approval.id,
          actorId: by.id,
          state: 'withdrawn',
          comment: '',
        }),
    };
  });
  await mapRefusals(SETTLED, withdrawing);
}
