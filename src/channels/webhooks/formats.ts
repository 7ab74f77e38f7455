import { baseUrl } from '../../platform/config.ts';
import { t } from '../../platform/messages/message.ts';
import type { ClaimedItem } from '../../platform/outbox/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readTicket } from '../../tickets/core/reading.ts';

export const FORMATS = { json: t('Plain JSON'), teams: t('Microsoft Teams'), slack: t('Slack') };

/** No body holds a message or a note. Programs read it, so it is always English. */
export async function bodyOf(
  services: Services,
  item: ClaimedItem,
  format: keyof typeof FORMATS,
  rule: string,
) {
  const [ticket, lists] = [
    await readTicket(services, DESK, item.ticketId ?? 0),
    await loadLists(services),
  ];
  const url = `${baseUrl(services.config)}/tickets/${ticket.id}`;
  const facts = {
    status: lists.nameOf(ticket.statusId),
    priority: lists.nameOf(ticket.priorityId),
    queue: lists.queueOf(ticket.categoryId).name,
    requester: ticket.contactName,
    assignee: ticket.assigneeName,
  };
  const [title, summary] = [
    `#${ticket.id} ${ticket.subject}`,
    [rule, ...Object.values(facts)].filter(Boolean).join(' · '),
  ];
  if (format === 'json')
    return {
      id: item.id,
      rule,
      at: item.createdAt,
      ticket: { id: ticket.id, subject: ticket.subject, url, ...facts },
    };
  if (format === 'slack') {
    const escaped = (text: string) =>
      text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    return { text: `<${url}|${escaped(title)}>\n${escaped(summary)}` };
  }
  // A TextRun is the one element in which Teams reads no Markdown.
  const line = (text: string, weight: string) => ({
    type: 'RichTextBlock',
    inlines: [{ type: 'TextRun', text, weight }],
  });
  const content = {
    type: 'AdaptiveCard',
    version: '1.4',
    body: [line(title, 'Bolder'), line(summary, 'Default')],
    actions: [{ type: 'Action.OpenUrl', title: 'Open the ticket', url }],
  };
  return {
    type: 'message',
    attachments: [{ contentType: 'application/vnd.microsoft.card.adaptive', content }],
  };
}
