import { baseUrl } from '../../platform/config.ts';
import type { Email } from '../../platform/mail/email.ts';
import type { MailTemplate, MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { findApprovals } from './approvals.ts';
import type { Approval } from './procedures.ts';

export function approvalTemplates(services: Services): MailTemplates {
  const link = (label: string, path: string) => ({ label, url: baseUrl(services.config) + path });
  const template = (
    title: string,
    email: (approval: Approval) => Email | undefined,
  ): MailTemplate => ({
    title,
    async compose({ data, personId }) {
      const [approval] = await findApprovals(
        services,
        { ...DESK, id: personId ?? 0 },
        { id: Number(data) },
      );
      return approval && email(approval);
    },
  });
  const asking = (title: string, prefix: string) =>
    template(title, ({ id, state, decides, subject, requesterName, question }) =>
      state === 'pending' && decides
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
