/** An approver sees the subject and the question, and nothing else of the ticket. */
import { z } from 'zod';
import { explaining } from '../db/database.ts';
import type { Args } from '../db/procedure.ts';
import { restamp } from '../db/setup-cache.ts';
import { storedValue } from '../db/stored-value.ts';
import { Forbidden, InvalidInput } from '../errors.ts';
import { loadLists } from '../lists/lists.ts';
import { outboxAdd } from '../outbox/procedures.ts';
import { personById } from '../people/people.ts';
import type { Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import { changeTicket, NotYourWork } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { teamOf } from '../tickets/notices.ts';
import { DESK, type Actor, type SignedIn } from '../web/user.ts';
import { approvalAdd, approvalList, approvalSettle, type Approval } from './procedures.ts';

const MOST_APPROVALS = 100;

export const fallbackApprover = storedValue(
  'fallback-approver',
  z.number().nullable().default(null),
);

export async function findApprovals(
  { db }: Services,
  by: Actor,
  filter: Partial<Args<typeof approvalList.params>>,
): Promise<Approval[]> {
  return (await db.call(approvalList, { waiting: false, ...filter, actorId: by.id })).approvals;
}

export async function managersOf(services: Services) {
  return (await loadLists(services)).workers.filter(({ role }) => role === 'manager');
}

/** The named person, else the line manager, else the fallback, else a manager; never one of `barred`. */
export async function approverFor(
  services: Services,
  requester: Person,
  barred: number[],
  namedId?: number | null,
): Promise<Person> {
  const managers = await managersOf(services);
  for (const id of [
    namedId,
    requester.lineManagerId,
    await fallbackApprover.read(services.db),
    ...managers.map(({ id }) => id),
  ]) {
    const person = id && !barred.includes(id) && (await personById(services, id));
    if (person && person.active) return person;
  }
  throw new InvalidInput({
    '': 'This needs approval, and nobody else is there to give it. A manager can name a fallback approver under “Orders and approvals”',
  });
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
    if (!ticket.works) throw new NotYourWork();
    if ([ticket.requesterId, by.id].includes(approver.id))
      throw new InvalidInput({ approver: 'Nobody approves their own request' });
    if (!lists.isOpen(ticket.statusId))
      throw new InvalidInput({ approver: 'Reopen the ticket first' });
    if (ticket.approvals >= MOST_APPROVALS)
      throw new InvalidInput({ approver: `A ticket can have ${MOST_APPROVALS} approvals` });
    return {
      approval: 'asked',
      history: [remark(`asked ${approver.name} for approval`, { internal: false })],
      async also(inside) {
        const { approval } = await inside.db.call(approvalAdd, {
          ...asked,
          ticketId,
          askerId: by.id,
          approverId: approver.id,
          now: inside.now(),
        });
        await restamp(inside.db);
        await tell(inside, 'approval-asked', approval.id, [approver]);
      },
    };
  });
  await explaining({ asked: { approver: `${approver.name} has been asked already` } }, asking);
}

/** A manager may decide in the approver's place, and is then named as the one who did. */
export function mayDecide(by: SignedIn, { approverId, requesterId, askerId }: Approval): boolean {
  return (
    (by.id === approverId || by.role === 'manager') && by.id !== requesterId && by.id !== askerId
  );
}

const SETTLED = { settled: { '': 'This has been settled already, and the first decision stands' } };

export async function decide(
  services: Services,
  by: SignedIn,
  approval: Approval,
  decision: { state: 'approved' | 'declined'; comment: string },
): Promise<void> {
  if (!mayDecide(by, approval))
    throw new Forbidden(`This is for ${approval.approverName} to decide.`);
  if (approval.state === 'withdrawn')
    throw new InvalidInput({ '': 'This no longer needs a decision' }, 409);
  const { id, orderId } = approval;
  const endsOrder = decision.state === 'declined' && orderId !== null;
  const deciding = changeTicket(services, DESK, approval.ticketId, (ticket, lists) => ({
    approval: 'settled',
    statusId: endsOrder ? lists.statusFor('closed') : undefined,
    unsent: ['resolved'],
    history: [remark(`${decision.state} the request`, { internal: false, name: by.name })],
    async also(inside) {
      await inside.db.call(approvalSettle, { ...decision, id, deciderId: by.id });

      const assignee = lists.workers.filter((worker) => worker.id === ticket.assigneeId);
      const desk = assignee.length > 0 ? assignee : teamOf(lists, ticket.categoryId);
      const readers = [{ id: ticket.requesterId, email: ticket.contactEmail }, ...desk];
      await tell(
        inside,
        'approval-decided',
        id,
        readers.filter((reader) => reader.id !== by.id),
      );
    },
  }));
  await explaining(SETTLED, deciding);
}

export async function withdraw(services: Services, by: Actor, approval: Approval): Promise<void> {
  const withdrawing = changeTicket(services, by, approval.ticketId, (ticket) => {
    if (!ticket.works) throw new NotYourWork();
    if (approval.orderId) throw new Forbidden('An order’s approval ends only with the order.');
    return {
      approval: 'settled',
      history: [remark(`no longer needs ${approval.approverName}’s approval`, { internal: false })],
      also: ({ db }) =>
        db.call(approvalSettle, { id: approval.id, state: 'withdrawn', comment: '' }),
    };
  });
  await explaining(SETTLED, withdrawing);
}
