import { isRefusal } from '../../platform/db/database.ts';
import { restamp } from '../../platform/db/setup-cache.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { after, DAY, MINUTE } from '../../platform/util/time.ts';
import { DESK } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { findApprovals, tell } from './approvals.ts';
import { approverOfTicket, managersOf, NoApprover } from './approvers.ts';
import { approvalKinds } from './kinds.ts';
import {
  approvalListStuck,
  approvalReassign,
  approvalReminded,
  type Approval,
} from './procedures.ts';

const REMIND_AFTER = 2 * DAY;

async function reassign(services: Services, approval: Approval): Promise<void> {
  const { id, ticketId, approverName } = approval;
  const approver = await approverOfTicket(services, approval);
  const asked = approvalKinds('approval-reassigned', { name: approver.name, former: approverName });
  await changeTicket(services, DESK, ticketId, () => ({
    history: [remark(asked, { internal: false })],
    async also(inside) {
      await restamp(inside.db);
      await inside.db.call(approvalReassign, { id, approverId: approver.id, now: inside.now() });
      await tell(inside, 'approval-asked', id, [approver]);
    },
  }));
}

/** One for which there is nobody waits, and says so on its page. */
async function reassignStuck(services: Services): Promise<void> {
  for (const { id } of (await services.db.call(approvalListStuck, {})).stuck) {
    try {
      for (const approval of await findApprovals(services, DESK, { id }))
        await reassign(services, approval);
    } catch (error) {
      if (!(error instanceof NoApprover) && !isRefusal(error, 'settled')) throw error;
    }
  }
}

/** When the approver can't decide, the managers are reminded instead. */
async function remind(services: Services): Promise<void> {
  const remindedBefore = after(services.now(), -REMIND_AFTER);
  const overdue = await findApprovals(services, DESK, { waiting: true, remindedBefore });
  for (const { id, approverId, approverEmail, approverDecides } of overdue) {
    const readers = approverDecides
      ? [{ id: approverId, email: approverEmail }]
      : await managersOf(services);
    await atomically(services, async (inside) => {
      await inside.db.call(approvalReminded, { id, now: inside.now() });
      await tell(inside, 'approval-reminder', id, readers);
    });
  }
}

export function approvalJob(services: Services): Job {
  async function run() {
    await reassignStuck(services);
    await remind(services);
  }
  return { name: 'remind-approvers', every: MINUTE, run };
}
