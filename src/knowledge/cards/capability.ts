import type { Capability } from '../../platform/capability.ts';
import { inlinePicture } from '../../platform/files/attachments.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import { wording } from '../../tickets/mail/wording.ts';
import { cardOffer } from './cards.ts';
import { cardRoutes } from './routes.ts';

export const cards: Capability = {
  routes: [cardRoutes],
  panels: { ticketMain: cardOffer },
  messageKinds: {
    card: { badge: t('Thank-you card'), tone: 'resolved', class: 'thanks', pictures: 'medium' },
  },
  ticketMail: {
    thanked: wording(t('Thank-you card'), phrase('{actor} sent you a card for ticket {number}.')),
  },
  amendTicketMail: ({ config }, { ticket, files }) =>
    ticket.kind === 'card'
      ? { files: files.map(({ storedAs }) => inlinePicture(config, storedAs, 'card.jpg')) }
      : {},
};
