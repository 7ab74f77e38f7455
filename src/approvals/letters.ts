import { baseUrl } from '../config.ts';
import type { Job } from '../jobs/runner.ts';
import type { Letter } from '../mail/letter.ts';
import type { MailTemplate, MailTemplates } from '../outbox/templates.ts';
import { atomically, type Services } from '../services.ts';
import { after, DAY, HOUR } from '../time.ts';
import { DESK } from '../web/user.ts';
import { findApprovals, managersOf, tell } from './approvals.ts';
import { approvalReminded, type Approval } from './procedures.ts';

const REMIND_AFTER = 2 * DAY;

export function approvalTemplates(services: Services): MailTemplates {
  const link = (label: string, path: string) => ({ label, url: baseUrl(services.config) + path });
  const template = (
    title: string,
    letter: (approval: Approval) => Letter | undefined,
  ): MailTemplate => ({
    title,
    async compose({ data, personId }) {
      const [approval] = await findApprovals(
        services,
        { ...DESK, id: personId ?? 0 },
        { id: Number(data) },
      );
      return approval && letter(approval);
    },
  });
  const asking = (title: string, prefix: string) =>
    template(title, ({ id, state, subject, requesterName, question }) =>
      state === 'pending'
        ? {
            subject: `${prefix}: ${subject}`,
            text: `A request from ${requesterName} needs your approval.`,
            quote: question,
            action: link('Approve or decline', `/approvals/${id}`),
          }
        : undefined,
    );
  return {
    'approval-asked': asking('An approval is asked for', 'Approval needed'),
    'approval-reminder': asking('An approval is still waiting', 'Reminder, approval needed'),
    'approval-decided': template(
      'An approval is decided',
      ({ ticketId, state, subject, approverName, comment }) => ({
        subject: `${state === 'approved' ? 'Approved' : 'Declined'}: ${subject}`,
        text: `${approverName} has ${state} this request.`,
        quote: comment || undefined,
        action: link('Open the ticket', `/tickets/${ticketId}`),
      }),
    ),
  };
}

/** When the approver has left, the managers are reminded instead. */
export function approvalJob(services: Services): Job {
  async function run() {
    const managers = await managersOf(services);
    const remindedBefore = after(services.now(), -REMIND_AFTER);
    const overdue = await findApprovals(services, DESK, { waiting: true, remindedBefore });
    for (const { id, approverId, approverEmail, approverActive } of overdue) {
      await atomically(services, async (inside) => {
        await inside.db.call(approvalReminded, { id, now: inside.now() });
        await tell(
          inside,
          'approval-reminder',
          id,
          approverActive ? [{ id: approverId, email: approverEmail }] : managers,
        );
      });
    }
  }
  return { name: 'remind-approvers', every: HOUR, run };
}
