import type { Capability } from '../../platform/capability.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import { STAFF } from '../../platform/web/user.ts';
import type { MessageLook } from '../hooks.ts';
import { wording } from '../mail/wording.ts';
import { envelopeOf, isSide, sideIdOf } from './conversations.ts';
import { sideTemplates } from './emails.ts';
import { sideKinds } from './kinds.ts';
import { sideRoutes } from './routes.ts';

const look: MessageLook = {
  badge: t('Side conversation'),
  tone: 'waiting',
  class: 'side',
  heading(event) {
    const { from, addresses, subject } = envelopeOf(event);
    if (event.kind === 'side-sent')
      return { line: t('To {addresses}: {subject}', { addresses, subject }) };
    if (!from) return {};
    const line = t('From {address}: {subject}', { address: from.address, subject });
    return { author: from.name || from.address, line };
  },
};

export const sideConversations: Capability = {
  routes: [sideRoutes],
  mail: sideTemplates,
  kinds: [sideKinds],
  messageKinds: { 'side-sent': look, 'side-received': look },
  messageLinks: (ticket, event) =>
    isSide(event)
      ? [{ label: t('Answer'), path: `/tickets/${ticket.id}/side/${sideIdOf(event)}#body` }]
      : [],
  panels: {
    ticketAudience: (_services, _user, { id }) =>
      Promise.resolve({ view: 'tickets/side/offer', data: { ticketId: id } }),
  },
  ticketMail: {
    'side-answered': wording(
      t('A supplier has answered'),
      phrase('There is an answer in a side conversation of ticket {number}.'),
      t('A supplier answers'),
      STAFF,
    ),
  },
};
