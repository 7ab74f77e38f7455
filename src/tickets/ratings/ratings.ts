/** CSAT: a requester says how the help was, once their ticket is resolved. */
import { baseUrl } from '../../platform/config.ts';
import { Forbidden } from '../../platform/errors.ts';
import type { Email } from '../../platform/mail/email.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Panel } from '../../platform/web/panels.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { hasRelation, type Ticket } from '../core/reading.ts';
import type { MailSubject } from '../mail/emails.ts';
import { loadMailTokens } from '../mail/tokens.ts';
import { ratingKinds } from './kinds.ts';
import { ratingGet, ratingSet } from './procedures.ts';

declare module '../core/procedures.ts' {
  interface MessageKinds {
    comment: true;
  }
}

export const SCORES = [t('Very poor'), t('Poor'), t('Fair'), t('Good'), t('Excellent')];

export async function scoreOf({ db }: Services, ticket: Ticket): Promise<number | undefined> {
  if (!hasRelation(ticket, 'rating')) return undefined;
  return (await db.call(ratingGet, { ticketId: ticket.id })).rating?.score;
}

export function rate(
  services: Services,
  by: Actor,
  ticketId: number,
  { score, ...comment }: { score: number; body: string; formId: string },
) {
  return changeTicket(services, by, ticketId, async (ticket, lists) => {
    if (ticket.requesterId !== by.id || lists.isOpen(ticket.statusId))
      throw new Forbidden(t('A ticket is rated by its requester, once it is resolved.'));
    const message = comment.body ? { kind: 'comment' as const, ...comment } : undefined;
    if (score === (await scoreOf(services, ticket))) return { message };
    return {
      message,
      history: [remark(ratingKinds('rating-given', { score }), { internal: false })],
      tell: { template: 'rated', to: 'assignee' },
      also: ({ db }) => db.call(ratingSet, { ticketId, score }),
    };
  });
}

export const ratingOffer: Panel<Ticket> = async (services, user, ticket) => {
  if (ticket.requesterId !== user.id || hasRelation(ticket, 'rating')) return undefined;
  if ((await loadLists(services, user)).isOpen(ticket.statusId)) return undefined;
  const token = (await loadMailTokens(services, user)).linkToken('rating', ticket, user.id);
  return { view: 'tickets/ratings/offer', data: { scores: SCORES, token } };
};

export async function askForRating(
  services: Services,
  { item, mode, ticket }: MailSubject,
): Promise<Partial<Email>> {
  if (item.template !== 'resolved' || item.personId !== ticket.requesterId || mode !== 'send')
    return {};
  const token = (await loadMailTokens(services)).linkToken('rating', ticket, ticket.requesterId);
  const url = `${baseUrl(services.config)}/ratings?token=${token}`;
  const answers = SCORES.map((label, at) => ({ label, url: `${url}&score=${at + 1}` }));
  return { poll: { question: t('How was our help?'), answers } };
}
