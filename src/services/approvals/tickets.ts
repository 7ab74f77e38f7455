/** What approvals mean for their ticket, and for the pages about tickets. */
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { viaValues } from '../../tickets/core/history.ts';
import { hasRelation, type Ticket } from '../../tickets/core/reading.ts';
import type { Finishing, Merge, MergePart } from '../../tickets/hooks.ts';
import { APPROVERS, findApprovals } from './approvals.ts';
import { approvalKinds } from './kinds.ts';
import { approverList, ticketApprovalWithdraw } from './procedures.ts';

/** Who has been asked lately. It spares everyone else's console a round trip. */
const loadAsked = cachedSetup(async (db) => (await db.call(approverList, {})).approvers, APPROVERS);

export const waitingApprovals: Panel<undefined> = async (services, viewer) => {
  // Any approval falls to the managers when its approver can't decide it.
  const asked = (await loadAsked(services, viewer)).some(
    ({ id }) => id === viewer.id || viewer.role === 'manager',
  );
  return asked
    ? {
        view: 'services/approvals/waiting',
        data: { approvals: await findApprovals(services, viewer, { waiting: true }) },
      }
    : undefined;
};

export const approvalPanel: Panel<Ticket> = async (services, viewer, ticket) => {
  const approvals = hasRelation(ticket, 'approval')
    ? await findApprovals(services, viewer, { ticketId: ticket.id })
    : [];
  return ticket.canWork || approvals.length > 0
    ? { view: 'services/approvals/panel', data: { ticket, approvals } }
    : undefined;
};

export async function withdrawOpenApprovals({ db, now }: Services, { by, ticket, via }: Finishing) {
  if (!hasRelation(ticket, 'approval')) return;
  const { kind } = approvalKinds('approval-ended');
  await db.call(ticketApprovalWithdraw, {
    actorId: by.id,
    ticketId: ticket.id,
    ...viaValues(via),
    kind,
    now: now(),
  });
}

export function keepApprovalNumber(_services: Services, { source }: Merge): MergePart {
  return hasRelation(source, 'approval')
    ? { obstacle: t('Ticket {id} has an approval, which must keep its number', { id: source.id }) }
    : {};
}
