import { baseUrl } from '../../platform/config.ts';
import type { Email } from '../../platform/mail/email.ts';
import { phrase, t, type Message, type Phrase } from '../../platform/messages/message.ts';
import type { MailTemplate, MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { findApprovals } from './approvals.ts';
import type { Approval } from './procedures.ts';

export function approvalTemplates(services: Services): MailTemplates {
  const link = (label: Message, path: string) => ({ label, url: baseUrl(services.config) + path });
  const template = (
    title: Message,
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
  const asking = (title: Message, heading: Phrase<'subject'>) =>
    template(title, ({ id, state, decides, subject, requesterName, question }) =>
      state === 'pending' && decides
        ? {
            subject: heading({ subject }),
            text: t('A request from {name} needs your approval.', { name: requesterName }),
            quote: question,
            action: link(t('Approve or decline'), `/approvals/${id}`),
          }
        : undefined,
    );
  return {
    'approval-asked': asking(t('An approval is asked for'), phrase('Approval needed: {subject}')),
    'approval-reminder': asking(
      t('An approval is still waiting'),
      phrase('Reminder, approval needed: {subject}'),
    ),
    'approval-decided': template(
      t('An approval is decided'),
      ({ ticketId, state, subject, approverName: name, comment }) => ({
        subject:
          state === 'approved'
            ? t('Approved: {subject}', { subject })
            : t('Declined: {subject}', { subject }),
        text:
          state === 'approved'
            ? t('{name} has approved this request.', { name })
            : t('{name} has declined this request.', { name }),
        quote: comment || undefined,
        action: link(t('Open the ticket'), `/tickets/${ticketId}`),
      }),
    ),
  };
}
